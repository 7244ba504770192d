"""The order of a report's chapters, for one lab and for a whole course."""

import re
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from labs.reports.record import LabRecord, Part, Record
from labs.reports.styles import Style

from .appendices import Appendices
from .conclusions import write_closing, write_conclusions
from .frame import frames
from .inputs import Inputs, distinct_variants
from .project import project_of, write_introduction, write_task
from .prose import write_blocks
from .sources import Sources
from .title_page import title_page
from .writer import MathSetter, Writer

# Control characters, halves of surrogate pairs and marks that turn the direction of text.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


class Document(NamedTuple):
    html: str  # without its style sheets
    files: dict[str, bytes]  # all that it may load, by address


def report_document(
    record: Record, style: Style, pictures: Mapping[str, bytes], set_math: MathSetter | None = None
) -> Document:
    """The report in the active language."""
    body = _Body(record, style, pictures, set_math)
    body.write()
    title, files = title_page(record), body.appendices.files
    listed = record["bound"] or body.appendices.exist
    context = {
        "record": record,
        "title": title,
        "task": body.task,
        "contents": [entry for entry in body.out.contents if listed and entry.level <= 2],
        "body": body.out.html(),
    }
    if style.framed:
        drawn = frames(record, title)
        files = files | {name: _UNPRINTABLE.sub("", svg).encode() for name, svg in drawn.items()}
    return Document(_UNPRINTABLE.sub("", render_to_string("reports/report.html", context)), files)


class _Body:
    def __init__(
        self,
        record: Record,
        style: Style,
        pictures: Mapping[str, bytes],
        set_math: MathSetter | None,
    ) -> None:
        self.record = record
        self.parts = [part for lab in record["labs"] for part in lab["parts"]]
        blocks = (block for part in self.parts for block in (*part["blocks"], *part["summary"]))
        numbers = (block["number"] for block in blocks if block["kind"] == "formula")
        self.out = Writer(style, numbers, set_math, in_order=not record.get("manual_numbers"))
        self.project = project_of(record)
        self.task = ""  # a project's task sheet, which stands before the contents
        # A lone lab needs neither an introduction nor a second set of conclusions.
        self.many = record["bound"] and (len(record["labs"]) > 1 or self.project is not None)
        self.inputs = Inputs(self.out)
        self.out.sources = Sources(record["sources"], record.get("source_keys", ()))
        self.appendices = Appendices(pictures)
        # One set of data for a whole course opens the report, unless tables count by chapter.
        self.common_data = self.many and (
            self.project is not None
            or (not style.by_chapter and len(distinct_variants(self.parts)) == 1)
        )

    def write(self) -> None:
        out, record = self.out, self.record
        chapters = self.many or out.style.by_chapter
        if self.many:
            self._opening()
        for lab in record["labs"]:
            if chapters:
                out.chapter(lab["number"], lab["title"])
            if record["bound"] and record["status"] != "key":
                out.paragraph(_standing(lab), "lead-in standing")
            self._lab(lab, 2 if chapters else 1)
        if self.many:
            write_closing(out, record)
        if out.sources.listed:
            out.structural_heading(_("List of sources"))
            for number, source in enumerate(out.sources.listed, 1):
                out.paragraph(f"{number}.\u2002{source}")
        self.appendices.write(out)

    def _opening(self) -> None:
        out, record = self.out, self.record
        if self.project:
            write_task(out, record, self.project, self.inputs)
            self.task = out.take()
            write_introduction(out, record, self.project)
        elif self.common_data:
            out.structural_heading(_("Input data"))
            self.inputs.write(self.parts)
        else:
            out.structural_heading(_("Introduction"))
            item = _("work No. {number}, “{title}”")
            works = [
                item.format(number=lab["number"], title=lab["title"]) for lab in record["labs"]
            ]
            out.items(_("The report holds these works, each with its input data:"), works)

    def _lab(self, lab: LabRecord, level: int) -> None:
        out, parts = self.out, lab["parts"]
        own_data = self.inputs.are_new(parts) if self.many else bool(distinct_variants(parts))
        if own_data:
            out.heading(level, _("Input data"))
            self.inputs.write(parts)
        if self.project:
            self._stage(lab, level)
        else:
            self._aim_and_method(parts, level)
            if not own_data and not self.common_data:
                self.inputs.write(parts)
            for part in (part for part in parts if part["blocks"]):
                worked = any("mark" in block for block in part["blocks"]) or "task" not in part
                usual = _("Solution") if worked else _("The work done")
                out.heading(level, usual if len(parts) == 1 else part["title"])
                self._solution(lab, part, level + 1)
        if lab["questions"]:
            out.heading(level, _("Answers to the review questions"))
            for number, question in enumerate(lab["questions"], 1):
                out.paragraph(f"{number})\u00a0{question['question']}", "lead-in question")
                out.typed_text(question["answer"].strip() or _("No answer has been given."))
        out.heading(level, _("Conclusions of the chapter") if self.project else _("Conclusions"))
        write_conclusions(out, self.record, lab, summarised=not self.many)
        self.appendices.mention(out, lab)

    def _aim_and_method(self, parts: list[Part], level: int) -> None:
        out = self.out
        if aims := [part["aim"].rstrip(".") for part in parts if part["aim"]]:
            out.heading(level, _("Aim of the work"))
            out.paragraph(_("Aim of the work: {aim}.").format(aim="; ".join(aims)))
        if task := [paragraph for part in parts for paragraph in part.get("task", ())]:
            out.heading(level, pgettext("of a lab", "Task"))
            for paragraph in task:
                out.paragraph(paragraph)
        theory = [paragraph for part in parts for paragraph in part["theory"]]
        if method := [*theory, *out.sources.of_method()]:
            out.heading(level, _("Method"))
            for paragraph in method:
                out.paragraph(paragraph)

    def _stage(self, lab: LabRecord, level: int) -> None:
        """A chapter of an explanatory note, which has no aim or method of its own."""
        out = self.out
        theory = [text for p in lab["parts"] for text in (*p.get("task", ()), *p["theory"])]
        if opening := [*theory, *(() if self.many else out.sources.of_method())]:
            out.heading(level, _("General"))
            for paragraph in opening:
                out.paragraph(paragraph)
        for part in lab["parts"]:
            self._solution(lab, part, level)

    def _solution(self, lab: LabRecord, part: Part, level: int) -> None:
        self.out.numbers.method = part["method"]
        drawing = partial(self.appendices.drawing, self.out, lab, part, self.record["status"])
        write_blocks(self.out, part["blocks"], level, drawing, part.get("checks", ()))


def _standing(lab: LabRecord) -> str:
    if lab["version"] is None:
        return {
            "paper": _("This work was accepted on paper. Only what was typed in is shown here."),
            "reopened": _("Draft: this work is open for rework."),
        }.get(lab.get("standing", ""), _("Draft: this work has not been submitted."))
    if code := lab.get("code"):
        return _("Version {number}, code {code}.").format(number=lab["version"], code=code)
    return _("Version {number}.").format(number=lab["version"])
