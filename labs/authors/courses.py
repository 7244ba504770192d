"""The course, labs and sources that a manuscript's content makes."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from django.db.models import F
from django.utils.translation import gettext as _

from calculations import published
from calculations.authoring.courses import adapted_key, methods_in, part_key
from calculations.authoring.faults import Fault, Unsound
from calculations.authoring.shape import LAB_LIMIT, Entry
from labs.works.models import Course, Lab, Source, Style


def base_of(content: Entry) -> Course | None:
    """The shipped course that it adapts."""
    if "adapts" not in content:
        return None
    shipped = Course.objects.filter(authored=False)
    if course := shipped.filter(slug=content["adapts"]).first():
        return course
    slugs = ", ".join(shipped.values_list("slug", flat=True))
    message = _("There is no such course. These can be adapted: %(keys)s.") % {"keys": slugs}
    raise Unsound([Fault("file", "", "adapts", message)])


class ShippedPart(NamedTuple):
    lab: Lab
    method: str
    section: str
    is_first: bool  # of its lab, whose title is set with it


def shipped_labs(base: Course) -> dict[str, ShippedPart]:
    return {
        part_key(method, section): ShippedPart(lab, method, section, not place)
        for lab in base.labs.all()
        for place, (method, section) in enumerate(lab.parts)
    }


def methods_of(content: Entry) -> list[Entry]:
    base = base_of(content)
    return methods_in(
        content, [part for lab in base.labs.all() for part in lab.parts] if base else ()
    )


def _labs(content: Entry, base: Course | None) -> Iterator[Lab]:
    key, labs = content["key"], {lab["key"]: lab for lab in content.get("lab", ())}
    if base is None:
        for number, lab in enumerate(labs.values(), start=1):
            yield Lab(number=number, title=lab["title"], parts=[[key, lab["key"]]])
        return
    for shipped in base.labs.all():
        own = labs.get(part_key(*shipped.parts[0]), {}).get("title")
        yield Lab(
            number=shipped.number,
            title=own or shipped.title,
            title_en="" if own else shipped.title_en,
            parts=[[adapted_key(key, method), section] for method, section in shipped.parts],
        )


def _write_labs(course: Course, labs: list[Lab]) -> None:
    """A lab keeps its row, and so its assignments, wherever it has been moved to."""
    course.labs.update(number=F("number") + 10 * LAB_LIMIT)
    stored = {repr(lab.parts): lab for lab in course.labs.all()}
    for lab in labs:
        lab.course, lab.pk = course, getattr(stored.pop(repr(lab.parts), None), "pk", None)
        lab.save()
    for gone in stored.values():
        if gone.assignedlab_set.filter(assignment__group__trial_of=None).exists():
            message = _("The lab “%(title)s” is assigned to a group, so it cannot be removed.")
            raise Unsound([Fault("file", gone.parts[0][1], "", message % {"title": gone.title})])
        if gone.assignedlab_set.exists():
            message = _("Somebody is trying the lab “%(title)s”. End that trial to remove it.")
            raise Unsound([Fault("file", gone.parts[0][1], "", message % {"title": gone.title})])
        gone.delete()


def _write_sources(course: Course, content: Entry, base: Course | None) -> None:
    """A shipped source that is only retyped keeps the key by which steps cite it."""
    keys = dict(base.sources.values_list("citation", "key")) if base else {}
    listed = [text for text in (content.get("source"), *content.get("sources", ())) if text]
    course.sources.all().delete()
    for number, citation in enumerate(listed or list(keys), start=1):
        alike = get_close_matches(citation, keys, 1, cutoff=0.85)
        key = keys.pop(alike[0]) if alike else ""
        Source.objects.create(course=course, number=number, citation=citation, key=key)


def install(content: Entry) -> Course:
    """Call it in a transaction, with content that has been proved."""
    base = base_of(content)
    language = base.language if base else content.get("language", "ru")
    usual = base or Course(style=Style.DSTU if language == "uk" else Style.GOST)
    fields = {
        name: content.get(name) or getattr(usual, name)
        for name in ("title", "discipline", "work_kind", "style")
    }
    fields |= {"language": language, "title_page": content.get("title_page", {}), "authored": True}
    course, _is_new = Course.objects.update_or_create(slug=content["key"], defaults=fields)
    _write_labs(course, list(_labs(content, base)))
    _write_sources(course, content, base)
    for method in methods_of(content):
        published.keep(method)
    return course
