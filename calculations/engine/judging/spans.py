"""All that a formula may rightly give in a student's hands.

A student puts in an earlier result as they wrote it, or as the calculator still holds it. So each
input is a span, and so is the result. A small difference of large numbers makes it a wide one.
"""

from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from calculations.engine.formulas.expressions import Comparison, Expr, Operation
from calculations.engine.formulas.quantities import Formula
from calculations.engine.formulas.values import Value, Values

from .hints import resolved
from .matching import CUT_DIGITS, last_place
from .sheet import Sheet

_CONSTANTS = 1e-3  # what π = 3.14 and g = 9.81 do to a figure in a calculator's memory
_FEW = 10  # inputs, whose corners are all tried
_SMALL = 0.25  # a difference is small below this share of the larger of its terms


class Span(NamedTuple):
    low: float
    high: float

    def nearest(self, value: float) -> float:
        return min(max(value, self.low), self.high)


def _hull(*values: float | None) -> Span | None:
    present = [value for value in values if value is not None]
    return Span(min(present), max(present)) if present else None


class Spans:
    """``sound`` leaves the faulty results out. ``own`` follows them, through blanks too."""

    def __init__(self, sheet: Sheet, is_faulty: Callable[[Formula], bool]) -> None:
        self.sheet = sheet
        self.is_faulty = is_faulty
        self._found: dict[tuple[Formula, bool, bool], Span | None] = {}

    def sound(self, formula: Formula) -> Span | None:
        return self._of(formula, False, False)

    def own(self, formula: Formula, *, through_blanks: bool = True) -> Span | None:
        return self._of(formula, True, through_blanks)

    def may_hold(self, test: Comparison) -> bool:
        """Whether it holds on some sound reading of the results that it compares."""
        holds = self._over(test, False, False)
        return holds is not None and bool(holds.high)

    def _of(self, formula: Formula, faults: bool, through_blanks: bool) -> Span | None:
        question = formula, faults, through_blanks
        if question not in self._found:
            expression = formula.definition(self.sheet.problem.edition)
            self._found[question] = self._over(expression, faults, through_blanks)
        return self._found[question]

    def _held(self, step: Formula, faults: bool, through_blanks: bool) -> Span | None:
        if step.key not in self.sheet.typed:
            return self._on_paper(self.own(step) if through_blanks else self.sound(step))
        if not self.is_faulty(step):
            written = self._written(step, self.sound(step))
            return _hull(*written, self.sheet.exact.maybe(step))
        return self._written(step, None) if faults else self.sound(step)

    @cached_property
    def _writes_three_digits(self) -> bool:
        readings = (self.sheet.answers[key].reading for key in self.sheet.typed)
        return sum(bool(r and len(r.digits.rstrip("0")) == CUT_DIGITS) for r in readings) > 1

    def _on_paper(self, worked: Span | None) -> Span | None:
        """One who types three digits has written a result that they left blank with three too."""
        if worked is None or not self._writes_three_digits:
            return worked
        contexts = (Context(CUT_DIGITS, way) for way in (ROUND_DOWN, ROUND_HALF_UP))
        written = (c.create_decimal(f"{end:.9e}") for c in contexts for end in worked)
        return _hull(*worked, *map(float, written))

    def _written(self, step: Formula, worked: Span | None) -> Span:
        """The typed number, and the unrounded ones behind it that its own inputs allow."""
        reading = self.sheet.answers[step.key].reading
        assert reading is not None
        typed, place = reading.value, last_place(reading)
        ends = (
            (typed - place / 2, typed + place) if typed > 0 else (typed - place, typed + place / 2)
        )
        if worked is None:
            # Nothing tells what stood behind a slip, so it is trusted only to its digits.
            return Span(*ends) if len(reading.digits) > 1 else Span(typed, typed)
        low = max(ends[0], worked.low - _CONSTANTS * abs(worked.low))
        high = min(ends[1], worked.high + _CONSTANTS * abs(worked.high))
        return Span(min(low, typed), max(high, typed)) if low <= high else Span(typed, typed)

    def _over(self, expression: Expr, faults: bool, through_blanks: bool) -> Span | None:
        """Over so short a stretch a formula runs one way in each input, so the corners tell."""
        held = {
            step.key: span
            for step in self.sheet.problem.plan.inputs(expression)
            if isinstance(step, Formula) and (span := self._held(step, faults, through_blanks))
        }
        inputs = {key: span.low for key, span in held.items()}
        if varied := [key for key, span in held.items() if span.low < span.high]:
            corners = self._corners(expression, inputs, {key: held[key] for key in varied})
            inputs |= dict(zip(varied, corners.T, strict=True))
        values = self.sheet.following(inputs)
        if (results := values.maybe(expression)) is None:
            return None
        found = [value for value in np.atleast_1d(results).tolist() if abs(value) < np.inf]
        if varied and (signed := _signed(expression)) is not expression:
            # A modulus is the exception: it passes through zero between the corners.
            signs = values.maybe(signed)
            if signs is not None and np.min(signs) < 0 < np.max(signs):
                found.append(0.0)
        return _hull(*found)

    def _corners(self, expression: Expr, lows: dict[str, float], varied: dict[str, Span]) -> Value:
        if len(varied) <= _FEW:
            return np.array(list(product(*varied.values())))
        # Each input is raised by itself, to learn which two of all the corners are the extremes.
        low, high = np.array(list(varied.values())).T
        probes = np.vstack([low, np.where(np.eye(len(varied), dtype=bool), high, low)])
        found = self.sheet.following(lows | dict(zip(varied, probes.T, strict=True)))
        results = found.maybe(expression)
        rises = np.zeros(len(varied), bool) if results is None else results[1:] > results[0]
        return np.array([np.where(rises, low, high), np.where(rises, high, low)])


@lru_cache(maxsize=2048)
def _signed(expression: Expr) -> Expr:
    if not isinstance(expression, Operation):
        return expression
    if expression.name == "abs":
        return expression.parts[0]
    parts = tuple(map(_signed, expression.parts))
    return expression if parts == expression.parts else Operation(expression.name, *parts)


def is_small_difference(expression: Expr, values: Values) -> bool:
    """Whether terms nearly cancel in it, so that no sane number of digits keeps it near exact."""
    for node in resolved(expression, values).walk():
        if isinstance(node, Operation) and node.name in ("+", "-"):
            total, *terms = (values.maybe(each) for each in (node, *node.parts))
            if total is not None and abs(total) < _SMALL * max(abs(term or 0) for term in terms):
                return True
    return False
