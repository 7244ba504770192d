"""The rows of the assignment form: its labs with their deadlines, and extensions."""

from contextlib import suppress
from datetime import date
from typing import Any

from django import forms
from django.db import models
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from labs.people.access import groups_of
from labs.people.admin_access import StaffInline
from labs.people.models import Group
from labs.works.models import AssignedLab, Assignment, Course, Extension, Lab

from .terms.prerequisites import gaps, way_round


def asked_row(rows: QuerySet[Any], request: HttpRequest, name: str) -> Any:
    """The row that the address names, if it is one of these."""
    pk = request.GET.get(name, "")
    return rows.filter(pk=int(pk)).first() if pk.isdecimal() and len(pk) < 18 else None


def copy_asked(request: HttpRequest) -> tuple[Assignment, Group, date | None] | None:
    """What the group's page asked to copy, for whom, and the day of its first deadline."""
    own = groups_of(request.user)
    source = asked_row(Assignment.objects.filter(group__in=own), request, "copy")
    if not (source and (group := asked_row(own, request, "group"))):
        return None
    with suppress(ValueError):
        if 2000 <= (first := date.fromisoformat(request.GET.get("first", ""))).year <= 2200:
            return source, group, first
    return source, group, None


class DeadlineField(forms.DateTimeField):
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value and not 2000 <= value.year <= 2200:
            raise forms.ValidationError(_("Check the year."))


class AssignedLabForm(forms.ModelForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        zone = timezone.get_current_timezone_name()
        self.fields["deadline"].label = f"{self.fields['deadline'].label} ({zone})"


class AssignedLabFormSet(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        super().clean()
        course = self.instance.course_id
        for form in self.forms:
            row = getattr(form, "cleaned_data", {})
            withdrawn = row.get("DELETE") or "lab" in form.changed_data
            works = form.instance.works if withdrawn and form.instance.pk else None
            if works and works.exclude(state="new", marks=None).exists():
                raise forms.ValidationError(
                    _("Students have begun “%(lab)s”, so it cannot be removed or replaced."),
                    params={"lab": Lab.objects.get(pk=form.initial["lab"])},
                )
            if course and "lab" in row and row["lab"].course_id != course:
                form.add_error("lab", _("This lab belongs to another course."))
        rows = [getattr(form, "cleaned_data", {}) for form in self.forms]
        labs = [row["lab"] for row in rows if "lab" in row and not row.get("DELETE")]
        # An assignment that an earlier release let through can still have its deadlines changed.
        relisted = any({"lab", "DELETE"} & set(form.changed_data) for form in self.forms)
        if relisted and not any(self.errors) and (lacking := list(gaps(labs))):
            raise forms.ValidationError([*lacking, way_round()])


class AssignedLabInline(StaffInline):
    model = AssignedLab
    form = AssignedLabForm
    formset = AssignedLabFormSet
    fields = ["lab", "deadline"]
    formfield_overrides = {
        models.DateTimeField: {"form_class": DeadlineField, "widget": DeadlineField.widget}
    }

    def offered(self, request: HttpRequest) -> list[Lab]:
        """The labs of the course that the group's page asked to assign."""
        asked = copy_asked(request)
        courses = Course.objects.open_to(request.user)
        course = asked[0].course if asked else asked_row(courses, request, "course")
        return list(course.labs.all()) if course else []

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        asked = copy_asked(request)
        return 0 if obj else asked[0].labs.count() if asked else len(self.offered(request))

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)
        # The formset says in a line what Django would say with a list of every version and grade.
        formset.form.hand_clean_DELETE = lambda form: None
        field = formset.form.base_fields["lab"]
        known = obj.course.labs.all() if obj and obj.pk else self.offered(request)
        if known and request.method == "GET":
            field.queryset = Lab.objects.filter(pk__in=[lab.pk for lab in known])
        elif not known:
            courses = Course.objects.open_to(request.user)
            field.queryset = Lab.objects.filter(course__in=courses).select_related("course")
            field.label_from_instance = lambda lab: f"{lab.course}: {lab}"
        return formset


class ExtensionRows(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        """Days do not add up, so a second row would seem to grant what it does not."""
        super().clean()
        seen = set()
        for form in self.forms:
            row = getattr(form, "cleaned_data", {})
            if row.get("student") and not row.get("DELETE"):
                if (key := (row["student"], row.get("lab"))) in seen:
                    form.add_error(
                        "days", _("This student already has this extension. Change its days.")
                    )
                seen.add(key)


class ExtensionInline(StaffInline):
    model = Extension
    formset = ExtensionRows
    extra = 1

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset: Any = super().get_formset(request, obj, **kwargs)
        fields = formset.form.base_fields
        fields["student"].queryset = obj.group.students.select_related("user")
        fields["student"].label_from_instance = lambda student: f"{student.number}. {student}"
        for side in ("add", "change", "view", "delete"):
            setattr(fields["student"].widget, f"can_{side}_related", False)
        fields["days"].help_text = _(
            "Counted from the lab's deadline. The longest extension applies."
        )
        fields["lab"].queryset = obj.course.labs.all()
        fields["lab"].empty_label = _("Every lab")
        return formset
