"""The student's own figures that a card shows beside a formula or a choice.

They are all read through ``Known``, so none of them is an expected value.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calculations.engine.formulas.choices import Choice, Property
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Expr
from calculations.engine.formulas.quantities import Constant, Converted, Quantity, Step
from calculations.engine.formulas.spelling import typeset
from calculations.engine.judging.hints import resolved
from calculations.engine.judging.known import Known
from calculations.engine.method.plan import Plan
from calculations.engine.notation.trees import Math, amount, equation, symbol
from calculations.engine.notation.units import Unit


class OwnFigure(NamedTuple):
    quantity: Quantity
    unit: Unit  # the one that the formula takes it in
    shown: str | None

    @property
    def math(self) -> Math:
        value = None if self.shown is None else amount(self.shown, self.unit)
        return equation(symbol(self.quantity.symbol), value)


def named_in(expression: Expr) -> dict[Quantity, Unit]:
    found: dict[Quantity, Unit] = {}
    for node in expression.walk():
        if isinstance(node, Converted | Quantity):
            found.setdefault(node.quantity if isinstance(node, Converted) else node, node.unit)
    return found


def figures_in(expression: Expr, known: Known) -> list[OwnFigure]:
    named = named_in(resolved(expression, known.values))
    return [OwnFigure(each, unit, known.shown(each, unit)) for each, unit in named.items()]


def awaited_by(figure: OwnFigure, known: Known) -> Step | None:
    """The step that has to be answered before the figure can be shown."""
    inputs = known.plan.inputs(figure.quantity) if figure.shown is None else []
    return next((s for s in inputs if s.key in known.sheet.steps and known(s) is None), None)


def as_far_as_known(condition: Condition, known: Known) -> Math | None:
    """The condition with the numbers that the student has so far, if they have any."""
    test = resolved(condition.test, known.values)
    numbered = typeset(test, known.shown)
    return None if numbered == typeset(test) else numbered


def bearing_on(choice: Choice, condition: Condition, plan: Plan) -> Iterator[Expr]:
    """The test, and the formulas in it that take a figure straight from the choice."""
    yield condition.test
    for quantity in named_in(condition.test):
        definition = None if isinstance(quantity, Property) else quantity.definition(plan.edition)
        if definition is not None and choice in plan.inputs(definition):
            yield definition


@lru_cache(maxsize=4096)
def _demands(choice: Choice, condition: Condition, plan: Plan) -> dict[Quantity, Unit]:
    keys = list(plan.method.steps)
    earlier = set(keys[: keys.index(choice.key)])
    found: dict[Quantity, Unit] = {}
    for expression in bearing_on(choice, condition, plan):
        for quantity, unit in named_in(expression).items():
            grounds = {step.key for step in plan.ancestors(quantity)} & plan.method.steps.keys()
            if quantity.symbol and not isinstance(quantity, Constant) and grounds <= earlier:
                found.setdefault(quantity, unit)
    return found


def demands_on(choice: Choice, known: Known) -> list[OwnFigure]:
    """What the student has found before a choice, and its conditions hold it to."""
    named: dict[Quantity, Unit] = {}
    for condition in known.sheet.conditions_of(choice):
        named |= _demands(choice, condition, known.plan)
    figures = (OwnFigure(each, unit, known.shown(each, unit)) for each, unit in named.items())
    return [figure for figure in figures if figure.shown is not None]
