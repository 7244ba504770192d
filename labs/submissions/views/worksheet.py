"""The worksheet as a page and as a plain form. With scripts on, autosave.py does the saving."""

from collections import defaultdict
from collections.abc import Mapping

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calculations.engine.notation.text import current_language, in_language
from labs.reports.compose import variant_data
from labs.submissions.access import place_of
from labs.submissions.attachments import attaching
from labs.submissions.attachments.file_kinds import EXTENSIONS
from labs.submissions.attachments.posted import DRAWING, change_files
from labs.submissions.attachments.uploads import FILE_LIMIT, JPEG_LIMIT
from labs.submissions.deadlines import deadline_of
from labs.submissions.grading.reopening import may_ask
from labs.submissions.models import TEXT_LIMIT, Submission
from labs.submissions.owner import owner_token, owns
from labs.submissions.worksheet.cards import Deck, anchor_of
from labs.submissions.worksheet.conclusions import points_to_cover
from labs.submissions.worksheet.drafts import Draft
from labs.submissions.worksheet.forms import PICK, WritingForm, posted_changes
from labs.submissions.worksheet.outline import Outline
from labs.submissions.worksheet.saving import Locked, Saved, save
from labs.submissions.worksheet.views.rescue import posted_text, rescue, stash, unstash

from .opening import opening_of

_ONWARD = ("preview", "preview-docx", "submit")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def worksheet(request: HttpRequest, pk: int) -> HttpResponse:
    if not request.user.is_authenticated:
        if not stash(request, pk):
            return rescue(request, posted_text(request), "login")
        return redirect_to_login(request.get_full_path())
    posted = posted_text(request) if request.method == "POST" else unstash(request, pk)
    if posted and not owns(request.user, posted.get("owner")):
        return rescue(request, posted, "owner")
    student, assigned = place_of(request.user, pk)
    if not posted:
        # Hundreds of texts would each ask Django for the language, which is slow to tell.
        with in_language(current_language()):
            return _page(request, Draft(student, assigned))
    changes = posted_changes(posted)
    try:
        outcome = save(student, assigned, changes)
        files_fine = change_files(request, student, assigned)
    except Locked:
        return rescue(request, posted, "locked") if changes else redirect("lab", pk)
    if errors := _errors(outcome):
        messages.error(request, _("Some answers were not saved. They are marked below."))
        unsaved = {name: (changes[name].text, error) for name, error in errors.items()}
        return _page(request, Draft(student, assigned), unsaved)
    if files_fine and posted.get("then") in _ONWARD:
        return redirect(posted["then"], pk)
    anchor = _place(request, posted, list(changes)) if files_fine else ""
    return redirect(f"{reverse('lab', args=[pk])}#{anchor or 'top'}")


def _errors(outcome: Saved) -> dict[str, str]:
    message = _("Not saved: another window has saved “%(text)s” here. Save again to replace that.")
    conflicts = {name: message % {"text": text} for name, text in outcome.conflicts.items()}
    return outcome.refused | conflicts


def _place(request: HttpRequest, posted: Mapping[str, str], changed: list[str]) -> str:
    """Where the student was, so that the page opens there again."""
    if drawn := [name for name in request.FILES if name.startswith(DRAWING)]:
        return anchor_of(drawn[0].removeprefix(DRAWING))
    if request.FILES or "detach" in posted:
        return "attachments"
    picked = [key.removeprefix(PICK) for key in posted if key.startswith(PICK)]
    return anchor_of((picked or changed)[0].partition(".")[0]) if picked or changed else ""


def _page(
    request: HttpRequest, draft: Draft, unsaved: Mapping[str, tuple[str, str]] | None = None
) -> HttpResponse:
    told = len(messages.get_messages(request)) > 0
    versions = Submission.objects.filter(work=draft.work.pk).select_related("grade__grader")
    history = list(versions.order_by("-version"))
    comments = defaultdict(list)
    for version in history:
        for name, text in version.grade.step_comments.items() if version.grade else ():
            comments[name].append((version.version, text))
    deck = Deck(draft, unsaved, comments)
    outline = Outline(deck)
    opening = opening_of(outline, history[0] if history else None, told=told)
    return render(
        request,
        "submissions/worksheet.html",
        {
            "draft": draft,
            "work": draft.work,
            "deadline": deadline_of(draft.work),
            "editable": draft.editable,
            "reopening": draft.work.reopening,
            "may_ask": may_ask(draft),
            "variants": [
                {**variant_data(draft.presenter(c), c.variant), "subject": c.problem.method.title}
                for c in draft.calculations.values()
            ],
            "outline": outline,
            "opening": opening,
            "points": points_to_cover(draft),
            "writing": WritingForm(deck),
            "orphans": [text for n, (text, _e) in deck.unsaved.items() if n not in draft.fields],
            "history": history,
            "owner": owner_token(request.user),
            "accepted_files": ",".join(e for endings in EXTENSIONS.values() for e in endings),
            "limits": {
                "text": TEXT_LIMIT,
                "file": FILE_LIMIT,
                "jpeg": JPEG_LIMIT,
                "too_large": attaching.too_large(),
            },
        },
    )
