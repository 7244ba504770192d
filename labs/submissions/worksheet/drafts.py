"""A student's lab as it stands now: its fields, their text and their verdicts."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.quantities import Coefficient, Formula, Ranged, Step
from calculations.engine.judging import changes
from calculations.engine.judging.answers import own_part_keys
from calculations.engine.judging.checking import Checked, check
from calculations.engine.judging.verdicts import Verdict
from calculations.engine.method.declaration import Item, OwnDrawing, Question, Section
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.text import Text
from calculations.engine.typesetting.blocks import ConditionBlock
from calculations.engine.typesetting.presenting import Presenter
from calculations.methods import get_method
from labs.people.lookups import row_of, rows_of
from labs.people.models import Student
from labs.submissions.models import Attachment, Work, Worksheet
from labs.variants.assigning import method_of, problem_for, variant_of
from labs.variants.models import StudentVariant
from labs.works.models import AssignedLab, Assignment

from .terms import as_begun, tables_of

CONCLUSIONS = "conclusions"
CAPTION = "caption:"  # the field of an attachment's caption is this and its id
Foreseen = list[tuple[dict[str, str], Checked]]  # answers that have been checked already


class NotInVersion(Refusal):
    """The student keeps a version of the method that lacks this lab."""


def field_name(method: str, key: str) -> str:
    return f"{method}:{key}"


def _is_same(one: Problem, other: Problem) -> bool:
    return all(getattr(one, each.name) == getattr(other, each.name) for each in fields(Problem))


@dataclass(eq=False)
class Calculation:
    """The student's worksheet for one method, on the terms that it began with."""

    assignment: Assignment
    worksheet: Worksheet
    variant: StudentVariant
    problem: Problem
    foreseen: Foreseen = field(default_factory=list)

    @property
    def assisted(self) -> bool:
        return self.assignment.mode == Assignment.Mode.ASSISTED

    def name(self, key: str) -> str:
        return field_name(self.worksheet.method, key)

    def takes_answer(self, step: Step) -> bool:
        if isinstance(step, Coefficient):
            return not step.by_instructor
        return not (self.assisted and isinstance(step, Formula))

    @property
    def answers(self) -> dict[str, str]:
        """What counts in this mode. Results typed before a switch to assisted stay stored."""
        steps = self.problem.method.steps
        stored = self.worksheet.answers.items()
        return {
            key: text for key, text in stored if key not in steps or self.takes_answer(steps[key])
        }

    @cached_property
    def checked(self) -> Checked:
        return self.check_of(self.answers)

    def check_of(self, answers: Mapping[str, str]) -> Checked:
        for texts, checked in self.foreseen:
            if texts == answers and _is_same(checked.problem, self.problem):
                return checked
        self.foreseen.append((dict(answers), checked := check(self.problem, answers)))
        return checked

    def recheck(self) -> None:
        vars(self).pop("checked", None)
        vars(self).pop("outdated", None)

    @cached_property
    def outdated(self) -> dict[str, Text]:
        """The answers that were right until an earlier one changed, with the cause in words."""
        if not self.worksheet.overtaken:
            return {}
        told, withheld = changes.outdated(self.checked, self.worksheet.overtaken), self.withheld()
        return {key: message for key, message in told.items() if key not in withheld}

    def resting_on(self, key: str) -> int:
        """How many answers a change of this one may affect. Right or wrong, so it tells neither."""
        sheet = self.checked.sheet
        return sum(
            k in sheet.steps for k in changes.resting_on(self.problem.plan, key, sheet.texts)
        )

    def checks_left(self, key: str) -> int | None:
        """Negative once an answer has been saved past the limit."""
        limit = self.assignment.check_limit
        return None if limit is None else limit - int(self.worksheet.checks.get(key, 0))

    def withheld(self) -> set[str]:
        steps = self.problem.method.steps
        if self.assignment.hide_verdicts:
            return set(steps)
        return {key for key in steps if (self.checks_left(key) or 0) < 0}


def calculation_of(
    student: Student,
    assignment: Assignment,
    worksheet: Worksheet,
    variant: StudentVariant | None = None,
) -> Calculation:
    variant = variant or variant_of(student, get_method(worksheet.method), assignment)
    method = method_of(variant)
    terms = as_begun(assignment, worksheet)
    problem = problem_for(terms, method, variant.data, tables_of(worksheet, method))
    return Calculation(terms, worksheet, variant, problem)


