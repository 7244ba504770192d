from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db import models
from django.forms import Textarea
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from labs.people.admin_access import StaffAdmin

from .models import Platform
from .protocol.keys import current_key


@admin.register(Platform)
class PlatformAdmin(StaffAdmin):
    actions = None
    formfield_overrides = {models.TextField: {"widget": Textarea({"rows": 2})}}

    def admits(self, request: HttpRequest) -> bool:
        return request.user.is_active and request.user.is_superuser

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False  # its courses' links would go with it: it is switched off instead

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.admits(request):
            raise PermissionDenied
        return redirect("lti:settings")

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        obj.keys_fetched = None
        super().save_model(request, obj, form, change)
        current_key()
