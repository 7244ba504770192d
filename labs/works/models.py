from django.contrib.auth.models import AnonymousUser
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from calculations.published import TRIAL
from labs.people.models import Group, Student, User


class Titled(models.Model):
    """A course's text exists in its manual's language and in English."""

    title = models.CharField(_("title"), max_length=300)
    title_en = models.CharField(_("title in English"), max_length=300, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.local_title

    @property
    def local_title(self) -> str:
        return self.title_en if get_language() == "en" and self.title_en else self.title


class CourseManager(models.Manager["Course"]):
    def get_by_natural_key(self, slug: str) -> "Course":
        return self.get(slug=slug)

    def open_to(self, user: User | AnonymousUser) -> models.QuerySet["Course"]:
        """Those that this instructor may assign."""
        courses = self.exclude(slug__startswith=TRIAL)
        own = Q(authors=None) | Q(authors=user.pk) | Q(assignment__group__instructors=user.pk)
        return courses if user.is_superuser else courses.filter(pk__in=self.filter(own))


class Style(models.TextChoices):
    GOST = "gost", _("GOST 7.32")
    GOST_FRAME = "gost-frame", _("GOST 2.105, with a frame")
    DSTU = "dstu", _("DSTU")


class Course(Titled):
    class WorkKind(models.TextChoices):
        LABORATORY = "laboratory", _("Laboratory work")
        PRACTICAL = "practical", _("Practical work")
        STAGE = "stage", _("Project stage")

    slug = models.SlugField(_("code"), unique=True)
    language = models.CharField(
        _("language of the manual"),
        max_length=2,
        choices=[("ru", "Русский"), ("uk", "Українська"), ("en", "English")],
    )
    discipline = models.CharField(_("discipline"), max_length=200, blank=True)
    discipline_en = models.CharField(_("discipline in English"), max_length=200, blank=True)
    work_kind = models.CharField(
        _("kind of work"), max_length=12, choices=WorkKind, default=WorkKind.LABORATORY
    )
    style = models.CharField(_("report style"), max_length=12, choices=Style, default=Style.GOST)
    # An instructor's own. Publishing writes it, with its labs and sources.
    authored = models.BooleanField(default=False, editable=False)
    authors = models.ManyToManyField(User, related_name="+", editable=False)  # none: it is for all
    title_page = models.JSONField(default=dict, editable=False)  # words in place of the usual ones

    objects = CourseManager()

    class Meta:
        ordering = ["pk"]
        verbose_name = _("course")
        verbose_name_plural = _("courses")

    def natural_key(self) -> tuple[str]:
        return (self.slug,)


class SourceManager(models.Manager["Source"]):
    def get_by_natural_key(self, course: str, number: int) -> "Source":
        return self.get(course__slug=course, number=number)


class Source(models.Model):
    """An entry of the list of sources that ends a report."""

    course = models.ForeignKey(
        Course, models.CASCADE, related_name="sources", verbose_name=_("course")
    )
    number = models.PositiveSmallIntegerField(_("number"))
    citation = models.TextField(_("citation"))
    # What a method's steps cite it by. One that an instructor adds has none, and is always listed.
    key = models.SlugField(blank=True, editable=False)

    objects = SourceManager()

    class Meta:
        ordering = ["course", "number"]
        constraints = [models.UniqueConstraint(fields=["course", "number"], name="one_source")]
        verbose_name = _("source")
        verbose_name_plural = _("sources")

    def __str__(self) -> str:
        return self.citation

    def natural_key(self) -> tuple[str, int]:
        return self.course.slug, self.number


class LabManager(models.Manager["Lab"]):
    def get_by_natural_key(self, course: str, number: int) -> "Lab":
        return self.get(course__slug=course, number=number)


class Lab(Titled):
    course = models.ForeignKey(
        Course, models.CASCADE, related_name="labs", verbose_name=_("course")
    )
    number = models.PositiveSmallIntegerField(_("number"))
    # Pairs of keys, [[method, section], ...]: a lab may work through more than one method.
    parts = models.JSONField(_("sections of the calculation"), editable=False)

    objects = LabManager()

    class Meta:
        ordering = ["course", "number"]
        constraints = [models.UniqueConstraint(fields=["course", "number"], name="one_lab")]
        verbose_name = _("lab")
        verbose_name_plural = _("labs")

    def __str__(self) -> str:
        return f"{self.number}. {self.local_title}"

    def natural_key(self) -> tuple[str, int]:
        return self.course.slug, self.number


class Assignment(models.Model):
    """A course given to a group. Its labs share one worksheet, so they share these terms."""

    class Mode(models.TextChoices):
        OWN = "own", _("Own calculation")
        ASSISTED = "assisted", _("Assisted calculation")

    class Edition(models.TextChoices):
        PRINTED = "printed", _("As printed in the manual")
        CORRECTED = "corrected", _("With corrected formulas")

    class SpeedRule(models.TextChoices):
        MANUAL = "manual", _("The manual's lifting speed")
        VARIANT = "variant", _("Height divided by the variant's lifting time")

    class Scale(models.TextChoices):
        PASS = "pass", _("Pass or fail")
        FIVE = "five", _("Five-point")
        POINTS = "points", _("Points")

    class LateWork(models.TextChoices):
        MARKED = "marked", _("Taken, and marked as late")
        REFUSED = "refused", _("Refused")

    class Term(models.TextChoices):
        AUTUMN = "autumn", _("Autumn")
        SPRING = "spring", _("Spring")

    class Control(models.TextChoices):
        CREDIT = "credit", _("Credit")
        GRADED = "graded", _("Graded credit")
        EXAM = "exam", _("Examination")

    group = models.ForeignKey(
        Group, models.CASCADE, related_name="assignments", verbose_name=_("study group")
    )
    course = models.ForeignKey(Course, models.PROTECT, verbose_name=_("course"))
    instructor = models.ForeignKey(
        User,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="own_assignments",
        verbose_name=_("instructor"),
        help_text=_("Named on title pages and in the grade sheet."),
    )
    term = models.CharField(_("term"), max_length=10, choices=Term, blank=True)
    mode = models.CharField(
        _("mode"),
        max_length=10,
        choices=Mode,
        default=Mode.OWN,
        help_text=_("In assisted calculation the student chooses and the application computes."),
    )
    tolerance = models.FloatField(
        _("tolerance, %"), default=1.0, validators=[MinValueValidator(0.1), MaxValueValidator(10)]
    )
    edition = models.CharField(
        _("edition"), max_length=10, choices=Edition, default=Edition.PRINTED
    )
    speed_rule = models.CharField(
        _("lifting speed"), max_length=10, choices=SpeedRule, default=SpeedRule.MANUAL
    )
    style = models.CharField(
        _("report style"),
        max_length=12,
        choices=Style,
        blank=True,
        help_text=_("Leave empty for the course's own."),
    )
    check_limit = models.PositiveSmallIntegerField(
        _("checks for a step"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1)],
        help_text=_("Past the limit an answer is still saved, but its verdict is not shown."),
    )
    personal_variants = models.BooleanField(
        _("personal variants"),
        default=False,
        help_text=_("Inputs near the table's, different for each student who has not yet begun."),
    )
    late_work = models.CharField(
        _("late work"), max_length=10, choices=LateWork, default=LateWork.MARKED
    )
    hide_verdicts = models.BooleanField(_("hide verdicts until grading"), default=False)
    english_reports = models.BooleanField(_("reports in English"), default=False)
    manual_numbers = models.BooleanField(
        _("the manual’s formula numbers in reports"),
        default=False,
        help_text=_("Otherwise a report numbers its formulas in order."),
    )
    word_copies = models.BooleanField(
        _("reports also as Word files"),
        default=True,
        help_text=_("An editable copy, which carries no verification code."),
    )
    scale = models.CharField(_("scale"), max_length=10, choices=Scale, default=Scale.FIVE)
    max_points = models.PositiveSmallIntegerField(
        _("points for a lab"), default=10, validators=[MinValueValidator(1)]
    )
    defence = models.BooleanField(
        _("oral defence"),
        default=False,
        help_text=_("An accepted lab counts towards the final result only once it is defended."),
    )
    control = models.CharField(
        _("form of assessment"),
        max_length=10,
        choices=Control,
        blank=True,
        help_text=_("Left empty, it is a credit on the pass scale, and otherwise a graded credit."),
    )

    class Meta:
        ordering = ["group", "course"]
        constraints = [models.UniqueConstraint(fields=["group", "course"], name="one_assignment")]
        verbose_name = _("assignment")
        verbose_name_plural = _("assignments")

    def __str__(self) -> str:
        return f"{self.group}: {self.course}"

    @property
    def signatory(self) -> User | None:
        return self.instructor or self.group.instructors.order_by("pk").first()

    @property
    def final_control(self) -> "Assignment.Control":
        by_scale = self.Control.CREDIT if self.scale == self.Scale.PASS else self.Control.GRADED
        return self.Control(self.control or by_scale)

    @property
    def report_language(self) -> str:
        return "en" if self.english_reports else self.course.language

    @property
    def report_style(self) -> str:
        return self.style or self.course.style


