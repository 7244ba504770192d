from argparse import ArgumentParser
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calculations.commands import TableCommand
from calculations.engine.method.problem import Refusal
from labs.lti.registering import register

_ADDRESSES = ("auth_url", "token_url", "jwks_url")


class Command(TableCommand):
    help = "Register an LTI 1.3 platform, such as Moodle, or add a deployment to a known one."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--issuer", required=True, help="Moodle's Platform ID")
        parser.add_argument("--client-id", required=True)
        parser.add_argument(
            "--deployment-id", required=True, action="append", help="may be repeated"
        )
        parser.add_argument("--auth-url", required=True, help="Authentication request URL")
        parser.add_argument("--token-url", required=True, help="Access token URL")
        parser.add_argument("--jwks-url", required=True, help="Public keyset URL")

    def handle(self, *args: Any, **options: Any) -> None:
        deployments = options["deployment_id"]
        deployments = deployments if isinstance(deployments, list) else [deployments]
        addresses = {name: options[name] for name in _ADDRESSES}
        try:
            register(
                options["issuer"], options["client_id"], list(map(str, deployments)), **addresses
            )
        except ValidationError as error:
            faults = (f"{name}: {' '.join(told)}" for name, told in error.message_dict.items())
            raise Refusal("\n".join(faults)) from error
        message = _("%(issuer)s is registered. What Moodle needs is on the page %(page)s.")
        self.stdout.write(message % {"issuer": options["issuer"], "page": "/lti/settings/"})
