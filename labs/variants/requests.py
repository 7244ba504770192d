"""Reading a task from a command's arguments or from a JSON case."""

import re
from collections.abc import Mapping
from contextlib import suppress

from django.utils.translation import gettext as _

from calculations.engine.formulas.choices import Choice, SizeChoice
from calculations.engine.formulas.quantities import Coefficient, Quantity, Ranged
from calculations.engine.formulas.values import Edition, Value
from calculations.engine.judging.answers import own_part_keys, read_answer
from calculations.engine.method.declaration import Method
from calculations.engine.method.problem import Problem, Refusal, refuse_outside_range
from calculations.engine.notation.entry import Unreadable, is_blank
from calculations.methods import all_methods, get_method
from calculations.published import published_keys
from calculations.store import load_tables

from .assigning import numbered_variant


def method_keys() -> list[str]:
    return [*all_methods(), *published_keys()]


def method_named(key: object) -> Method:
    if isinstance(key, str) and re.fullmatch(r"[-\w]+", key, re.ASCII):
        with suppress(KeyError):
            return get_method(key)
    message = _("There is no method “%(key)s”. The methods: %(known)s.")
    raise Refusal(message % {"key": key, "known": ", ".join(method_keys())})


def read_task(
    method: Method, variant: int | None, settings: Mapping[str, str], edition: Edition
) -> tuple[Problem, dict[str, Value]]:
    """The task, and the choices that the settings fix."""
    data = {} if variant is None else dict(numbered_variant(method, variant).data)
    tables = load_tables()
    values = Problem(method, {}, tables, edition).values()
    settable: dict[str, Quantity] = {q.key: q for q in (*method.givens, *method.facts)}
    settable |= {k: s for k, s in method.steps.items() if isinstance(s, Coefficient | Choice)}
    # The figures of an own part are read with the part.
    figures = {f for key, s in method.steps.items() if key in settings for f in own_part_keys(s)}
    choices: dict[str, Value] = {}
    for key, text in settings.items():
        if key in figures:
            continue
        if key not in settable:
            message = _(
                "“%(key)s” is not a given, a coefficient or a choice. These are: %(known)s."
            )
            raise Refusal(message % {"key": key, "known": ", ".join(settable)})
        if is_blank(text):
            raise Refusal(_("%(key)s has no value.") % {"key": key})
        step = settable[key]
        try:
            value = read_answer(step, settings, values).value
        except Unreadable as error:
            raise Refusal(f"{key}={text}: {error.reason}") from error
        if isinstance(step, Ranged):
            refuse_outside_range(step, value)
        if isinstance(step, SizeChoice) and (objection := step.objection(value, values)):
            raise Refusal(f"{key}={text}: {objection}")
        (choices if isinstance(step, Choice) else data)[key] = value
    problem = Problem(method, data, tables, edition)
    problem.validate()
    return problem, choices
