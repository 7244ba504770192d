from django.contrib.auth.models import AnonymousUser
from django.db import models
from django.db.models import Q
from django.utils import timezone

from calculations.authoring.shape import steps_in
from labs.people.models import User


class ManuscriptManager(models.Manager["Manuscript"]):
    def open_to(self, user: User | AnonymousUser) -> models.QuerySet["Manuscript"]:
        """An administrator sees no instructor's, and has those that nobody owns."""
        own = Q(owner=user.pk) | Q(colleagues=user.pk)
        return self.filter(pk__in=self.filter(own | Q(owner=None) if user.is_superuser else own))


class Manuscript(models.Model):
    """The draft of a course. Students see only what is published from it."""

    key = models.SlugField(blank=True)  # of its course, from the first publishing on
    content = models.JSONField()  # see calculations.authoring.shape
    before = models.JSONField(null=True)  # the content before the last change
    owner = models.ForeignKey(User, models.SET_NULL, null=True, related_name="manuscripts")
    colleagues = models.ManyToManyField(User, related_name="shared_manuscripts", blank=True)
    changed = models.DateTimeField(auto_now=True)

    objects = ManuscriptManager()

    class Meta:
        ordering = ["-changed"]
        constraints = [
            models.UniqueConstraint(fields=["key"], condition=~Q(key=""), name="one_manuscript")
        ]

    def __str__(self) -> str:
        return str(self.content.get("title", ""))

    @property
    def language(self) -> str:
        return str(self.content.get("language", "ru"))

    @property
    def latest(self) -> "Release | None":
        return self.releases.first()

    @property
    def is_published(self) -> bool:
        """As it stands now."""
        return bool(self.latest and self.latest.content == self.content)

    def spent_keys(self) -> set[str]:
        """A new step or lab must not take over the answers stored under a removed one's key."""
        contents = [release.content for release in self.releases.all()]
        return {e["key"] for each in contents for e in (*each.get("lab", ()), *steps_in(each))}


class Release(models.Model):
    """A manuscript as it was published. Its methods are in ``calculations.MethodVersion``."""

    manuscript = models.ForeignKey(Manuscript, models.PROTECT, related_name="releases")
    number = models.PositiveIntegerField()
    content = models.JSONField()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["manuscript", "number"], name="one_release")]

    def __str__(self) -> str:
        return f"{self.manuscript.key} {self.number}"
