"""The answer key: the first sound design in the method's order, going back from dead ends."""

import math
import time
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import compress

import numpy as np

from calculations.engine.formulas.catalogue import Row, Table
from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.conditions import Condition, Severity
from calculations.engine.formulas.expressions import Expr
from calculations.engine.formulas.quantities import Step
from calculations.engine.formulas.values import Value, Values
from calculations.engine.method.plan import Plan
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.text import Text, translator

_ = translator(__file__)


class NoDesign(Refusal):
    def __init__(self, step: Step | None, condition: Condition | None) -> None:
        self.step = step
        self.condition = condition
        # Every condition that stood in the way, and the places of the decisions that bore on them.
        self.obstacles: list[Condition] = []
        self.blamed: set[int] = set()

    @property
    def hindrance(self) -> Text:
        """What cannot be done, with no number in it."""
        step = self.step.title if self.step else ""
        if self.condition is None:
            return _("nothing can be found at the step “{step}”").format(step=step)
        if self.step is None:
            message = _("the condition “{condition}” cannot be met")
        else:
            message = _("at the step “{step}” the condition “{condition}” cannot be met")
        return message.format(step=step, condition=self.condition.title)

    @property
    def obstacle(self) -> str:
        return str(self.hindrance)

    def __str__(self) -> str:
        return str(_("No design exists: {obstacle}.").format(obstacle=self.hindrance))


class OutOfEffort(Exception):
    pass


@dataclass
class Effort:
    """How many conditions a search may still test. A count, so that its outcome is repeatable."""

    left: float = math.inf

    def spend(self) -> None:
        self.left -= 1
        if self.left < 0:
            raise OutOfEffort


class Timed(Effort):
    def __init__(self, seconds: float) -> None:
        super().__init__()
        self.seconds, self.end = seconds, time.monotonic() + seconds

    def spend(self) -> None:
        if time.monotonic() > self.end:
            message = _(
                "The search for a design was stopped after {seconds} s. "
                "Shorten the tables, or put each condition nearer to the choice that decides it."
            )
            raise Refusal(message.format(seconds=f"{self.seconds:g}"))


def applies(item: Step | Condition, values: Values) -> bool:
    return item.when is None or bool(values.test(item.when))


def _all(mask: Value) -> bool:
    # Most masks are single values, and np.all takes as long as the test itself.
    return bool(np.count_nonzero(mask) == mask.size if isinstance(mask, np.ndarray) else mask)


@lru_cache(maxsize=8192)
def _keys_at(plan: Plan, places: frozenset[int]) -> list[str]:
    return [plan.decisions[place].key for place in sorted(places)]


# The candidates that pass, and the places of the decisions that ruled any out.
_Shortlist = tuple[Sequence[Value], frozenset[int]]


