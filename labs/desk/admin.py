"""Assigning a whole course to a group, in one form."""

from datetime import datetime
from typing import Any

from django.contrib import admin, messages
from django.db import models
from django.db.models import Q
from django.http import HttpRequest
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_tasks_db import admin as _registered_first  # noqa: F401
from django_tasks_db.models import DBTaskResult

from calculations.engine.method.problem import Refusal
from calculations.methods import get_method
from labs.people.access import groups_of
from labs.people.admin_access import OwnGroupsAdmin
from labs.people.events import note_change
from labs.people.models import Event, User
from labs.people.years import FIRST_MONTH
from labs.submissions.deadlines import review_lateness
from labs.submissions.worksheet.terms import KEPT
from labs.variants.assigning import methods_of
from labs.works.models import AssignedLab, Assignment, Course

from .assignment_rows import AssignedLabInline, ExtensionInline, asked_row, copy_asked
from .keys import tasks_of
from .reassigning import follow_assignment
from .terms.copying import copied_labs, copied_terms
from .terms.moving import left_behind
from .transfers import bring_newcomers_work

_SAVED_FORM = "liftlab.assignment_form"


def _local(moment: datetime | None) -> str:
    return f"{timezone.localtime(moment):%d.%m.%Y, %H:%M}" if moment else ""


def _state(pk: int | None) -> dict[tuple[Event.Kind, str], str]:
    """Everything about an assignment that goes on record, by kind and subject."""
    assignment = Assignment.objects.filter(pk=pk).first() if pk else None
    if assignment is None:
        return {}
    state = {}
    for field in Assignment._meta.fields:
        if not (field.is_relation or field.primary_key):
            value = getattr(assignment, field.name)
            shown = dict(field.flatchoices).get(value, "" if value is None else value)
            subject = f"{assignment.course}: {field.verbose_name}"
            state[Event.Kind.TERMS, subject] = str(_("Yes") if shown is True else shown or "")
    subject = f"{assignment.course}: {_('instructor')}"
    state[Event.Kind.TERMS, subject] = str(assignment.instructor or "")
    for assigned in assignment.labs.select_related("lab"):
        state[Event.Kind.DEADLINE, str(assigned)] = _local(assigned.deadline)
    for row in assignment.extensions.order_by("days"):
        state[Event.Kind.EXTENSION, f"{row.student.number}. {row}"] = str(row.days)
    return state


