"""What depends on what in one edition of a method. Worked out once."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from weakref import WeakKeyDictionary

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.conditions import Condition, Severity
from calculations.engine.formulas.expressions import Expr
from calculations.engine.formulas.quantities import Coefficient, Formula, Given, Lookup, Step
from calculations.engine.formulas.values import Edition

from .declaration import Method


class Plan:
    def __init__(self, method: Method, edition: Edition) -> None:
        self.method = method
        self.edition = edition
        # Weak, since figures and branches build expressions anew for each page.
        self._inputs: WeakKeyDictionary[Expr, list[Step]] = WeakKeyDictionary()
        self._ancestors: WeakKeyDictionary[Expr, list[Step]] = WeakKeyDictionary()
        steps = method.steps.values()
        self.formulas = [step for step in steps if isinstance(step, Formula)]
        self.decisions = [s for s in steps if isinstance(s, Choice | Coefficient | Given)]
        self._place = {step: place for place, step in enumerate(self.decisions)}

        # A condition is tested at the last decision that bears on it; -1 is "before any".
        self.bearing = {
            condition: self.places(
                [condition.test, condition.when, owner, owner.when if owner else None]
            )
            for condition, owner in method.conditions.items()
        }
        self.by_severity = {
            severity: [c for c in method.conditions if c.severity_in(edition) is severity]
            for severity in Severity
        }
        self.due = self.schedule(self.by_severity[Severity.REQUIRED])

    @cached_property
    def settled_at(self) -> dict[str, int]:
        """For each result, the place of the last decision that it rests on."""
        return {f.key: max(self.places([f]), default=-1) for f in self.formulas}

    def schedule(self, conditions: Iterable[Condition]) -> dict[int, list[Condition]]:
        due: dict[int, list[Condition]] = {}
        for condition in conditions:
            due.setdefault(max(self.bearing[condition], default=-1), []).append(condition)
        return due

    def inputs(self, expression: Expr) -> list[Step]:
        """The steps that an expression names, looking through table look-ups."""
        if expression not in self._inputs:
            found: list[Step] = []
            for node in expression.walk():
                if isinstance(node, Lookup):
                    found += self.inputs(node.expression)
                elif isinstance(node, Step):
                    found.append(node)
            self._inputs[expression] = list(dict.fromkeys(found))
        return self._inputs[expression]

    def ancestors(self, expression: Expr) -> list[Step]:
        """Every step that its value rests on, earliest first."""
        if expression not in self._ancestors:
            found: list[Step] = []
            for step in self.inputs(expression):
                for ground in step.grounds(self.edition):
                    found += self.ancestors(ground)
                found.append(step)
            self._ancestors[expression] = list(dict.fromkeys(found))
        return self._ancestors[expression]

    def places(self, expressions: Iterable[Expr | None]) -> frozenset[int]:
        """The places, among the decisions, of those that these expressions rest on."""
        return frozenset(
            self._place[step]
            for expression in expressions
            if expression is not None
            for step in self.ancestors(expression)
            if step in self._place
        )

    def relied_on(self, steps: Iterable[Step]) -> list[Step]:
        """The results that these steps take their numbers from, and every decision behind them."""
        roots: list[Expr | None] = []
        for step in steps:
            roots += [*step.grounds(self.edition), step.when]
            if isinstance(step, Choice):
                roots += [condition.test for condition in step.conditions]
        results = [step for root in roots if root is not None for step in self.inputs(root)]
        decisions = [self.decisions[place] for place in sorted(self.places(roots))]
        return list(dict.fromkeys([*results, *decisions]))


@lru_cache(maxsize=256)  # an author's every keystroke makes a method
def plan_of(method: Method, edition: Edition) -> Plan:
    return Plan(method, edition)
