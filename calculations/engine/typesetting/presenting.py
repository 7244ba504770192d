"""From a checked sheet to blocks, for the worksheet page and for the frozen record."""

from collections.abc import Collection, Iterable
from functools import cached_property
from typing import cast

from calculations.engine.formulas.catalogue import Row
from calculations.engine.formulas.choices import Choice, PartChoice, Property, SizeChoice
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Comparison, Expr, Number, Operation
from calculations.engine.formulas.quantities import (
    Coefficient,
    Formula,
    Given,
    Quantity,
    Quiz,
    Ranged,
    Step,
)
from calculations.engine.formulas.spelling import typeset
from calculations.engine.formulas.values import Undecided
from calculations.engine.judging.answers import own_part_keys
from calculations.engine.judging.checking import Checked
from calculations.engine.judging.hints import resolved
from calculations.engine.judging.known import Known
from calculations.engine.judging.sheet import Sheet
from calculations.engine.judging.verdicts import Verdict
from calculations.engine.method.declaration import (
    DataTable,
    Figure,
    Heading,
    Item,
    OwnDrawing,
    Paragraph,
    Section,
    Statement,
)
from calculations.engine.method.problem import Problem, range_of
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.text import in_sentence, translator
from calculations.engine.notation.trees import Math, amount, equation, row, symbol
from calculations.engine.notation.units import ONE

from . import blocks as shape
from .workings import term, working

_ = translator(__file__)

UNKNOWN = "—"


def _is_formality(test: Comparison) -> bool:
    """Whether it only keeps a picked number within its range."""
    if len(test.parts) != 3:
        return False
    low, picked, high = test.parts
    fixed = isinstance(low, Number) and isinstance(high, Number)
    return fixed and isinstance(picked, Coefficient | SizeChoice | Property)


