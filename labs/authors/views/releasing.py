"""Checking, trying and publishing a manuscript, and handing it on."""

import io

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import FileResponse, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from calculations.authoring.faults import Fault, Unsound
from calculations.engine.method.problem import Refusal
from calculations.methods import get_method
from calculations.published import TRIAL
from labs.authors import publishing
from labs.authors.courses import base_of, shipped_labs
from labs.authors.materials import as_file
from labs.authors.models import Manuscript
from labs.people.access import groups_of
from labs.people.models import User
from labs.reports.key import key_record
from labs.submissions import trials
from labs.submissions.versions.printing import file_name
from labs.submissions.versions.printouts import Kind
from labs.submissions.versions.views.waiting import hand_over
from labs.variants.assigning import variant_by_journal
from labs.works.models import Assignment, Course

from .common import address, located, own_manuscript, page


def _number(text: str) -> int:
    return min(max(int(text), 1), 999) if text.isdecimal() and len(text) < 9 else 1


def _act(request: HttpRequest, manuscript: Manuscript) -> str | None:
    """Returns where to go next."""
    assert isinstance(request.user, User)
    action, number = request.POST.get("do"), _number(request.POST.get("number", ""))
    if action == "publish":
        before, release = manuscript.latest, publishing.publish(manuscript)
        if release == before:
            messages.info(request, _("Nothing has changed since the last version."))
        else:
            messages.success(request, _("Version %(number)s is published.") % vars(release))
        return address(manuscript, "release")
    if action == "try":
        course = publishing.stage(manuscript, request.user)
        trials.begin(request.user, Assignment(course=course), course.labs.all(), number)
        request.session[trials.SESSION_KEY] = address(manuscript, "release")
        return "home"
    if action == "key":
        publishing.stage(manuscript, request.user)
        return address(manuscript, "key", number=str(number), lab=request.POST.get("lab", ""))
    publishing.proved(manuscript.content)
    return None


def release(request: HttpRequest, pk: int) -> HttpResponse:
    manuscript, faults = own_manuscript(request, pk), list[Fault]()
    try:
        if onward := _act(request, manuscript):
            return redirect(onward)
    except Unsound as refusal:
        faults = refusal.faults
    except Refusal as refusal:
        faults = [Fault("file", "", "", str(refusal))]
    base = base_of(manuscript.content)
    parts = shipped_labs(base).values() if base else ()
    course = Course.objects.filter(slug=manuscript.key).first()
    groups = groups_of(request.user).filter(archived=False)
    return page(
        request,
        "release",
        _("Check and publish"),
        manuscript,
        faults=located(manuscript, faults),
        doubts=located(manuscript, publishing.doubts_in(manuscript.content)),
        methods=[get_method(key) for key in dict.fromkeys(part.method for part in parts)],
        course=course,
        groups=groups.exclude(assignments__course=course) if course else [],
        assigned=Assignment.objects.filter(course=course, group__in=groups).select_related("group"),
    )


def key(request: HttpRequest, pk: int) -> HttpResponseBase:
    """Of the draft that this user last staged."""
    manuscript = own_manuscript(request, pk)
    course = get_object_or_404(Course, slug=f"{TRIAL}{request.user.pk}")
    keys = [method for lab in course.labs.all() for method, _section in lab.parts]
    wanted = next((each for each in keys if each.endswith(f"--{request.GET.get('lab')}")), keys[0])
    variant = variant_by_journal(get_method(wanted), _number(request.GET.get("number", "")))
    name = file_name(str(manuscript)[:60], variant.number) + ".pdf"
    return hand_over(request, Kind.PDF, key_record(wanted, variant.number), name)


def export(request: HttpRequest, pk: int) -> FileResponse:
    manuscript = own_manuscript(request, pk)
    content = {"key": f"course-{manuscript.pk}"} | manuscript.content
    return FileResponse(
        io.BytesIO(as_file(content).encode()),
        as_attachment=True,
        filename=f"{content['key']}.toml",
        content_type="application/toml",
    )


class SharingForm(forms.Form):
    colleagues = forms.ModelMultipleChoiceField(
        User.objects.none(),
        label=gettext_lazy("Colleagues who may edit, publish and assign it"),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )


def sharing(request: HttpRequest, pk: int) -> HttpResponse:
    manuscript = own_manuscript(request, pk)
    if manuscript.owner not in (request.user, None):
        messages.error(request, _("Only its author shares or deletes a draft."))
        return redirect(address(manuscript, "manuscript"))
    if "delete" in request.POST and not manuscript.key:
        Manuscript.objects.filter(pk=pk, key="").delete()
        return redirect("authors:list")
    posted = request.POST if request.method == "POST" else None
    form = SharingForm(posted, initial={"colleagues": manuscript.colleagues.all()})
    staff = User.objects.filter(is_staff=True, is_active=True).exclude(pk=request.user.pk or 0)
    form.fields["colleagues"].queryset = staff.order_by("last_name")  # type: ignore[attr-defined]
    if form.is_valid():
        with transaction.atomic():
            manuscript.colleagues.set(form.cleaned_data["colleagues"])
            publishing.open_to_its_authors(manuscript)
        return redirect(address(manuscript, "manuscript"))
    return page(request, "sharing", _("Share or delete"), manuscript, form=form)
