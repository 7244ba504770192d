"""The worksheet as cards: each block with what the page needs beside it."""

import hashlib
import marshal
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from typing import Any, cast

from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from calculations.engine.formulas.choices import Choice, PartChoice, SizeChoice
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Operation
from calculations.engine.formulas.quantities import Formula, Ranged, Step
from calculations.engine.method.declaration import Heading, Item, Section
from calculations.engine.notation.trees import Math, amount
from calculations.engine.notation.units import DEGREE
from calculations.engine.typesetting.blocks import Block, ConditionBlock, Option, Term
from calculations.engine.typesetting.presenting import Presenter
from calculations.engine.typesetting.relations import relation_of
from labs.submissions.models import Attachment, Work
from labs.works.models import AssignedLab

from .drafts import Calculation, Draft, Part
from .own_figures import OwnFigure, as_far_as_known, awaited_by, demands_on, figures_in
from .pickers import follows_answers, table_of
from .turns import give_way

LONGEST_LIST = 25


def anchor_of(name: str) -> str:
    return "step-" + name.replace(":", "-").replace(".", "-")


def digest_of(*state: Any) -> str:
    try:
        # Several times as quick as repr. Later versions would tell shared objects from equal ones.
        written = marshal.dumps(state, 2)
    except ValueError:
        written = repr(state).encode()
    return hashlib.blake2b(written, digest_size=6).hexdigest()


@lru_cache(maxsize=6144)
def _drawn(*_looks: object) -> list[SafeString]:
    return []


def drawn_once(template: str, context: dict[str, Any], *looks: object) -> SafeString:
    """Most of a lab looks the same to many students. ``looks`` is all that the template reads."""
    drawn = _drawn(template, get_language(), *looks)
    if not drawn:
        drawn.append(render_to_string(template, context))
    return drawn[0]


@dataclass(frozen=True)
class Input:
    """A field as the page shows it. ``text`` differs from ``base`` when a save was turned down."""

    name: str
    text: str
    base: str
    error: str = ""

    @property
    def id(self) -> str:
        return anchor_of(self.name) + "-input"


class _Lenient(dict[str, Any]):
    """A template takes long to decide that a key is missing, and most kinds of block lack some."""

    def __missing__(self, key: str) -> str:
        return ""


