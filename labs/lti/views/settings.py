"""The administrator's page: the platforms, and all that Moodle needs of this installation."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from labs.lti import registering
from labs.lti.addresses import validate_address
from labs.lti.models import ID_LIMIT, Platform
from labs.lti.protocol import keys

from .framing import desk_page


class InvitationForm(forms.Form):
    address = forms.CharField(
        label=gettext_lazy("The address of your Moodle"),
        max_length=ID_LIMIT,
        validators=[validate_address],
        widget=forms.URLInput({"placeholder": "https://moodle.example.edu", "size": 40}),
    )


def settings(request: HttpRequest) -> HttpResponse:
    if not request.user.is_superuser:
        raise Http404
    if "rotate" in request.POST:
        keys.rotate()
        messages.success(
            request, _("The key is replaced. A Moodle that has it pasted needs the new one.")
        )
        return redirect("lti:settings")
    form, link = InvitationForm(request.POST or None), ""
    if form.is_valid():
        secret = registering.invite(form.cleaned_data["address"])
        link = request.build_absolute_uri(f"{reverse('lti:register')}?invitation={secret}")
    return desk_page(
        request,
        "settings",
        "Moodle (LTI 1.3)",
        platforms=Platform.objects.all(),
        form=form,
        link=link,
        own=registering.tool_addresses(request.build_absolute_uri("/")),
        custom=registering.CUSTOM,
        pem=keys.public_pem(keys.current_key()),
    )
