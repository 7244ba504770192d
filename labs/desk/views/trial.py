"""Trying an assignment as a student."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from labs.people.models import User
from labs.submissions import trials

from .common import own_assignment, page


class TrialForm(forms.Form):
    number = forms.IntegerField(label=_("Journal number"), initial=1, min_value=1, max_value=999)


def trial(request: HttpRequest, pk: int) -> HttpResponse:
    assert isinstance(request.user, User)
    assignment = own_assignment(request, pk)
    form = TrialForm(request.POST or None)
    if not form.is_valid():
        context = {"subtitle": assignment.course, "form": form}
        return page(request, "trial", _("Try as a student"), assignment.group, **context)
    labs = [assigned.lab for assigned in assignment.labs.select_related("lab")]
    trials.begin(request.user, assignment, labs, form.cleaned_data["number"])
    request.session[trials.SESSION_KEY] = True
    return redirect("home")


def end_trial(request: HttpRequest) -> HttpResponse:
    assert isinstance(request.user, User)
    begun_at = None
    if request.method == "POST":
        trials.end(request.user)
        begun_at = request.session.pop(trials.SESSION_KEY, None)
    return redirect(begun_at if isinstance(begun_at, str) else "admin:index")
