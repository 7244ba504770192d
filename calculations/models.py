from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class CatalogueRowManager(models.Manager["CatalogueRow"]):
    def get_by_natural_key(self, catalogue: str, designation: str) -> "CatalogueRow":
        return self.get(catalogue=catalogue, designation=designation)


class CatalogueRow(models.Model):
    """A row of any reference table. Columns are declared in code, so no table needs a migration."""

    catalogue = models.SlugField(_("table"))
    designation = models.CharField(_("designation"), max_length=80)
    position = models.PositiveIntegerField(_("place in the table"), default=0)
    figures = models.JSONField(_("figures"), default=dict)
    source = models.CharField(_("source"), max_length=300)
    verified = models.BooleanField(
        _("verified"), default=False, help_text=_("The figures were compared with the source.")
    )
    retired = models.BooleanField(
        _("retired"), default=False, help_text=_("Offered only to work that began with it.")
    )

    objects = CatalogueRowManager()

    class Meta:
        ordering = ["catalogue", "position", "pk"]
        constraints = [
            models.UniqueConstraint(fields=["catalogue", "designation"], name="one_designation")
        ]
        verbose_name = _("table row")
        verbose_name_plural = _("table rows")

    def __str__(self) -> str:
        return self.designation

    def natural_key(self) -> tuple[str, str]:
        return self.catalogue, self.designation


class TableSet(models.Model):
    """A method's tables as they stood when somebody's work began. It never changes."""

    digest = models.CharField(max_length=64, primary_key=True)
    tables = models.JSONField()  # catalogue: its rows, each a `store.Entry`

    def __str__(self) -> str:
        return self.digest


class RowEdit(models.Model):
    """One change to a row of a reference table or a table of variants."""

    model = models.CharField(max_length=100)
    table = models.SlugField()
    row = models.PositiveBigIntegerField()  # no foreign key: the edit outlives a deleted row
    before = models.JSONField(null=True)  # the row's fields; None before it was added
    after = models.JSONField(null=True)  # None once it is deleted
    author = models.TextField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.table} {self.row}"


class MethodVersion(models.Model):
    """A method as an instructor published it. It never changes."""

    digest = models.CharField(max_length=64, primary_key=True)
    key = models.SlugField()
    number = models.PositiveIntegerField()
    content = models.JSONField()  # see calculations.authoring.shape
    extends = models.JSONField(default=list)  # the digests of those that it only adds labs to

    class Meta:
        ordering = ["key", "-number"]
        constraints = [models.UniqueConstraint(fields=["key", "number"], name="one_method_version")]

    def __str__(self) -> str:
        return f"{self.key} {self.number}"
