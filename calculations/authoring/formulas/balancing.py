"""From physics to arithmetic: the factors that a formula needs for its quantities' units."""

import math
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from calculations.authoring.faults import Flaw
from calculations.engine.formulas.expressions import (
    DIRECT_TRIGONOMETRY,
    INVERSE_TRIGONOMETRY,
    OF_PURE_NUMBERS,
    ROOTS,
    Comparison,
    Expr,
    Number,
    Operation,
)
from calculations.engine.formulas.functions import PI, degrees
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.formulas.values import Edition, Values
from calculations.engine.method.dimensions import Measure, is_bare
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.text import Text, translator
from calculations.engine.notation.units import DEGREE, ONE, PERCENT, Unit

from .factors import converted, doubtful_in, habitual_in, is_round, same
from .parsing import Parsed
from .turns import with_half_turns, with_whole_turns
from .units import Radians, in_words

_ = translator(__file__)

_PURE, _ANGLE = Measure.of(ONE), Measure.of(DEGREE)
_FAMILIES = ({"+", "-"}, {"min"}, {"max"})  # of operations whose operands share one unit
_LARGEST_POWER = 100


class Balanced(NamedTuple):
    tree: Expr
    remarks: list[Text]  # on what was taken as a conversion, and what was not
    doubt: Text | None = None  # the last of them, if it asks the author to look again


class _Scaled(NamedTuple):
    tree: Expr
    measure: Measure


def _family(node: Expr) -> set[str] | None:
    name = node.name if isinstance(node, Operation) else ""
    return next((family for family in _FAMILIES if name in family), None)


def _terms(node: Expr, family: set[str] | None) -> Iterator[Expr]:
    for part in node.parts:
        yield from _terms(part, family) if _family(part) is family is not None else [part]


def _with_terms(node: Expr, family: set[str] | None, change: Callable[[Expr], Expr]) -> Expr:
    parts = (
        _with_terms(part, family, change) if _family(part) is family is not None else change(part)
        for part in node.parts
    )
    if isinstance(node, Comparison):
        return Comparison(node.sign, *parts)
    assert isinstance(node, Operation)
    return Operation(node.name, *parts)


