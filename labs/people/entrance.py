"""Logging in, setting a first password from an access slip, and changing it."""

from typing import Any

from django import forms
from django.contrib import auth, messages
from django.contrib.auth.forms import AuthenticationForm, PasswordChangeForm
from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.views import PasswordChangeView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from .codes import redeem
from .logins import login_meant
from .models import AccessCode, User
from .sessions import BACKEND

_BAD_CODE = _("The login or the code is wrong, or the code has been used or has expired.")
_PASSWORD_RULES = _("At least 8 characters, not only digits, and unlike your name.")


class LoginForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("The login or the password is wrong."),
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Login")

    def clean_username(self) -> str:
        return login_meant(self.cleaned_data["username"])


class SlipForm(forms.Form):
    login = forms.CharField(
        label=_("Login"),
        max_length=150,
        widget=forms.TextInput({"autocapitalize": "none", "autocomplete": "username"}),
    )
    code = forms.CharField(
        label=_("One-time code"),
        max_length=40,
        widget=forms.TextInput({"autocapitalize": "characters", "autocomplete": "off"}),
    )
    password = forms.CharField(
        label=_("New password"),
        help_text=_PASSWORD_RULES,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    again = forms.CharField(
        label=_("The password again"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    user: User | None = None

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request.POST or None, initial=request.GET.dict())
        self.request = request

    def clean(self) -> None:
        data = self.cleaned_data
        if self.errors:
            return
        found = auth.authenticate(self.request, username=data["login"], secret_code=data["code"])
        self.user = found if isinstance(found, User) else None
        if self.user is None:
            raise forms.ValidationError(_BAD_CODE)
        if data["password"] != data["again"]:
            raise forms.ValidationError({"again": _("The two passwords differ.")})
        try:
            validate_password(data["password"], self.user)
        except forms.ValidationError as error:
            self.add_error("password", error)


@never_cache
@sensitive_post_parameters()
def activate(request: HttpRequest) -> HttpResponse:
    form = SlipForm(request)
    if form.is_valid() and form.user:
        if redeem(form.user, form.cleaned_data["code"], form.cleaned_data["password"]):
            auth.login(request, form.user, BACKEND)
            message = _("The password is set. Your login is %(login)s.")
            messages.success(request, message % {"login": form.user.username})
            return redirect("home")
        form.add_error(None, _BAD_CODE)
    response = render(request, "people/activate.html", {"form": form})
    # An older slip has its code in the query, which the page's further requests must not repeat.
    response["Referrer-Policy"] = "strict-origin"
    return response


class PasswordForm(PasswordChangeForm):
    def __init__(self, request: HttpRequest, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.request = request
        self.fields["old_password"].label = _("Current password")
        self.fields["new_password1"].help_text = _PASSWORD_RULES
        self.fields["new_password2"].label = _("The password again")
        self.fields["new_password2"].help_text = ""

    def clean_old_password(self) -> str:
        """Guesses at a computer left logged in count towards the lock, as those at the door do."""
        password: str = self.cleaned_data["old_password"]
        if not auth.authenticate(self.request, username=self.user.username, password=password):
            raise forms.ValidationError(_("This is not your current password."))
        return password


class ChangePassword(PasswordChangeView):
    """Other devices are logged out, and an unused slip no longer opens the account."""

    form_class = PasswordForm
    template_name = "people/password.html"
    success_url = reverse_lazy("home")

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"request": self.request}

    def form_valid(self, form: PasswordChangeForm) -> HttpResponse:
        AccessCode.objects.filter(user=form.user).delete()
        messages.success(self.request, _("The password is changed."))
        return super().form_valid(form)
