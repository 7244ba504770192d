"""Putting a factor of conversion into an expression, unless its author has written it there."""

import math
from collections.abc import Callable, Iterator

from calculations.engine.formulas.expressions import ROOTS, Expr, Number, Operation
from calculations.engine.formulas.functions import PI, conversion
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.formulas.values import Edition, Values
from calculations.engine.method.dimensions import is_bare
from calculations.engine.notation.units import ONE, PERCENT, RPM, Unit

# Numbers that people write to change units.
_HABITUAL = {
    size * thousands
    for size in (1, 60, 3600)
    for thousands in (1e-9, 1e-6, 1e-3, 1, 1e3, 1e6, 1e9, 1e12)
    if size * thousands != 1 and (size == 1 or 1 <= thousands <= 1e6)
} | {3.6}
# Large numbers that are no conversion: those of sections, beams and angles.
_OF_PHYSICS = {12, 16, 24, 32, 48, 64, 90, 128, 180, 192, 360, 384}
_ROUNDED = 0.025  # manuals write 9550, 9555 and 9740 for one factor


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9)


def is_round(factor: float) -> bool:
    return same(factor, float(f"{factor:.6g}"))


def _constant(node: Expr) -> float | None:
    return Values(Edition.PRINTED, {}, {}).maybe(node) if is_bare(node) else None


def _literal(node: Expr) -> float | None:
    """Of a plain number, or of a power of ten."""
    if isinstance(node, Number):
        return node.value if node.unit is ONE and not (node.name or node.converts) else None
    if isinstance(node, Operation) and node.name == "^" and _literal(node.parts[0]) == 10:
        power = _constant(node.parts[1])
        return float(f"1e{power:.0f}") if power and power % 1 == 0 and abs(power) < 30 else None
    return None


def factors_of(node: Expr, power: float = 1) -> Iterator[tuple[Expr, float]]:
    """What a product is made of, each with the power that it enters in."""
    name = node.name if isinstance(node, Operation) and _literal(node) is None else ""
    if name in ("*", "/"):
        yield from factors_of(node.parts[0], power)
        yield from factors_of(node.parts[1], power if name == "*" else -power)
    elif name in ROOTS or name in ("neg", "abs"):
        yield from factors_of(node.parts[0], power / ROOTS.get(name, 1))
    elif name == "^" and (exponent := _constant(node.parts[1])) and abs(exponent) < 10:
        yield from factors_of(node.parts[0], power * exponent)
    else:
        yield node, power


def _literals(expression: Expr) -> dict[Expr, tuple[float, float]]:
    """The numbers of a product, each with its value and its power."""
    found = ((node, _literal(node), power) for node, power in factors_of(expression))
    return {node: (value, power) for node, value, power in found if value}


def _thousands_in(value: float) -> float | None:
    """2000 is a 2 of the physics and a 1000 of the units."""
    sizes = (size for size in (1e9, 1e6, 1e3) if value % size == 0 and value / size < 100)
    return value if value in _HABITUAL else next(sizes, None)


def habitual_in(expression: Expr) -> dict[Expr, tuple[float, float]]:
    """The numbers that look like conversions: the factor that each stands for, and its power."""
    found = (
        (n, _thousands_in(value), power) for n, (value, power) in _literals(expression).items()
    )
    return {node: (meant, power) for node, meant, power in found if meant}


def doubtful_in(tree: Expr) -> list[float]:
    """The numbers that are too large or too small to be taken for physics at sight."""
    products = (node for node in tree.walk() if getattr(node, "name", "") in ("*", "/"))
    values = (value for each in products for value, _power in _literals(each).values())
    return [v for v in dict.fromkeys(values) if not 0.01 <= v < 10 and v not in _OF_PHYSICS]


def net_power(expression: Expr, is_counted: Callable[[Unit], bool]) -> float:
    parts = factors_of(expression)
    return sum(p for node, p in parts if isinstance(node, Quantity) and is_counted(node.unit))


def replaced(node: Expr, by: dict[Expr, Expr]) -> Expr:
    if node in by or not isinstance(node, Operation):
        return by.get(node, node)
    return Operation(node.name, *(replaced(part, by) for part in node.parts))


def _as_a_whole(expression: Expr, factor: float, result: Unit) -> dict[Expr, tuple[float, float]]:
    """The numbers that are the whole factor between them, as in 6·10⁴, 10·∛ or 9550."""
    numbers = _literals(expression)
    large = {n: each for n, each in numbers.items() if each[0] >= 10 and each[0] not in _OF_PHYSICS}
    close: dict[float, float] = {1: 1e-3}
    if result is RPM or net_power(expression, lambda unit: unit is RPM):
        has_pi = any(node is PI for node, _power in factors_of(expression))
        close |= {2: 1e-3, 0.5: 1e-3} if has_pi else {math.tau: _ROUNDED, 1 / math.tau: _ROUNDED}
        large = large or {n: each for n, each in numbers.items() if abs(each[0] - 9.55) < 0.01}
    for chosen in (large, numbers) if large else ():
        times = factor / math.prod(value**power for value, power in chosen.values())
        if any(math.isclose(times, each, rel_tol=within) for each, within in close.items()):
            first, (value, power) = next(iter(chosen.items()))
            return chosen | {first: (value * times ** (1 / power), power)}
    return {}


def _absorbed(
    expression: Expr, factor: float, result: Unit, per_cent: bool
) -> tuple[dict[Expr, Expr], float]:
    """The author's own conversions, marked as such, and the factor that is left to add."""
    numbers, written = _literals(expression), habitual_in(expression)
    hundreds = {-net_power(expression, lambda unit: unit is PERCENT), *[1] * per_cent}
    certain = {n: each for n, each in numbers.items() if each[0] == 100 and each[1] in hundreds}
    written = certain | written
    if same(math.prod(meant**power for meant, power in written.values()), factor):
        certain = written
    elif whole := _as_a_whole(expression, factor, result):
        certain = written = whole
    marked: dict[Expr, Expr] = {}
    for node, (meant, power) in written.items():
        left = factor / meant**power
        nearer = abs(math.log(left)) < abs(math.log(factor)) - 1e-9
        plain = any(same(size, left) or same(size, 1 / left) for size in (1, *_HABITUAL))
        if node in certain or (nearer and plain):
            value = numbers[node][0]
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
