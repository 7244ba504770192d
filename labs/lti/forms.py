"""What a person is asked once, on their first launch."""

from typing import Any

from django import forms
from django.contrib import auth
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from labs.people import journal
from labs.people.access import groups_of
from labs.people.journal.lines import MAX_GROUP_NAME_LENGTH
from labs.people.logins import login_meant
from labs.people.models import Group, User
from labs.people.years import current_year


class AccountForm(forms.Form):
    """Proof of an account. Wrong tries count towards its lock, as at the usual door."""

    login = forms.CharField(
        label=_("Login"),
        max_length=150,
        widget=forms.TextInput({"autocapitalize": "none", "autocomplete": "username"}),
    )
    code = forms.CharField(
        label=_("Password"), max_length=500, strip=False, widget=forms.PasswordInput
    )

    def __init__(self, request: HttpRequest, *, as_instructor: bool) -> None:
        super().__init__(request.POST if "login" in request.POST else None)
        self.request, self.as_instructor = request, as_instructor
        if not as_instructor:
            self.fields["code"].label = _(
                "The slip’s one-time code, or your password if you have set one"
            )

    def clean(self) -> None:
        if self.errors:
            return
        login, secret = login_meant(self.cleaned_data["login"]), self.cleaned_data["code"]
        found = auth.authenticate(self.request, username=login, password=secret, secret_code=secret)
        if not isinstance(found, User):
            raise forms.ValidationError(_("The login, the code or the password is wrong."))
        if found.is_staff != self.as_instructor:
            student = _("This is an instructor’s account, and Moodle sends you as a student.")
            instructor = _("This is a student’s account, and Moodle sends you as a teacher.")
            raise forms.ValidationError(instructor if self.as_instructor else student)
        self.user = found


class GroupForm(forms.Form):
    group = forms.ModelChoiceField(
        Group.objects.none(), label=_("One of your groups"), required=False
    )
    name = forms.CharField(
        label=_("Or the name of a new group"), max_length=MAX_GROUP_NAME_LENGTH, required=False
    )

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(
            request.POST if "name" in request.POST or "group" in request.POST else None
        )
        field: Any = self.fields["group"]
        field.queryset = groups_of(request.user).filter(archived=False)
        if not field.queryset:
            field.widget, self.fields["name"].label = forms.HiddenInput(), _("Name of the group")

    def clean(self) -> None:
        name = self.cleaned_data["name"] = " ".join(self.cleaned_data.get("name", "").split())
        if not self.errors and bool(name) == bool(self.cleaned_data.get("group")):
            raise forms.ValidationError(_("Choose a group, or name a new one."))
        if name and journal.groups_named(name, Group.objects.filter(year=current_year())):
            self.add_error("name", _("This academic year already has a group with this name."))
