"""Moving begun work over to an assignment's present terms, today's rows and newest version."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import dataclass
from math import isclose
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.engine.formulas.catalogue import Row
from calculations.engine.formulas.choices import PartChoice
from calculations.engine.formulas.quantities import Formula, Step
from calculations.engine.judging.verdicts import Verdict
from calculations.engine.method.declaration import Method
from calculations.engine.notation.display import show
from calculations.methods import get_method
from calculations.store import current_contents, kept_contents
from labs.people.events import note_change
from labs.people.models import Event, Student
from labs.submissions.access import Visitor
from labs.submissions.models import Work, Worksheet
from labs.submissions.versions.freezing import is_as_submitted
from labs.submissions.worksheet.drafts import Calculation, Draft, calculation_of
from labs.submissions.worksheet.saving import lock
from labs.submissions.worksheet.staleness import taken_from_earlier_labs
from labs.submissions.worksheet.terms import pin, terms_of
from labs.variants.assigning import carried_over, method_of, methods_of, version_of
from labs.variants.models import StudentVariant
from labs.works.models import AssignedLab, Assignment

from .differences import Difference, renames, row_differences, term_differences
from .versions import carry_written_answers, version_differences


@dataclass(frozen=True)
class Shift:
    """A step whose verdict changes. Where the application computes, it is the value that does."""

    step: Step
    typed: str
    before: str
    after: str
    computed: bool = False

    @property
    def spoils(self) -> bool:
        return self.computed or self.after != Verdict.CORRECT


@dataclass(frozen=True)
class Effect:
    assigned: AssignedLab
    work: Work
    shifts: list[Shift]

    @property
    def spoils(self) -> bool:
        return any(shift.spoils for shift in self.shifts)

    @property
    def reopens(self) -> bool:
        return self.spoils and self.work.state in (Work.State.SUBMITTED, Work.State.ACCEPTED)


@dataclass(frozen=True)
class Move:
    student: Student
    sheets: list[Worksheet]  # as they will be, but for their terms and tables
    differences: list[Difference]
    effects: list[Effect]
    variants: list[StudentVariant]  # as they will be, where the method has a newer version

    @property
    def spoils(self) -> bool:
        return any(effect.spoils for effect in self.effects)

    @property
    def fingerprint(self) -> str:
        """Of what a preview shows, so that nothing is moved that the instructor has not seen."""
        shown = [
            (effect.assigned.pk, effect.reopens, [(s.step.key, s.after) for s in effect.shifts])
            for effect in self.effects
        ]
        content = json.dumps([[each.identity for each in self.differences], shown])
        return hashlib.sha256(content.encode()).hexdigest()[:20]


def left_behind(assignment: Assignment, student: Student | None = None) -> list[Worksheet]:
    """The worksheets of the group's present students that are on other terms or rows."""
    methods = {method.key: method for method in methods_of(assignment)}
    sheets = Worksheet.objects.filter(
        student__group=assignment.group_id, student__departed=False, method__in=methods
    )
    sheets = sheets.filter(student=student) if student else sheets
    begun = list(sheets.exclude(tables=None).only("student", "method", "terms", "tables"))
    digests = {key: current_contents(methods[key]).digest for key in {s.method for s in begun}}
    outdated = _on_older_versions(assignment, methods.values())
    return [
        sheet
        for sheet in begun
        if sheet.tables_id != digests[sheet.method]
        or (sheet.student_id, sheet.method) in outdated
        or any(term_differences(methods[sheet.method], sheet.terms, terms_of(assignment)))
    ]


def _on_older_versions(assignment: Assignment, methods: Iterable[Method]) -> set[tuple[int, str]]:
    found: set[tuple[int, str]] = set()
    for method in methods:
        if version := method.version:
            given = StudentVariant.objects.filter(
                student__group=assignment.group_id, method=method.key
            )
            older = given.exclude(version__in=[version.digest, *version.extends])
            found.update(older.values_list("student", "method"))
    return found


def preview(assignment: Assignment) -> list[Move]:
    """Nothing is written."""
    behind = {sheet.student_id for sheet in left_behind(assignment)}
    students = assignment.group.students.filter(pk__in=behind).select_related("user")
    return [_move_of(student, assignment) for student in students]


