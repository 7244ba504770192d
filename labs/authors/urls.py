from collections.abc import Callable
from typing import Any

from django.contrib import admin
from django.urls import path

from .forms.course import CourseForm, LabForm
from .forms.tables import TableForm, VariantsForm
from .views import overview, pieces, releasing, starting

app_name = "authors"

_VIEWS: list[tuple[str, Callable[..., Any], dict[str, Any], str]] = [
    ("", starting.manuscripts, {}, "list"),
    ("<int:pk>/", overview.overview, {}, "manuscript"),
    ("<int:pk>/course/", pieces.piece, {"kind": CourseForm}, "course"),
    ("<int:pk>/lab/", pieces.piece, {"kind": LabForm}, "lab"),
    ("<int:pk>/table/", pieces.piece, {"kind": TableForm}, "table"),
    ("<int:pk>/variants/", pieces.piece, {"kind": VariantsForm}, "variants"),
    ("<int:pk>/step/", pieces.step, {}, "step"),
    ("<int:pk>/publish/", releasing.release, {}, "release"),
    ("<int:pk>/key.pdf", releasing.key, {}, "key"),
    ("<int:pk>/method.toml", releasing.export, {}, "export"),
    ("<int:pk>/sharing/", releasing.sharing, {}, "sharing"),
]
urlpatterns = [
    path(route, admin.site.admin_view(view), extra, name=name)
    for route, view, extra, name in _VIEWS
]
