"""Turns, radians and degrees, whose factors no dimension shows."""

from calculations.authoring.faults import Flaw
from calculations.engine.formulas.expressions import Comparison, Expr, Number
from calculations.engine.formulas.functions import PI, degrees
from calculations.engine.notation.text import translator
from calculations.engine.notation.units import JOULE, NEWTON_METRE, RPM, WATT, Unit

from .factors import factors_of, net_power, replaced
from .units import Radians

_ = translator(__file__)


def with_half_turns(tree: Expr) -> Expr:
    """In 180/π and π/180 the number is an angle."""
    found: dict[Expr, Expr] = {}
    for node in tree.walk():
        parts = list(factors_of(node)) if getattr(node, "name", "") in ("*", "/") else []
        powers = {power for part, power in parts if part is PI}
        for part, power in parts:
            if isinstance(part, Number) and part.value == 180 and -power in powers:
                found[part] = degrees(180)
    if found and isinstance(tree, Comparison):
        return Comparison(tree.sign, *(replaced(side, found) for side in tree.parts))
    return replaced(tree, found) if found else tree


def _is_torque(unit: Unit) -> bool:
    return unit.dimension == NEWTON_METRE.dimension and unit is not JOULE


def with_whole_turns(tree: Expr, result: Unit) -> Expr:
    """From rpm to rad/s is 2π more than from minutes to seconds. Raises Flaw."""
    numbers = [node for node in tree.walk() if isinstance(node, Number)]
    if any(node is PI or node.value > 6 or 0.1 < node.value < 0.11 for node in numbers):
        return tree  # the author has seen to it, with π, 6.28, 9550 or 0.105
    turns = net_power(tree, lambda unit: unit is RPM)
    radians = net_power(tree, lambda unit: isinstance(unit, Radians))
    if turns == 1 and not radians and isinstance(result, Radians):
        return 2 * PI * tree
    if radians == 1 and not turns and result is RPM:
        return tree / (2 * PI)
    torque = turns == -1 and _is_torque(result)
    if torque or (
        turns == 1 and result.dimension == WATT.dimension and net_power(tree, _is_torque)
    ):
        raise Flaw(_("Power is torque times angular speed. In place of the rpm n, write (2·π·n)."))
    return tree
