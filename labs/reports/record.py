"""The frozen record: everything that a report prints, with no reference to anything that changes.

Records are stored as JSON with submitted versions. Keys may be added as ``NotRequired``; none is
renamed, dropped or given another meaning, so that every later release prints an old record.
"""

from typing import NotRequired, TypedDict

from calculations.engine.typesetting.blocks import Block, ConditionBlock, Term

FORMAT = 1


class Letterhead(TypedDict):
    ministry: str
    institution: str
    department: str
    city: str
    discipline: str
    instructor: str  # who checks the work
    standards_inspector: str
    approver: str


class Author(TypedDict):
    name: str  # in full; "" in an answer key
    short_name: str  # surname and initials
    group: str
    number: int | None


class VariantData(TypedDict):
    number: str  # "" for inputs that are no numbered variant
    title: str
    note: str  # says so when the variant is not from the manual
    rows: list[Term]


class ProjectData(TypedDict):
    theme: str
    introduction: list[str]
    tasks: list[str]
    drawings: list[str]
    conclusion: list[Block]  # with the last stage only


class Part(TypedDict):
    """One section of one method. Most labs have a single part."""

    method: str
    section: str
    title: str
    aim: str  # continues "Aim of the work: "
    theory: list[str]
    variant: VariantData
    blocks: list[Block]
    summary: list[Block]  # this part's share of the closing chapter: chosen parts, comparisons
    checks: NotRequired[list[ConditionBlock]]  # of earlier parts' choices, on this one's results
    findings: NotRequired[list[Block]]  # an answer key's conclusions
    project: NotRequired[ProjectData]
    task: NotRequired[list[str]]


class Question(TypedDict):
    field: str  # the name that an instructor's comment on it is stored under
    question: str
    answer: str


class AttachedFile(TypedDict):
    id: str
    name: str
    media_type: str
    place: NotRequired[str]  # "method:key" of the drawing that it is, or ""
    caption: NotRequired[str]  # the student's, or ""


class LabRecord(TypedDict):
    number: int
    title: str
    version: int | None
    parts: list[Part]
    questions: list[Question]
    conclusions: str
    attachments: list[AttachedFile]
    code: NotRequired[str]  # in a bound report, that of the lab's submitted version
    standing: NotRequired[str]  # there, why it has no version: "paper" or "reopened"


def is_handed_in(lab: LabRecord) -> bool:
    return lab["version"] is not None or lab.get("standing") == "paper"


class Record(TypedDict):
    format: int
    language: str
    style: str
    status: str  # "submitted", "draft" or "key"
    mode: str  # "own" or "assisted"
    edition: str  # "printed" or "corrected"; "" where the methods have one edition
    created: str  # ISO 8601, in the institution's time zone
    code: str  # the short code of a submitted version, or ""
    link: str  # the address that the QR code holds, or ""
    letterhead: Letterhead
    author: Author
    course: str
    work_kind: str  # what the course calls a lab: "laboratory", "practical" or "stage"
    bound: bool  # the report of a whole course
    labs: list[LabRecord]
    sources: list[str]
    manual_numbers: NotRequired[bool]  # formulas keep the manual's numbers
    source_keys: NotRequired[list[str]]  # what the blocks cite each of them by, or ""
    wording: NotRequired[dict[str, str]]  # the title page's own "kind", "author" and "supervisor"
