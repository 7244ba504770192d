import os
import shlex
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.files.storage import FileSystemStorage, default_storage
from django.core.management import BaseCommand, CommandError, CommandParser, call_command
from django.db import connections

from labs.site.running.administrator import create_first_administrator
from labs.site.running.serving import ServingError, listen, serve
from labs.site.running.setting_up import alone


def _first_administrator() -> tuple[str, str] | None:
    with alone():
        return create_first_administrator()


def _require_files_folder() -> None:
    """A bucket may be away for a while, and is left to the health check."""
    if isinstance(default_storage, FileSystemStorage):
        folder = Path(default_storage.location)
        with suppress(OSError):
            folder.mkdir(parents=True)
        if not (os.access(folder, os.W_OK) and folder.is_dir()):
            raise CommandError(f"LIFTLAB_FILES must be a folder that can be written to: {folder}")


class Command(BaseCommand):
    help = "Set up the data folder, then run the web server and the task worker. Reads PORT."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="add a demo group first")

    def handle(self, *args: Any, demo: bool, **options: Any) -> None:
        try:
            # The port comes first: a start that fails must not use up the one-time password.
            with listen(os.environ.get("PORT") or "8000") as listener:
                self.prepare(demo)
                serve(listener, self.announce)
        except ServingError as error:
            raise CommandError(error) from error
        except KeyboardInterrupt:
            raise CommandError("Interrupted before the server started.") from None
        self.stdout.write("LiftLab has stopped.")

    def prepare(self, demo: bool) -> None:
        _require_files_folder()
        call_command("setup", stdout=self.stdout)
        manage = "./run manage" if settings.IS_CHECKOUT else "liftlab"
        if demo:
            call_command("demo", stdout=self.stdout)
            self.stdout.write(
                "\nFor an administrator, and likewise for any other command:\n"
                f"LIFTLAB_DATA={shlex.quote(str(settings.DATA_DIR))} {manage} createsuperuser"
            )
        elif account := _first_administrator():
            login, password = account
            self.stdout.write(
                f"\nAdministrator: {login}\nPassword: {password}\n"
                f"It is shown only this once. To set another: {manage} changepassword {login}\n"
            )
        self.stdout.flush()
        connections.close_all()

    def announce(self, address: str) -> None:
        self.stdout.write(f"\nLiftLab is running at {address} (Ctrl-C stops it)")
        self.stdout.flush()
