"""Importing a journal: read it, show what would change, and only then write."""

from django import forms
from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from labs.people import journal
from labs.people.access import groups_of
from labs.people.journal.lines import MAX_GROUP_NAME_LENGTH
from labs.people.models import Group
from labs.people.years import current_year, year_choices
from labs.submissions.attachments.uploads import skipped

from ..previews import Part, apply, questions_on
from .common import own_group, page

SALT = "journal lists"
ALL = "all"  # what to take; one list is taken by its place in the file


class JournalForm(forms.Form):
    name = forms.CharField(
        label=_("Name of the group"),
        max_length=MAX_GROUP_NAME_LENGTH,
        required=False,
        help_text=_("Leave it empty to take the name, or several groups, from the list."),
    )
    year = forms.TypedChoiceField(
        label=_("Academic year"),
        coerce=int,
        choices=year_choices,
        initial=current_year,
        required=False,
    )
    file = forms.FileField(label=_("The list as a file"), required=False)
    pasted = forms.CharField(
        label=_("Or paste it here"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 12}),
    )

    def __init__(self, request: HttpRequest, group: Group | None) -> None:
        super().__init__(request.POST or None, request.FILES or None)
        self.too_large = bool(skipped(request)["large"])
        self.group = group
        self.rosters: list[journal.Roster] = []
        self.take = request.POST.get("take", "")
        self.fingerprints: list[str] | None = None  # of a preview that is being confirmed
        if group:
            del self.fields["name"], self.fields["year"]

    def clean_name(self) -> str:
        return " ".join(self.cleaned_data["name"].split())

    def clean(self) -> None:
        data, group = self.cleaned_data, self.group
        self.group_name: str = group.name if group else data.get("name", "")
        self.group_year: int = group.year if group else data.get("year") or current_year()
        if self.group_name and not group and self.existing(self.group_name):
            self.add_error("name", _("This academic year already has a group with this name."))
        try:
            self._read()
            if not self.rosters:
                return
            if not self.take and (found := journal.find_roster(self.rosters, self.group_name)):
                self.take = str(self.rosters.index(found))
            if self.taken and not (self.taken.checked().name or self.group_name or self.errors):
                self.add_error("name", _("The list does not name its group. Enter the name."))
        except journal.JournalError as error:
            raise forms.ValidationError([*error.problems]) from error
        except signing.BadSignature as error:
            raise forms.ValidationError(_("Choose a file or paste the list.")) from error

    def _read(self) -> None:
        data = self.cleaned_data
        if self.too_large:
            raise forms.ValidationError(_("A journal may be at most 5 MB."))
        if previewed := self.data.get("previewed"):
            packed, take, fingerprints = signing.loads(previewed, salt=SALT)
            self.rosters = [journal.Roster.unpacked(each) for each in packed]
            if not self.take:
                self.take, self.fingerprints = take, fingerprints
        elif data.get("file"):
            self.rosters = journal.file_rosters(data["file"].read(), self.group_name)
        elif data.get("pasted", "").strip():
            self.rosters = journal.pasted_rosters(data["pasted"], self.group_name)
        elif "file" not in self.errors:
            raise forms.ValidationError(_("Choose a file or paste the list."))

    @property
    def taken(self) -> journal.Roster | None:
        return next((each for i, each in enumerate(self.rosters) if str(i) == self.take), None)

    def existing(self, name: str) -> Group | None:
        of_the_year = Group.objects.filter(year=self.group_year)
        return next(iter(journal.groups_named(name, of_the_year)), None)

    def carried(self, fingerprints: list[str] | None) -> dict[str, object]:
        """The hidden fields of the next step, so that the file need not be sent twice."""
        state = [[each.packed() for each in self.rosters], self.take, fingerprints]
        named = {} if self.group else {"name": self.group_name, "year": self.group_year}
        return named | {"previewed": signing.dumps(state, salt=SALT, compress=True)}


def import_journal(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    group = None if pk is None else own_group(request, pk)
    title = _("Import the journal") if group else _("New group")
    form = JournalForm(request, group)
    if not form.is_valid():
        return page(request, "journal", title, group, form=form)
    parts = _parts(request, form)
    if form.fingerprints is not None:
        try:
            apply(request, ready := [part for part in parts if not part.faults], form.fingerprints)
            return (
                redirect("admin:index") if ready[1:] else redirect("admin:group", ready[0].group.pk)
            )
        except journal.JournalError as error:
            messages.error(request, " ".join(error.problems))
            parts = _parts(request, form)
    ready = [part for part in parts if not part.faults]
    if not (form.taken or form.take == ALL):
        return page(
            request,
            "journal_groups",
            title,
            group,
            parts=parts,
            ready=ready,
            wanted=form.group_name,
            lacking=form.group_name and not journal.find_roster(form.rosters, form.group_name),
            hidden=form.carried(None),
        )
    return page(
        request,
        "journal_preview",
        title,
        group,
        parts=parts,
        several=len(form.rosters) > 1,
        ready=ready,
        changes=any(not part.plan.is_empty for part in ready),
        hidden=(hidden := form.carried([part.plan.fingerprint for part in ready])),
        previewed=hidden["previewed"],
    )


def _parts(request: HttpRequest, form: JournalForm) -> list[Part]:
    """One list goes into the page's group or the one named. Else each goes by its own name."""
    taught = set(groups_of(request.user).values_list("pk", flat=True))
    answers = None if form.fingerprints is None else request.POST
    parts = []
    for place, roster in enumerate(form.rosters):
        if form.taken and roster is not form.taken:
            continue
        name = form.group_name if form.taken and form.group_name else roster.name
        group = form.group if form.taken else None
        group = group or form.existing(name) or Group(name=name, year=form.group_year)
        faults = [] if form.taken else roster.faults_among(form.rosters)
        if group.pk and group.pk not in taught:
            faults = [_("The group %(group)s is another instructor’s.") % {"group": group}]
        elif group.archived and group != form.group:
            message = _("The group %(group)s is archived, so its journal cannot be changed.")
            faults = [message % {"group": group}]
        part = Part(place, roster, group, faults)
        if not faults and (form.taken or form.take == ALL):
            part.questions = list(questions_on(part, taught, answers))
        parts.append(part)
    return parts
