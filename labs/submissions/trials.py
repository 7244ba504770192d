"""An instructor working as a student, in a group of one that no list, queue or gradebook shows."""

from collections.abc import Iterable
from copy import copy

from django.db import transaction
from django.db.models import QuerySet

from labs.people.models import Group, Student, User
from labs.works.models import AssignedLab, Assignment, Lab

from .models import Submission, Work

# Set while the instructor's home page is the student's: to True, or to the address to go back to.
SESSION_KEY = "trial"
DEFAULT_NAME = "—"


def _groups(instructor: User) -> QuerySet[Group]:
    return Group._base_manager.filter(trial_of=instructor)


@transaction.atomic
def begin(instructor: User, assignment: Assignment, labs: Iterable[Lab], number: int) -> Student:
    """Start afresh on a copy of the assignment, which need not be saved, as that journal number.

    The copy has no deadlines, so that a past assignment can be tried too.
    """
    list(User.objects.select_for_update(no_key=True).filter(pk=instructor.pk))  # a double click
    end(instructor)
    name = assignment.group.name if assignment.group_id else DEFAULT_NAME
    group = Group.objects.create(name=name, trial_of=instructor)
    tried = copy(assignment)
    tried.instructor = (assignment.signatory if assignment.group_id else None) or instructor
    tried.pk, tried.group = None, group
    tried.save(force_insert=True)
    AssignedLab.objects.bulk_create(AssignedLab(assignment=tried, lab=lab) for lab in labs)
    return Student.objects.create(user=instructor, group=group, number=number)


@transaction.atomic
def end(instructor: User) -> None:
    """Its files are left to the clean-up of those that no row names."""
    groups = _groups(instructor)
    works = Work.objects.filter(student__group__in=groups)
    Submission.objects.filter(work__in=works).delete()
    groups.delete()
