"""A method: a manual's calculation as sections of steps, with the prose and figures between."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Literal, Protocol, TypeAlias

from calculations.engine.formulas.catalogue import Catalogue, Row
from calculations.engine.formulas.choices import Choice, PartChoice
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Expr, Predicate
from calculations.engine.formulas.quantities import Fact, Formula, Given, Step
from calculations.engine.formulas.values import Value, Values
from calculations.engine.notation.text import ENGLISH, Text


class Numbers(Protocol):
    """What a figure may be drawn from: the student's own numbers, and never an expected one."""

    values: Values

    def __call__(self, expression: Expr) -> Value | None: ...

    def given(self, expression: Expr) -> float: ...

    def text(self, expression: Expr) -> str | None: ...

    def sweep(
        self, choice: PartChoice, rows: Iterable[Row], x: Expr, y: Expr
    ) -> list[tuple[float, float]]: ...


@dataclass(eq=False)
class Heading:
    text: Text
    when: Predicate | None = None


@dataclass(eq=False)
class Paragraph:
    text: Text
    when: Predicate | None = None
    _: KW_ONLY
    reported: bool = True  # False for advice to the student, which only the worksheet shows


@dataclass(eq=False)
class Statement:
    """A sentence on the student's own picks and numbers, such as a part's full designation.

    ``word`` returns None until there is enough to say it.
    """

    word: Callable[[Numbers], Text | None]
    when: Predicate | None = None


@dataclass(eq=False)
class OwnDrawing:
    """A figure that the student draws and uploads. Its key names the stored file."""

    key: str
    caption: Text
    _: KW_ONLY
    why: Text  # what it must show
    required: bool = False  # then it may be a file of any kind, and no lab is taken without it
    when: Predicate | None = None
    sentence: Text | None = None  # how a report refers to it; it holds {number}


@dataclass(eq=False)
class Figure:
    key: str
    caption: Text
    draw: Callable[[Numbers], str]
    _: KW_ONLY
    parts: Sequence[Text] = ()  # what its numbered leaders point at
    # A figure that gives an answer away waits until the student has that step right.
    after: Formula | None = None
    picture: str = ""  # the digest of an uploaded one, which stands in place of the drawing
    when: Predicate | None = None
    sentence: Text | None = None  # how a report refers to it; it holds {number}


@dataclass(eq=False)
class DataTable:
    """A table. A cell that is a quantity or an expression shows the student's own value."""

    caption: Text
    head: Sequence[Text | str]
    rows: Sequence[Sequence[Text | str | Expr]]
    when: Predicate | None = None
    _: KW_ONLY
    sentence: Text | None = None  # how a report refers to it; it holds {number}


Item: TypeAlias = (
    Step | Condition | Heading | Paragraph | Statement | Figure | OwnDrawing | DataTable
)


def branch(when: Predicate, *items: Item) -> tuple[Item, ...]:
    """Put items on a branch: they exist only where the predicate holds."""
    for item in items:
        item.when = when if item.when is None else when & item.when
    return items


@dataclass(frozen=True)
class Question:
    """A question with a written answer. The key names the stored answer, so it never changes."""

    key: str
    text: Text
    required: bool = False


@dataclass(frozen=True)
class Handout:
    """A file for the student to download."""

    name: str
    digest: str


@dataclass(eq=False)
class Section:
    key: str
    title: Text
    _: KW_ONLY
    aim: Text
    theory: Sequence[Text]
    items: Sequence[Item]
    questions: Sequence[Question] = ()
    summary: Sequence[Paragraph | Statement | DataTable] = ()  # for the conclusions
    findings: Sequence[Paragraph | Statement] = ()  # the conclusions of the answer key
    task: Sequence[Text] = ()
    handouts: Sequence[Handout] = ()

    @cached_property
    def steps(self) -> list[Step]:
        return [item for item in self.items if isinstance(item, Step)]


