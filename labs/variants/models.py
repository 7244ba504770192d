from django.db import models
from django.utils.translation import gettext_lazy as _

from labs.people.models import Student


class VariantManager(models.Manager["Variant"]):
    def get_by_natural_key(self, method: str, number: int) -> "Variant":
        return self.get(method=method, number=number)


class Variant(models.Model):
    """A row of a method's variant table."""

    method = models.SlugField(_("method"))
    number = models.PositiveSmallIntegerField(_("number"))
    title = models.CharField(_("title"), max_length=200, blank=True)
    # The method's givens, and the facts that it prints beside them, by key.
    data = models.JSONField(_("data"), default=dict)
    from_manual = models.BooleanField(_("from the manual"), default=False)
    source = models.CharField(_("source"), max_length=300, blank=True)
    verified = models.BooleanField(_("verified"), default=False)

    objects = VariantManager()

    class Meta:
        ordering = ["method", "number"]
        constraints = [models.UniqueConstraint(fields=["method", "number"], name="one_variant")]
        verbose_name = _("variant")
        verbose_name_plural = _("variants")

    def __str__(self) -> str:
        return f"{self.number}. {self.title}" if self.title else str(self.number)

    def natural_key(self) -> tuple[str, int]:
        return self.method, self.number


class StudentVariant(models.Model):
    """The variant that a student was given.

    It is a copy, so that neither a renumbered journal nor an edited table changes the task under
    work that has begun.
    """

    class Origin(models.TextChoices):
        JOURNAL = "journal", _("By journal number")
        OVERRIDE = "override", _("Set by the instructor")
        PERSONAL = "personal", _("Personal")

    student = models.ForeignKey(
        Student, models.CASCADE, related_name="variants", verbose_name=_("student")
    )
    method = models.SlugField(_("method"))
    number = models.PositiveSmallIntegerField(_("variant"))
    title = models.CharField(_("title"), max_length=200, blank=True)
    data = models.JSONField(_("data"))
    from_manual = models.BooleanField(_("from the manual"))
    origin = models.CharField(_("origin"), max_length=10, choices=Origin, default=Origin.JOURNAL)
    # Of an instructor's method, the digest of the version that the data are for.
    version = models.CharField(max_length=64, blank=True, editable=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["student", "method"], name="one_variant_a_student")
        ]
        verbose_name = _("student's variant")
        verbose_name_plural = _("students' variants")

    def __str__(self) -> str:
        return f"{self.student}: {self.number}"
