"""Putting a record together. Call these with the report's language active."""

from typing import Protocol

from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from calculations.engine.method.declaration import Section
from calculations.engine.typesetting.presenting import Presenter
from labs.people.models import User
from labs.works.models import Course

from .models import Institution
from .record import FORMAT, Author, LabRecord, Part, Record, VariantData


class AnyVariant(Protocol):
    number: int
    title: str
    from_manual: bool


def variant_data(presenter: Presenter, variant: AnyVariant) -> VariantData:
    method = presenter.problem.method
    is_common = len(method.variants) == 1 and not method.givens  # a lab with no calculation
    return {
        "number": "" if is_common else str(variant.number),
        "title": variant.title,
        "note": "" if variant.from_manual else _("This variant is not from the manual."),
        "rows": presenter.variant_rows(),
    }


def part_record(presenter: Presenter, section: Section, variant: AnyVariant) -> Part:
    method = presenter.problem.method
    part: Part = {
        "method": method.key,
        "section": section.key,
        "title": str(section.title),
        "aim": str(section.aim),
        "theory": [str(paragraph) for paragraph in section.theory],
        "variant": variant_data(presenter, variant),
        "blocks": presenter.blocks(section.items),
        "summary": presenter.blocks(section.summary),
        "checks": presenter.awaiting(section),
    }
    if section.task:
        part["task"] = [str(paragraph) for paragraph in section.task]
    if project := method.project:
        part["project"] = {
            "theme": str(project.theme),
            "introduction": [str(paragraph) for paragraph in project.introduction],
            "tasks": [str(task) for task in project.tasks],
            "drawings": [str(drawing) for drawing in project.drawings],
            "conclusion": presenter.blocks(
                project.conclusion if section is method.sections[-1] else ()
            ),
        }
    return part


def course_record(
    course: Course,
    labs: list[LabRecord],
    *,
    author: Author,
    instructor: User | None,
    status: str,
    style: str,
    mode: str,
    edition: str,
    bound: bool = False,
    manual_numbers: bool = False,
) -> Record:
    institution = Institution.current()
    language = get_language() or course.language
    sources = list(course.sources.all())
    own = course.title_page
    record: Record = {
        "format": FORMAT,
        "language": language,
        "style": style,
        "status": status,
        "mode": mode,
        "edition": edition,
        "created": timezone.localtime(timezone=institution.zone).isoformat(timespec="seconds"),
        "code": "",
        "link": "",
        "letterhead": {
            "ministry": own.get("ministry") or institution.ministry,
            "institution": own.get("institution") or institution.name,
            "department": own.get("department") or institution.department,
            "city": own.get("city") or institution.city,
            "discipline": (language == "en" and course.discipline_en) or course.discipline,
            "instructor": instructor.get_short_name() if instructor else "",
            "standards_inspector": institution.standards_inspector,
            "approver": institution.approver,
        },
        "author": author,
        "course": course.local_title,
        "work_kind": course.work_kind,
        "bound": bound,
        "labs": labs,
        "manual_numbers": manual_numbers,
        "sources": [source.citation for source in sources],
        "source_keys": [source.key for source in sources],
    }
    if wording := {name: own[name] for name in ("kind", "author", "supervisor") if own.get(name)}:
        record["wording"] = wording
    return record
