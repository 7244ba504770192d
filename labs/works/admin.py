from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest

from labs.people.admin_access import StaffAdmin, StaffInline

from .models import Course, Lab, Source


class LabInline(StaffInline):
    """A lab is a section of a method, so it comes with a release; its titles are the teacher's."""

    model = Lab
    fields = ["number", "title", "title_en"]
    readonly_fields = ["number"]
    can_delete = False

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class SourceInline(StaffInline):
    model = Source
    formfield_overrides = {models.TextField: {"widget": forms.Textarea({"rows": 2, "cols": 90})}}


@admin.register(Course)
class CourseAdmin(StaffAdmin):
    list_display = ["__str__", "discipline", "language", "style"]
    fields = ["title", "title_en", "discipline", "discipline_en", "work_kind", "style", "language"]
    readonly_fields = ["language"]
    inlines = [LabInline, SourceInline]

    def get_queryset(self, request: HttpRequest) -> models.QuerySet[Course]:
        return super().get_queryset(request).filter(authored=False)

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False  # it could not be added again