@dataclass
class Card:
    id: str
    block: Any  # a Block; the templates read it by its kind
    calculation: Calculation
    presenter: Presenter
    item: Item
    input: Input | None = None
    own_inputs: list[tuple[Mapping[str, object], Input]] = field(default_factory=list)
    origin_url: str = ""
    checks_left: int | None = None
    withheld: bool = False
    comments: list[tuple[int, str]] = field(default_factory=list)  # version, text
    confirmed: bool = False  # the instructor has accepted the lab, and so the student's own parts
    place: str = ""  # of a drawing
    drawn: Attachment | None = None
    outdated: str = ""  # why an answer that was right has to be worked again
    resting: int = 0  # how many answers a change of this pick may affect
    address_of: Callable[[str], str] | None = None  # of a step, by its key

    @property
    def template(self) -> str:
        return f"submissions/cards/{self.block['kind']}.html"

    @property
    def title(self) -> str:
        return str(self.block.get("title") or self.block.get("caption", ""))

    @cached_property
    def verdict(self) -> str:
        if self.outdated:
            return "outdated"
        mark = self.block.get("mark", {})
        hidden = self.withheld and mark.get("typed", "").strip() and self.input
        return str(mark.get("verdict") or ("withheld" if hidden else ""))

    @property
    def is_task(self) -> bool:
        """A coefficient has its default, so it is a task only while it is seen to be at fault."""
        if isinstance(self.item, Ranged) and self.verdict in ("missing", "correct", "withheld"):
            return False
        return bool(self.input or self.place)

    @property
    def standing(self) -> str:
        if self.place:
            return "correct" if self.drawn else "missing"
        return self.verdict or "missing"

    @property
    def outcome(self) -> Math | None:
        """The student's result or pick, for the line of a closed fold."""
        if isinstance(self.item, Formula):
            return cast(Math | None, self.block["result"])
        if not (isinstance(self.item, Choice) and (chosen := self.block["chosen"])):
            return None
        if self.item.symbol:
            return amount(chosen, self.item.unit)
        # A steel's grade, such as 45, says nothing by itself.
        return ["text", f"{self.title}: {chosen}" if chosen.isdecimal() else chosen]

    @property
    def has_unmet_check(self) -> bool:
        block = self.block
        return block.get("holds") is False and block["severity"] != "remark"

    @property
    def fails_on_own_numbers(self) -> bool:
        required = (c for c, _numbers, _legend in self.conditions if c["severity"] == "required")
        return self.verdict == "correct" and any(c["holds"] is False for c in required)

    @cached_property
    def digest(self) -> str:
        """The page sends it back, so that only the cards that have changed are drawn again."""
        return digest_of(
            self.block,
            self.origin_url,
            self.checks_left,
            self.withheld,
            self.drawn and self.drawn.pk,
            self.outdated,
            [self._is_overtaken(condition) for condition, _block in self._tests()],
            [figure.shown for figure in self.demands],
            [figure.shown for figure in self._pending_figures()],
        )

    @cached_property
    def demands(self) -> list[OwnFigure]:
        return demands_on(self.item, self.presenter.known) if isinstance(self.item, Choice) else []

    def _tests(self) -> Iterator[tuple[Condition, ConditionBlock]]:
        if isinstance(self.item, Condition):
            yield self.item, self.block
        elif isinstance(self.item, Choice):
            declared = {condition.key: condition for condition in self.item.conditions}
            yield from ((declared[block["key"]], block) for block in self.block["conditions"])

    def _is_overtaken(self, condition: Condition) -> bool:
        """Numbers that were found for an earlier pick say nothing of this one."""
        outdated, plan = self.calculation.outdated, self.presenter.known.plan
        inputs = plan.inputs(condition.test) if outdated else ()
        return any(isinstance(step, Formula) and step.key in outdated for step in inputs)

    def _pending_figures(self) -> Iterator[OwnFigure]:
        """Those of the conditions that cannot be tested yet. No block holds them."""
        for condition, block in self._tests():
            if block["substituted"] is None:
                yield from figures_in(condition.test, self.presenter.known)

    @cached_property
    def conditions(self) -> list[tuple[ConditionBlock, Math | None, list[Term]]]:
        """Each with the student's numbers in it, as far as they go, and what is yet to explain."""
        return list(self._conditions())

    def _conditions(self) -> Iterator[tuple[ConditionBlock, Math | None, list[Term]]]:
        told = {str(figure.quantity.title) for figure in self.demands}
        for condition, block in self._tests():
            if self._is_overtaken(condition):
                yield {**block, "holds": None}, None, []
                continue
            relation = relation_of(block)
            numbers = relation.tree() if relation else block["substituted"]
            legend = [] if numbers else [t for t in block["legend"] if t["title"] not in told]
            told |= {term["title"] for term in legend}
            yield block, numbers or as_far_as_known(condition, self.presenter.known), legend

    @cached_property
    def inputs(self) -> list[tuple[OwnFigure, str]]:
        """A formula's legend. A figure that is not found yet comes with its step's address."""
        if not isinstance(self.item, Formula):
            return []
        known, address_of = self.presenter.known, self.address_of
        figures = figures_in(self.item.definition(known.plan.edition), known)
        awaited = ((figure, awaited_by(figure, known)) for figure in figures)
        return [(f, address_of(step.key) if step and address_of else "") for f, step in awaited]

    @property
    def signed(self) -> bool:
        """Whether it is declared as one that may be negative, whatever its value is."""
        if isinstance(self.item, Formula):
            nodes = self.item.expression.walk()
            modulus = any(isinstance(node, Operation) and node.name == "abs" for node in nodes)
            return not (self.item.positive or modulus)
        return isinstance(self.item, Ranged) and self.item.low < 0

    @property
    def is_angle(self) -> bool:
        return isinstance(self.item, Step) and self.item.unit is DEGREE

    @property
    def listed(self) -> bool:
        """Whether it is picked from a list. A long series of sizes is quicker typed."""
        count = len(self.block.get("options", ()))
        return count > 0 and not (isinstance(self.item, SizeChoice) and count > LONGEST_LIST)

    @property
    def options(self) -> list[tuple[Option, bool]]:
        """The stored text is always one of the values, or saving the form would change it."""
        text = self.input.text if self.input else ""
        listed: list[Option] = self.block["options"]
        picked = next((option for option in listed if option["value"] == text), None)
        if picked is None and self.input and text == self.input.base:
            picked = next((o for o in listed if o["label"] == self.block.get("chosen")), None)
        options: list[tuple[Option, bool]] = [
            ({"value": text, "label": option["label"]}, True)
            if option is picked
            else (option, False)
            for option in listed
        ]
        return options if picked or not text else [({"value": text, "label": text}, True), *options]

    @cached_property
    def worked(self) -> Math | None:
        """No part of the block: it never changes, so a save need not typeset it."""
        return self.presenter.worked(self.item) if isinstance(self.item, Step) else None

    def _table(self, editable: bool, live: bool) -> dict[str, Any] | None:
        item, known = self.item, self.presenter.known
        if not (isinstance(item, PartChoice) and item.catalogue):
            return None
        if live and not follows_answers(item, known.plan):
            return None
        return table_of(item, known, self.input.name if self.input and editable else None)

    def render(self, *, editable: bool, live: bool) -> SafeString:
        """A ``live`` card goes to a page that has it already, and leaves out what never changes."""
        give_way()
        table = self._table(editable, live)
        context = {"card": self, "step": _Lenient(self.block), "table": table}
        context |= {"editable": editable, "live": live}
        return drawn_once(self.template, context, editable, live, *self._looks(live, table))

    def _looks(self, live: bool, table: dict[str, Any] | None) -> tuple[object, ...]:
        """All that the templates read. Whatever they come to read must be added here."""
        return (
            self.item,
            self.id,
            self.digest,
            (self.input, *(each for _figure, each in self.own_inputs)),
            (self.confirmed, self.resting, *self.comments),
            tuple(self.demands),
            tuple(self.inputs),
            digest_of(self.conditions, None if live else self.worked),
            (table["rows"], *(head.main for head in table["heads"])) if table else (),
        )


