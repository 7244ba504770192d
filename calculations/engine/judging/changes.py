"""What a changed answer does to the later ones that were right before it."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import TypeAlias

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.quantities import Formula
from calculations.engine.method.plan import Plan
from calculations.engine.notation.text import Text, followed_by, translator

from .checking import Checked
from .verdicts import Verdict

_ = translator(__file__)

# By step: a text that was right, and the step whose change it has yet to follow.
Overtaken: TypeAlias = Mapping[str, list[str]]

_RIGHT = (Verdict.CORRECT, Verdict.CARRIED)


def resting_on(plan: Plan, key: str, texts: Mapping[str, str]) -> list[str]:
    """The answered steps after this one whose verdicts its value bears on."""
    return [later for later in dependants(plan)[key] if texts.get(later, "").strip()]


@lru_cache(maxsize=256)
def dependants(plan: Plan) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for key, step in plan.method.steps.items():
        roots = [*step.grounds(plan.edition), step.when]
        if isinstance(step, Choice):
            roots += [condition.test for condition in step.conditions]
        grounds = {s.key for root in roots if root is not None for s in plan.ancestors(root)}
        for earlier in grounds & found.keys():
            found[earlier].append(key)
        found[key] = []
    return found


def overtaken(
    before: Checked, after: Checked, changed: Collection[str]
) -> Iterator[tuple[str, list[str]]]:
    """The answers that were right, and that the changed ones have left behind."""
    for cause in (key for key in after.problem.method.steps if key in changed):
        for key in resting_on(after.plan, cause, after.sheet.texts):
            was, now = before.judgements.get(key), after.judgements.get(key)
            if key in changed or was is None or was.verdict not in _RIGHT:
                continue
            if now is None or (now.verdict, now.origin) not in (
                (Verdict.CORRECT, ""),
                (was.verdict, was.origin),
            ):
                yield key, [after.sheet.texts[key], cause]


def outdated(checked: Checked, record: Overtaken) -> dict[str, Text]:
    """What to tell the student, at each answer that is only behind an earlier change."""
    steps, told = checked.problem.method.steps, dict[str, Text]()
    for key, judgement in checked.judgements.items():
        text, cause = record.get(key, ("", ""))
        if cause not in steps or text != checked.sheet.texts.get(key):
            continue
        behind = judgement.verdict is Verdict.CARRIED and judgement.origin in told
        if behind or judgement.verdict is Verdict.WRONG:
            if isinstance(steps[key], Formula):
                message = _("This was right before the step “{step}” changed. Calculate it again.")
            else:
                message = _("This was right before the step “{step}” changed. Choose again.")
            told[key] = message.format(step=steps[cause].title)
            if judgement.message and not isinstance(steps[key], Formula):
                told[key] = followed_by(told[key], judgement.message)
    return told
