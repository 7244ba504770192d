"""A worked section as plain data: what the worksheet page shows and a report prints.

Blocks are frozen into submitted versions as JSON, so this shape is a stored format: keys may be
added, but none is renamed, dropped or given another meaning. All text is already translated, and
it is text, never markup; only a figure's ``svg``, which the project draws itself, is markup.
"""

from typing import Literal, NotRequired, TypeAlias, TypedDict

from calculations.engine.notation.trees import Math


class Term(TypedDict):
    """A line of a legend, of a chosen part's figures or of the variant's data."""

    symbol: Math | None
    title: str  # starts with a capital
    unit: str
    value: str  # as displayed; "" when it is not known or not to be shown


class Mark(TypedDict):
    """What the student entered at a step and how it was judged."""

    typed: str
    verdict: str  # a Verdict's value; "" when the step is not judged or verdicts are hidden
    hint: str  # a Hint's value or ""
    message: str  # the hint or the reason, as a sentence
    origin: str  # for `carried`: the key of the step where the fault began
    to_confirm: NotRequired[bool]  # the student's own part, whose figures nobody has verified


class HeadingBlock(TypedDict):
    kind: Literal["heading"]
    text: str


class ParagraphBlock(TypedDict):
    kind: Literal["paragraph"]
    text: str
    reported: NotRequired[bool]  # False if only the worksheet shows it


class FigureBlock(TypedDict):
    kind: Literal["figure"]
    key: str
    caption: str
    legend: str  # "1 – motor; 2 – chain", or ""
    svg: str
    picture: NotRequired[str]  # the digest of an author's uploaded one; then `svg` is ""
    sentence: NotRequired[str]


class DrawingBlock(TypedDict):
    """The place of the student's own drawing. An attachment of the record names this key."""

    kind: Literal["drawing"]
    key: str
    caption: str
    why: str
    required: NotRequired[bool]  # then it may be a file of any kind
    sentence: NotRequired[str]


class TableBlock(TypedDict):
    kind: Literal["table"]
    caption: str
    head: list[str]
    rows: list[list[str]]
    sentence: NotRequired[str]


class ConditionBlock(TypedDict):
    kind: Literal["condition"]
    key: str
    title: str  # a noun phrase: "Self-locking"
    severity: str  # "required", "warning" or "remark"
    symbolic: Math
    legend: list[Term]
    # With the sign that is asked for: see relations.py. None until its numbers have been typed.
    substituted: Math | None
    holds: bool | None  # None until it can be judged, or while verdicts are hidden
    note: str
    sentence: NotRequired[str]
    reported: NotRequired[bool]  # False if a report leaves it out unless it fails
    after: NotRequired[str]  # of a choice's: the key of the last later step that it uses, or ""
    remedy: NotRequired[str]  # for a failed warning, the pick with which it would hold


class StepBlock(TypedDict):
    key: str
    title: str  # a singular noun phrase: "Load on a travelling nut"
    why: str
    note: str  # a misprint, a difference between editions, a rebuilt formula
    mark: Mark
    sentence: NotRequired[str]  # see Step; "" for the usual one
    assumption: NotRequired[str]
    cites: NotRequired[str]  # the key of one of the record's sources, or ""


class FormulaBlock(StepBlock):
    kind: Literal["formula"]
    number: str  # the manual's; "" where it has none
    symbol: Math
    unit: str
    symbolic: Math  # the right-hand side
    legend: list[Term]  # in the order of the formula
    substituted: Math | None  # the right-hand side on the student's numbers, symbols for the rest
    result: Math | None  # the student's number with its unit; None if blank or unreadable
    computed: bool  # the application did the arithmetic


class ValueBlock(StepBlock):
    """A coefficient, or a given that the student measures."""

    kind: Literal["value"]
    symbol: Math
    unit: str
    range: str  # "4…6"
    default: str
    value: str  # the one in force, as displayed
    result: Math | None
    editable: bool
    measured: bool  # the student typed it in place of the variant's
    options: list["Option"]  # of a given that names a kind


class Option(TypedDict):
    value: str
    label: str


class OwnField(TypedDict):
    """A figure of a part that the student enters instead of picking a catalogue row."""

    key: str
    title: str
    unit: str
    typed: str


class ChoiceBlock(StepBlock):
    kind: Literal["choice"]
    symbol: Math | None  # a size has one, a catalogue part has none
    unit: str
    catalogue: str  # the catalogue's key, or ""
    options: list[Option]  # a short fixed list; empty for a catalogue or a free size
    chosen: str  # the designation or the size as displayed; "" if there is none
    figures: list[Term]
    source: str
    origin: str  # "catalogue", "own" (entered by the student), "nominal" (the key's) or ""
    own_fields: list[OwnField]
    conditions: list[ConditionBlock]


class QuizBlock(StepBlock):
    """A question with one right option. Neighbours with one ``group`` print as one list."""

    kind: Literal["quiz"]
    group: str
    options: list[Option]
    chosen: str  # the picked option's label
    described: NotRequired[str]  # a report's words for that option, or ""
    rank: NotRequired[int]  # its place in the method's own order. No page may show it


Block: TypeAlias = (
    HeadingBlock
    | ParagraphBlock
    | FigureBlock
    | DrawingBlock
    | TableBlock
    | ConditionBlock
    | FormulaBlock
    | ValueBlock
    | ChoiceBlock
    | QuizBlock
)
