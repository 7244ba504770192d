"""A lab as a row of folds: how far each has got, and what is to be done next.

It is read off the cards, which hold only the verdicts that the student may see.
"""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.quantities import Formula, Quiz, Ranged, Step
from calculations.engine.method.declaration import (
    DataTable,
    Figure,
    Heading,
    Item,
    OwnDrawing,
    Section,
)
from calculations.engine.notation.trees import Math

from .cards import Card, Deck, anchor_of, digest_of, drawn_once
from .conclusions import says_nothing
from .drafts import CONCLUSIONS, Part
from .faces import Face, faces_of

# Heights are in a phone's screens. A fold leaves room for the theory and the other folds' lines.
_FOLD_HEIGHT = 5.5
_HEIGHTS = {
    Formula: 0.65,
    Choice: 0.55,
    Ranged: 0.4,
    Quiz: 0.2,
    Figure: 0.55,
    OwnDrawing: 0.4,
    DataTable: 0.5,
    Condition: 0.25,
}
_PROSE_HEIGHT = 0.15
_RESULTS = 3  # in a fold's line

FAULTS = ("wrong", "unreadable")
TO_MEND = (*FAULTS, "outdated")


def _height(item: Item) -> float:
    own = next((h for kind, h in _HEIGHTS.items() if isinstance(item, kind)), _PROSE_HEIGHT)
    return own + sum(map(_height, item.conditions)) if isinstance(item, Choice) else own


@lru_cache(maxsize=1024)
def _starts(section: Section) -> list[int]:
    """For each item, the place where its fold starts: at a heading, or to cut a long run evenly.

    It rests on the declaration alone, so no answer moves a card to another fold.
    """
    items = section.items
    headings = [place for place, item in enumerate(items) if isinstance(item, Heading)]
    edges = [0, *headings[1:], len(items)]  # what precedes the first heading goes under it
    starts = []
    for first, end in pairwise(edges):
        total = sum(map(_height, items[first:end]))
        share = total / max(1, math.ceil(total / _FOLD_HEIGHT))
        start, passed, piece = first, 0.0, 1
        for place in range(first, end):
            item = items[place]
            if isinstance(item, Step) and passed + _height(item) / 2 > share * piece:
                start, piece = place, piece + 1
            passed += _height(item)
            starts.append(start)
    return starts + [len(items)] * len(section.summary)


class Task(NamedTuple):
    """Something that the student has to answer, attach or write."""

    id: str
    title: str
    verdict: str  # as the page shows it; "missing" until it is done


@dataclass
class Fold:
    id: str
    title: str = ""
    faces: list[Face] = field(default_factory=list)
    tasks: list[Task] = field(default_factory=list)
    places: set[str] = field(default_factory=set)  # the ids that a link may lead to

    @cached_property
    def counts(self) -> dict[str, int]:
        verdicts = Counter(task.verdict for task in self.tasks)
        return {
            "total": len(self.tasks),
            "answered": len(self.tasks) - verdicts["missing"],
            "correct": verdicts["correct"],
            "faults": sum(verdicts[verdict] for verdict in FAULTS),
            "outdated": verdicts["outdated"],
            "carried": verdicts["carried"],
            "unmet": sum(face.has_unmet_check for face in self.faces),
        }

    @property
    def state(self) -> str:
        counts = self.counts
        if counts["faults"]:
            return "wrong"
        if counts["outdated"] or counts["carried"] or counts["unmet"]:
            return "outdated" if counts["outdated"] else "carried"
        if counts["answered"] < counts["total"] or not counts["total"]:
            return "waiting"
        return "correct" if counts["correct"] == counts["total"] else "answered"

    @cached_property
    def results(self) -> list[Math]:
        """The student's picks, and then the last of their results."""
        found = [face for face in self.faces if face.result]
        kept = {face.id for face in sorted(found, key=lambda face: face.is_pick)[-_RESULTS:]}
        return [face.result for face in found if face.id in kept and face.result]

    @cached_property
    def digest(self) -> str:
        return digest_of(self.title, self.counts, self.results)

    def line(self) -> SafeString:
        return drawn_once("submissions/fold_line.html", {"fold": self}, self.id, self.digest)


