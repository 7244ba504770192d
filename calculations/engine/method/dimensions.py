"""Checking that a formula's units balance, in dimension and in scale.

A formula works on bare numbers, so millimetres where metres are meant is as much a fault as
millimetres where newtons are. The messages are for a method's author, and are not translated.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction

from calculations.engine.formulas.choices import Choice, Property
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import (
    DIRECT_TRIGONOMETRY,
    INVERSE_TRIGONOMETRY,
    OF_PURE_NUMBERS,
    ROOTS,
    Cases,
    Comparison,
    Expr,
    Number,
    Operation,
)
from calculations.engine.formulas.functions import PI
from calculations.engine.formulas.quantities import Converted, Formula, Lookup, Quantity
from calculations.engine.formulas.values import Edition, Values
from calculations.engine.notation.units import DEGREE, ONE, PER_SECOND, RPM, Dimension, Unit

from .declaration import Method

# Manuals round their factors: 9550 for 9549.3, 9.8 for 9.80665.
_ROUNDING = 1e-3
_BASE_UNITS = ("m", "kg", "s", "°", "K", "A")


class UnitError(ValueError):
    pass


@dataclass(frozen=True)
class Measure:
    """What 1 stands for in an expression's value."""

    dimension: Dimension
    scale: float

    @classmethod
    def of(cls, unit: Unit) -> "Measure":
        return cls(unit.dimension, unit.scale)

    def __mul__(self, other: "Measure") -> "Measure":
        powers = tuple(a + b for a, b in zip(self.dimension, other.dimension, strict=True))
        return Measure(powers, self.scale * other.scale)

    def __pow__(self, power: Fraction) -> "Measure":
        return Measure(tuple(p * power for p in self.dimension), self.scale ** float(power))

    def agrees(self, other: "Measure", times: float = 1.0) -> bool:
        return self.dimension == other.dimension and math.isclose(
            self.scale * times, other.scale, rel_tol=_ROUNDING
        )

    def __str__(self) -> str:
        powers = zip(_BASE_UNITS, self.dimension, strict=True)
        names = [name if power == 1 else f"{name}^{power}" for name, power in powers if power]
        return "·".join([f"{self.scale:g}", *names])


_PURE = Measure.of(ONE)


def measure(node: Expr) -> Measure | None:
    """The unit of an expression's value, or UnitError. None where it comes from a table."""
    if isinstance(node, Number):
        # Multiplied by 1000 only to change units, a number counts thousandths of what it did.
        return Measure(node.unit.dimension, node.unit.scale / (node.value if node.converts else 1))
    if isinstance(node, Quantity | Converted):
        return Measure.of(node.unit)
    if isinstance(node, Operation):
        return _operation(node)
    if isinstance(node, Comparison):
        _common(node.parts, f"the sides of {node.sign}")
        return _PURE
    if isinstance(node, Cases):
        for test, _result in node.cases:
            measure(test)
        return _common([*(result for _test, result in node.cases), node.otherwise], "the cases")
    for part in node.parts:
        measure(part)
    return None


def is_bare(node: Expr) -> bool:
    """Whether it is made of plain literals alone."""
    return all(
        isinstance(n, Operation) or (isinstance(n, Number) and n.unit is ONE and not n.converts)
        for n in node.walk()
    )


def _common(parts: Iterable[Expr], what: str) -> Measure | None:
    """The one unit of things that are added or compared. A literal takes its neighbours'."""
    parts = list(parts)
    if all(map(is_bare, parts)):
        return None
    found = [m for part in parts if not is_bare(part) and (m := measure(part)) is not None]
    for other in found[1:]:
        if not other.agrees(found[0]):
            raise UnitError(f"{what} are in {found[0]} and in {other}")
    return found[0] if found else None


def _expect(node: Expr, wanted: Measure, what: str) -> None:
    if (found := _common([node], what)) is not None and not found.agrees(wanted):
        raise UnitError(f"{what} is in {found}, not in {wanted}")


