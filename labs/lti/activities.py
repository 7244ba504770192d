"""What a platform's link opens here: a course or one of its labs."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from django.db import transaction

from labs.desk.transfers import bring_newcomers_work
from labs.people.models import Group, User
from labs.works.models import AssignedLab, Assignment, Course, Lab

from .models import Activity


class Target(NamedTuple):
    course: Course
    lab: Lab | None = None

    @property
    def name(self) -> str:
        """It holds no group, so that it means the same in a copy of the platform's course."""
        return f"{self.course.slug}/{self.lab.pk}" if self.lab else self.course.slug

    def __str__(self) -> str:
        return str(self.lab or self.course)


def target_named(name: str) -> Target | None:
    slug, _stroke, lab = name.partition("/")
    if (course := Course.objects.filter(slug=slug).first()) is None:
        return None
    labs = {str(each.pk): each for each in course.labs.all()}
    return Target(course, labs.get(lab)) if not lab or lab in labs else None


def on_offer(group: Group, user: User) -> Iterator[tuple[bool, list[Target]]]:
    """Each course and then its labs, with whether the group has it. Its own come first."""
    assignments = list(group.assignments.select_related("course"))
    for each in assignments:
        labs = (Target(each.course, row.lab) for row in each.labs.select_related("lab"))
        yield True, [Target(each.course), *labs]
    for course in Course.objects.open_to(user).exclude(assignment__in=assignments):
        yield False, [Target(course), *(Target(course, lab) for lab in course.labs.all())]


@transaction.atomic
def assigned(group: Group, course: Course, user: User) -> Assignment:
    """A course that the group lacks is given to it whole, on the usual terms."""
    rows = Assignment.objects
    assignment, is_new = rows.get_or_create(
        group=group, course=course, defaults={"instructor": user}
    )
    if is_new:
        labs = (AssignedLab(assignment=assignment, lab=lab) for lab in course.labs.all())
        AssignedLab.objects.bulk_create(labs)
        bring_newcomers_work(assignment, user)
    return assignment


def content_item(target: Target, assignment: Assignment, launch_url: str) -> dict[str, Any]:
    maxima = {Assignment.Scale.FIVE.value: 5, Assignment.Scale.POINTS.value: assignment.max_points}
    maximum = maxima.get(assignment.scale, 100) if target.lab else 100
    return {
        "type": "ltiResourceLink",
        "title": str(target),
        "url": launch_url,
        "custom": {"work": target.name},
        "lineItem": {"label": str(target), "scoreMaximum": maximum, "resourceId": target.name},
    }


def assignment_of(activity: Activity) -> Assignment | None:
    """A link that names nothing opens the group's course, if it has only one."""
    rows = Assignment.objects.filter(group=activity.context.group_id or 0).select_related("course")
    found = list(rows.filter(course=activity.course_id) if activity.course_id else rows[:2])
    return found[0] if len(found) == 1 else None


def lab_of(activity: Activity) -> AssignedLab | None:
    """A course of one lab opens at that lab."""
    if (assignment := assignment_of(activity)) is None:
        return None
    labs = list(
        assignment.labs.filter(lab=activity.lab_id) if activity.lab_id else assignment.labs.all()
    )
    return labs[0] if len(labs) == 1 else None
