"""A list of students as it is previewed, with its questions, and applying what was seen."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest
from django.utils.translation import gettext as _

from labs.people import journal
from labs.people.events import note_change
from labs.people.models import Event, Group, Student, User

from .transfers import transfer

NEW = "new"  # a line's choice of a new account


@dataclass(frozen=True)
class _Offer:
    """An account that a new line may take, and the lines from which it may be transferred."""

    known: journal.Known
    sources: list[Student]


@dataclass(frozen=True)
class _Question:
    line: journal.Line
    field: str
    offers: list[_Offer]
    chosen: str

    @property
    def links(self) -> dict[str, journal.Link]:
        """By the value that the form sends."""
        same = {f"same-{o.known.user.pk}": journal.Link(o.known.lines[0]) for o in self.offers}
        return same | {
            f"transfer-{source.pk}": journal.Link(source, noted=False)
            for offer in self.offers
            for source in offer.sources
        }


@dataclass
class Part:
    """One list of the file, and the group that it goes into."""

    place: int
    roster: journal.Roster
    group: Group
    faults: list[str]
    questions: list[_Question] = field(default_factory=list)
    settled: dict[journal.Line, journal.Link] = field(default_factory=dict)  # with no question

    @cached_property
    def plan(self) -> journal.ImportPlan:
        return journal.plan_import(self.group if self.group.pk else None, self.roster.lines)

    @property
    def warnings(self) -> list[str]:
        return self.roster.warnings(self.group.name)

    @property
    def has_record_books(self) -> bool:
        return any(line.record_book for line in self.plan.added)


def questions_on(
    part: Part, taught: set[int], answers: Mapping[str, Any] | None
) -> Iterator[_Question]:
    found = journal.recognise(
        part.group if part.group.pk else None,
        [line for line in part.plan.added if line not in part.settled],
    )
    for line, fits in found.items():
        name = f"person-{part.place}-{line.number}"
        certain = next((f"same-{each.user.pk}" for each in fits if each.certain), NEW)
        offers = [_Offer(each, _sources(each, taught)) for each in fits]
        yield _Question(line, name, offers, certain if answers is None else answers.get(name, NEW))


def _sources(known: journal.Known, taught: set[int]) -> list[Student]:
    """The latest of their lines in this instructor's groups."""
    own = [line for line in known.lines if line.group_id in taught]
    return [s for s in own if (s.departed, s.group.year) == (own[0].departed, own[0].group.year)]


@transaction.atomic
def apply(request: HttpRequest, parts: list[Part], fingerprints: list[str]) -> None:
    """What was previewed, or JournalError. The outcome is told in messages."""
    assert isinstance(request.user, User)
    if len(parts) != len(fingerprints) or not parts:
        raise journal.changed_since_preview()
    orders = []
    for part, fingerprint in zip(parts, fingerprints, strict=True):
        chosen = [question for question in part.questions if question.chosen != NEW]
        if any(question.chosen not in question.links for question in chosen):
            raise journal.changed_since_preview()
        links = {question.line: question.links[question.chosen] for question in chosen}
        orders.append(
            journal.Order(part.group, part.roster.lines, fingerprint, links | part.settled)
        )
    new = [order.group for order in orders if order.group.pk is None]
    plans = journal.apply_imports(orders, request.user)
    request.user.taught_groups.add(*new)
    for order, plan in zip(orders, plans, strict=True):
        for link in order.links.values():
            if not link.noted:
                transfer(Student.objects.get(pk=link.student.pk), order.group, request.user)
        counts = {"added": len(plan.added), "changed": len(plan.changed), "gone": len(plan.gone)}
        outcome = _("Added: %(added)s. Changed: %(changed)s. Left the group: %(gone)s.") % counts
        if not plan.is_empty:
            note_change(order.group.pk, request.user, Event.Kind.JOURNAL, outcome)
        messages.success(request, f"{order.group}. {outcome}" if len(orders) > 1 else outcome)