def _operation(node: Operation) -> Measure | None:
    name, first = node.name, node.parts[0]
    if name in DIRECT_TRIGONOMETRY:
        _expect(first, Measure.of(DEGREE), f"the argument of {name}")
        return _PURE
    if name in INVERSE_TRIGONOMETRY or name in OF_PURE_NUMBERS:
        _expect(first, _PURE, f"the argument of {name}")
        return _PURE if name in OF_PURE_NUMBERS else Measure.of(DEGREE)
    if name in ROOTS:
        return _raised(first, Fraction(1, ROOTS[name]))
    if name == "^":
        if is_bare(exponent := node.parts[1]):
            power = Values(Edition.PRINTED, {}, {}).of(exponent)
            return _raised(first, Fraction(power).limit_denominator(1000))
        _expect(exponent, _PURE, "an exponent")
        _expect(first, _PURE, "the base of a varying power")
        return _PURE
    if name in ("*", "/"):
        left, right = measure(first), _raised(node.parts[1], Fraction(1 if name == "*" else -1))
        return None if left is None or right is None else left * right
    return _PURE if is_bare(node) else _common(node.parts, f"the terms of {name}")


def _raised(node: Expr, power: Fraction) -> Measure | None:
    return None if (base := measure(node)) is None else base**power


def _turn_factors(expression: Expr, unit: Unit) -> Iterator[float]:
    """What a factor may hold beside a change of units, where turns become radians."""
    nodes = list(expression.walk())
    units = {unit, *(n.unit for n in nodes if isinstance(n, Quantity | Converted))}
    if RPM in units and PI not in nodes:
        yield from (math.tau, 1 / math.tau)  # T = 9550·P/n
    elif RPM in units and (PER_SECOND in units or any(map(_is_half_a_minute, nodes))):
        yield from (2, 1 / 2)  # ω = π·n/30, by itself or inside a power


def _is_half_a_minute(node: Expr) -> bool:
    return isinstance(node, Number) and node.converts and node.value == 30


def check_quantity(quantity: Quantity, edition: Edition) -> None:
    """Raise UnitError unless a formula or a look-up gives the unit that it declares."""
    expression = quantity.definition(edition)
    if expression is None or (isinstance(quantity, Formula) and quantity.empirical):
        return
    found, declared = _common([expression], "the result"), Measure.of(quantity.unit)
    factors = (1, *_turn_factors(expression, quantity.unit))
    if found is not None and not any(found.agrees(declared, times) for times in factors):
        raise UnitError(f"the result is in {found}, but is declared in {declared}")


def check_condition(condition: Condition) -> None:
    measure(condition.test)
    if condition.when is not None:
        measure(condition.when)


def _computed(method: Method, edition: Edition) -> list[Quantity]:
    """Every formula, and every look-up that a formula, a condition or an order reaches."""
    pending: list[Expr] = [*method.steps.values(), *(c.test for c in method.conditions)]
    pending += [key for s in method.steps.values() if isinstance(s, Choice) for key in s.order]
    found: dict[Quantity, None] = {}
    for expression in pending:
        for node in expression.walk():
            if isinstance(node, Formula | Lookup) and node not in found:
                found[node] = None
                pending.append(node.definition(edition))
    # A row's figure takes its unit from the catalogue.
    return [q for q in found if not isinstance(q, Property)]


def unit_faults(method: Method, edition: Edition) -> dict[str, str]:
    """What is wrong, by the key of each formula, look-up or condition that does not balance."""
    faults = {}
    items: list[Quantity | Condition] = [*_computed(method, edition), *method.conditions]
    for item in items:
        try:
            if isinstance(item, Condition):
                check_condition(item)
            else:
                check_quantity(item, edition)
        except UnitError as error:
            faults[item.key] = str(error)
    return faults