class _Search:
    """Depth-first search with backjumping.

    A failure reports which earlier decisions bore on it, and the search skips the rest of any
    that did not: no cast iron will mend a motor that is too weak.
    """

    def __init__(
        self,
        problem: Problem,
        options: Mapping[str, Sequence[Value]],
        waived: Collection[Condition],
        heeded: Sequence[Condition],
        effort: Effort,
    ) -> None:
        self.effort = effort
        self.plan = plan = problem.plan
        self.shortlists: dict[tuple[Value, ...], _Shortlist] = {}
        self.resting: dict[int, frozenset[int]] = {}
        required = plan.by_severity[Severity.REQUIRED]
        self.due = plan.schedule([*required, *heeded]) if heeded else plan.due
        self.owners = problem.method.conditions
        self.options = options
        self.waived = waived
        self.doomed: dict[int, dict[frozenset[int], set[tuple[Value, ...]]]] = defaultdict(dict)
        self.deepest = -2
        self.stuck = -1  # the place of the last choice at which no candidate passed
        self.failure = NoDesign(None, None)
        self.obstacles: dict[Condition, None] = {}
        self.blamed: set[int] = set()

    def start(self, values: Values) -> Values | frozenset[int]:
        values.silenced = True
        with np.errstate(all="ignore"):
            outcome = self._proceed(-1, values)
        if isinstance(outcome, Values):
            outcome.silenced = False
        return outcome

    def _note(self, place: int, step: Step | None, condition: Condition | None) -> None:
        # The failure that came furthest is the one that explains the dead end.
        if place > self.deepest:
            self.deepest, self.failure = place, NoDesign(step, condition)

    def _mask(self, condition: Condition, values: Values) -> Value:
        if condition in self.waived:
            return True
        owner = self.owners[condition]
        exempt: Value = False
        for when in (owner.when if owner else None, condition.when):
            if when is not None:
                exempt = exempt | np.logical_not(values.test(when))
                if _all(exempt):
                    return True
        self.effort.spend()
        if not _all(passing := exempt | values.test(condition.test)):
            self.obstacles[condition] = None
        return passing

    def _proceed(self, place: int, values: Values) -> Values | frozenset[int]:
        """Go on from a place at which there was nothing to choose."""
        for condition in self.due.get(place, ()):
            if not self._mask(condition, values):
                self._note(place, self.owners[condition], condition)
                return self.plan.bearing[condition]
        return self._decide(place + 1, values)

    def _decide(self, place: int, values: Values) -> Values | frozenset[int]:
        if place == len(self.plan.decisions):
            return values
        # Decisions that have doomed this place once doom it whatever else has changed since.
        for blame, failed in self.doomed[place].items():
            if self._picks_at(blame, values) in failed:
                return blame
        outcome = self._try_each(place, values)
        if not isinstance(outcome, Values):
            self.doomed[place].setdefault(outcome, set()).add(self._picks_at(outcome, values))
        return outcome

    def _picks_at(self, places: frozenset[int], values: Values) -> tuple[Value, ...]:
        return tuple(map(values.known.get, _keys_at(self.plan, places)))

    def _try_each(self, place: int, values: Values) -> Values | frozenset[int]:
        step = self.plan.decisions[place]
        blame = self.plan.places([step.when])
        if not applies(step, values):
            # A failure that this step bears on might not happen on the branch that has it.
            outcome = self._proceed(place, values)
            if isinstance(outcome, Values) or place not in outcome:
                return outcome
            return (outcome | blame) - {place}
        if step.key in self.options:
            picks, onward, at = self._listed(step, values), self._proceed, place
        elif isinstance(step, Choice):
            picks, excluded_by = self._shortlist(place, step, values)
            blame |= excluded_by
            onward, at = self._decide, place + 1  # the shortlist has met the conditions due here
        else:
            return self._proceed(place, values)
        remaining, probed = list(picks), set()
        while remaining:
            outcome = onward(at, values.deciding(step.key, remaining.pop(0)))
            if isinstance(outcome, Values) or place not in outcome:
                return outcome
            blame |= outcome
            self.blamed.add(place)
            if len(remaining) > 1 and self.stuck > place and self.stuck not in probed:
                probed.add(self.stuck)
                remaining, excluded_by = self._look_ahead(place, remaining, values)
                blame |= excluded_by
        return blame - {place}

    def _listed(self, step: Step, values: Values) -> Sequence[Value]:
        picks = (values.or_nan(p) if isinstance(p, Expr) else p for p in self.options[step.key])
        return list(dict.fromkeys(picks))

    def _look_ahead(
        self, place: int, picks: list[Value], values: Values
    ) -> tuple[list[Value], frozenset[int]]:
        """Drop, in one pass over every pair, the picks that leave the stuck choice nothing."""
        step, stuck = self.plan.decisions[place], self.plan.decisions[self.stuck]
        assert isinstance(stuck, Choice)
        conditions = [
            condition
            for condition in self.due.get(self.stuck, ())
            if max(self.plan.bearing[condition] - {self.stuck}, default=-1) <= place
        ]
        if stuck.candidate_inputs() or not conditions:
            return picks, frozenset()
        later = stuck.candidates(values)
        earlier = Table(picks) if isinstance(picks[0], Row) else np.array(picks)
        first, second = np.indices((len(earlier), len(later))).reshape(2, -1)
        pairs = values.deciding(step.key, earlier.take(first))
        pairs = pairs.deciding(stuck.key, later.take(second))
        passing = np.ones(len(first), dtype=bool)
        for condition in conditions:
            passing &= self._mask(condition, pairs)
        alive = np.atleast_1d(passing.reshape(len(earlier), len(later)).any(axis=1))
        blame = frozenset[int]().union(*(self.plan.bearing[c] for c in conditions)) - {self.stuck}
        return list(compress(picks, alive)), frozenset() if alive.all() else blame

    def _shortlist(self, place: int, choice: Choice, values: Values) -> _Shortlist:
        """A jump back passes over many choices that the change leaves as they were."""
        if place not in self.resting:
            bearing = (self.plan.bearing[condition] for condition in self.due.get(place, ()))
            own = self.plan.places([*choice.candidate_inputs(), *choice.order])
            self.resting[place] = own.union(*bearing)
        question = place, *self._picks_at(self.resting[place], values)
        if question not in self.shortlists:
            self.shortlists[question] = self._sift(place, choice, values)
        elif not self.shortlists[question][0]:
            self.stuck = place
        return self.shortlists[question]

    def _sift(self, place: int, choice: Choice, values: Values) -> _Shortlist:
        """The candidates that meet the conditions due here, in the key's order."""
        candidates = choice.candidates(values)
        blame = self.plan.places(choice.candidate_inputs())
        if not len(candidates):
            self._note(place, choice, None)
            return [], blame
        every = values.deciding(choice.key, candidates)
        passing = np.ones(len(candidates), dtype=bool)
        for condition in self.due.get(place, ()):
            remaining = passing & self._mask(condition, every)
            if (left := np.count_nonzero(remaining)) < np.count_nonzero(passing):
                blame |= self.plan.bearing[condition]
            if not left:
                self.stuck = place
                self._note(place, self.owners[condition] or choice, condition)
                return [], blame
            passing = remaining
        # What does not rest on this choice need not be computed again for the next.
        settled = self.plan.settled_at
        values.known |= {k: v for k, v in every.known.items() if settled.get(k, place) < place}
        members = candidates.rows if isinstance(candidates, Table) else candidates.tolist()
        keys = [np.broadcast_to(every.or_nan(key), passing.shape) for key in choice.order]
        if choice.candidate_inputs() and isinstance(candidates, Table):
            keys.insert(0, np.array([row.origin == "nominal" for row in candidates]))
        order = np.lexsort(keys[::-1]) if keys else np.arange(len(passing))  # a stable sort
        return [members[index] for index in order[passing[order]].tolist()], blame


