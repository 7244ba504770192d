"""Expression trees. One tree gives a value, its typeset forms, its inputs and its likely slips.

Angles are in degrees throughout, as in the manuals. Every node evaluates on numpy arrays as on
scalars, so that a whole catalogue is tried in one pass.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from calculations.engine.notation.units import ONE, Unit

from .catalogue import Catalogue, Table
from .values import Value, Values

# So that 20.004 mm takes a 20 mm rod. A strict inequality gets none: equal sizes must fail it.
SLACK = 1e-3


class Expr:
    parts: tuple[Expr, ...] = ()

    def evaluate(self, values: Values) -> Value:
        raise NotImplementedError

    def walk(self) -> Iterator[Expr]:
        """This node and those below it, in reading order. A named quantity is a leaf."""
        yield self
        for part in self.parts:
            yield from part.walk()

    @cached_property
    def branches(self) -> bool:
        return any(isinstance(node, Cases) for node in self.walk())

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", self, other)

    def __radd__(self, other: Operand) -> Expr:
        return Operation("+", other, self)

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", self, other)

    def __rsub__(self, other: Operand) -> Expr:
        return Operation("-", other, self)

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return Operation("*", other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", self, other)

    def __rtruediv__(self, other: Operand) -> Expr:
        return Operation("/", other, self)

    def __pow__(self, other: Operand) -> Expr:
        return Operation("^", self, other)

    def __neg__(self) -> Expr:
        return Operation("neg", self)

    def __abs__(self) -> Expr:
        return Operation("abs", self)

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison("≥", self, other)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison("≤", self, other)

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(">", self, other)

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison("<", self, other)

    def equals(self, other: Operand) -> Comparison:
        return Comparison("=", self, other)


Operand: TypeAlias = Expr | float


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


class Number(Expr):
    """A literal. ``converts`` marks one that only changes units, such as 60 or 1000."""

    def __init__(
        self, value: float, unit: Unit = ONE, *, name: str = "", converts: bool = False
    ) -> None:
        self.value = float(value)
        self.unit = unit
        self.name = name
        self.converts = converts

    def evaluate(self, values: Values) -> Value:
        return self.value


OF_PURE_NUMBERS: dict[str, Callable[..., Value]] = {"ln": np.log, "lg": np.log10, "exp": np.exp}
_ARITHMETIC: dict[str, Callable[..., Value]] = {
    **OF_PURE_NUMBERS,
    # On scalars Python's operators are many times quicker than numpy's, but / and ** may raise.
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: a / b if isinstance(b, float) and b else np.divide(a, b),
    "^": np.power,
    "neg": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "root4": lambda x: np.power(x, 0.25),
    "max": np.maximum,
    "min": np.minimum,
}
DIRECT_TRIGONOMETRY: dict[str, Callable[..., Value]] = {"sin": np.sin, "cos": np.cos, "tan": np.tan}
INVERSE_TRIGONOMETRY: dict[str, Callable[..., Value]] = {
    "atan": np.arctan,
    "asin": np.arcsin,
    "acos": np.arccos,
}
ROOTS = {"sqrt": 2, "cbrt": 3, "root4": 4}
RADIAN = 180 / math.pi


class Operation(Expr):
    def __init__(self, name: str, *parts: Operand) -> None:
        self.name = name
        self.parts = tuple(as_expr(part) for part in parts)

    def evaluate(self, values: Values) -> Value:
        first = self.parts[0].evaluate(values)
        if len(self.parts) == 2:
            return _ARITHMETIC[self.name](first, self.parts[1].evaluate(values))
        if self.name in DIRECT_TRIGONOMETRY:
            return DIRECT_TRIGONOMETRY[self.name](first / RADIAN)
        if self.name in INVERSE_TRIGONOMETRY:
            return INVERSE_TRIGONOMETRY[self.name](first) * RADIAN
        return _ARITHMETIC[self.name](first)


class Predicate(Expr):
    def __and__(self, other: Predicate) -> Predicate:
        return Logic(np.logical_and, self, other)

    def __or__(self, other: Predicate) -> Predicate:
        return Logic(np.logical_or, self, other)

    def __invert__(self) -> Predicate:
        return Logic(np.logical_not, self)

    def __bool__(self) -> bool:
        raise TypeError("Join comparisons with & and |, or use between().")


class Logic(Predicate):
    def __init__(self, function: Callable[..., Value], *parts: Predicate) -> None:
        self.function = function
        self.parts = parts

    def evaluate(self, values: Values) -> Value:
        first = self.parts[0].evaluate(values)
        if len(self.parts) == 1:
            return self.function(first)
        # The second may rest on a choice that exists only on the branch that the first opens.
        if not isinstance(first, np.ndarray) and bool(first) is (self.function is np.logical_or):
            return bool(first)
        return self.function(first, self.parts[1].evaluate(values))


def _larger(a: Value, b: Value) -> Value:
    return max(a, b) if isinstance(a, float) and isinstance(b, float) else np.maximum(a, b)


_COMPARISONS: dict[str, Callable[[Value, Value], Value]] = {
    "≥": lambda a, b: a >= b - SLACK * _larger(abs(a), abs(b)),
    "≤": lambda a, b: a <= b + SLACK * _larger(abs(a), abs(b)),
    ">": np.greater,
    "<": np.less,
    "=": lambda a, b: abs(a - b) <= SLACK * abs(b),
}


class Comparison(Predicate):
    """Two operands, or a chain of them, with one sign between each pair."""

    def __init__(self, sign: str, *parts: Operand) -> None:
        self.sign = sign
        self.parts = tuple(as_expr(part) for part in parts)

    def evaluate(self, values: Values) -> Value:
        sides = [part.evaluate(values) for part in self.parts]
        holds = _COMPARISONS[self.sign](sides[0], sides[1])
        for left, right in pairwise(sides[1:]):
            holds = holds & _COMPARISONS[self.sign](left, right)
        return holds


class Cases(Expr):
    """The first expression whose predicate holds. Only that one is typeset."""

    def __init__(self, *cases: tuple[Predicate, Operand], otherwise: Operand) -> None:
        self.cases = [(test, as_expr(result)) for test, result in cases]
        self.otherwise = as_expr(otherwise)
        self.parts = (*(part for case in self.cases for part in case), self.otherwise)

    def select(self, values: Values) -> Expr:
        chosen = (result for test, result in self.cases if test.evaluate(values))
        return next(chosen, self.otherwise)

    def evaluate(self, values: Values) -> Value:
        for index, (test, result) in enumerate(self.cases):
            holds = test.evaluate(values)
            if isinstance(holds, np.ndarray):
                rest = Cases(*self.cases[index + 1 :], otherwise=self.otherwise)
                return np.where(holds, values.or_nan(result), values.or_nan(rest))
            if holds:
                return result.evaluate(values)
        return self.otherwise.evaluate(values)


class Apply(Expr):
    """A plain function of scalars and rows, for what a manual reads from a table.

    A ``Catalogue`` argument arrives as its whole ``Table``. The function returns NaN where the
    table has no answer. It has no typeset form, so it belongs inside a ``Lookup`` or an order.
    """

    def __init__(self, function: Callable[..., float], *arguments: Operand | Catalogue) -> None:
        self.function = function
        self.arguments = [a if isinstance(a, Catalogue) else as_expr(a) for a in arguments]
        self.parts = tuple(a for a in self.arguments if isinstance(a, Expr))

    def evaluate(self, values: Values) -> Value:
        given: list[Value] = []
        varying: dict[int, list[Value]] = {}
        for place, argument in enumerate(self.arguments):
            if isinstance(argument, Catalogue):
                given.append(values.table(argument))
                continue
            given.append(value := argument.evaluate(values))
            if isinstance(value, Table | np.ndarray):
                varying[place] = list(value)
        if not varying:
            return float(self.function(*given))
        # In a pass over pairs of candidates, the same arguments come many times.
        cases = list(zip(*varying.values(), strict=True))
        results = {}
        for case in dict.fromkeys(cases):
            for place, value in zip(varying, case, strict=True):
                given[place] = value
            results[case] = self.function(*given)
        return np.array([results[case] for case in cases], dtype=float)