class _Balance:
    def __init__(self, parsed: Parsed, result: Unit | None) -> None:
        self.spans, self.result = parsed.spans, result
        units = [result, *(n.unit for n in parsed.tree.walk() if isinstance(n, Quantity))]
        self.has_radians = any(isinstance(unit, Radians) for unit in units)
        self.served: list[Expr] = []
        self._naturals: dict[Expr, _Scaled] = {}

    def natural(self, node: Expr) -> _Scaled:
        """In whatever unit its quantities make it."""
        if node not in self._naturals:
            found = self._naturals[node] = self._natural(node)
            if not 1e-150 < found.measure.scale < 1e150:
                raise OverflowError
        return self._naturals[node]

    def _natural(self, node: Expr) -> _Scaled:
        if isinstance(node, Number | Quantity):
            return _Scaled(node, Measure.of(node.unit))
        assert isinstance(node, Operation)
        name, first = node.name, node.parts[0]
        if _family(node):
            return self.alike(node, None)
        if name in ("*", "/"):
            left, right = map(self.natural, node.parts)
            measure = left.measure * right.measure ** Fraction(1 if name == "*" else -1)
            return _Scaled(Operation(name, left.tree, right.tree), measure)
        if name == "^":
            return self._power(node)
        if name in ROOTS:
            return self._root(first, Fraction(1, ROOTS[name]), lambda x: Operation(name, x))
        if name in DIRECT_TRIGONOMETRY:
            return _Scaled(Operation(name, self._angle(first, node)), _PURE)
        if name in INVERSE_TRIGONOMETRY or name in OF_PURE_NUMBERS:
            measure = _PURE if name in OF_PURE_NUMBERS else _ANGLE
            return _Scaled(Operation(name, self._pure(first, node)), measure)
        inner = self.natural(first)
        return _Scaled(Operation(name, inner.tree), inner.measure)

    def _power(self, node: Operation) -> _Scaled:
        base, exponent = node.parts
        if not is_bare(exponent):
            return _Scaled(self._pure(base, node) ** self._pure(exponent, node), _PURE)
        exponent = self.natural(exponent).tree
        power = Values(Edition.PRINTED, {}, {}).maybe(exponent)
        if power is None or abs(power) > _LARGEST_POWER:
            raise Flaw(_("This power is too large, or has no value."), self.spans.get(node))
        exact = Fraction(power).limit_denominator(1000)
        return self._root(base, exact, lambda inner: inner**exponent)

    def _root(self, base: Expr, power: Fraction, raised: Callable[[Expr], Expr]) -> _Scaled:
        """The factor goes under the root where it is a round number only there."""
        inner = self.natural(base)
        measure = inner.measure**power
        if power.denominator == 1 or is_round(measure.scale):
            return _Scaled(raised(inner.tree), measure)
        scale = 1000.0 ** math.floor(math.log(measure.scale, 1000)) if power.numerator == 1 else 1
        measure = Measure(measure.dimension, scale)
        return _Scaled(raised(self.express(base, measure ** (1 / power))), measure)

    def _pure(self, argument: Expr, of: Operation) -> Expr:
        if any(found := self.natural(argument).measure.dimension):
            message = _("This needs a pure number, but is given {found}.")
            raise Flaw(message.format(found=in_words(found)), self.spans.get(of))
        return self.express(argument, _PURE)

    def _angle(self, argument: Expr, of: Expr) -> Expr:
        """A plain number is in degrees. One with π in it, or a ratio, is in radians."""
        found = self.natural(argument)
        if is_bare(argument) and PI not in argument.walk():
            return found.tree
        if found.measure.dimension == _PURE.dimension:
            return self.express(argument, _PURE) * degrees(180) / PI
        if found.measure.dimension != _ANGLE.dimension:
            message = _("This needs an angle, but is given {found}.")
            raise Flaw(message.format(found=in_words(found.measure.dimension)), self.spans.get(of))
        return self.express(argument, _ANGLE)

    def fits(self, found: Measure, wanted: Measure) -> bool:
        turned = {(found * _ANGLE).dimension, (found * _ANGLE ** Fraction(-1)).dimension}
        return wanted.dimension in {found.dimension, *(turned if self.has_radians else ())}

    def express(self, node: Expr, wanted: Measure) -> Expr:
        """In a unit that it fits."""
        name = node.name if isinstance(node, Operation) else ""
        tree, found = self.natural(node)
        if found.dimension != wanted.dimension:
            to_degrees = (found * _ANGLE).dimension == wanted.dimension
            tree = tree * degrees(180) / PI if to_degrees else tree * PI / degrees(180)
        elif _family(node):
            tree, found = self.alike(node, wanted)
        elif name in ROOTS:
            return Operation(name, self.express(node.parts[0], wanted ** Fraction(ROOTS[name])))
        tree, served = converted(
            tree,
            found.scale / wanted.scale,
            self.result or ONE,
            per_cent=wanted == Measure.of(PERCENT),
        )
        self.served += served
        return tree

    def alike(self, node: Expr, wanted: Measure | None) -> _Scaled:
        """A sum, a list or a comparison, with all its terms in one unit."""
        family = _family(node)
        terms = list(_terms(node, family))
        named = [term for term in terms if not is_bare(term) or self.natural(term).measure != _PURE]
        measures = [self.natural(term).measure for term in named]
        if other := next((m for m in measures if not self.fits(m, measures[0])), None):
            if isinstance(node, Comparison):
                message = _("The sides have different dimensions: {one} and {other}.")
            else:
                message = _("The terms have different dimensions: {one} and {other}.")
            one, two = in_words(measures[0].dimension), in_words(other.dimension)
            raise Flaw(message.format(one=one, other=two), self.spans.get(node))
        plain = [term for term in terms if term not in named]
        unit = self._unit_of_numbers(node, named, plain) if plain else self._shared(named, wanted)

        def changed(term: Expr) -> Expr:
            if term in named:
                return self.express(term, unit)
            return self._angle(term, node) if unit == _ANGLE else self.natural(term).tree

        return _Scaled(_with_terms(node, family, changed), unit)

    def _shared(self, terms: Sequence[Expr], wanted: Measure | None) -> Measure:
        # A term that has a 1000 in it was written for the unit of those that have none.
        leading = [term for term in terms if not habitual_in(term)] or terms
        measures = [self.natural(term).measure for term in leading]
        if all(each.agrees(measures[0]) for each in measures):
            return measures[0]
        lone = [self.natural(term).measure for term in terms if isinstance(term, Quantity)]
        return wanted or min(lone or measures, key=lambda each: each.scale)

    def _unit_of_numbers(self, node: Expr, named: Sequence[Expr], plain: Sequence[Expr]) -> Measure:
        """A number that is added or compared takes the unit of its neighbours' quantities."""
        if not named:
            return _PURE
        dimension = self.natural(named[0]).measure.dimension
        leaves = (n for term in named for n in term.walk() if isinstance(n, Quantity | Number))
        scales = {n.unit.scale for n in leaves if n.unit.dimension == dimension}
        if not any(dimension):
            in_per_cent = isinstance(node, Comparison) or getattr(plain[0], "value", 0) == 100
            per_cent = all(same(self.natural(term).measure.scale, PERCENT.scale) for term in named)
            return (
                Measure.of(PERCENT)
                if in_per_cent and per_cent and PERCENT.scale in scales
                else _PURE
            )
        if len(scales) == 1 and not any(map(habitual_in, named)):
            return Measure(dimension, scales.pop())
        if self.result and self.result.dimension == dimension:
            return Measure.of(self.result)
        if all(getattr(term, "value", 1) == 0 for term in plain):
            return self._shared(named, None)
        message = _("It is not clear what unit the plain number is in. Make it a constant.")
        raise Flaw(message, self.spans.get(node))


