"""Putting a factor of conversion into an expression, unless its author has written it there."""

import math
from collections.abc import Iterator

from calculations.engine.formulas.expressions import ROOTS, Expr, Number, Operation
from calculations.engine.formulas.functions import PI, conversion
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.notation.units import ONE, PERCENT, RPM, Unit

# Numbers that people write to change units, with the factor that each stands for.
_HABITUAL = {
    size * thousands: size * thousands
    for size in (1, 60, 3600)
    for thousands in (1e-9, 1e-6, 1e-3, 1, 1e3, 1e6, 1e9, 1e12)
    if size * thousands != 1 and (size == 1 or 1 <= thousands <= 1e6)
} | {3.6: 3.6}
_WITH_TURNS = {9550: 6e4, 9549: 6e4, 9.55: 60, 9.549: 60}  # T = 9550·P/n


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9)


def is_round(factor: float) -> bool:
    return same(factor, float(f"{factor:.6g}"))


def _literal(node: Expr) -> float | None:
    """Of a plain number, or of a power of ten."""
    if isinstance(node, Number):
        return node.value if node.unit is ONE and not (node.name or node.converts) else None
    if isinstance(node, Operation) and node.name == "^" and _literal(node.parts[0]) == 10:
        exponent = node.parts[1]
        negative = isinstance(exponent, Operation) and exponent.name == "neg"
        power = _literal(exponent.parts[0] if negative else exponent)
        return float(f"1e{'-' * negative}{power:.0f}") if power in (3, 6, 9, 12) else None
    return None


def factors_of(node: Expr, power: float = 1) -> Iterator[tuple[Expr, float]]:
    """What a product is made of, each with the power that it enters in."""
    name = node.name if isinstance(node, Operation) and _literal(node) is None else ""
    if name in ("*", "/"):
        yield from factors_of(node.parts[0], power)
        yield from factors_of(node.parts[1], power if name == "*" else -power)
    elif name in ROOTS or name in ("neg", "abs"):
        yield from factors_of(node.parts[0], power / ROOTS.get(name, 1))
    elif name == "^" and (exponent := _literal(node.parts[1])) and exponent < 10:
        yield from factors_of(node.parts[0], power * exponent)
    else:
        yield node, power


def habitual_in(expression: Expr, *, result: Unit = ONE) -> dict[Expr, tuple[float, float]]:
    """The numbers that look like conversions: the factor that each stands for, and its power."""
    parts = list(factors_of(expression))
    known: dict[float, float] = dict(_HABITUAL)
    if result is RPM or any(isinstance(n, Quantity) and n.unit is RPM for n, _power in parts):
        known |= {30: 60} if any(node is PI for node, _power in parts) else _WITH_TURNS
    found = ((node, _literal(node), power) for node, power in parts)
    return {node: (known[value], power) for node, value, power in found if value in known}


def replaced(node: Expr, by: dict[Expr, Expr]) -> Expr:
    if node in by or not isinstance(node, Operation):
        return by.get(node, node)
    return Operation(node.name, *(replaced(part, by) for part in node.parts))


def _absorbed(
    expression: Expr, factor: float, result: Unit, per_cent: bool
) -> tuple[dict[Expr, Expr], float]:
    """The author's own conversions, marked as such, and the factor that is left to add."""
    written = habitual_in(expression, result=result)
    parts = list(factors_of(expression))
    hundreds = [power for node, power in parts if getattr(node, "unit", None) is PERCENT]
    wanted = {-power for power in hundreds} | ({1} if per_cent else set())
    certain = {node for node, power in parts if _literal(node) == 100 and power in wanted}
    written = {node: (100.0, power) for node, power in parts if node in certain} | written
    whole = same(math.prod(meant**power for meant, power in written.values()), factor)
    marked: dict[Expr, Expr] = {}
    for node, (meant, power) in written.items():
        left = factor / meant**power
        nearer = abs(math.log(left)) < abs(math.log(factor)) - 1e-9
        plain = any(same(size, left) or same(size, 1 / left) for size in (1, *_HABITUAL))
        if whole or node in certain or (nearer and plain):
            value = _literal(node) or meant
            marked[node] = Number(value, Unit("", ONE.dimension, value / meant), converts=True)
            factor = left
    return marked, factor


def _as_fraction(factor: float) -> tuple[float, float]:
    """1000/60 rather than 16.6667."""
    for other in (1, 60, 3600):
        if factor * other >= 1 and is_round(factor * other):
            return float(f"{factor * other:.6g}"), other
        if other / factor >= 1 and is_round(other / factor):
            return other, float(f"{other / factor:.6g}")
    return factor, 1


def converted(
    expression: Expr, factor: float, result: Unit, *, per_cent: bool
) -> tuple[Expr, list[Expr]]:
    """The expression in a unit so many times as small, and the author's numbers that served."""
    if same(factor, 1):
        return expression, []
    marked, factor = _absorbed(expression, factor, result, per_cent)
    expression = replaced(expression, marked)
    if not same(factor, 1):
        above, below = _as_fraction(factor)
        is_fraction = isinstance(expression, Operation) and expression.name == "/"
        top, *bottom = expression.parts if is_fraction else [expression]
        top = top if above == 1 else top * conversion(above)
        if below != 1:
            bottom = [bottom[0] * conversion(below) if bottom else conversion(below)]
        expression = top / bottom[0] if bottom else top
    return expression, list(marked)
