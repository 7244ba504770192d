"""An author's steps as the engine's items. A fault at one step does not stop the others."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from calculations.engine.formulas.catalogue import Catalogue
from calculations.engine.formulas.choices import Choice, PartChoice, SizeChoice
from calculations.engine.formulas.conditions import Condition, Severity
from calculations.engine.formulas.expressions import Comparison, Expr
from calculations.engine.formulas.quantities import (
    Coefficient,
    Constant,
    Formula,
    Given,
    Lookup,
    Quantity,
    Ranged,
)
from calculations.engine.method.declaration import Figure, Heading, Item, OwnDrawing, Paragraph
from calculations.engine.notation.text import Text, Verbatim, translator
from calculations.engine.notation.units import DEGREE, Unit

from .faults import Fault, Flaw
from .formulas.balancing import Balanced, balanced
from .formulas.parsing import RESERVED, Parsed, parse_formula, parse_test
from .formulas.units import Radians, read_unit
from .formulas.zeros import exact, is_positive, with_true_zeros
from .names import Names
from .shape import KINDS, Entry, kind_of
from .tables import usual_symbols

_ = translator(__file__)

_SPREAD = 0.15  # how far a personal variant may move a given


def grain_of(size: float) -> float:
    return float(f"1e{math.floor(math.log10(size))}") if size > 0 else 1.0


class _Blocked(Exception):
    """It rests on a step whose own fault has been told."""


class Steps:
    def __init__(
        self,
        entries: list[Entry],
        tables: Mapping[str, tuple[Catalogue, dict[str, str]] | None],
        language: str,
    ) -> None:
        """``tables`` holds each with its columns' symbols; None for one that is at fault."""
        self.tables, self.language = tables, language
        self.faults: list[Fault] = []
        self.formulas: dict[tuple[str, str], Balanced] = {}  # by step and field
        self.usable: list[tuple[str, str]] = []  # the names above the watched step
        self.items: dict[str, Item] = {}
        self.givens: list[Given] = []
        self._entries = entries
        self._broken: set[Quantity] = set()
        self._key = ""
        later = {
            e.get(n, ""): e.get("title") or e["key"] for e in entries for n in ("symbol", "key")
        }
        self.names = Names(later)

    def build(self, watch: str = "") -> None:
        """``watch`` is the key of a step whose form lists the names that it may use."""
        # The variant's data and the constants stand nowhere in particular.
        first = [entry for entry in self._entries if kind_of(entry) in ("given", "constant")]
        for entry in [*first, *(e for e in self._entries if kind_of(e) not in KINDS[:2])]:
            self._key = entry["key"]
            if self._key == watch:
                self.usable = self.names.usable()
            self._add(entry)
        for entry in self._entries:
            self._key = entry["key"]
            if isinstance(choice := self.items.get(self._key), Choice):
                self._constrain(choice, entry)

    @contextmanager
    def _at(self, field: str) -> Iterator[None]:
        try:
            yield
        except Flaw as flaw:
            self.faults.append(Fault("step", self._key, field, flaw.message, flaw.span))
            raise _Blocked from None

    def _need(self, holds: object, field: str, message: Text) -> None:
        if not holds:
            with self._at(field):
                raise Flaw(message)

    def _words(self, text: str) -> Text:
        return Verbatim(text, language=self.language)

    def _add(self, entry: Entry) -> None:
        kind, key = kind_of(entry), entry["key"]
        symbol = "" if kind == "table" else entry.get("symbol") or key
        named = Quantity(key, symbol, self._words(entry.get("title", "")))
        try:
            titled = kind in ("heading", "text") or entry.get("title")
            self._need(titled, "title", _("The step needs a title."))
            self._need(key not in RESERVED, "key", _("This key is the name of a function."))
            with self._at("unit"):
                named.unit = read_unit(entry.get("unit", ""), self.language)
            make: Callable[[Entry, Quantity], Item | Quantity] = getattr(self, f"_{kind}")
            made = make(entry, named)
        except _Blocked:
            self._broken.add(named)
            if kind in KINDS and kind != "check":
                self.names.add(named)
            return
        if isinstance(made, Quantity) and not isinstance(made, PartChoice):
            self.names.add(made)
        if isinstance(made, Given):
            self.givens.append(made)
        elif isinstance(made, Item):
            self.items[key] = made

    def _why(self, entry: Entry) -> Text | None:
        return self._words(entry["why"]) if entry.get("why") else None

    def _ends(self, entry: Entry, field: str) -> tuple[float, float]:
        low, high = entry[field]
        self._need(low <= high, field, _("The least value is greater than the greatest."))
        return low, high

    def _grain(self, entry: Entry, usual: float) -> float:
        self._need(entry.get("grain", 1) > 0, "grain", _("This must be greater than zero."))
        return float(entry.get("grain", usual))

    def _given(self, entry: Entry, named: Quantity) -> Given:
        low, high = self._ends(entry, "given")
        whole = entry.get("whole", False)
        # Fine enough for a whole group's personal variants to differ, unless it may be a count.
        counts = whole or (not str(named.unit) and low % 1 == high % 1 == 0 and high - low > 1)
        usual = 1 if counts else grain_of(max(min(abs(low), abs(high)), (high - low) / 10) / 50)
        grain = self._grain(entry, usual)
        return Given(**vars(named), low=low, high=high, whole=whole, spread=_SPREAD, grain=grain)

    def _constant(self, entry: Entry, named: Quantity) -> Constant:
        return Constant(**vars(named), value=entry["constant"])

    def _range(self, entry: Entry, named: Quantity) -> Coefficient:
        low, high = self._ends(entry, "range")
        default = entry.get("default", float(f"{(low + high) / 2:.12g}"))
        self._need(low <= default <= high, "default", _("The usual value is outside the range."))
        self._need(high > 0 or low < 0, "range", _("This must be greater than zero."))
        return Coefficient(**vars(named), low=low, high=high, default=default, why=self._why(entry))

    def _formula(self, entry: Entry, named: Quantity) -> Formula:
        empirical = entry.get("empirical", False)
        tree = self._read("formula", entry["formula"], named.unit, empirical)
        angles = [q for q in self.names.by_key.values() if isinstance(q, Ranged | Constant)]
        acute = not any(isinstance(q.unit, Radians) or _is_obtuse(q) for q in angles)
        return Formula(
            named.key,
            "",
            named.symbol,
            named.title,
            named.unit,
            with_true_zeros(tree),
            why=self._why(entry),
            positive=is_positive(tree, _is_above_zero, acute=acute),
            empirical=empirical,
        )

    def _table(self, entry: Entry, named: Quantity) -> PartChoice:
        message = _("There is no table “{key}”.").format(key=entry["table"])
        self._need(entry["table"] in self.tables, "table", message)
        if (found := self.tables[entry["table"]]) is None:
            raise _Blocked
        catalogue, symbols = found[0], found[1] or usual_symbols(found[0])
        own = {column: symbol for column, symbol in entry.get("symbols", {}).items() if symbol}
        message = _("The table’s columns are: {keys}.").format(keys=", ".join(symbols))
        self._need(own.keys() <= symbols.keys(), "symbols", message)
        part = PartChoice(named.key, named.title, catalogue, why=self._why(entry))
        self.names.add_part(part, symbols | own)
        return part

    def _series(self, entry: Entry, named: Quantity) -> SizeChoice:
        sizes = sorted(set(entry["series"]))
        self._need(sizes and sizes[0] > 0, "series", _("List the sizes. Each is above zero."))
        return SizeChoice(**vars(named), series=sizes, why=self._why(entry))

    def _round_up(self, entry: Entry, named: Quantity) -> SizeChoice:
        start = self._read("round_up", entry["round_up"], named.unit, entry.get("empirical", False))
        grain = self._grain(entry, 1)
        size = SizeChoice(**vars(named), start=start, grain=grain, why=self._why(entry))
        size.require(Condition(f"{named.key}_0", named.title, size >= start, reported=False))
        return size

    def _check(self, entry: Entry, named: Quantity) -> Condition:
        test = self._test("check", entry["check"], entry.get("empirical", False))
        severity = Severity.REMARK if entry.get("may_fail") else Severity.REQUIRED
        return Condition(
            named.key, named.title, test, severity=severity, note=self._why(entry), own=True
        )

    def _heading(self, entry: Entry, _named: Quantity) -> Heading:
        self._need(entry["heading"], "heading", _("The step needs a title."))
        return Heading(self._words(entry["heading"]))

    def _text(self, entry: Entry, _named: Quantity) -> Paragraph:
        return Paragraph(self._words(entry["text"]))

    def _figure(self, entry: Entry, named: Quantity) -> Figure:
        digest = entry["figure"].get("digest", "")
        self._need(digest, "figure", _("The figure has no picture."))
        return Figure(named.key, named.title, lambda _known: "", picture=digest)

    def _upload(self, entry: Entry, named: Quantity) -> OwnDrawing:
        return OwnDrawing(named.key, named.title, why=self._words(entry["upload"]), required=True)

    def _constrain(self, choice: Choice, entry: Entry) -> None:
        """After all the steps, since a condition may name a result that follows from the choice."""
        for number, demand in enumerate(entry.get("require", ()), start=1):
            field = f"require.{number}"
            try:
                self._need(demand.get("title"), field, _("The condition needs a title."))
                test = self._test(field, demand.get("test", ""), demand.get("empirical", False))
            except _Blocked:
                continue
            choice.require(
                Condition(f"{choice.key}_{number}", self._words(demand["title"]), test, own=True)
            )
        try:
            choice.prefer(*map(self._order, filter(None, entry.get("prefer", ()))))
        except _Blocked:
            return

    def _order(self, text: str) -> Expr:
        with self._at("prefer"):
            tree, spans = parse_formula(text, self.names.lookup())
        against_zero = self._balanced("prefer", Parsed(tree >= 0, spans), None, empirical=False)
        self.formulas[self._key, "prefer"] = Balanced(against_zero.parts[0], [])
        return against_zero.parts[0]

    def _read(self, field: str, text: str, unit: Unit, empirical: bool) -> Expr:
        with self._at(field):
            parsed = parse_formula(text, self.names.lookup(self._key))
        return self._balanced(field, parsed, unit, empirical)

    def _test(self, field: str, text: str, empirical: bool) -> Comparison:
        with self._at(field):
            parsed = parse_test(text, self.names.lookup())
        test = self._balanced(field, parsed, None, empirical)
        assert isinstance(test, Comparison)
        return exact(test)

    def _balanced(self, field: str, parsed: Parsed, unit: Unit | None, empirical: bool) -> Expr:
        self.formulas[self._key, field] = Balanced(parsed.tree, [])
        named = {node for node in parsed.tree.walk() if isinstance(node, Quantity)}
        self._need(named, field, _("It names no quantity. A fixed number is a constant."))
        if named & self._broken:
            raise _Blocked
        if not empirical:
            with self._at(field):
                self.formulas[self._key, field] = balanced(parsed, unit)
        return self.formulas[self._key, field].tree


def _is_obtuse(quantity: Ranged | Constant) -> bool:
    most = quantity.high if isinstance(quantity, Ranged) else quantity.value
    return quantity.unit is DEGREE and most >= 90


def _is_above_zero(quantity: Quantity) -> bool:
    if isinstance(quantity, Formula):
        return quantity.positive
    if isinstance(quantity, Lookup):
        part = quantity.expression
        rows = part.catalogue.rows if isinstance(part, PartChoice) and part.catalogue else None
        return not (rows and (rows[getattr(quantity, "column", "")] <= 0).any())
    return bool(getattr(quantity, "low", getattr(quantity, "value", 1)) > 0)
