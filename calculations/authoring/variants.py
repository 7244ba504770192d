"""A table of variants: reading an author's, and generating one."""

import random
import time
from collections.abc import Iterator, Sequence

from calculations.engine.formulas.catalogue import Tables
from calculations.engine.formulas.quantities import Fact, Given
from calculations.engine.method.declaration import Case, Method
from calculations.engine.method.problem import Problem, Refusal, refuse_outside_range
from calculations.engine.notation.text import translator
from calculations.engine.solving.generator import is_solvable

from .faults import Fault, Flaw, Unsound
from .shape import Entry
from .steps import grain_of
from .tables import figure_in

_ = translator(__file__)

TITLE = "title"  # a variant's name, unless a given has this key
_TRIES = 40  # for each variant that is asked for


def _case(row: Entry, inputs: dict[str, Given | Fact]) -> Case:
    if unknown := row.keys() - inputs.keys() - {TITLE}:
        raise Flaw(_("There is no given “{key}”.").format(key=min(unknown)))
    data = {}
    for key, quantity in inputs.items():
        if (value := figure_in(row.get(key, ""), quantity.unit)) is not None:
            data[key] = value
        if not isinstance(quantity, Given):
            continue
        if value is not None:
            try:
                refuse_outside_range(quantity, value)
            except Refusal as refusal:
                raise Flaw(str(refusal)) from None
        elif quantity.default is None:
            raise Flaw(_("{title} ({key}) is not given.").format(title=quantity.title, key=key))
    return Case(data, "" if TITLE in inputs else str(row.get(TITLE, "")))


def in_variant(number: int, reason: object, key: str = "") -> Fault:
    message = _("Variant {number}. {reason}").format(number=number, reason=reason)
    return Fault("step" if key else "variants", key, "", message)


def cases_of(rows: Sequence[Entry], method: Method) -> tuple[list[Case], list[Fault]]:
    inputs: dict[str, Given | Fact] = {each.key: each for each in method.givens}
    inputs |= {each.key: each for each in method.facts}
    cases, faults = [], []
    for number, row in enumerate(rows, start=1):
        try:
            cases.append(_case(row, inputs))
        except Flaw as flaw:
            faults.append(in_variant(number, flaw.message))
    return cases, faults


def _drawn(given: Given, dice: random.Random) -> float:
    """As round as leaves some twenty values to draw from."""
    grain = max(given.grain, grain_of((given.high - given.low) / 20))
    if grain / given.grain % 1 > 1e-9:  # the author's own step, such as 3, is kept
        grain = given.grain
    value = float(f"{round(dice.uniform(given.low, given.high) / grain) * grain:.12g}")
    value = min(max(value, given.low), given.high)
    return int(value) if value == int(value) else value


def _solvable(method: Method, tables: Tables, tries: int, seed: str) -> Iterator[Entry]:
    dice, seen = random.Random(seed), []
    end = time.monotonic() + method.search_seconds
    for _try in range(tries):
        data = {given.key: _drawn(given, dice) for given in method.givens}
        if time.monotonic() > end:
            return
        if data not in seen:
            seen.append(data)
            if is_solvable(Problem(method, data, tables)):
                yield data


def generated(method: Method, tables: Tables, count: int, seed: str = "") -> list[Entry]:
    """Different, within the givens' ranges, and each with a design. Raises Unsound."""
    solvable = _solvable(method, tables, count * _TRIES, seed)
    rows = [row for _number, row in zip(range(count), solvable, strict=False)]
    if len(rows) < count:
        message = _(
            "Different variants that have a solution: only {found} of {count} were found. "
            "Check the ranges of the givens, and the conditions."
        )
        raise Unsound([Fault("variants", "", "", message.format(found=len(rows), count=count))])
    return rows
