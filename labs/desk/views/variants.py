"""Who has which variant, and setting one by hand."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from calculations.engine.method.declaration import Method
from calculations.engine.method.problem import Refusal
from calculations.engine.solving.solver import solve
from labs.desk.reassigning import described, give_variant
from labs.people.models import Student
from labs.submissions.models import Worksheet
from labs.submissions.worksheet.terms import as_begun, tables_of
from labs.variants.assigning import (
    copy_of,
    due_variant,
    method_of,
    methods_of,
    numbered_variant,
    problem_for,
    variant_of,
    variant_table,
)
from labs.variants.models import StudentVariant
from labs.works.models import Assignment

from .common import own_assignment, page

AFRESH = "afresh"


def variants(request: HttpRequest, pk: int) -> HttpResponse:
    assignment = own_assignment(request, pk)
    methods = methods_of(assignment)
    method = next((m for m in methods if m.key == request.GET.get("method")), methods[0])
    students = assignment.group.students.filter(departed=False).select_related("user")
    if request.method == "POST":
        for student in students:
            if wanted := request.POST.get(f"student-{student.pk}"):
                _change(request, assignment, student, method, wanted)
        return redirect(request.get_full_path())
    given = [(student, variant_of(student, method, assignment)) for student in students]
    return page(
        request,
        "variants",
        _("Variants"),
        assignment.group,
        assignment=assignment,
        methods=methods,
        method=method,
        table=variant_table(method),
        rows=[(student, each, described(each, method_of(each))) for student, each in given],
    )


def _change(
    request: HttpRequest, assignment: Assignment, student: Student, method: Method, wanted: str
) -> None:
    try:
        method = method_of(variant_of(student, method, assignment))
        if wanted == AFRESH:
            fields = due_variant(student, method, assignment)
        else:
            number = int(wanted) if wanted.isdecimal() and len(wanted) < 6 else -1
            fields = copy_of(numbered_variant(method, number))
            fields["origin"] = StudentVariant.Origin.OVERRIDE
        sheet = student.worksheets.filter(method=method.key).first() or Worksheet()
        terms, tables = as_begun(assignment, sheet), tables_of(sheet, method)
        solve(problem_for(terms, method, fields["data"], tables))
        give_variant(student, method, fields, request.user)
    except Refusal as refusal:
        messages.error(request, f"{student}. {refusal.plain}")
    else:
        message = _("%(student)s now has variant %(number)s.")
        messages.success(request, message % {"student": student, "number": fields["number"]})