class Presenter:
    def __init__(
        self,
        checked: Checked,
        *,
        computed: bool = False,
        withheld: Collection[str] = (),
    ) -> None:
        """``computed`` shows the application's arithmetic in place of typed results.

        At a ``withheld`` step nothing tells right from wrong, though unreadable text is named.
        """
        self.checked = checked
        self.sheet = checked.sheet
        self.problem = checked.problem
        self.known = Known(self.sheet, computed=computed)
        self.withheld = frozenset(withheld)

    def blocks(self, items: Iterable[Item]) -> list[shape.Block]:
        made = (self.block(item) for item in items if self.sheet.on_branch(item.when))
        return [block for block in made if block is not None]

    def variant_rows(self) -> list[shape.Term]:
        method = self.problem.method
        givens = (given for given in method.givens if self.sheet.on_branch(given.when))
        listed = [*givens, *(f for f in method.facts if f.key in self.problem.data)]
        return [self.term(quantity) for quantity in listed]

    def block(self, item: Item) -> shape.Block | None:
        if isinstance(item, Heading):
            return {"kind": "heading", "text": str(item.text)}
        if isinstance(item, Paragraph):
            return {"kind": "paragraph", "text": str(item.text), "reported": item.reported}
        if isinstance(item, Statement):
            said = item.word(self.known)
            return None if said is None else {"kind": "paragraph", "text": str(said)}
        if isinstance(item, OwnDrawing):
            return self.drawing(item)
        if isinstance(item, Figure):
            return self.figure(item)
        if isinstance(item, DataTable):
            return self.table(item)
        if isinstance(item, Condition):
            return self.condition(item)
        if isinstance(item, Formula):
            return self.formula(item)
        if isinstance(item, Choice):
            return self.choice(item)
        if isinstance(item, Quiz):
            return self.quiz(item)
        assert isinstance(item, Ranged)
        return self.value(item)

    def term(self, quantity: Quantity) -> shape.Term:
        return term(quantity, None, self.known.shown(quantity))

    def step(self, step: Step) -> shape.StepBlock:
        judgement = self.checked.judgements[step.key]
        typed = self.sheet.texts.get(step.key, "")
        mark = shape.Mark(typed=typed, verdict="", hint="", message="", origin="")
        unjudged = judgement.verdict in (Verdict.MISSING, Verdict.UNREADABLE)
        judged = unjudged or step.key not in self.withheld
        if judged and not (self.known.computed and isinstance(step, Formula)):
            mark["verdict"] = judgement.verdict.value
            mark["hint"] = judgement.hint.value if judgement.hint else ""
            mark["message"] = str(judgement.message or "")
            mark["origin"] = judgement.origin
        if judgement.to_confirm:
            mark["to_confirm"] = True
        return {
            "key": step.key,
            "title": str(step.title),
            "why": str(step.why or ""),
            "note": str(step.note or ""),
            "sentence": str(step.sentence or ""),
            "assumption": str(step.assumption or ""),
            "mark": mark,
            "cites": self.problem.method.citations.get(step.key, ""),
        }

    @cached_property
    def _example(self) -> Known | None:
        if (example := self.problem.method.example) is None:
            return None
        problem = Problem(self.problem.method, example.data, self.problem.tables)
        return Known(Sheet(problem, example.answers), computed=False)

    def worked(self, step: Step) -> Math | None:
        """The manual's worked example at this step."""
        example = self._example
        if example is None or step.key not in example.sheet.answers or isinstance(step, Quiz):
            return None
        if (shown := example.shown(step)) is None:
            return None
        if isinstance(step, PartChoice):
            return ["text", shown]
        numbers = None
        if isinstance(step, Formula):
            numbers = typeset(resolved(step.expression, example.values), example.shown)
        return equation(symbol(step.symbol), numbers, amount(shown, step.unit))

    def result(self, step: Step) -> Math | None:
        shown = self.known.shown(step, step.unit)
        return None if shown is None else amount(shown, step.unit)

    def formula(self, formula: Formula) -> shape.FormulaBlock:
        expression = resolved(formula.definition(self.problem.edition), self.known.values)
        found = self.known.shown(formula) if self.known.computed else None
        forms = working(expression, self.known, found)
        return {
            "kind": "formula",
            **self.step(formula),
            "number": formula.number,
            "symbol": symbol(formula.symbol),
            "unit": str(formula.unit),
            "symbolic": forms.symbolic,
            "legend": forms.legend,
            "substituted": forms.substituted,
            "result": self.result(formula),
            "computed": self.known.computed,
        }

    def value(self, step: Ranged) -> shape.ValueBlock:
        editable = not (isinstance(step, Coefficient) and step.by_instructor)
        others = {key: pick for key, pick in self.sheet.decided.items() if key != step.key}
        ranged = step.narrowed(self.sheet.exact) if isinstance(step, Coefficient) else step
        given = step if isinstance(step, Given) else None
        kinds = (given.labels or {}) if given else {}
        default = self.problem.values(others).of(step)
        return {
            "kind": "value",
            **self.step(step),
            "symbol": symbol(step.symbol),
            "unit": str(step.unit),
            "range": range_of(ranged) if editable and not given else "",
            "default": str(kinds.get(default) or show_exact(default)),
            "value": self.known.shown(step) or "",
            "result": self.result(step),
            "editable": editable,
            "measured": given is not None and step.key in self.sheet.decided,
            "options": [{"value": str(n), "label": str(label)} for n, label in kinds.items()],
        }

    def choice(self, choice: Choice) -> shape.ChoiceBlock:
        picked = self.known(choice)
        chosen = picked if isinstance(picked, Row) else None
        part = choice if isinstance(choice, PartChoice) else None
        options: list[shape.Option] = []
        if part is not None:
            options = [{"value": r.designation, "label": str(r)} for r in part.options]
        elif isinstance(choice, SizeChoice):
            members = choice.members(self.sheet.exact)
            sizes = [] if members is None else map(show_exact, members.tolist())
            options = [{"value": size, "label": size} for size in sizes]
        figures = part.properties if part else []
        labels = [*((str(f.title), str(f.unit)) for f in figures), (str(_("Source")), "")]
        return {
            "kind": "choice",
            **self.step(choice),
            "symbol": symbol(choice.symbol) if choice.symbol else None,
            "unit": str(choice.unit),
            "catalogue": part.catalogue.key if part and part.catalogue else "",
            "options": options,
            "chosen": self.known.shown(choice) or "",
            "figures": [self.term(f) for f in figures if self.known(f) is not None],
            "source": chosen.citation if chosen else "",
            "origin": chosen.origin if chosen and part and part.catalogue else "",
            "own_fields": [
                {"key": key, "title": title, "unit": unit, "typed": self.sheet.texts.get(key, "")}
                for key, (title, unit) in zip(own_part_keys(choice), labels, strict=False)
            ],
            "conditions": [self.condition(c) for c in self._checks_on(choice, chosen)],
        }

    def _checks_on(self, choice: Choice, chosen: Row | None) -> list[Condition]:
        """A nominal part's figures are the requirements, so checking them says nothing."""
        conditions = self.sheet.conditions_of(choice)
        if chosen is None or chosen.origin != "nominal":
            return conditions
        return [c for c in conditions if choice not in self.problem.plan.inputs(c.test)]

    def condition(self, condition: Condition) -> shape.ConditionBlock:
        test = cast(Comparison, resolved(condition.test, self.known.values))
        numbered = self.known(test) is not None
        forms = working(test, self.known)
        hidden = any(s.key in self.withheld for s in self.problem.plan.ancestors(condition.test))
        return {
            "kind": "condition",
            "key": condition.key,
            "title": str(condition.title),
            "severity": condition.severity_in(self.problem.edition).value,
            "symbolic": forms.symbolic,
            "legend": forms.legend,
            "substituted": self._compared(test) if numbered else None,
            "holds": self._holds(condition, numbered),
            "note": str(condition.note or ""),
            "sentence": str(condition.sentence or ""),
            "reported": condition.reported and (condition.own or not _is_formality(test)),
            "after": self._awaited(condition, test),
            "remedy": "" if hidden else str(self.checked.remedies.get(condition, "")),
        }

    def _awaited(self, condition: Condition, test: Comparison) -> str:
        method = self.problem.method
        if (owner := method.conditions[condition]) is None:
            return ""
        used = (s.key for s in self.problem.plan.inputs(test) if self.sheet.on_branch(s.when))
        last = max([owner.key, *used], key=lambda key: method.places.get(key, -1))
        return "" if last == owner.key else last

    def awaiting(self, section: Section) -> list[shape.ConditionBlock]:
        """The conditions of earlier sections' choices that need a step of this one."""
        sections, own = self.problem.method.sections, {step.key for step in section.steps}
        earlier = (step for s in sections[: sections.index(section)] for step in s.steps)
        found = []
        for choice in earlier:
            if isinstance(choice, Choice) and self.sheet.on_branch(choice.when):
                block = self.choice(choice)
                found += [c for c in block["conditions"] if block["chosen"] and c["after"] in own]
        return found

    def _compared(self, test: Comparison) -> Math:
        """A side that is a calculation is followed by what it comes to."""
        sides: list[Math] = []
        for side in test.parts:
            total = self.known.text(side) if isinstance(side, Operation) else None
            worked = working(side, self.known, total).substituted
            outcome = amount(total, ONE) if total else None
            brief = outcome and len(test.parts) > 2  # a chain of equations would be hard to read
            sides += [["op", test.sign], equation(None if brief else worked, outcome)]
        return row(*sides[1:])

    def _holds(self, condition: Condition, numbered: bool) -> bool | None:
        try:
            sound = self.checked.is_sound(condition)
        except Undecided:
            return None
        plan, judgements = self.problem.plan, self.checked.judgements
        if any(step.key in self.withheld for step in plan.inputs(condition.test)):
            return bool(self.known(condition.test)) if numbered else None
        owner = self.problem.method.conditions[condition]
        if not numbered:
            return None if owner and owner.key in self.withheld else sound
        # Beside the student's own faulty numbers, say what those numbers show.
        results = (step for step in plan.inputs(condition.test) if isinstance(step, Formula))
        if any(step.key in judgements and judgements[step.key].faulty for step in results):
            return bool(self.known(condition.test))
        return sound

    def quiz(self, quiz: Quiz) -> shape.QuizBlock:
        answer = self.sheet.answers.get(quiz.key)
        # Sorted by label, so that the order of declaration gives nothing away.
        options = sorted((str(label), value) for value, label in quiz.options.items())
        return {
            "kind": "quiz",
            **self.step(quiz),
            "group": str(quiz.group),
            "options": [{"value": value, "label": label} for label, value in options],
            "chosen": str(quiz.options[answer.value]) if answer else "",
            "described": str((quiz.described or {}).get(answer.value, "")) if answer else "",
            "rank": list(quiz.options).index(answer.value) if answer else len(quiz.options),
        }

    def drawing(self, drawing: OwnDrawing) -> shape.DrawingBlock:
        block: shape.DrawingBlock = {
            "kind": "drawing",
            "key": drawing.key,
            "caption": str(drawing.caption),
            "why": str(drawing.why),
            "sentence": str(drawing.sentence or ""),
        }
        if drawing.required:
            block["required"] = True
        return block

    def figure(self, figure: Figure) -> shape.FigureBlock | None:
        if figure.after is not None:
            judgement = self.checked.judgements.get(figure.after.key)
            right = judgement and judgement.verdict is Verdict.CORRECT
            right = right and figure.after.key not in self.withheld
            if self.known(figure.after) is None or not (right or self.known.computed):
                return None
        parts = (
            f"{n}\u00a0–\u2060\u00a0{in_sentence(part)}"
            for n, part in enumerate(figure.parts, start=1)
        )
        block: shape.FigureBlock = {
            "kind": "figure",
            "key": figure.key,
            "caption": str(figure.caption),
            "legend": "; ".join(parts),
            "svg": figure.draw(self.known),
            "sentence": str(figure.sentence or ""),
        }
        if figure.picture:
            block["picture"] = figure.picture
        return block

    def table(self, table: DataTable) -> shape.TableBlock:
        return {
            "kind": "table",
            "caption": str(table.caption),
            "sentence": str(table.sentence or ""),
            "head": [str(cell) for cell in table.head],
            "rows": [
                [(self.known.text(c) or UNKNOWN) if isinstance(c, Expr) else str(c) for c in row]
                for row in table.rows
            ],
        }
