"""What an author sees beside a formula: its typeset form, its value, and what is wrong."""

from collections.abc import Mapping
from typing import NamedTuple

from calculations.engine.formulas.catalogue import Row, Tables
from calculations.engine.formulas.expressions import Comparison, Expr
from calculations.engine.formulas.quantities import Formula, Quantity
from calculations.engine.formulas.spelling import typeset
from calculations.engine.formulas.values import Undecided, Unevaluable
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.display import show
from calculations.engine.notation.text import Text, translator
from calculations.engine.notation.trees import Math, amount, equation, symbol
from calculations.engine.notation.units import Unit
from calculations.engine.solving.solver import Timed, soundest

from .building import Built
from .faults import Fault

_ = translator(__file__)

_SECONDS = 2  # of search, since it is done as the author types


class Shown(NamedTuple):
    symbolic: Math | None
    worked: Math | None  # on the sample's numbers
    holds: bool | None
    remarks: list[Text]
    faults: list[Fault]


class Sample:
    """A draft worked through for one variant, as far as it goes."""

    def __init__(self, built: Built, tables: Tables, number: int = 1) -> None:
        self.built, method = built, built.method
        self.number = min(max(number, 1), len(method.variants))  # 0: the middle of the ranges
        middle = {given.key: (given.low + given.high) / 2 for given in method.givens}
        data: Mapping[str, float] = method.variants[self.number - 1].data if self.number else middle
        problem, self.obstacle = Problem(method, data, tables), ""
        try:
            self.values = soundest(problem, {}, effort=Timed(_SECONDS))
        except Refusal as refusal:
            self.values, self.obstacle = problem.values(), str(refusal)

    def _number(self, quantity: Quantity, unit: Unit | None = None) -> str | None:
        value = self.values.maybe(quantity)
        return None if value is None else str(value) if isinstance(value, Row) else show(value)

    def value(self, key: str) -> Math | None:
        """Of a step, with its symbol and unit."""
        quantity = self.built.steps and self.built.steps.names.by_key.get(key)
        if not quantity or (shown := self._number(quantity)) is None:
            return None
        if not quantity.symbol:
            return ["text", shown]
        return equation(symbol(quantity.symbol), amount(shown, quantity.unit))

    def formula(self, key: str, field: str) -> Shown:
        steps = self.built.steps
        faults = [f for f in self.built.faults if (f.level, f.key, f.field) == ("step", key, field)]
        if steps is None or (found := steps.formulas.get((key, field))) is None:
            return Shown(None, None, None, [], faults)
        tree, named = found.tree, steps.names.by_key.get(key)
        left = symbol(named.symbol) if named and field == "formula" else None
        symbolic = equation(left, typeset(tree))
        try:
            value = None if faults else self.values.of(tree)
        except Undecided:
            value = None
        except Unevaluable:
            message = _("On these numbers it has no value: see its divisors, roots and logarithms.")
            return Shown(symbolic, None, None, [*found.remarks, message], faults)
        if value is None:
            return Shown(symbolic, None, None, found.remarks, faults)
        if isinstance(tree, Comparison):
            return Shown(symbolic, typeset(tree, self._number), bool(value), found.remarks, faults)
        return Shown(symbolic, self._worked(tree, named, field, value), None, found.remarks, faults)

    def _worked(self, tree: Expr, named: Quantity | None, field: str, value: float) -> Math | None:
        if named is None or field == "prefer":
            return None
        left = symbol(named.symbol) if isinstance(named, Formula) else None
        return equation(left, typeset(tree, self._number), amount(show(value), named.unit))
