"""A draft as a record, for its preview and for its submitted version."""

import json
from collections.abc import Iterator

from django.utils import translation

from calculations.engine.typesetting.presenting import Presenter
from labs.people.models import Student
from labs.reports.compose import course_record, part_record
from labs.reports.record import LabRecord, Record, is_handed_in
from labs.submissions.worksheet.drafts import CONCLUSIONS, Draft, NotInVersion
from labs.works.models import AssignedLab, Assignment


def lab_record(draft: Draft, version: int | None) -> LabRecord:
    """With no version it is a preview, which keeps back what the worksheet keeps back."""
    presenters = {
        c: Presenter(c.checked, computed=c.assisted) if version else draft.presenter(c)
        for c in draft.calculations.values()
    }
    return {
        "number": draft.assigned.lab.number,
        "title": draft.assigned.lab.local_title,
        "version": version,
        "parts": [
            part_record(presenters[part.calculation], part.section, part.calculation.variant)
            for part in draft.parts
        ],
        "questions": [
            {"field": name, "question": str(question.text), "answer": draft.text(name)}
            for name, question in draft.questions.items()
            if draft.text(name).strip()
        ],
        "conclusions": draft.text(CONCLUSIONS),
        "attachments": [
            {
                "id": str(file.pk),
                "name": file.name,
                "media_type": file.media_type,
                "place": file.place,
                "caption": file.caption,
            }
            for file in draft.attachments
        ],
    }


def record_of(draft: Draft, version: int | None) -> Record:
    with translation.override(draft.assignment.report_language):
        labs = [lab_record(draft, version)]
        terms = list(_terms(draft))
        return _record(draft.student, draft.assignment, labs, terms, bound=False)


def bound_record(student: Student, assignment: Assignment) -> Record:
    """Every assigned lab: as frozen if it is handed in, and as a draft if it is open."""
    closed = student.works.filter(assigned_lab__assignment=assignment, latest__isnull=False)
    versions = {
        work.assigned_lab_id: work.latest
        for work in closed.select_related("latest__snapshot")
        if work.latest and not work.editable
    }
    with translation.override(assignment.report_language):
        labs, terms = [], []
        for assigned in assignment.labs.select_related("lab"):
            if version := versions.get(assigned.pk):
                (frozen,) = version.record["labs"]
                labs.append(frozen)
                frozen["code"] = version.code
                terms.append((version.record["mode"], version.record["edition"]))
            elif draft := _draft_of(student, assigned):
                labs.append(lab_record(draft, None))
                terms += _terms(draft)
                if draft.work.handed_in:
                    labs[-1]["standing"] = "paper" if draft.work.on_paper else "reopened"
        record = _record(student, assignment, labs, terms, bound=True)
    if record["status"] == "submitted":
        newest = max(versions.values(), key=lambda version: version.created).record
        record["created"], record["code"] = newest["created"], newest["code"]
        record["link"] = newest["link"]
    return record


def _draft_of(student: Student, assigned: AssignedLab) -> Draft | None:
    try:
        return Draft(student, assigned)
    except NotInVersion:
        return None


def _terms(draft: Draft) -> Iterator[tuple[str, str]]:
    """Each calculation's mode, and its edition if it has more than one."""
    for each in draft.calculations.values():
        yield (
            each.assignment.mode,
            each.assignment.edition if each.problem.method.has_editions else "",
        )


def _record(
    student: Student,
    assignment: Assignment,
    labs: list[LabRecord],
    terms: list[tuple[str, str]],
    *,
    bound: bool,
) -> Record:
    # Help given in any lab is declared, whatever the assignment's mode is now.
    assisted = any(mode == Assignment.Mode.ASSISTED for mode, _edition in terms)
    whole = all(map(is_handed_in, labs)) and any(lab["version"] for lab in labs)
    return course_record(
        assignment.course,
        labs,
        author={
            "name": student.user.get_full_name(),
            "short_name": student.user.get_short_name(),
            "group": student.group.name,
            "number": student.number,
        },
        instructor=assignment.signatory,
        status="submitted" if whole else "draft",
        style=assignment.report_style,
        mode=(Assignment.Mode.ASSISTED if assisted else Assignment.Mode.OWN).value,
        edition=next((edition for _mode, edition in terms if edition), ""),
        bound=bound,
        manual_numbers=assignment.manual_numbers,
    )


def is_as_submitted(draft: Draft) -> bool:
    """Whether submitting it again would only repeat its latest version."""
    if (version := draft.work.latest) is None:
        return False
    with translation.override(version.record["language"]):
        now = json.loads(json.dumps(lab_record(draft, version.version)))
    return [now] == version.record["labs"]