@dataclass
class _Addresses:
    """Apart from the deck, which holds its cards: a circle would leave them to the collector."""

    draft: Draft

    @cached_property
    def _labs(self) -> list[AssignedLab]:
        return list(self.draft.assignment.labs.select_related("lab"))

    def of(self, calculation: Calculation, key: str) -> str:
        method = calculation.problem.method
        section = next(s for s in method.sections if method.steps[key] in s.steps)
        part, anchor = [method.key, section.key], "#" + anchor_of(calculation.name(key))
        if part in self.draft.assigned.lab.parts:
            return anchor
        for assigned in self._labs:
            if part in assigned.lab.parts:
                return reverse("lab", args=[assigned.pk]) + anchor
        return ""


class Deck:
    """A draft's cards. ``unsaved`` holds the text and the error of each field turned down."""

    def __init__(
        self,
        draft: Draft,
        unsaved: Mapping[str, tuple[str, str]] | None = None,
        comments: Mapping[str, list[tuple[int, str]]] | None = None,
    ) -> None:
        self.draft = draft
        self.unsaved = unsaved or {}
        self.comments = comments or {}
        self.presenters = {each: draft.presenter(each) for each in draft.calculations.values()}
        self._addresses = _Addresses(draft)
        self._made: dict[tuple[Section, int], Card | None] = {}

    def input(self, name: str) -> Input:
        stored = self.draft.text(name)
        text, error = self.unsaved.get(name, (stored, ""))
        return Input(name, text, stored, error)

    def cards(self, part: Part) -> Iterator[Card]:
        return filter(None, (self.card(part, place) for place in range(len(part.items))))

    def card(self, part: Part, place: int) -> Card | None:
        """That of the item at this place, if it has one now."""
        if (part.section, place) not in self._made:
            give_way()
            self._made[part.section, place] = self._make(part, place)
        return self._made[part.section, place]

    def _make(self, part: Part, place: int) -> Card | None:
        calculation, item = part.calculation, part.items[place]
        presenter = self.presenters[calculation]
        if isinstance(item, Heading) or not self.draft.was_asked(calculation, item):
            return None
        if (block := next(iter(presenter.blocks([item])), None)) is None:
            return None
        name = calculation.name(f"{part.section.key}-{place}")
        card = Card(anchor_of(name), block, calculation, presenter, item)
        if "mark" in block:
            self._add_step(card, block, presenter.withheld)
        elif block["kind"] == "condition" and block["substituted"] is None:
            block["holds"] = None  # the student has not got as far as this check
        elif block["kind"] == "drawing":
            card.place = calculation.name(block["key"])
            card.id, card.drawn = anchor_of(card.place), self.draft.drawn(card.place)
        return card

    def _add_step(self, card: Card, block: Block, withheld: frozenset[str]) -> None:
        calculation, key = card.calculation, card.block["key"]
        name = calculation.name(key)
        card.id = anchor_of(name)
        card.comments = self.comments.get(name, [])
        if block["kind"] == "choice":
            block["conditions"] = self.draft.conditions_asked(name, block["conditions"])
        card.withheld = key in withheld
        card.confirmed = self.draft.work.state == Work.State.ACCEPTED and not self.draft.work.stale
        card.address_of = partial(self._addresses.of, calculation)
        if origin := card.block["mark"]["origin"]:
            card.origin_url = card.address_of(origin)
        if name in self.draft.step_fields:
            card.input = self.input(name)
            card.checks_left = calculation.checks_left(key)
            card.outdated = str(calculation.outdated.get(key, ""))
            if isinstance(card.item, Choice | Ranged):
                card.resting = calculation.resting_on(key)
            own = block["own_fields"] if block["kind"] == "choice" else []
            card.own_inputs = [(f, self.input(calculation.name(f["key"]))) for f in own]
