"""A student's first page: each course with its variant, and the state of each lab."""

from datetime import datetime
from typing import Any

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache

from calculations.engine.judging.checking import check
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.typesetting.presenting import Presenter
from calculations.methods import get_method
from labs.people.models import CURRENT_FIRST, Student
from labs.people.years import current_year
from labs.reports.compose import variant_data
from labs.submissions import trials
from labs.submissions.grading.results import final
from labs.submissions.models import Override, Work, Worksheet
from labs.submissions.worksheet.terms import as_begun
from labs.variants.assigning import method_of, variant_of
from labs.works.deadlines import Calendar
from labs.works.models import AssignedLab, Assignment


@never_cache
@login_required
def home(request: HttpRequest) -> HttpResponse:
    lines = Student.objects.filter(user=request.user.pk).select_related("group")
    trying = lines.filter(group__trial_of=request.user.pk)
    if not (request.session.get(trials.SESSION_KEY) and trying.exists()):
        trying = lines.filter(group__trial_of=None)
    students = list(trying.order_by(*CURRENT_FIRST))
    if not students and request.user.is_staff:
        return redirect("admin:index")
    groups = [(student, _courses(student)) for student in students]
    # A group that the student has left or finished is folded away, unless there is no other.
    # Next year's may be made early, and this year's is then still in hand.
    oldest = min(students[0].group.year, current_year()) if students else 0
    present = [each for each in groups if _is_open(each[0]) and each[0].group.year >= oldest]
    present = present or groups[:1]
    context = {
        "student": students[0] if students else None,
        "courses": [course for _student, courses in present for course in courses],
        "present": present,
        "past": [each for each in groups if each not in present and each[1]],
        "current": _current([each for each in present if _is_open(each[0])]),
    }
    return render(request, "submissions/home.html", context)


def _is_open(student: Student) -> bool:
    return not (student.departed or student.group.archived)


def _courses(student: Student) -> list[dict[str, Any]]:
    rows = student.works.select_related("latest__grade", "paper", "defence")
    works = {work.assigned_lab_id: work for work in rows}
    sheets = {
        sheet.method: sheet
        for sheet in student.worksheets.only("method", "terms", "changed", "student")
    }
    overrides = {each.assignment_id: each for each in student.overrides.all()}
    assignments = student.group.assignments.select_related("course").prefetch_related("labs__lab")
    return [
        _course(student, assignment, works, sheets, overrides.get(assignment.pk))
        for assignment in assignments
    ]


def _current(groups: list[tuple[Student, list[dict[str, Any]]]]) -> tuple[AssignedLab, Work] | None:
    """A lab that has come back; or the one last worked on; or else the next one to begin."""
    courses = [course for _student, each in groups for course in each if "refusal" not in course]
    rows = [row for course in courses for row in course["labs"]]
    # Saving a step changes its worksheet alone, and the labs of one method share that.
    typed = {sheet.method: sheet.changed for course in courses for sheet in course["sheets"]}

    def recency(row: tuple[AssignedLab, Work]) -> tuple[datetime, datetime]:
        lab, work = row
        times = (typed[method] for method, _section in lab.lab.parts if method in typed)
        return max([work.changed, *times]), work.changed

    open_labs = [
        (lab, work) for lab, work, _deadline in rows if work.editable and not work.on_paper
    ]
    # Later labs rest on earlier ones, so those are mended first.
    if come_back := [row for row in open_labs if row[1].handed_in]:
        latest = max(come_back, key=recency)[0]
        return next(row for row in come_back if row[0].assignment_id == latest.assignment_id)
    if begun := [row for row in open_labs if row[1].state != Work.State.NEW]:
        return max(begun, key=recency)
    under_way = {lab.assignment_id for lab, work, _deadline in rows if work.handed_in}
    return min(open_labs, key=lambda row: row[0].assignment_id not in under_way, default=None)


def _course(
    student: Student,
    assignment: Assignment,
    works: dict[int, Work],
    sheets: dict[str, Worksheet],
    override: Override | None,
) -> dict[str, Any]:
    labs: list[AssignedLab] = list(assignment.labs.all())
    rows = [(lab, works.get(lab.pk) or Work(student=student, assigned_lab=lab)) for lab in labs]
    calendar = Calendar([assignment], timezone.get_current_timezone())
    methods = {key for assigned in labs for key, _section in assigned.lab.parts}
    terms = [as_begun(assignment, sheets[key]) if key in sheets else assignment for key in methods]
    course = {
        "modes": sorted({each.get_mode_display() for each in terms or [assignment]}),
        "sheets": [sheets[key] for key in methods if key in sheets],
        "result": final([work for _lab, work in rows], assignment, override),
        "assignment": assignment,
        "labs": [(lab, work, calendar.deadline(lab, student.pk)) for lab, work in rows],
        "accepted": sum(work.grade is not None for _lab, work in rows),
        "has_versions": any(work.latest_id for _lab, work in rows),
    }
    # A course of many methods has as many variants, and each is shown with its own lab.
    if len(methods) == 1:
        method = get_method(methods.pop())
        try:
            variant = variant_of(student, method, assignment)
        except Refusal as refusal:
            return course | {"refusal": refusal.plain}
        presenter = Presenter(check(Problem(method_of(variant), variant.data, {}), {}))
        course["variant"] = variant_data(presenter, variant)
    return course
