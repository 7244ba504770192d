"""What a method must stand before a student gets it. Every shipped method stands it too."""

import json
import time
from collections.abc import Iterator, Mapping, Sequence
from math import copysign

from calculations.engine.formulas.catalogue import Tables
from calculations.engine.formulas.conditions import Severity
from calculations.engine.formulas.quantities import Formula
from calculations.engine.formulas.values import Edition, Values
from calculations.engine.judging.checking import Checked, check
from calculations.engine.judging.sheet import Sheet
from calculations.engine.judging.verdicts import Verdict
from calculations.engine.method.declaration import Method
from calculations.engine.method.problem import Problem, Refusal
from calculations.engine.notation.text import Text, translator
from calculations.engine.solving.key import key_answers, key_conditions
from calculations.engine.solving.solver import NoDesign, solve
from calculations.engine.typesetting.presenting import Presenter

from .faults import Fault
from .variants import in_variant

_ = translator(__file__)

PROOF_SECONDS = 60
_TOLD = 5
_SLIPS = 3000  # steps judged in all, as the first variant slips at one formula after another
_ABSURD = ("0", "-5", "1e29", "1e-29")

Finding = tuple[str, Text | str]  # a step's key, and what is wrong


def slipped(
    problem: Problem, design: Values, answers: Mapping[str, str], formula: Formula
) -> dict[str, str] | None:
    """The key with one slip, and every result after it worked faultlessly from the slip."""
    right, plan = design.of(formula), problem.plan
    decided = Sheet(problem, answers).decided
    downstream = [f for f in plan.formulas if f.key in answers and formula in plan.ancestors(f)]
    # A slip may lead off a table or below zero, where no student could go on: try another.
    for factor in (1.17, 0.83, 1.04, 0.96):
        slip = right * factor + (copysign(3 * formula.absolute_tolerance, right) if right else 1)
        own = problem.values({**decided, formula.key: slip})
        results = {f: own.maybe(f) for f in downstream}
        if all(v is not None and (v > 0 or not f.positive) for f, v in results.items()):
            return {**answers, **{f.key: f"{v:.8e}" for f, v in results.items()}}
    return None


def _present(checked: Checked) -> None:
    sections = checked.problem.method.sections
    for computed in (False, True):
        presenter = Presenter(checked, computed=computed)
        blocks = presenter.blocks(i for section in sections for i in section.items)
        json.dumps([blocks, presenter.variant_rows()], allow_nan=False)


def _of_the_key(problem: Problem, design: Values, answers: dict[str, str]) -> Iterator[Finding]:
    for condition, holds in key_conditions(problem, design).items():
        if not holds and condition.severity_in(problem.edition) is not Severity.REMARK:
            message = _("The key fails the check “{title}”.").format(title=condition.title)
            yield condition.key, message
    for key, judgement in check(problem, answers).judgements.items():
        if judgement.verdict is not Verdict.CORRECT:
            message = _("The key’s own answer, {answer}, is not accepted. {reason}")
            yield key, message.format(answer=answers.get(key), reason=judgement.message or "")
            return


def _of_faults(problem: Problem, design: Values, answers: dict[str, str]) -> Iterator[Finding]:
    formulas = [formula for formula in problem.plan.formulas if formula.key in answers]
    for formula in formulas[:: 1 + len(formulas) * len(answers) // _SLIPS]:
        typed = slipped(problem, design, answers, formula)
        for key, judgement in check(problem, typed).judgements.items() if typed else ():
            if key != formula.key and judgement.verdict is Verdict.WRONG:
                message = _("A slip at the step “{title}” would be charged here a second time.")
                yield key, message.format(title=formula.title)
                return
    _present(check(problem, {}))
    _present(check(problem, answers))
    for text in _ABSURD:
        _present(check(problem, dict.fromkeys(answers, text)))
        _present(check(problem, answers | {formula.key: text for formula in formulas}))


def _findings(problem: Problem, *, thorough: bool) -> Iterator[Finding]:
    try:
        design = solve(problem)
    except NoDesign as failure:
        step, condition = failure.step, failure.condition
        if isinstance(step, Formula) and condition is None:
            yield step.key, _("The formula has no value: see its divisors, roots and logarithms.")
        else:
            yield step.key if step else condition.key if condition else "", str(failure)
        return
    answers = key_answers(problem, design)
    yield from _of_the_key(problem, design, answers)
    if thorough:
        yield from _of_faults(problem, design, answers)


def prove(
    method: Method, tables: Tables, variants: Sequence[Mapping[str, float]] | None = None
) -> list[Fault]:
    """Solve every variant and check its key. On the first, try slips and absurd answers too."""
    faults: list[Fault] = []
    end = time.monotonic() + PROOF_SECONDS
    editions = list(Edition) if method.has_editions else [Edition.PRINTED]
    for number, data in enumerate(variants or [case.data for case in method.variants], start=1):
        try:
            if time.monotonic() > end:
                raise Refusal(_("The check was stopped here. Have fewer variants or steps."))
            for edition in editions:
                found = _findings(Problem(method, data, tables, edition), thorough=number == 1)
                faults += [in_variant(number, reason, key) for key, reason in found]
        except Refusal as refusal:
            return [*faults, in_variant(number, str(refusal))]
        if len(faults) >= _TOLD:
            break
    return faults
