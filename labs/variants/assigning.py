"""Which variant a student works, and the task that it makes."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from calculations.engine.formulas.catalogue import Tables
from calculations.engine.formulas.values import Edition
from calculations.engine.method.declaration import Method
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.display import round_half_away
from calculations.engine.solving.generator import is_solvable, nearby
from calculations.methods import get_method
from calculations.store import load_tables
from labs.people.lookups import row_of
from labs.people.models import Group, Student
from labs.works.models import Assignment

from .models import StudentVariant, Variant


def variant_table(method: Method) -> list[Variant]:
    """The rows of a method that carries its own are not in the database."""
    if not method.variants:
        return list(Variant.objects.filter(method=method.basis or method.key))
    return [
        Variant(
            method=method.key, number=n, title=case.title, data=dict(case.data), from_manual=True
        )
        for n, case in enumerate(method.variants, start=1)
    ]


def numbered_variant(method: Method, number: int) -> Variant:
    table = {row.number: row for row in variant_table(method)}
    if number in table:
        return table[number]
    numbers = ", ".join(map(str, table))
    message = _("%(method)s has no variant %(number)s. Its variants: %(numbers)s.")
    raise Refusal(message % {"method": method.key, "number": number, "numbers": numbers or "—"})


def variant_by_journal(method: Method, journal_number: int) -> Variant:
    if method.variant_rule == "last_digit":
        return numbered_variant(method, journal_number % 10)
    table = variant_table(method)
    if not table:
        raise Refusal(
            _("The table of variants for “%(method)s” is empty.") % {"method": method.title}
        )
    return table[(journal_number - 1) % len(table)]


def copy_of(row: Variant) -> dict[str, Any]:
    return {name: getattr(row, name) for name in ("number", "title", "data", "from_manual")}


def version_of(method: Method) -> str:
    return method.version.digest if method.version else ""


def method_of(variant: StudentVariant) -> Method:
    """The version that the student works, which may not be the newest."""
    return get_method(variant.method, variant.version)


def _classmates_data(student: Student, method: Method) -> list[dict[str, float]]:
    group = StudentVariant.objects.filter(student__group=student.group_id, method=method.key)
    return list(group.exclude(student=student).order_by("pk").values_list("data", flat=True))


def due_variant(student: Student, method: Method, assignment: Assignment | None) -> dict[str, Any]:
    """The fields of the variant that the journal and the assignment give the student now."""
    row = variant_by_journal(method, student.number)
    fields = copy_of(row) | {"version": version_of(method)}
    if not (assignment and assignment.personal_variants and method.givens):
        return fields | {"origin": StudentVariant.Origin.JOURNAL}
    tables = load_tables()
    data = nearby(
        method,
        row.data,
        f"{method.key}:{student.group_id}:{student.pk}",
        _classmates_data(student, method),
        lambda data: problems_on_any_terms(method, data, tables),
    )
    return fields | {
        "data": data,
        "from_manual": False,
        "origin": StudentVariant.Origin.PERSONAL,
    }


def variant_of(student: Student, method: Method, assignment: Assignment | None) -> StudentVariant:
    """The student's variant. It is fixed the first time that it is asked for.

    Until they begin, it follows the method to this version, which should be the newest.
    """
    stored = partial(row_of, StudentVariant, student_id=student.pk, method=method.key)
    while not (given := stored()):
        fields = due_variant(student, method, assignment)  # a personal one is slow to find
        with transaction.atomic():
            # One at a time in a group, or two students could be given the same personal variant.
            list(Group.objects.select_for_update(no_key=True).filter(pk=student.group_id))
            if not stored() and not _is_taken(student, method, fields):
                return StudentVariant.objects.create(student=student, method=method.key, **fields)
    if given.version != version_of(method):
        return _renewed(student, given, method, assignment)
    return given


def carried_over(given: StudentVariant, student: Student, method: Method) -> dict[str, Any]:
    """The fields of a variant under another version of its method: as near as that allows."""
    same = (row for row in variant_table(method) if row.number == given.number)
    row = next(same, None) or variant_by_journal(method, student.number)
    fields = copy_of(row) | {"version": version_of(method)}
    if given.origin == StudentVariant.Origin.PERSONAL:
        data = {key: given.data.get(key, value) for key, value in row.data.items()}
        if all(map(is_solvable, problems_on_any_terms(method, data, load_tables(method)))):
            return fields | {"data": data, "from_manual": False}
    return fields


def _renewed(
    student: Student, given: StudentVariant, method: Method, assignment: Assignment | None
) -> StudentVariant:
    """One who has begun keeps their version, unless the new one only adds labs to it."""
    has_begun = student.worksheets.filter(method=method.key).exists
    begun = has_begun()
    if begun and not (method.version and given.version in method.version.extends):
        return given
    if begun or given.origin == StudentVariant.Origin.OVERRIDE:
        fields = carried_over(given, student, method)
    else:
        fields = due_variant(student, method, assignment)
    with transaction.atomic():
        list(Student.objects.select_for_update().filter(pk=student.pk).order_by().values_list("pk"))
        if has_begun() == begun:
            StudentVariant.objects.filter(pk=given.pk, version=given.version).update(**fields)
    return StudentVariant.objects.get(pk=given.pk)


def _is_taken(student: Student, method: Method, fields: dict[str, Any]) -> bool:
    personal = fields["origin"] == StudentVariant.Origin.PERSONAL
    return personal and fields["data"] in _classmates_data(student, method)


def methods_of(assignment: Assignment) -> list[Method]:
    keys = (key for lab in assignment.course.labs.all() for key, _section in lab.parts)
    return [get_method(key) for key in dict.fromkeys(keys)]


def problems_on_any_terms(
    method: Method, data: Mapping[str, float], tables: Tables
) -> list[Problem]:
    """The terms can be changed after variants are given out, so a variant must suit them all."""
    editions = Edition if method.has_editions else [Edition.PRINTED]
    rules = Assignment.SpeedRule if method.variant_speed else [Assignment.SpeedRule.MANUAL]
    return [
        problem_for(Assignment(edition=edition, speed_rule=rule), method, data, tables)
        for edition in editions
        for rule in rules
    ]


def problem_for(
    assignment: Assignment, method: Method, data: Mapping[str, float], tables: Tables
) -> Problem:
    """The task that a variant's data make on an assignment's terms."""
    edition = Edition(assignment.edition)
    if assignment.speed_rule == Assignment.SpeedRule.VARIANT:
        values = Problem(method, data, tables, edition).values()
        speeds = {key: values.maybe(rule) for key, rule in method.variant_speed.items()}
        # Rounded, so that the number that the student reads is the one that is checked against.
        data = {**data, **{k: float(round_half_away(v, 5)) for k, v in speeds.items() if v}}
    return Problem(method, data, tables, edition, assignment.tolerance / 100, nominal_answers=False)
