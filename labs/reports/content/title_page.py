"""The wording of a title page."""

from dataclasses import dataclass
from datetime import datetime

import segno
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from labs.reports.record import Record, is_handed_in

from .fitting import wrapped
from .project import project_of

# In points, as report.css sets them: the width of the page's text and of a signatory's two
# columns, the least heights of the two upper blocks, and the height left for text of all three.
_LINE, _ROLE, _NAME = 467, 135, 225
_INSTITUTION, _WORK, _ROOM = 155, 215, 560


@dataclass(frozen=True)
class TitlePage:
    work: str  # continues the kind
    subject: str
    variant: str  # "" where the labs have different ones, which their chapters name
    version: int | None
    stamp: str  # repeated on every page of what is not a submitted report
    created: datetime
    code: str
    qr: str  # SVG
    size: int  # of the letters, in points
    kind: str = ""  # "Report" or "Explanatory note"
    supervisor: str = ""  # what the instructor is called
    terms: str = ""  # who did the arithmetic
    author: str = ""  # what the student is called


def title_page(record: Record) -> TitlePage:
    labs, bound = record["labs"], record["bound"]
    one, many = {
        "practical": (_("on practical work No. {number}"), _("on the practical works")),
        "stage": (_("to stage No. {number} of the course project"), _("to the course project")),
    }.get(record["work_kind"], (_("on laboratory work No. {number}"), _("on the laboratory works")))
    numbers = {part["variant"]["number"] for lab in labs for part in lab["parts"]} - {""}
    status = record["status"]
    if status == "submitted" and bound and not all(map(is_handed_in, labs)):
        status = "draft"
    project = project_of(record)
    whole = project["theme"] if project else record["course"]
    # The key of one work among several is still that work's.
    bound = bound and (len(labs) > 1 or project is not None)
    subject = whole if bound else labs[0]["title"]
    assisted = record["mode"] == "assisted"
    terms = _("Calculated by the application") if assisted else _("Calculated by the author")
    has_steps = any("mark" in b for lab in labs for part in lab["parts"] for b in part["blocks"])
    submitted = status == "submitted"
    address = record["link"] or record["code"]
    return TitlePage(
        work=many if bound else one.format(number=labs[0]["number"]),
        subject=subject,
        variant=numbers.pop() if len(numbers) == 1 else "",
        version=labs[0]["version"] if submitted and not bound else None,
        stamp={"draft": _("Draft"), "key": _("Answer key")}.get(status, ""),
        created=datetime.fromisoformat(record["created"]),
        code=record["code"] if submitted else "",
        qr=_qr(address) if submitted and address else "",
        size=next(
            (size for size in range(14, 6, -1) if _height(record, subject, size) <= _ROOM), 6
        ),
        terms="" if status == "key" or not has_steps else terms,
        **usual_wording(project is not None) | record.get("wording", {}),
    )


def usual_wording(is_project: bool = False) -> dict[str, str]:
    return {
        "kind": _("Explanatory note") if is_project else _("Report"),
        "author": _("Author of the work"),
        "supervisor": _("Supervisor") if is_project else pgettext("title page", "Instructor"),
    }


def _qr(address: str) -> str:
    # Not a Micro QR code, which phones do not read. The page around it is its quiet zone.
    return mark_safe(segno.make_qr(address, error="m").svg_inline(border=0, omitsize=True))


def _height(record: Record, subject: str, size: int) -> float:
    """Long names are set smaller, so that the title page stays one page."""
    head, author = record["letterhead"], record["author"]

    def lines(width: float, *texts: str) -> int:
        return sum(len(wrapped(text, width / size)) for text in texts)

    institution = lines(_LINE, head["ministry"], head["institution"], head["department"]) + 1
    # A bold letter is up to a tenth wider; six lines are the page's own.
    work = lines(_LINE / 1.1, head["discipline"], subject) + 6
    signed = max(lines(_NAME, author["name"]), lines(_ROLE, author["group"]) + 2, 3)
    signed += max(lines(_NAME, head["instructor"]), 2) + lines(_LINE, head["city"]) + 1
    return (
        max(institution * size * 1.2, _INSTITUTION)
        + max(work * size * 1.5, _WORK)
        + signed * size * 1.2
    )
