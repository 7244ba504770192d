"""Worked blocks as an engineer's prose.

A title is a noun phrase of unknown gender, so every sentence takes it as the subject of a verb in
the present tense, which needs no agreement in Russian or Ukrainian. Marks are never read for their
verdicts: a report is the student's own document.
"""

import re
from collections.abc import Callable, Sequence
from itertools import groupby
from operator import itemgetter
from typing import cast

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from calculations.engine.notation.text import in_sentence
from calculations.engine.notation.trees import Math, equation, row
from calculations.engine.typesetting.blocks import (
    Block,
    ChoiceBlock,
    ConditionBlock,
    DrawingBlock,
    FigureBlock,
    FormulaBlock,
    QuizBlock,
    StepBlock,
    TableBlock,
    Term,
    ValueBlock,
)

from .conditions import write_condition
from .terms import amount_text, range_text, unit_name
from .typography import filled, joined, sentence
from .writer import Writer

_STANDARD = re.compile(r"(ГОСТ|ДСТУ) [\w .-]{1,20}")
_FIGURES_IN_A_LINE = 2  # of a chosen part; more make a list


def write_blocks(
    out: Writer,
    blocks: list[Block],
    level: int,
    drawing: Callable[[DrawingBlock | FigureBlock], None] | None = None,
    checks: Sequence[ConditionBlock] = (),
) -> None:
    """``level`` is that of the blocks' headings; with 0 they are not numbered.

    ``checks`` are those of earlier choices, which have waited for a result among these blocks.
    """
    for group, run in groupby(
        _in_reading_order(blocks, checks), lambda b: b["group"] if b["kind"] == "quiz" else None
    ):
        if group is not None:
            _quiz(out, group, cast(list[QuizBlock], list(run)))
            continue
        for block in run:
            if block["kind"] == "drawing" or (block["kind"] == "figure" and "picture" in block):
                if drawing:
                    drawing(block)
            else:
                _block(out, block, level)


def _in_reading_order(blocks: list[Block], checks: Sequence[ConditionBlock]) -> list[Block]:
    """A choice's conditions become blocks of their own, each after the last value that it uses."""
    steps = {
        place: block
        for place, block in enumerate(blocks)
        if block["kind"] == "formula" or block["kind"] == "value" or block["kind"] == "choice"
    }
    by_key = {block["key"]: place for place, block in steps.items()}
    by_name = {(repr(block["symbol"]), block["title"]): place for place, block in steps.items()}
    owned = [
        (place, condition)
        for place, block in steps.items()
        if block["kind"] == "choice" and block["chosen"]
        for condition in block["conditions"]
    ]
    runs = [[block] for block in blocks]
    for place, condition in [*((0, check) for check in checks), *owned]:
        if "after" not in condition:  # release 0.1.0 did not record it
            terms = ((repr(term["symbol"]), term["title"]) for term in condition["legend"])
            runs[max([place, *(by_name.get(term, 0) for term in terms)])].append(condition)
        elif not condition["after"] or condition["after"] in by_key:
            runs[by_key.get(condition["after"], place)].append(condition)
    return [block for run in runs for block in run]


def write_table(out: Writer, block: TableBlock, reference: str) -> None:
    """``reference`` has ``{name}`` and ``{number}`` in it."""
    named = block.get("sentence") or reference.replace("{name}", in_sentence(block["caption"]))
    out.table(block["caption"], block["head"], block["rows"], named)


def _block(out: Writer, block: Block, level: int) -> None:
    if block["kind"] == "heading" and level:
        out.heading(level, block["text"])
    elif block["kind"] == "heading":
        out.paragraph(block["text"], "lead-in subheading")
    elif block["kind"] == "paragraph":
        if block.get("reported", True):
            out.paragraph(out.numbers.renumbered(block["text"]))
    elif block["kind"] == "figure":
        out.figure(block)
    elif block["kind"] == "table":
        write_table(out, block, _("Table {number} gives the following: {name}."))
    elif block["kind"] == "formula":
        _formula(out, block)
    elif block["kind"] == "value":
        _value(out, block)
    elif block["kind"] == "choice":
        _choice(out, block)
    elif block["kind"] == "condition":
        write_condition(out, block)
    else:
        raise ValueError(f"A report cannot print a block of kind {block['kind']!r}")


def _no_answer(step: StepBlock) -> str:
    if typed := step["mark"]["typed"].strip():
        return _("The entry “{typed}” cannot be read as a number.").format(typed=typed)
    return _("No value has been entered.")


def _cited(out: Writer, wording: str, step: StepBlock) -> str:
    """A sentence, with the step's reference before its full stop."""
    wording, reference = out.numbers.renumbered(wording), out.sources.cite(step.get("cites", ""))
    if not reference:
        return wording
    end = wording[-1] if wording[-1] in ".:" else ""
    return f"{wording.removesuffix(end)}\u00a0{reference}{end}"


def _assumption(out: Writer, step: StepBlock) -> None:
    if text := step.get("assumption"):
        out.paragraph(sentence(out.numbers.renumbered(text)), "sequel")