def _with_remarks(tree: Expr, balance: _Balance) -> Balanced:
    remarks, doubt = [], None
    served = (Values(Edition.PRINTED, {}, {}).of(node) for node in balance.served)
    if numbers := "; ".join(dict.fromkeys(map(show_exact, served))):
        message = _("{numbers}: taken as a conversion of units, so it is not added twice.")
        remarks.append(message.format(numbers=numbers))
    added = any(isinstance(n, Number) and n.converts and n.unit is ONE for n in tree.walk())
    if left := [each for each in doubtful_in(tree) if added or each in (60, 1000, 3600, 1e6)]:
        message = _(
            "{numbers}: taken as part of the physics. If it is there to convert units, the "
            "result is wrong: remove it, or mark the formula as empirical."
        )
        remarks.append(doubt := message.format(numbers="; ".join(map(show_exact, left))))
    return Balanced(tree, remarks, doubt)


def _prepared(parsed: Parsed, result: Unit | None) -> Parsed:
    tree = with_half_turns(parsed.tree)
    tree = with_whole_turns(tree, result) if result else tree
    return parsed if tree is parsed.tree else Parsed(tree, {})


def balanced(parsed: Parsed, result: Unit | None) -> Balanced:
    """A formula that gives its ``result`` unit, or with None a comparison. Raises Flaw."""
    parsed = _prepared(parsed, result)
    balance = _Balance(parsed, result)
    try:
        if result is None:
            tree = balance.alike(parsed.tree, None).tree
        elif balance.fits(found := balance.natural(parsed.tree).measure, Measure.of(result)):
            tree = balance.express(parsed.tree, Measure.of(result))
        else:
            message = _(
                "The dimensions do not balance: the formula gives {found}, and the result is to "
                "be {wanted}. If it is a rule of thumb, mark it as empirical."
            )
            wanted = str(result) or in_words(result.dimension)
            raise Flaw(message.format(found=in_words(found.dimension), wanted=wanted))
    except (OverflowError, ZeroDivisionError):
        raise Flaw(_("This power is too large, or has no value.")) from None
    return _with_remarks(tree, balance)
