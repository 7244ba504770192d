"""A group's own page, with its gradebooks, and the record of changes to it."""

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from labs.desk.gradebook import Gradebook
from labs.desk.terms.moving import left_behind
from labs.desk.terms.prerequisites import gaps
from labs.people.access import groups_of
from labs.submissions.grading.marks import awaiting_defence
from labs.works.models import Assignment, Course

from .common import own_group, page


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    group = own_group(request, pk)
    students = group.students.filter(departed=False)
    books = [Gradebook(assignment) for assignment in group.assignments.select_related("course")]
    earlier = Assignment.objects.filter(group__in=groups_of(request.user)).exclude(
        course__in=[book.assignment.course_id for book in books]
    )
    return page(
        request,
        "group",
        f"{group.name}, {group.year_label}",
        None,
        own=group,
        size=students.count(),
        locked_out=students.filter(user__password__startswith=UNUSABLE_PASSWORD_PREFIX).count(),
        books=books,
        courses_given=[
            {
                "book": book,
                "behind": len({sheet.student_id for sheet in left_behind(book.assignment)}),
                "gaps": list(gaps([assigned.lab for assigned in book.labs])),
            }
            for book in sorted(books, key=lambda book: book.assignment.term)
        ],
        to_defend=awaiting_defence().filter(student__group=group).count(),
        earlier=sorted(
            earlier.select_related("group", "course"),
            key=lambda each: (each.group.year >= group.year, -each.group.year, each.group.name),
        ),
        courses=Course.objects.open_to(request.user).exclude(assignment__group=group),
    )


def changes(request: HttpRequest, pk: int) -> HttpResponse:
    group = own_group(request, pk)
    events = Paginator(group.events.all(), 100).get_page(request.GET.get("page"))
    return page(request, "changes", _("Record of changes"), group, events=events)
