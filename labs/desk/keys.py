"""A group's answer keys: each distinct task is a column, headed by the students who have it."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from calculations.engine.formulas.catalogue import Row
from calculations.engine.formulas.quantities import Formula, Given, Quiz, Step
from calculations.engine.formulas.values import Values
from calculations.engine.method.declaration import Method
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.display import show, show_exact
from calculations.engine.solving.solver import applies, solve
from calculations.store import current_contents
from labs.people.models import Student
from labs.submissions.models import Worksheet
from labs.submissions.worksheet.terms import as_begun, tables_of
from labs.variants.assigning import method_of, methods_of, problem_for, variant_of
from labs.works.models import Assignment

COLUMNS = 7  # on a landscape page


@dataclass
class Task:
    problem: Problem
    variants: list[int] = field(default_factory=list)
    students: list[Student] = field(default_factory=list)
    design: Values | None = None
    refusal: str = ""


def tasks_of(assignment: Assignment, method: Method) -> list[Task]:
    """Work that has begun has the key of the version, terms and rows that it keeps."""
    sheets = Worksheet.objects.filter(student__group=assignment.group_id, method=method.key)
    begun = {sheet.student_id: sheet for sheet in sheets.only("student", "terms", "tables")}
    tasks: dict[tuple[object, ...], Task] = {}
    contents = cache(current_contents)
    for student in assignment.group.students.filter(departed=False).select_related("user"):
        variant = variant_of(student, method, assignment)
        sheet = begun.get(student.pk) or Worksheet()
        own = method_of(variant)
        tables = tables_of(sheet, own) if sheet.tables_id else contents(own).tables
        problem = problem_for(as_begun(assignment, sheet), own, variant.data, tables)
        terms = variant.version, problem.edition, sheet.tables_id or contents(own).digest
        inputs = [*(given.key for given in own.givens), *own.variant_speed]
        task = tasks.setdefault((*terms, *map(problem.data.get, inputs)), Task(problem))
        task.students.append(student)
        task.variants = sorted({*task.variants, variant.number})
    for task in tasks.values():
        try:
            task.design = solve(task.problem)
        except Refusal as refusal:
            task.refusal = refusal.plain
    return list(tasks.values())


def _shown(step: Step, task: Task) -> str:
    values = task.problem.values() if isinstance(step, Given) else task.design
    if values is None or not applies(step, values) or (value := values.maybe(step)) is None:
        return "–"
    if isinstance(value, Row):
        figures = value.figures.values() if value.origin == "nominal" else ()
        return "; ".join([str(value), *map(show, figures)])
    if isinstance(step, Given) and step.labels:
        return str(step.labels.get(int(value), value))
    return show(value, decimals=step.decimals) if isinstance(step, Formula) else show_exact(value)


def key_tables(assignment: Assignment) -> list[dict[str, Any]]:
    tables = []
    by_version: dict[Method, list[Task]] = {}
    for newest in methods_of(assignment):
        for task in tasks_of(assignment, newest):
            by_version.setdefault(task.problem.method, []).append(task)
    for method, tasks in by_version.items():
        groups: list[tuple[object, list[Step]]] = [(_("Input data"), list(method.givens))]
        for section in method.sections:
            steps = [step for step in section.steps if not isinstance(step, Quiz | Given)]
            groups += [(section.title, steps)] if steps else []
        for start in range(0, len(tasks), COLUMNS):
            columns = tasks[start : start + COLUMNS]
            sections = [
                (title, [(step, [_shown(step, task) for task in columns]) for step in steps])
                for title, steps in groups
            ]
            tables.append({"method": method, "tasks": columns, "sections": sections})
        quizzes = (step for step in method.steps.values() if isinstance(step, Quiz))
        tables[-1]["quizzes"] = [(quiz, quiz.options[quiz.right]) for quiz in quizzes]
    return tables