class Outline:
    def __init__(self, deck: Deck) -> None:
        self.deck, self.draft = deck, deck.draft
        self._places: dict[str, tuple[Part, int]] = {}
        self.parts = [(part, self._folds_of(part)) for part in self.draft.parts]
        required = [(name, q) for name, q in self.draft.questions.items() if q.required]
        self.questions = Fold(
            "fold-questions",
            _("Review questions"),
            tasks=[self._written(name, str(question.text)) for name, question in required],
            places={anchor_of(name) for name in self.draft.questions},
        )
        self.calculating = [fold for _part, folds in self.parts for fold in folds]
        self.folds = self.calculating + [self.questions] * bool(self.draft.questions)

    def _folds_of(self, part: Part) -> list[Fold]:
        section, starts = part.section, _starts(part.section)
        name = anchor_of(part.calculation.name(section.key)).replace("step", "fold", 1)
        folds = {start: Fold(f"{name}-{start}") for start in starts}
        sheet = part.calculation.checked.sheet
        # What precedes the first heading goes under it.
        heading = next((item.text for item in part.items if isinstance(item, Heading)), None)
        titles = {}
        for place, face in enumerate(faces_of(self.deck, part)):
            if isinstance(item := part.items[place], Heading) and sheet.on_branch(item.when):
                heading = item.text
            if face is None:
                continue
            fold, self._places[face.id] = folds[starts[place]], (part, place)
            fold.faces.append(face)
            fold.places.add(face.id)
            titles[starts[place]] = heading or section.title
            if face.standing:
                fold.tasks.append(Task(face.id, face.title, face.standing))
        for start, title in titles.items():
            folds[start].title = str(title)
        if section.summary:
            folds[starts[-1]].title = _("Summary of the results")
        shown = (fold for fold in folds.values() if fold.faces)
        for title, namesakes in groupby(shown, key=lambda fold: fold.title):
            if len(run := list(namesakes)) > 1:
                for number, fold in enumerate(run, start=1):
                    fold.title = f"{title} ({number}/{len(run)})"
        return list(folds.values())

    def card(self, face: Face) -> Card:
        card = self.deck.card(*self._places[face.id])
        assert card is not None
        return card

    def resting_on(self, face: Face) -> int:
        part, _place = self._places[face.id]
        return part.calculation.resting_on(face.decision) if face.decision else 0

    def bar(self) -> SafeString:
        """The progress, and the way to what is next."""
        progress, editable = self.draft.progress(), self.draft.editable
        context = {"progress": progress, "outline": self, "editable": editable}
        looks = *vars(progress).values(), editable, tuple(self.to_mend), *self.unfinished[:1]
        return drawn_once("submissions/progress.html", context, *looks)

    def _written(self, name: str, title: str) -> Task:
        blank = says_nothing(self.draft.text(name))
        return Task(anchor_of(name), title, "missing" if blank else "withheld")

    @cached_property
    def tasks(self) -> list[Task]:
        closing = self._written(CONCLUSIONS, _("Conclusions"))
        return [*(task for fold in self.folds for task in fold.tasks), closing]

    @cached_property
    def to_mend(self) -> list[str]:
        return [task.id for task in self.tasks if task.verdict in TO_MEND]

    @cached_property
    def unfinished(self) -> list[str]:
        """In the order of work. A drawing is made from the results, so it waits for them."""
        drawings = {f.id for fold in self.calculating for f in fold.faces if f.is_drawing}
        left = [task.id for task in self.tasks if task.verdict in ("missing", *TO_MEND)]
        steps = {task.id for fold in self.calculating for task in fold.tasks} - drawings
        return sorted(left, key=lambda place: place not in steps)

    def flawed_steps(self) -> Iterator[tuple[Fold, list[Task]]]:
        """The steps that are blank, or are not shown as right, by fold."""
        for fold in self.calculating:
            steps = {face.id for face in fold.faces if face.is_answered}
            left = [t for t in fold.tasks if t.verdict not in ("correct", "withheld")]
            if left := [task for task in left if task.id in steps]:
                yield fold, left