@dataclass(frozen=True)
class Example:
    """The manual's worked example, as a student would have typed it, with its misprints mended."""

    data: Mapping[str, float]
    answers: Mapping[str, str]


@dataclass(frozen=True, kw_only=True)
class Project:
    """What the explanatory note of a course project holds besides its stages."""

    theme: Text
    introduction: Sequence[Text]
    tasks: Sequence[Text]  # on the task sheet: what is to be worked out
    drawings: Sequence[Text] = ()  # on the task sheet: what is to be drawn
    conclusion: Sequence[Paragraph | Statement] = ()


@dataclass(frozen=True)
class Case:
    """A row of the table of variants that a method carries itself."""

    data: Mapping[str, float]
    title: str = ""


@dataclass(frozen=True)
class Version:
    """Of a method that an instructor has published."""

    digest: str
    number: int
    extends: frozenset[str] = frozenset()  # the digests of those that it only adds labs to


@dataclass(eq=False)
class Method:
    key: str
    title: Text
    _: KW_ONLY
    language: str
    source: str  # the manual, by author and title
    givens: Sequence[Given]
    sections: Sequence[Section]
    facts: Sequence[Fact] = ()
    example: Example | None = None
    # For a manual with no variant table: the inputs that variants are generated around.
    typical: Sequence[Mapping[str, float]] = ()
    variant_rule: Literal["cycle", "last_digit"] = "cycle"
    # Coefficients to set when the instructor takes the lifting speed from the variant.
    variant_speed: Mapping[str, Expr] = field(default_factory=dict)
    # The key of the course's source that a step draws on, besides the manual, by the step's key.
    citations: Mapping[str, str] = field(default_factory=dict)
    project: Project | None = None
    version: Version | None = None
    variants: Sequence[Case] = ()  # with none, they are in the database
    basis: str = ""  # the key of the shipped method that it adapts
    search_seconds: float = math.inf  # an author's method may have a search with no end in sight

    @cached_property
    def steps(self) -> dict[str, Step]:
        steps = [step for section in self.sections for step in section.steps]
        by_key = {step.key: step for step in steps}
        if len(by_key) != len(steps):
            raise ValueError(f"{self.key} lists a step twice")
        return by_key

    @cached_property
    def places(self) -> dict[str, int]:
        return {key: place for place, key in enumerate(self.steps)}

    @cached_property
    def conditions(self) -> dict[Condition, Choice | None]:
        """Every condition, with the choice that is charged when it fails."""
        items = [item for section in self.sections for item in section.items]
        free: dict[Condition, Choice | None] = {c: None for c in items if isinstance(c, Condition)}
        return free | {
            c: item for item in items if isinstance(item, Choice) for c in item.conditions
        }

    @cached_property
    def has_editions(self) -> bool:
        return any(c.printed for c in self.conditions) or any(
            isinstance(step, Formula) and step.corrected for step in self.steps.values()
        )

    @cached_property
    def catalogues(self) -> frozenset[str]:
        """The keys of the tables that any branch or edition reads.

        Every attribute is searched, so that a new kind of step cannot hide one.
        """
        found: set[str] = set()
        seen: dict[int, object] = {}
        pending: list[object] = [self.givens, self.sections, self.variant_speed]
        while pending:
            if id(thing := pending.pop()) in seen:
                continue
            seen[id(thing)] = thing
            if isinstance(thing, Catalogue):
                found |= set() if thing.rows else {thing.key}
            elif isinstance(thing, Expr | Section | Item):
                pending += vars(thing).values()
            elif isinstance(thing, Mapping):
                pending += thing.values()
            elif isinstance(thing, list | tuple):
                pending += thing
        return frozenset(found)

    def section(self, key: str) -> Section:
        return next(section for section in self.sections if section.key == key)

    def language_for(self, reader: str) -> str:
        return ENGLISH if reader == ENGLISH else self.language
