from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from labs.people.models import Group, Student, User
from labs.works.models import Course, Lab

from .addresses import LIMIT, issuer_meant, origin_of, validate_address

ID_LIMIT = 255  # the standard's, for every identifier


def _address(label: str, length: int = LIMIT) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=length, validators=[validate_address])


class Platform(models.Model):
    """A registration with a learning management system. The labels are Moodle's own."""

    issuer = _address("Platform ID", ID_LIMIT)
    client_id = models.CharField("Client ID", max_length=ID_LIMIT)
    deployments = models.TextField(
        "Deployment ID", help_text=_("If there are several, one on a line.")
    )
    jwks_url = _address("Public keyset URL")
    token_url = _address("Access token URL")
    auth_url = _address("Authentication request URL")
    active = models.BooleanField(_("switched on"), default=True)
    admits_instructors = models.BooleanField(
        _("its teachers may make themselves an account"),
        default=True,
        help_text=_("Otherwise each links an instructor’s account that you have made."),
    )
    keys = models.JSONField(default=list, editable=False)  # its public ones, as last fetched
    keys_fetched = models.DateTimeField(null=True, editable=False)
    keys_missed = models.DateTimeField(null=True, editable=False)  # last asked for an unknown one

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["issuer", "client_id"], name="one_platform")]
        verbose_name = _("platform")
        verbose_name_plural = _("platforms")

    def __str__(self) -> str:
        return self.issuer

    def clean(self) -> None:
        self.issuer = issuer_meant(self.issuer, self.auth_url)

    @property
    def deployment_ids(self) -> list[str]:
        return [line.strip() for line in self.deployments.splitlines() if line.strip()]

    @property
    def origins(self) -> set[str]:
        """Nothing is sent anywhere else."""
        addresses = self.issuer, self.auth_url, self.token_url, self.jwks_url
        return set(map(origin_of, addresses)) - {""}


class ToolKey(models.Model):
    """This installation's private key. The newest signs, and all are published."""

    number = models.PositiveIntegerField(primary_key=True)
    pem = models.TextField()

    class Meta:
        ordering = ["-number"]

    def __str__(self) -> str:
        return str(self.number)


class Invitation(models.Model):
    """A one-time link for the dynamic registration of the platform at one address."""

    digest = models.CharField(max_length=64, primary_key=True)
    origin = models.CharField(max_length=ID_LIMIT)
    expires = models.DateTimeField()

    def __str__(self) -> str:
        return self.origin


class Handshake(models.Model):
    """A login that awaits its launch. Deleting it spends the nonce."""

    state = models.CharField(max_length=64, primary_key=True)
    nonce = models.CharField(max_length=64)
    platform = models.ForeignKey(Platform, models.CASCADE, related_name="+")
    created = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return str(self.platform)


class Person(models.Model):
    """Somebody on a platform. Their names are only shown: they prove nothing."""

    issuer = models.CharField(max_length=ID_LIMIT)
    subject = models.CharField(max_length=ID_LIMIT)
    last_name = models.CharField(max_length=150, blank=True)
    first_name = models.CharField(max_length=150, blank=True)
    middle_name = models.CharField(max_length=150, blank=True)
    user = models.ForeignKey(User, models.SET_NULL, null=True, related_name="lti_people")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_person"),
            models.UniqueConstraint(fields=["issuer", "user"], name="one_person_an_account"),
        ]

    def __str__(self) -> str:
        return " ".join(filter(None, self.names)) or f"#{self.subject}"

    @property
    def names(self) -> tuple[str, str, str]:
        return self.last_name, self.first_name, self.middle_name


class Context(models.Model):
    """A course on a platform. A copy of it is another, with no group yet."""

    platform = models.ForeignKey(Platform, models.CASCADE, related_name="contexts")
    deployment = models.CharField(max_length=ID_LIMIT)
    key = models.CharField(max_length=ID_LIMIT)
    title = models.CharField(max_length=ID_LIMIT, blank=True)
    group = models.ForeignKey(Group, models.SET_NULL, null=True, related_name="lti_contexts")
    # Each is empty unless the platform offers that service.
    roster_url = models.TextField(blank=True)
    columns_url = models.TextField(blank=True)
    scopes = models.JSONField(default=list)  # of the grade services

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["platform", "deployment", "key"], name="one_context")
        ]

    def __str__(self) -> str:
        return self.title or self.key


class Member(models.Model):
    """Somebody who has launched from a course, or is in its roster."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="members")
    person = models.ForeignKey(Person, models.CASCADE, related_name="memberships")
    teaches = models.BooleanField(default=False)  # by the platform's word
    promoted = models.BooleanField(default=False)  # by the group's instructor, to teach it too
    listed = models.BooleanField(null=True)  # as a learner, in the last roster; None if unknown

    class Meta:
        constraints = [models.UniqueConstraint(fields=["context", "person"], name="one_member")]

    def __str__(self) -> str:
        return str(self.person)


class Activity(models.Model):
    """A link in a platform's course: to a whole course here, or to one lab of it."""

    context = models.ForeignKey(Context, models.CASCADE, related_name="activities")
    key = models.CharField(max_length=ID_LIMIT)
    title = models.CharField(max_length=ID_LIMIT, blank=True)
    course = models.ForeignKey(Course, models.SET_NULL, null=True, related_name="+")
    lab = models.ForeignKey(Lab, models.CASCADE, null=True, related_name="+")
    column_url = models.TextField(blank=True)  # of its line item

    class Meta:
        constraints = [models.UniqueConstraint(fields=["context", "key"], name="one_activity")]

    def __str__(self) -> str:
        return self.title or str(self.lab or self.course or self.key)


class Delivery(models.Model):
    """A student's grade in an activity's column: what it should be, and what has been sent."""

    class Trouble(models.TextChoices):
        UNLINKED = "unlinked", _("The student is not linked to anybody in Moodle yet.")
        NO_COLUMN = "no_column", _("Moodle takes no grades for this activity.")
        SWITCHED_OFF = "off", _("The platform is switched off.")
        FOREIGN = "foreign", _("Moodle named an address that is not its own.")
        UNREACHABLE = "unreachable", _("Moodle did not answer.")
        UNREADABLE = "unreadable", _("Moodle’s answer could not be read.")
        REFUSED = "refused", _("Moodle refused the request.")

    activity = models.ForeignKey(Activity, models.CASCADE, related_name="deliveries")
    student = models.ForeignKey(Student, models.CASCADE, null=True, related_name="+")
    # In place of a student: somebody who was linked by mistake, and must lose another's grade.
    former = models.ForeignKey(Person, models.CASCADE, null=True, related_name="+")
    score = models.JSONField(null=True)  # [given, maximum]; None clears the grade
    delivered = models.BooleanField(default=False)
    stamp = models.DateTimeField(null=True)  # of the last attempt; the next one's is later
    failures = models.PositiveSmallIntegerField(default=0)
    due = models.DateTimeField(null=True)  # of the next attempt; None if there is to be none
    trouble = models.CharField(max_length=20, choices=Trouble, blank=True)
    detail = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["activity", "student"], name="one_delivery")]

    def __str__(self) -> str:
        return f"{self.student or self.former}: {self.activity}"