class AssignedLab(models.Model):
    assignment = models.ForeignKey(
        Assignment, models.CASCADE, related_name="labs", verbose_name=_("assignment")
    )
    lab = models.ForeignKey(Lab, models.PROTECT, verbose_name=_("lab"))
    deadline = models.DateTimeField(_("deadline"), null=True, blank=True)

    class Meta:
        ordering = ["assignment", "lab__number"]
        constraints = [
            models.UniqueConstraint(fields=["assignment", "lab"], name="one_assigned_lab")
        ]
        verbose_name = _("assigned lab")
        verbose_name_plural = _("assigned labs")

    def __str__(self) -> str:
        return str(self.lab)


class Extension(models.Model):
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="extensions")
    student = models.ForeignKey(Student, models.CASCADE, verbose_name=_("student"))
    lab = models.ForeignKey(
        Lab,
        models.CASCADE,
        null=True,
        blank=True,
        verbose_name=_("lab"),
        help_text=_("Leave empty for every lab."),
    )
    days = models.PositiveSmallIntegerField(
        _("days"), validators=[MinValueValidator(1), MaxValueValidator(730)]
    )

    class Meta:
        ordering = ["student", "pk"]
        verbose_name = _("extension")
        verbose_name_plural = _("extensions")

    def __str__(self) -> str:
        return f"{self.student}: {self.lab}" if self.lab else str(self.student)


class Material(models.Model):
    """An author's figure or handout. Frozen reports name it by its digest, so it stays."""

    digest = models.CharField(max_length=64, primary_key=True)
    file = models.FileField(upload_to="materials/")
    is_picture = models.BooleanField(default=False)  # a JPEG that the application has made

    def __str__(self) -> str:
        return self.digest

    def read(self) -> bytes:
        with self.file.storage.open(self.file.name or "", "rb") as file:
            data: bytes = file.read()
        return data
