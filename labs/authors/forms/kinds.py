"""The kinds of step, as an author is offered them."""

from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy


class Kind(NamedTuple):
    name: Any
    meaning: Any
    fields: str


_NAMED = "title symbol unit"
KINDS = {
    "given": Kind(
        _("Input of the variant"),
        _("A number that differs from one variant to another."),
        f"{_NAMED} low high whole grain",
    ),
    "constant": Kind(
        _("Constant"), _("A number that is the same for everyone."), f"{_NAMED} constant"
    ),
    "range": Kind(
        _("Coefficient"),
        _("A number that the student picks within a range."),
        f"{_NAMED} low high default why",
    ),
    "formula": Kind(
        _("Formula"),
        _("A result that the student calculates, and that is checked."),
        f"{_NAMED} formula empirical why",
    ),
    "table": Kind(
        _("Part from a table"),
        _("The student picks a row that meets your conditions."),
        "title table require prefer why",
    ),
    "series": Kind(
        _("Size from a series"),
        _("The student picks one of the listed sizes that meets your conditions."),
        f"{_NAMED} series require why",
    ),
    "round_up": Kind(
        _("Size rounded up"),
        _("The student takes any size that is not less than a calculated one."),
        f"{_NAMED} round_up grain require why",
    ),
    "check": Kind(
        pgettext_lazy("a step", "Check"),
        _("A condition that is shown with the student’s numbers, and printed."),
        "title check may_fail empirical",
    ),
    "heading": Kind(_("Subheading"), _("It opens a group of steps."), "heading"),
    "text": Kind(_("Paragraph"), _("Text between the steps. The report prints it."), "text"),
    "figure": Kind(
        pgettext_lazy("a step", "Figure"),
        _("Your picture, on the page and in the report."),
        "title figure",
    ),
    "upload": Kind(
        _("File from the student"),
        _("A photo or a document without which the work cannot be submitted."),
        "title upload",
    ),
}