def _move_of(student: Student, assignment: Assignment) -> Move:
    stored = student.worksheets.filter(pk__in=[s.pk for s in left_behind(assignment, student)])
    pairs: dict[str, tuple[Calculation, Calculation]] = {}
    differences: list[Difference] = []
    variants = []
    for sheet in stored.order_by("pk"):
        assert sheet.tables_id
        method = get_method(sheet.method)
        rows = kept_contents(sheet.tables_id), current_contents(method)
        differences += term_differences(method, sheet.terms, terms_of(assignment))
        differences += row_differences(*rows)
        before, moved = calculation_of(student, assignment, sheet), copy(sheet)
        moved.terms, moved.tables_id = {}, None
        moved.answers = sheet.answers | dict(_renamed_picks(method, before, renames(*rows)))
        variant = copy(before.variant)
        if variant.version != version_of(method):
            vars(variant).update(carried_over(variant, student, method))
            variants.append(variant)
            differences += version_differences(before.variant, variant)
        pairs[sheet.method] = before, calculation_of(student, assignment, moved, variant)
    works = {work.assigned_lab_id: work for work in student.works.all()}
    effects = []
    for assigned in assignment.labs.select_related("lab"):
        parts = [(*pairs[key], section) for key, section in assigned.lab.parts if key in pairs]
        work = works.get(assigned.pk)
        if work and (shifts := [each for part in parts for each in _shifts(*part, work)]):
            effects.append(Effect(assigned, work, shifts))
    sheets = [after.worksheet for _before, after in pairs.values()]
    return Move(student, sheets, list(dict.fromkeys(differences)), effects, variants)


def _renamed_picks(
    method: Method, before: Calculation, names: dict[tuple[str, str], str]
) -> Iterator[tuple[str, str]]:
    for key, pick in before.checked.sheet.decided.items():
        step = method.steps.get(key)
        listed = isinstance(pick, Row) and pick.origin == "catalogue"
        catalogue = step.catalogue if isinstance(step, PartChoice) and listed else None
        if catalogue and (name := names.get((catalogue.key, pick.designation))):
            yield key, name


def _shifts(before: Calculation, after: Calculation, section: str, work: Work) -> Iterator[Shift]:
    def verdict(calculation: Calculation, step: Step) -> Any:
        judgement = calculation.checked.judgements.get(step.key)
        return judgement.verdict.value if judgement else Verdict.MISSING.value

    closed = work.state in (Work.State.SUBMITTED, Work.State.ACCEPTED)
    for step in after.problem.method.section(section).steps:
        if step.key not in after.checked.judgements:
            continue
        if after.takes_answer(step):
            # What was computed for a lab that is handed in stood as right, and now must be typed.
            given = closed and not before.takes_answer(step)
            was, now = (
                Verdict.CORRECT.value if given else verdict(before, step),
                verdict(after, step),
            )
            if was != now:
                yield Shift(step, after.answers.get(step.key, ""), was, now)
        elif isinstance(step, Formula):
            old, new = (each.checked.sheet.exact.maybe(step) for each in (before, after))
            if old is not None and new is not None and not isclose(old, new, rel_tol=1e-3):
                yield Shift(step, "", show(old), show(new), computed=True)


@transaction.atomic
def move_over(student: Student, assignment: Assignment, fingerprint: str, actor: Visitor) -> bool:
    """False, with nothing written, if the effect is no longer the one that was previewed.

    Versions and grades stay as they are. A lab that the move spoils is opened for another look.
    """
    lock(student)
    move = _move_of(student, assignment)
    if not move.sheets:
        return True  # a double click
    if move.fingerprint != fingerprint:
        return False
    for variant in move.variants:
        carry_written_answers(
            student, method_of(student.variants.get(pk=variant.pk)), method_of(variant)
        )
        variant.save()
    for sheet in move.sheets:
        pin(sheet, assignment)
        sheet.save(update_fields=["terms", "tables", "answers"])
    reopened = [effect.work.pk for effect in move.effects if effect.reopens]
    student.works.filter(pk__in=reopened).update(stale=True, relies_on=None)
    # Moving back undoes a move, unless the student has begun to rework or has asked to.
    for work in student.works.filter(assigned_lab__assignment=assignment, stale=True):
        draft = Draft(student, work.assigned_lab)
        if not (work.reopening and work.reopening.granted) and is_as_submitted(draft):
            student.works.filter(pk=work.pk).update(stale=False, relies_on={})
    # The rest stand on the same picks, perhaps under new names.
    settled = student.works.filter(assigned_lab__assignment=assignment, stale=False)
    for work in settled.filter(relies_on__isnull=False):
        relies_on = taken_from_earlier_labs(Draft(student, work.assigned_lab))
        settled.filter(pk=work.pk).update(relies_on=relies_on)
    subject = _("%(student)s: moved to the present terms") % {"student": student}
    told = "; ".join(map(str, move.differences[:10]))
    note_change(student.group_id, actor, Event.Kind.TERMS, subject, after=told)
    return True
