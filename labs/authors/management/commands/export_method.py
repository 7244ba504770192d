from argparse import ArgumentParser
from typing import Any

from django.utils.translation import gettext as _

from calculations.commands import TableCommand
from calculations.engine.method.problem import Refusal
from labs.authors.materials import as_file
from labs.authors.models import Release


class Command(TableCommand):
    help = "Write the newest published version of an instructor's method as a TOML file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("key")

    def handle(self, *args: Any, **options: Any) -> None:
        release = Release.objects.filter(manuscript__key=options["key"]).first()
        if release is None:
            keys = sorted(set(Release.objects.values_list("manuscript__key", flat=True)))
            message = _("No instructor has published “%(key)s”. These can be exported: %(known)s.")
            raise Refusal(message % {"key": options["key"], "known": ", ".join(keys) or "—"})
        self.stdout.write(as_file(release.content), ending="")