def _formula(out: Writer, block: FormulaBlock) -> None:
    symbol, result = block["symbol"], block["result"]
    legend = out.unexplained(block["legend"])
    numbers = block["substituted"] if block["substituted"] != block["symbolic"] else None
    if result and numbers and numbers in (result, *result[1:2]):
        numbers = None  # a formula that only renames a value would print it twice
    # With nothing to explain, the numbers go on in the formula's own line.
    at_once = not legend and result is not None
    named = out.named(symbol, block["title"], block["unit"])
    if block["unit"] and not at_once:
        named = format_html("{}, {},", named, unit_name(block["unit"]))
    usual = _("{subject} comes to") if at_once else _("{subject} is found from the formula")
    wording = _cited(out, block.get("sentence") or usual, block)
    out.lead_in(filled(wording, subject=joined("\u00a0", block["title"], named), symbol=named))
    number = out.numbers.formula(block["number"])
    if at_once:
        out.formula(_ended(".", symbol, block["symbolic"], numbers, result), number=number)
    else:
        is_worked = numbers or result
        end = "," if legend else ";" if is_worked else "."
        out.formula(_ended(end, symbol, block["symbolic"]), number=number)
        out.legend(legend)
        if is_worked:
            out.formula(_ended(".", symbol, numbers, result), kind="attached")
    if result is None:
        out.paragraph(_no_answer(block), "attached")
    _assumption(out, block)


def _ended(mark: str, *sides: Math | None) -> Math:
    return row(equation(*sides), ["num", mark])


def _value(out: Writer, block: ValueBlock) -> None:
    symbol = out.named(block["symbol"], block["title"], block["unit"])
    if block["result"] is None:
        out.paragraph(format_html("{}\u00a0{}. {}", block["title"], symbol, _no_answer(block)))
    else:
        limits, own = range_text(block["range"], block["unit"]), block.get("sentence", "")
        if block["options"]:
            wording = own or _("{title}: {value}.")
        elif block["measured"]:
            wording = own or _("{title}, as measured, is {value}.")
        elif limits:
            wording = own or _("{title} lies in the range {range}; it is taken as {value}.")
        else:
            wording = ("{range}" not in own and own) or _("{title} is taken as {value}.")
        stated = out.math(equation(block["symbol"], block["result"]))
        value = block["value"] if block["options"] else stated
        text = filled(_cited(out, wording, block), title=block["title"], value=value, range=limits)
        out.paragraph(text)
    _assumption(out, block)


def _choice(out: Writer, block: ChoiceBlock) -> None:
    title, chosen, origin = block["title"], block["chosen"], block["origin"]
    if not chosen:
        out.paragraph(_("{title}: no choice has been made.").format(title=title))
        return
    own, value = block.get("sentence"), chosen
    if block["symbol"]:
        term = Term(symbol=block["symbol"], title=title, unit=block["unit"], value=chosen)
        wording, value = own or _("{title} is taken as {value}."), _equation(out, term)
    elif origin == "nominal":
        wording = _("{title} is to be chosen from a maker’s catalogue.")
    else:
        wording = own or _("The {name} selected is {value}.")
    cited = wording if origin in ("own", "nominal") else _cited(out, wording, block)
    named_source = block["source"] if cited == wording and origin != "nominal" else ""
    if origin == "catalogue" and _STANDARD.fullmatch(named_source):
        value, named_source = joined(" ", value, f"({named_source})"), ""
    opening = filled(cited, title=title, name=in_sentence(title), value=value)
    source = named_source and sentence(_("Source: {source}").format(source=named_source))
    label = _("The figures required of it are:") if origin == "nominal" else _("Its figures are:")
    figures = [_figure(out, term) for term in block["figures"] if term["value"]]
    if len(figures) > _FIGURES_IN_A_LINE:
        out.items(joined(" ", opening, label), figures)
        if source:
            out.paragraph(source, "attached")
    else:
        listed = format_html("{}.", joined("; ", *figures)) if figures else ""
        if origin == "nominal":
            listed = joined(" ", label, listed)
        else:
            listed = mark_safe(listed[:1].upper() + listed[1:])
        out.paragraph(joined(" ", opening, listed, source))
    _assumption(out, block)


def _equation(out: Writer, term: Term) -> SafeString:
    out.named(term["symbol"], term["title"], term["unit"])
    return out.math(equation(term["symbol"], row(["num", term["value"]], ["text", term["unit"]])))


def _figure(out: Writer, term: Term) -> SafeString:
    title = in_sentence(term["title"])
    if term["symbol"]:
        return joined(" ", title, _equation(out, term))
    return joined("\u00a0– ", title, amount_text(term["value"], term["unit"]))


def _quiz(out: Writer, group: str, questions: list[QuizBlock]) -> None:
    """A list that names things; or, with fewer options than questions, sorts them into kinds."""
    answered = [
        (in_sentence(block["title"]), block.get("described") or in_sentence(block["chosen"]))
        for block in questions
    ]
    none = in_sentence(_("No answer"))
    if 0 < len(questions[0]["options"]) < len(questions):
        kinds: dict[str, list[str]] = {}
        ranks = [block.get("rank", 0) for block in questions]
        for _rank, (name, kind) in sorted(zip(ranks, answered, strict=True), key=itemgetter(0)):
            kinds.setdefault(kind or none, []).append(name)
        lines = [f"{kind}: {', '.join(names)}" for kind, names in kinds.items()]
    else:
        lines = [f"{name}\u00a0– {answer or none}" for name, answer in answered]
    out.items(questions[0].get("sentence") or f"{group or _('Answers to questions')}:", lines)
