"""Changing the variant that a student has."""

from typing import Any

from django.db import transaction

from calculations.engine.method.declaration import Method
from calculations.engine.notation.display import show_exact
from labs.people.events import note_change
from labs.people.models import Event, Student
from labs.submissions.access import Visitor
from labs.submissions.models import Work, Worksheet
from labs.submissions.worksheet.saving import lock
from labs.variants.assigning import due_variant, method_of, methods_of, variant_of
from labs.variants.models import StudentVariant
from labs.works.models import Assignment


def described(variant: StudentVariant, method: Method) -> str:
    givens = [given for given in method.givens if given.key in variant.data and not given.labels]
    data = "; ".join(f"{show_exact(variant.data[g.key])} {g.unit}".strip() for g in givens[:4])
    return f"{variant.number} ({data})"


@transaction.atomic
def give_variant(student: Student, method: Method, fields: dict[str, Any], actor: Visitor) -> None:
    """The answers stay. Labs that were handed in on other inputs are opened for another look."""
    lock(student)
    variant, is_new = StudentVariant.objects.get_or_create(
        student=student, method=method.key, defaults=fields
    )
    before, data = "" if is_new else described(variant, method), variant.data
    for name, value in fields.items():
        setattr(variant, name, value)
    variant.save()
    if before != (after := described(variant, method)) or data != variant.data:
        subject = f"{student}: {method.title}"
        note_change(student.group_id, actor, Event.Kind.VARIANT, subject, before, after)
    if any(data.get(given.key) != variant.data.get(given.key) for given in method.givens):
        closed = student.works.filter(state__in=[Work.State.SUBMITTED, Work.State.ACCEPTED])
        using = [work.pk for work in closed if method.key in dict(work.assigned_lab.lab.parts)]
        Work.objects.filter(pk__in=using).update(stale=True, relies_on=None)


def follow_assignment(assignment: Assignment, actor: Visitor) -> int:
    """Switch to or from personal variants. Returns how many have begun, and so keep theirs."""
    origins = StudentVariant.Origin
    outdated = origins.JOURNAL if assignment.personal_variants else origins.PERSONAL
    kept = set()
    for method in methods_of(assignment):
        sheets = Worksheet.objects.filter(student__group=assignment.group_id, method=method.key)
        begun = {sheet.student_id for sheet in sheets if any(sheet.answers.values())}
        for student in assignment.group.students.filter(departed=False):
            if (given := variant_of(student, method, assignment)).origin != outdated:
                continue
            if student.pk in begun:
                kept.add(student.pk)
            else:
                own = method_of(given)
                give_variant(student, own, due_variant(student, own, assignment), actor)
    return len(kept)
