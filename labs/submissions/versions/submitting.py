"""Freezing a draft into a numbered version."""

import logging

from django.db import transaction
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from calculations.engine.formulas.catalogue import Row
from calculations.engine.judging.verdicts import Verdict
from labs.people.codes import random_code
from labs.people.models import Student
from labs.submissions.deadlines import is_late, is_refused
from labs.submissions.models import Snapshot, Submission, Work
from labs.submissions.worksheet.conclusions import says_nothing
from labs.submissions.worksheet.drafts import CONCLUSIONS, Draft
from labs.submissions.worksheet.saving import Locked, lock
from labs.submissions.worksheet.staleness import taken_from_earlier_labs
from labs.works.models import AssignedLab, Course

from .freezing import record_of
from .reviewing import review_of
from .tasks import render_submission

logger = logging.getLogger(__name__)
_NO_FAULT = (Verdict.CORRECT, Verdict.CARRIED)


class NotReady(Exception):
    """The message tells the student what to do first."""


def obstacles(draft: Draft) -> dict[str, str]:
    """What must be written before submitting, by field. Slips are the instructor's to judge."""
    needed = {
        name: _("Answer the question: %(question)s") % {"question": question.text}
        for name, question in draft.questions.items()
        if question.required
    }
    needed[CONCLUSIONS] = _("Write your conclusions.")
    lacking = {
        place: _("Attach the file: %(title)s.") % {"title": asked.caption}
        for place, asked in draft.drawings.items()
        if asked.required and not draft.drawn(place)
    }
    return lacking | {
        name: text for name, text in needed.items() if not any(map(str.isalpha, draft.text(name)))
    }


def token_texts(draft: Draft) -> dict[str, str]:
    """What is written only to have something there, by field. The student's page turns it down."""
    question = _("Answer in a sentence or more: %(question)s")
    needed = {
        name: question % {"question": each.text}
        for name, each in draft.questions.items()
        if each.required
    }
    needed[CONCLUSIONS] = _(
        "A sign or a few letters is not a conclusion. Write a few sentences on your results."
    )
    written = {name: text for name in needed if (text := draft.text(name).strip())}
    return {name: needed[name] for name, text in written.items() if says_nothing(text)}


def out_of_turn(draft: Draft) -> str:
    """A project's stages are handed in in order. The message names the one to begin with."""
    if draft.work.latest_id or draft.assignment.course.work_kind != Course.WorkKind.STAGE:
        return ""
    handed_in = [work.assigned_lab_id for work in draft.other_works if work.handed_in]
    earlier = draft.assignment.labs.filter(lab__number__lt=draft.assigned.lab.number)
    awaited = earlier.exclude(pk__in=handed_in).order_by("lab__number").first()
    if awaited is None:
        return ""
    message = _("The stages are submitted in turn. Submit stage %(number)s first.")
    return message % {"number": awaited.lab.number}


def lacks_catalogue_page(draft: Draft) -> bool:
    """Whether a part is the student's own, with no picture to print as its appendix."""
    picks = (c.checked.sheet.decided.get(key) for c, key in draft.step_fields.values())
    own = any(isinstance(pick, Row) and pick.origin == "own" for pick in picks)
    return own and not any(file.picture and not file.place for file in draft.attachments)


def next_version(work: Work) -> int:
    # From the work's own row: a count might see a version that the row, read earlier, does not.
    return work.latest.version + 1 if work.latest else 1


def submit(
    student: Student,
    assigned: AssignedLab,
    *,
    version: int | None = None,
    fingerprint: str | None = None,
    site: str = "",
) -> Submission:
    """Submit what the student has seen, once.

    ``version`` and ``fingerprint`` are those of the page that asks. A repeated request gets the
    version that the first one made. ``site`` is the address that the report's QR code leads to.
    """
    draft = Draft(student, assigned)
    version = version or next_version(draft.work)
    fingerprint = fingerprint or draft.fingerprint()
    if made := _already_made(draft, version, fingerprint):
        return made
    # The slow part is done before the lock, so that a deadline's rush does not queue behind it.
    snapshot = _freeze(draft, version, site)
    submission = snapshot.submission
    relies_on = taken_from_earlier_labs(draft)
    with transaction.atomic():
        lock(student)
        draft = Draft(student, assigned)
        if made := _already_made(draft, version, fingerprint):
            return made
        submission.work = work = draft.work
        submission.created = timezone.now()
        submission.late = is_late(work, submission.created)
        submission.save(force_insert=True)
        snapshot.save(force_insert=True)
        submission.attachments.set(draft.attachments)
        work.state, work.latest = Work.State.SUBMITTED, submission
        work.stale, work.relies_on = False, relies_on
        work.save()
        work.reopenings.filter(granted=None).delete()  # it was opened some other way
        render_submission.enqueue(str(submission.pk))
    logger.info("Student %s submitted version %s, %s", student.pk, version, submission.pk)
    return submission


def _already_made(draft: Draft, version: int, fingerprint: str) -> Submission | None:
    """The version, if it exists. If not, raise unless it may be made now."""
    expected = next_version(draft.work)
    if version == expected - 1 and not draft.work.editable:
        return draft.work.versions.get(version=version)
    if not draft.editable:
        raise Locked
    if version != expected or fingerprint != draft.fingerprint():
        raise NotReady(_("The work has changed since this page was opened. Look it over again."))
    if is_refused(draft.work):
        raise NotReady(_("The deadline has passed. Ask your instructor for an extension."))
    if message := out_of_turn(draft):
        raise NotReady(message)
    if missing := obstacles(draft):
        raise NotReady(" ".join(missing.values()))
    return None


def _freeze(draft: Draft, version: int, site: str) -> Snapshot:
    record = record_of(draft, version)
    record["code"] = code = random_code(2)
    record["link"] = site.rstrip("/") + reverse("version-by-code", args=[code]) if site else ""
    with translation.override(record["language"]):
        review = review_of(draft)
    submission = Submission(
        version=version,
        code=code,
        steps=len(review["steps"]),
        faults=sum(step["verdict"] not in _NO_FAULT for step in review["steps"]),
        own_parts=sum(step["own_part"] for step in review["steps"]),
    )
    return Snapshot(submission=submission, record=record, review=review)
