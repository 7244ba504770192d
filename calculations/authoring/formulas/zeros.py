"""Signs: whether a result must be positive, a zero that comes out as one, and exact tests."""

from collections.abc import Callable
from itertools import pairwise

from calculations.engine.formulas.expressions import (
    DIRECT_TRIGONOMETRY,
    Comparison,
    Expr,
    Operation,
)
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.formulas.values import Value, Values

_NOISE = 1e-13


class _Cancelling(Operation):
    """A sum of forces in equilibrium, or cos 90°, is 0 and not the 10⁻¹⁷ that floats make it."""

    def evaluate(self, values: Values) -> Value:
        if self.name in DIRECT_TRIGONOMETRY:
            found, size = super().evaluate(values), 1.0
        else:
            size, other = (part.evaluate(values) for part in self.parts)
            found = size + other if self.name == "+" else size - other
        return found * (abs(found) > _NOISE * abs(size)) + 0.0


def with_true_zeros(node: Expr) -> Expr:
    if not isinstance(node, Operation):
        return node
    cancels = node.name in ("+", "-", *DIRECT_TRIGONOMETRY)
    return (_Cancelling if cancels else Operation)(node.name, *map(with_true_zeros, node.parts))


class _Exact(Comparison):
    """With none of the slack that shipped manuals need: 7.5 kW is less than 7.506."""

    def evaluate(self, values: Values) -> Value:
        holds: Value = True
        for left, right in pairwise(part.evaluate(values) for part in self.parts):
            equal = abs(left - right) <= 1e-9 * abs(right)
            beyond = {"≥": left > right, "≤": left < right}.get(self.sign, False)
            holds = holds & (equal | beyond)
        return holds


def exact(test: Comparison) -> Comparison:
    kind = Comparison if test.sign in "<>" else _Exact
    return kind(test.sign, *map(with_true_zeros, test.parts))


def is_positive(tree: Expr, positive: Callable[[Quantity], bool], *, acute: bool) -> bool:
    """By its form alone. ``acute`` says that the task has no angle of 90° or more."""
    doubtful = {"-", "neg", "ln", "lg", *(() if acute else DIRECT_TRIGONOMETRY)}
    if isinstance(tree, Quantity):
        return positive(tree)
    if not isinstance(tree, Operation) or tree.name == "exp":
        return bool(getattr(tree, "value", 1))
    parts = tree.parts[:1] if tree.name == "^" else tree.parts
    return tree.name not in doubtful and all(is_positive(p, positive, acute=acute) for p in parts)
