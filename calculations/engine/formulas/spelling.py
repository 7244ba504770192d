"""From an expression to a ``Math`` tree, in symbols or with numbers substituted."""

from collections.abc import Callable

from calculations.engine.notation.display import show_exact
from calculations.engine.notation.text import ENGLISH, current_language
from calculations.engine.notation.trees import (
    ATOM,
    FRACTION,
    POWER,
    PRODUCT,
    SUM,
    Math,
    number,
    row,
    symbol,
)
from calculations.engine.notation.units import Unit

from .expressions import ROOTS, Cases, Comparison, Expr, Number, Operation
from .quantities import Converted, Quantity

# The number to show for a quantity in a unit, or None to leave its symbol.
Substitute = Callable[[Quantity, Unit], str | None]


_SIGNS = {"+": "+", "-": "−"}
_NATIVE_NAMES = {"tan": "tg", "atan": "arctg", "asin": "arcsin", "acos": "arccos"}
_ENGLISH_NAMES = {"atan": "arctan", "asin": "arcsin", "acos": "arccos"}


class _Setter:
    def __init__(self, substitute: Substitute | None) -> None:
        self.substitute = substitute

    def at_least(self, level: int, expression: Expr) -> Math:
        tree, binding = self.set(expression)
        return tree if binding >= level else ["par", tree, "("]

    def set(self, node: Expr) -> tuple[Math, int]:
        if isinstance(node, Number):
            if node.name:
                return symbol(node.name), ATOM
            return number(show_exact(node.value), node.unit)
        if isinstance(node, Converted | Quantity):
            quantity = node.quantity if isinstance(node, Converted) else node
            shown = self.substitute(quantity, node.unit) if self.substitute else None
            return (symbol(quantity.symbol), ATOM) if shown is None else number(shown, node.unit)
        if isinstance(node, Comparison):
            first, *rest = (self.set(part)[0] for part in node.parts)
            return row(first, *(p for side in rest for p in (["op", node.sign], side))), SUM
        if isinstance(node, Operation):
            return self.operation(node.name, *node.parts)
        if isinstance(node, Cases):
            return self.set(node.otherwise)
        raise TypeError(f"{type(node).__name__} has no typeset form: name it in a Lookup")

    def operation(self, name: str, a: Expr, b: Expr | None = None) -> tuple[Math, int]:
        if b is None:
            return self.function(name, a)
        if name in _SIGNS:
            return row(self.set(a)[0], ["op", _SIGNS[name]], self.at_least(PRODUCT, b)), SUM
        if name == "*":
            return row(self.at_least(PRODUCT, a), ["op", "·"], self.at_least(PRODUCT, b)), PRODUCT
        if name == "/":
            return ["frac", self.set(a)[0], self.set(b)[0]], FRACTION
        if name == "^":
            return ["pow", self.at_least(ATOM, a), self.set(b)[0]], POWER
        listed = row(*self.arguments(name, a), *self.arguments(name, b))
        return row(["fn", name], ["par", listed[:-1], "("]), PRODUCT

    def arguments(self, name: str, node: Expr) -> list[Math]:
        """Each with a separator after it. A maximum inside a maximum joins its list."""
        if isinstance(node, Operation) and node.name == name:
            return [tree for part in node.parts for tree in self.arguments(name, part)]
        return [self.set(node)[0], ["op", ";"]]

    def function(self, name: str, a: Expr) -> tuple[Math, int]:
        if name in ROOTS:
            return ["root", self.set(a)[0], ROOTS[name]], POWER
        if name == "abs":
            return ["par", self.set(a)[0], "|"], ATOM
        if name == "neg":
            return row(["op", "−"], self.at_least(PRODUCT, a)), SUM
        names = _ENGLISH_NAMES if current_language() == ENGLISH else _NATIVE_NAMES
        return row(["fn", names.get(name, name)], self.at_least(FRACTION, a)), PRODUCT


def typeset(expression: Expr, substitute: Substitute | None = None) -> Math:
    return _Setter(substitute).set(expression)[0]