@dataclass(frozen=True)
class Part:
    calculation: Calculation
    section: Section

    @cached_property
    def items(self) -> list[Item]:
        return [*self.section.items, *self.section.summary]

    @cached_property
    def steps(self) -> list[Step]:
        """The steps that the student answers, on any branch."""
        return [step for step in self.section.steps if self.calculation.takes_answer(step)]

    def question_field(self, question: Question) -> str:
        return self.calculation.name(f"{self.section.key}:{question.key}")


@dataclass
class Progress:
    total: int = 0
    answered: int = 0
    correct: int = 0
    faults: int = 0  # wrong or unreadable: what the student has to mend
    carried: int = 0
    withheld: int = 0
    first_fault: str = ""  # its field
    outdated: int = 0  # right until an earlier answer changed: to be worked again, but no slip

    @property
    def blank(self) -> int:
        return self.total - self.answered

    @property
    def percent(self) -> int:
        return 100 * (self.correct + self.withheld) // self.total if self.total else 100


class Draft:
    def __init__(self, student: Student, assigned: AssignedLab) -> None:
        self.student = student
        self.assigned = assigned
        self.assignment = assigned.assignment
        works = {work.assigned_lab_id: work for work in rows_of(Work, student_id=student.pk)}
        self.work = works.pop(assigned.pk, Work())
        self.other_works = list(works.values())
        self.work.student, self.work.assigned_lab = student, assigned
        self.calculations: dict[str, Calculation] = {}
        for key in dict(assigned.lab.parts):
            sheet = row_of(Worksheet, student_id=student.pk, method=key)
            self.calculations[key] = calculation_of(
                student, self.assignment, sheet or Worksheet(student=student, method=key)
            )
        self.parts = [self._part(self.calculations[key], name) for key, name in assigned.lab.parts]

    @staticmethod
    def _part(calculation: Calculation, key: str) -> Part:
        for section in calculation.problem.method.sections:
            if section.key == key:
                return Part(calculation, section)
        raise NotInVersion(
            _(
                "This lab is in a newer version of the course than the one that you began. "
                "Ask your instructor to move you to it; your answers will stay."
            )
        )

    @property
    def task(self) -> str:
        """Changes with the variant or the method's version, which only a new page shows whole."""
        state = [(c.variant.version, c.variant.data) for c in self.calculations.values()]
        return hashlib.sha256(json.dumps(state, sort_keys=True).encode()).hexdigest()[:12]

    @property
    def editable(self) -> bool:
        return self.work.editable and not (self.student.departed or self.student.group.archived)

    @cached_property
    def step_fields(self) -> dict[str, tuple[Calculation, str]]:
        return {
            part.calculation.name(key): (part.calculation, key)
            for part in self.parts
            for step in part.steps
            for key in (step.key, *own_part_keys(step))
        }

    @cached_property
    def questions(self) -> dict[str, Question]:
        return {
            part.question_field(question): question
            for part in self.parts
            for question in part.section.questions
        }

    @property
    def fields(self) -> list[str]:
        return [*self.step_fields, *self.questions, CONCLUSIONS]

    def captioned(self, field: str) -> Attachment | None:
        if not field.startswith(CAPTION):
            return None
        return next((file for file in self.attachments if field == f"{CAPTION}{file.pk}"), None)

    def text(self, field: str) -> str:
        if file := self.captioned(field):
            return file.caption
        if field in self.step_fields:
            calculation, key = self.step_fields[field]
            return str(calculation.worksheet.answers.get(key, ""))
        return str(self.work.texts.get(field, ""))

    @cached_property
    def attachments(self) -> list[Attachment]:
        return list(self.work.attachments.filter(removed=False)) if self.work.pk else []

    @cached_property
    def drawings(self) -> dict[str, OwnDrawing]:
        """Those that the student is asked for, by their place."""
        return {
            part.calculation.name(item.key): item
            for part in self.parts
            for item in part.section.items
            if isinstance(item, OwnDrawing) and part.calculation.checked.sheet.on_branch(item.when)
        }

    @cached_property
    def _handed_in(self) -> dict[str, Any] | None:
        """By field, the blocks of the steps and drawings in a closed lab's version."""
        if self.work.editable or self.work.latest is None:
            return None
        (lab,) = self.work.latest.record["labs"]
        return {
            field_name(part["method"], str(block.get("key"))): block
            for part in lab["parts"]
            for block in part["blocks"]
        }

    def conditions_asked(
        self, field: str, conditions: list[ConditionBlock]
    ) -> list[ConditionBlock]:
        """Of a choice's conditions, those that it was handed in under."""
        if self._handed_in is None:
            return conditions
        asked = {each["key"] for each in self._handed_in.get(field, {}).get("conditions", ())}
        return [condition for condition in conditions if condition["key"] in asked]

    def was_asked(self, calculation: Calculation, item: Item) -> bool:
        """A lab that is handed in owes nothing that its method has gained since."""
        if self._handed_in is None:
            return True
        if isinstance(item, Condition):
            own = {step for part in self.parts for step in part.section.steps}
            steps = calculation.problem.plan.inputs(item.test)
            return all(self.was_asked(calculation, step) for step in steps if step in own)
        if isinstance(item, Step | OwnDrawing):
            return calculation.name(item.key) in self._handed_in
        return True

    def drawn(self, place: str) -> Attachment | None:
        return next((file for file in self.attachments if place and file.place == place), None)

    def withheld(self, calculation: Calculation) -> set[str]:
        """The steps whose verdicts the student may not see yet."""
        withheld = calculation.withheld()
        if self.work.state == Work.State.ACCEPTED and not self.work.stale:
            withheld -= {step.key for part in self.parts for step in part.section.steps}
        return withheld

    def _seen(self, calculation: Calculation, withheld: set[str]) -> Checked:
        checked = calculation.checked.keeping_quiet_on(withheld)
        if self._handed_in is None:
            return checked
        marks = {
            key: self._handed_in.get(calculation.name(key), {}).get("mark", {})
            for key in checked.judgements
        }
        return checked.upholding(
            [k for k, mark in marks.items() if mark.get("verdict") == "correct"]
        )

    def presenter(self, calculation: Calculation) -> Presenter:
        """The calculation as the student may see it."""
        withheld = self.withheld(calculation)
        checked = self._seen(calculation, withheld)
        return Presenter(checked, computed=calculation.assisted, withheld=withheld)

    def judged_steps(self) -> Iterator[tuple[Calculation, Step, Verdict]]:
        """The steps that count. A coefficient left at its default is not one."""
        for part in self.parts:
            judgements = part.calculation.checked.judgements
            for step in part.steps:
                verdict = judgements[step.key].verdict if step.key in judgements else None
                free = isinstance(step, Ranged) and verdict in (Verdict.MISSING, Verdict.CORRECT)
                if verdict and not free and self.was_asked(part.calculation, step):
                    yield part.calculation, step, verdict

    def progress(self) -> Progress:
        progress = Progress()
        withheld = {
            calculation: self.withheld(calculation) for calculation in self.calculations.values()
        }
        seen = {c: self._seen(c, keys).judgements for c, keys in withheld.items()}
        for calculation, step, _verdict in self.judged_steps():
            verdict = seen[calculation][step.key].verdict
            hidden = step.key in withheld[calculation] and verdict is not Verdict.UNREADABLE
            if hidden and isinstance(step, Ranged):
                continue  # counting it would tell that it is out of range
            progress.total += 1
            progress.answered += verdict is not Verdict.MISSING
            if hidden:
                progress.withheld += verdict is not Verdict.MISSING
            elif step.key in calculation.outdated:
                progress.outdated += 1
                progress.first_fault = progress.first_fault or calculation.name(step.key)
            else:
                progress.correct += verdict is Verdict.CORRECT
                progress.carried += verdict is Verdict.CARRIED
                if verdict in (Verdict.WRONG, Verdict.UNREADABLE):
                    progress.faults += 1
                    progress.first_fault = progress.first_fault or calculation.name(step.key)
        return progress

    def fingerprint(self) -> str:
        """Changes whenever anything that a submission would freeze is typed, attached or set."""
        state = [
            [(c.answers, dict(c.problem.data), c.assisted) for c in self.calculations.values()],
            self.work.texts,
            # With no caption it is the fingerprint that a page from an earlier release holds.
            [f"{attachment.pk}{attachment.caption}" for attachment in self.attachments],
        ]
        return hashlib.sha256(json.dumps(state, sort_keys=True).encode()).hexdigest()[:20]