@admin.register(Assignment)
class AssignmentAdmin(OwnGroupsAdmin):
    list_display = ["group", "course", "term", "instructor", "mode", "scale"]
    list_display_links = ["group", "course"]
    list_filter = ["group", "course"]
    list_select_related = ["group", "course", "instructor"]
    ordering = ["group", "course"]
    actions = None
    fieldsets = [
        (None, {"fields": ["group", "course", "term", "instructor"]}),
        (
            _("Calculation"),
            {
                "fields": ["mode", "personal_variants", "tolerance", "edition", "speed_rule"],
                "description": _(
                    "Students who have begun keep the terms that they began with, "
                    "until you move them over."
                ),
            },
        ),
        (_("Checking"), {"fields": ["check_limit", "hide_verdicts", "late_work"]}),
        (
            _("Reports and grades"),
            {
                "fields": [
                    "style",
                    "english_reports",
                    "manual_numbers",
                    "word_copies",
                    "scale",
                    "max_points",
                    "defence",
                    "control",
                ]
            },
        ),
    ]
    formfield_overrides = {models.FloatField: {"localize": True}}

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        """An instructor's own calculation has one edition, and no lift."""
        course = obj.course if obj else asked_row(Course.objects.all(), request, "course")
        keys = (
            [key for lab in course.labs.all() for key, _s in lab.parts]
            if course and course.authored
            else []
        )
        idle = ("edition", "speed_rule") if keys and not get_method(keys[0]).basis else ()
        return [
            (name, options | {"fields": [each for each in options["fields"] if each not in idle]})
            for name, options in super().get_fieldsets(request, obj)
        ]

    def get_inlines(self, request: HttpRequest, obj: Any) -> list[Any]:
        return [AssignedLabInline, ExtensionInline] if obj and obj.pk else [AssignedLabInline]

    def get_formset_kwargs(self, request: HttpRequest, obj: Any, inline: Any, prefix: str) -> Any:
        options = super().get_formset_kwargs(request, obj, inline, prefix)
        if inline.model is AssignedLab and not obj.pk and request.method == "GET":
            options["initial"] = [{"lab": lab.pk} for lab in inline.offered(request)]
            if asked := copy_asked(request):
                options["initial"] = copied_labs(*asked)
        return options

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        autumn = timezone.localdate().month >= FIRST_MONTH
        term = Assignment.Term.AUTUMN if autumn else Assignment.Term.SPRING
        initial: dict[str, Any] = {"term": term, **super().get_changeform_initial_data(request)}
        if group := asked_row(groups_of(request.user), request, "group"):
            teaching = group.instructors.order_by("pk")
            initial["instructor"] = teaching.filter(pk=request.user.pk).first() or teaching.first()
        if asked := copy_asked(request):
            initial |= copied_terms(*asked[:2])
        return initial

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form = super().get_form(request, obj, change, **kwargs)
        field: Any = form.base_fields["instructor"]
        named = Q(is_staff=True, is_active=True) | Q(pk=obj.instructor_id if obj else None)
        field.queryset = User.objects.filter(named).order_by("last_name", "username")
        field.empty_label = _("The group’s first instructor")
        for side in ("add", "change", "view", "delete"):
            setattr(field.widget, f"can_{side}_related", False)
        return form

    def formfield_for_foreignkey(self, db_field: Any, request: Any, **kwargs: Any) -> Any:
        if db_field.name == "course":
            kwargs["queryset"] = Course.objects.open_to(request.user)
            kwargs["help_text"] = _(
                "A new assignment with no labs listed gets all of the course's."
            )
        return super().formfield_for_foreignkey(db_field, request, **kwargs)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["group", "course"] if obj else []

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        form.before = _state(obj.pk)
        super().save_model(request, obj, form, change)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        assignment = form.instance
        if not change and not assignment.labs.exists():
            AssignedLab.objects.bulk_create(
                AssignedLab(assignment=assignment, lab=lab) for lab in assignment.course.labs.all()
            )
        if assignment.instructor and "instructor" in form.changed_data:
            assignment.group.instructors.add(assignment.instructor)
        bring_newcomers_work(assignment, request.user)
        after = _state(assignment.pk)
        for kind, subject in form.before | after:
            old, new = (state.get((kind, subject), "") for state in (form.before, after))
            if old != new and (change or kind != Event.Kind.TERMS):
                note_change(assignment.group_id, request.user, kind, subject, old, new)
        review_lateness(assignment)
        assignment.terms_changed = change and not set(KEPT).isdisjoint(form.changed_data)
        request.META[_SAVED_FORM] = form

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        response = super().changeform_view(request, *args, **kwargs)
        # After the form's transaction: solving a group's variants would hold up every save.
        if form := request.META.pop(_SAVED_FORM, None):
            try:
                self._review_variants(request, form)
            except Refusal as refusal:
                messages.error(request, refusal.plain)
        return response

    def _review_variants(self, request: HttpRequest, form: Any) -> None:
        assignment, changed = form.instance, set(form.changed_data)
        if "personal_variants" in changed and (kept := follow_assignment(assignment, request.user)):
            message = _("Students who have begun keep their variants: %(number)s.")
            messages.warning(request, message % {"number": kept})
        if changed & {"edition", "speed_rule"}:
            for method in methods_of(assignment):
                for task in tasks_of(assignment, method):
                    if task.refusal:
                        names = ", ".join(s.user.get_short_name() for s in task.students)
                        messages.error(request, f"{names}. {task.refusal}")

    def response_post_save_change(self, request: HttpRequest, obj: Any) -> Any:
        if obj.terms_changed and left_behind(obj):
            return redirect("admin:move", obj.pk)
        return redirect("admin:group", obj.group_id)

    def response_post_save_add(self, request: HttpRequest, obj: Any) -> Any:
        return redirect("admin:group", obj.group_id)


# Tasks are the worker's own business; a failed report is shown with its submission.
admin.site.unregister(DBTaskResult)
