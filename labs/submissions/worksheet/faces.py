"""What a lab's outline needs of each card, kept from one of a student's saves to the next.

An answer changes few cards, and making all the others again would be a third of a save.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.quantities import Ranged
from calculations.engine.notation.text import current_language
from calculations.engine.notation.trees import Math, equation
from calculations.engine.typesetting.reach import steps_read_by

from .cards import Card, Deck
from .drafts import Part


class Face(NamedTuple):
    id: str
    title: str
    digest: str
    standing: str  # "" if it is no task
    is_answered: bool  # in a field
    is_drawing: bool
    is_pick: bool
    has_unmet_check: bool
    result: Math | None
    decision: str  # the step's key, if later answers rest on the student's decision there
    leads_away: bool  # to the step where a fault began, which may be in another lab


def _face_of(card: Card) -> Face:
    outcome, is_pick = card.outcome, isinstance(card.item, Choice)
    decides = card.input and isinstance(card.item, Choice | Ranged)
    return Face(
        id=card.id,
        title=card.title,
        digest=card.digest,
        standing=card.standing if card.is_task else "",
        is_answered=bool(card.input),
        is_drawing=bool(card.place),
        is_pick=is_pick,
        has_unmet_check=card.has_unmet_check,
        result=equation(card.block["symbol"], outcome) if outcome else None,
        decision=card.block["key"] if decides else "",
        leads_away=bool(card.block.get("mark", {}).get("origin")),
    )


@dataclass(frozen=True)
class _Seen:
    """The faces of a part, with all that they were made from."""

    terms: tuple[object, ...]
    by_step: tuple[Mapping[str, Any], ...]
    faces: list[Face | None]

    def changed_in(self, now: "_Seen") -> set[str] | None:
        """The keys of the steps that differ. None if nothing can be kept."""
        if self.terms != now.terms:
            return None
        return {
            key.partition(".")[0]  # an own part's figure belongs to its choice
            for old, new in zip(self.by_step, now.by_step, strict=True)
            if old != new
            for key in old.keys() | new.keys()
            if old.get(key) != new.get(key)
        }


@lru_cache(maxsize=1200)
def _last_seen(*_whose: object) -> list[_Seen]:
    return []


def _state(deck: Deck, part: Part) -> _Seen:
    calculation, presenter = part.calculation, deck.presenters[part.calculation]
    problem, checked = calculation.problem, presenter.checked
    terms = (
        (problem.method, dict(problem.data), dict(problem.tables), problem.edition),
        (problem.tolerance, problem.nominal_answers, calculation.assignment.check_limit),
        (calculation.assisted, dict(checked.remedies), current_language()),
    )
    by_step = (
        dict(calculation.worksheet.answers),
        dict(calculation.worksheet.checks),
        checked.judgements,
        calculation.outdated,
        dict.fromkeys(presenter.withheld, True),
    )
    return _Seen(terms, by_step, [])


def faces_of(deck: Deck, part: Part) -> list[Face | None]:
    """One for each of the part's items; None where it has no card."""
    draft, plan, now = deck.draft, part.calculation.problem.plan, _state(deck, part)
    # A lab that is handed in shows its version's marks too, and is seldom drawn.
    kept = _last_seen(draft.student.pk, part.section) if draft.work.editable else []
    last = next(iter(kept), now)
    changed = None if last is now else last.changed_in(now)
    for place, item in enumerate(part.items):
        read = None if changed is None else steps_read_by(item, plan)
        same = read is not None and read.isdisjoint(changed or ())
        face = last.faces[place] if same else None
        if not same or (face and face.leads_away):
            face = _face_of(card) if (card := deck.card(part, place)) else None
        now.faces.append(face)
    kept[:] = [now]
    return now.faces
