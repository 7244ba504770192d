from django.contrib import admin
from django.urls import path

from .views import arriving, desk, door, settings

app_name = "lti"

urlpatterns = [
    path("login/", door.login, name="login"),
    path("launch/", door.launch, name="launch"),
    path("jwks/", door.jwks, name="jwks"),
    path("register/", door.register, name="register"),
    path("account/", arriving.account, name="account"),
    path("group/", arriving.group, name="group"),
    path("choose/", arriving.choose, name="choose"),
    path("courses/<int:pk>/", admin.site.admin_view(desk.course), name="course"),
    path("courses/<int:pk>/people/", admin.site.admin_view(desk.people), name="people"),
    path("settings/", admin.site.admin_view(settings.settings), name="settings"),
]
