from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from calculations.authoring.file import WHOLE_LIMIT
from calculations.commands import TableCommand
from calculations.engine.method.problem import Refusal
from labs.authors.publishing import doubts_in, publish_file


class Command(TableCommand):
    help = "Check a method's TOML file, solve every variant, and publish it as a course."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            with Path(options["file"]).open("rb") as file:
                data = file.read(WHOLE_LIMIT + 1)
        except OSError as error:
            message = _("%(file)s cannot be read: %(reason)s")
            raise Refusal(message % {"file": options["file"], "reason": error.strerror}) from error
        release = publish_file(data)
        for doubt in doubts_in(release.content):
            self.stderr.write(str(doubt))
        message = _("%(key)s is published as version %(number)s.")
        self.stdout.write(message % {"key": release.manuscript.key, "number": release.number})
