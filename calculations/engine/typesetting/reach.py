"""Which steps can change an item's block. After an answer, the other blocks need no new look."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from calculations.engine.formulas.choices import Choice
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Expr
from calculations.engine.formulas.quantities import Formula, Quantity, Step
from calculations.engine.method.declaration import Item, Paragraph
from calculations.engine.method.plan import Plan


def _behind(roots: Iterable[object], plan: Plan) -> set[Step]:
    """Unlike the plan's ancestors, it follows branches, defaults and a nominal part's figures."""
    seen: set[Quantity] = set()
    pending = list(roots)
    while pending:
        root = pending.pop()
        for node in root.walk() if isinstance(root, Expr) else ():
            if isinstance(node, Quantity) and node not in seen:
                seen.add(node)
                pending += node.grounds(plan.edition)
                pending += [getattr(node, "when", None), getattr(node, "default", None)]
                pending += node.candidate_inputs() if isinstance(node, Choice) else ()
    return {quantity for quantity in seen if isinstance(quantity, Step)}


def _substituted(formula: Formula, plan: Plan) -> Iterator[Step]:
    for step in plan.inputs(formula.definition(plan.edition)):
        yield step
        for figure in step.candidate_inputs() if isinstance(step, Choice) else ():
            yield from _behind([figure], plan)


@lru_cache(maxsize=16384)
def steps_read_by(item: Item, plan: Plan) -> frozenset[str] | None:
    """Their keys. None for an item, such as a figure, that may read anything."""
    if not isinstance(item, Step | Condition | Paragraph):
        return None
    tested = item.conditions if isinstance(item, Choice) else [item] * isinstance(item, Condition)
    roots: list[object] = [item, item.when]
    for condition in tested:
        assert isinstance(condition, Condition)
        roots += [condition.test, condition.when]
    steps = _behind(roots, plan)
    if isinstance(item, Formula):  # it shows the results that it names, and not those behind them
        named = {item, *_substituted(item, plan)}
        steps = {step for step in steps if step in named or not isinstance(step, Formula)}
    return frozenset(step.key for step in steps)
