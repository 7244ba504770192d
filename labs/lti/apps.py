from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "labs.lti"
    verbose_name = "Moodle (LTI)"

    def ready(self) -> None:
        from . import grades  # noqa: F401 (importing connects its receiver)