def complete(
    problem: Problem,
    options: Mapping[str, Sequence[Value]],
    waived: Collection[Condition] = (),
    heeded: Sequence[Condition] = (),
    effort: Effort | None = None,
) -> Values:
    """Find a design in which each decision in ``options`` takes one of the values listed.

    An expression among them is evaluated when the search comes to that decision. The warnings and
    remarks in ``heeded`` count as required.
    """
    search = _Search(problem, options, waived, heeded, effort or Effort())
    outcome = search.start(problem.values())
    if not isinstance(outcome, Values):
        search.failure.obstacles = list(search.obstacles)
        search.failure.blamed = search.blamed | outcome
        raise search.failure
    return outcome


def is_met(problem: Problem, condition: Condition, design: Values) -> bool:
    owner = problem.method.conditions[condition]
    asked = (owner is None or applies(owner, design)) and applies(condition, design)
    return not asked or bool(design.test(condition.test))


def _nominal_parts(design: Values) -> int:
    return sum(isinstance(pick, Row) and pick.origin == "nominal" for pick in design.known.values())


def soundest(
    problem: Problem,
    options: Mapping[str, Sequence[Value]],
    waived: Collection[Condition] = (),
    effort: Effort | None = None,
) -> Values:
    """The first design that meets every warning; among those, one that meets the remarks too.

    Where the task or the options rule that out, it meets as many warnings as it can, in order.
    """
    design = complete(problem, options, waived, effort=effort)

    def heed(conditions: Sequence[Condition]) -> bool:
        nonlocal design
        if all(is_met(problem, condition, design) for condition in conditions):
            return True
        try:
            sounder = complete(problem, options, waived, conditions, effort)
        except NoDesign:
            return False
        # A part that is made to measure meets anything, and is no way round advice.
        if _nominal_parts(sounder) > _nominal_parts(design):
            return False
        design = sounder
        return True

    warnings, remarks = (
        [condition for condition in problem.plan.by_severity[severity] if condition not in waived]
        for severity in (Severity.WARNING, Severity.REMARK)
    )
    if not heed(warnings):
        attainable: list[Condition] = []
        for warning in warnings:
            if heed([*attainable, warning]):
                attainable.append(warning)
        warnings = attainable
    heed([*warnings, *remarks])
    return design


def solve(problem: Problem, fixed: Mapping[str, Value] | None = None) -> Values:
    """The answer key, with any decisions in ``fixed`` taken as made.

    A fixed choice that cannot meet its own conditions is kept, and they come out false.
    """
    problem.validate()
    options = {key: [value] for key, value in (fixed or {}).items()}
    effort = Timed(problem.method.search_seconds)
    try:
        design = soundest(problem, options, effort=effort)
    except NoDesign:
        owners = problem.method.conditions.items()
        waived = [condition for condition, owner in owners if owner and owner.key in options]
        if not waived:
            raise
        design = soundest(problem, options, waived, effort)
    for formula in problem.plan.formulas:
        if applies(formula, design) and design.maybe(formula) is None:
            raise NoDesign(formula, None)
    return design
