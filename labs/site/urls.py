from django.contrib import admin
from django.urls import include, path

from .guides import guide
from .running.health import healthz

handler500 = "labs.site.middleware.failures.server_error"

urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("guides/<str:name>/", guide, name="guide"),
    path("admin/methods/", include("labs.authors.urls")),
    path("admin/", admin.site.urls),
    path("lti/", include("labs.lti.urls")),
    path("language/", include("django.conf.urls.i18n")),
    path("", include("labs.people.urls")),
    path("", include("labs.submissions.urls")),
]
