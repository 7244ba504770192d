from django.apps import AppConfig
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from .engine.notation.text import follow_language
from .methods import find_published_by


class CalculationsConfig(AppConfig):
    name = "calculations"
    verbose_name = _("Reference tables")

    def ready(self) -> None:
        from . import folding, published  # noqa: F401 (folding must hear of the first connection)

        follow_language(get_language)
        find_published_by(published.find)
