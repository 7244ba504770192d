"""Attached files: a drawing in its place, a picture or a PDF as an appendix, the rest by name."""

from collections.abc import Mapping
from html import escape
from typing import NamedTuple

from django.utils.translation import gettext as _

from calculations.engine.drawing.lettering import FONT
from calculations.engine.typesetting.blocks import DrawingBlock, FigureBlock
from labs.reports.pictures.sheets import Allowance, Sheets
from labs.reports.record import AttachedFile, LabRecord, Part
from labs.works.models import Material

from .numbering import appendix_label
from .writer import Writer

_BLANK = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="140mm" height="40mm" viewBox="0 0 560 160">'
    '<rect x="1" y="1" width="558" height="158" fill="none" stroke="#000" stroke-dasharray="8 6"/>'
    f'<text x="280" y="85" text-anchor="middle" font-size="17" font-family="{FONT}">'
    "{}</text></svg>"
)


class _Appendix(NamedTuple):
    label: str
    title: str
    caption: str
    addresses: list[str]


class Appendices:
    def __init__(self, pictures: Mapping[str, bytes]) -> None:
        """``pictures`` holds JPEG and PDF files by attachment id."""
        self._pictures = pictures
        self._allowance = Allowance()
        self._appendices: list[_Appendix] = []
        self._placed: set[str] = set()
        self._sheets: dict[str, Sheets] = {}
        # By an address made up here: neither a file's name nor its id reaches the renderer.
        self.files: dict[str, bytes] = {}

    @property
    def exist(self) -> bool:
        return bool(self._appendices)

    def drawing(
        self,
        out: Writer,
        lab: LabRecord,
        part: Part,
        status: str,
        block: DrawingBlock | FigureBlock,
    ) -> None:
        """A student's drawing, or an author's picture."""
        if block["kind"] == "figure":
            (address,) = self._addresses(Sheets([Material.objects.get(pk=block["picture"]).read()]))
            out.picture(block["caption"], address)
            return
        place, title = f"{part['method']}:{block['key']}", block["caption"]
        for file in lab["attachments"]:
            if file.get("place") == place and (sheets := self._sheets_of(file)).pictures:
                self._placed.add(file["id"])
                first, *further = self._addresses(sheets)
                number = out.picture(title, first, block.get("sentence", ""))
                _further_sheets(out, further, number)
                _own_up(out, file, sheets)
                return
        if block.get("required"):
            self._name_in_place(out, lab, place, title, status)
        elif status != "key":  # which has the method's own figures, and no student to draw more
            svg = _BLANK.format(escape(_("No drawing has been attached")))
            own = block.get("sentence", "")
            out.figure(
                FigureBlock(kind="figure", key="", caption=title, legend="", svg=svg, sentence=own)
            )

    def _name_in_place(
        self, out: Writer, lab: LabRecord, place: str, title: str, status: str
    ) -> None:
        file = next((file for file in lab["attachments"] if file.get("place") == place), None)
        if file:
            self._placed.add(file["id"])
            out.paragraph(
                _("{title}: see the file “{name}”.").format(title=title, name=file["name"])
            )
        elif status == "key":
            out.paragraph(_("{title}: the student attaches a file.").format(title=title))
        else:
            out.paragraph(_("{title}: no file has been attached.").format(title=title))

    def mention(self, out: Writer, lab: LabRecord) -> None:
        references, names, printed = [], [], []
        untitled = _("Illustration to work No. {number}").format(number=lab["number"])
        for file in lab["attachments"]:
            if file["id"] in self._placed:
                continue
            caption, sheets = _caption(file), self._sheets_of(file)
            if not sheets.pictures:
                names.append(f"{caption} ({file['name']})" if caption else file["name"])
                continue
            label = appendix_label(len(self._appendices) + 1)
            addresses = self._addresses(sheets)
            self._appendices.append(
                _Appendix(label, caption or untitled, caption or file["name"], addresses)
            )
            references.append(_("Figure {label}.1 in Appendix {label}").format(label=label))
            printed.append((file, sheets))
        if references:
            wording = _("The work is illustrated by {references}.")
            out.paragraph(wording.format(references=", ".join(references)), "attached")
        for file, sheets in printed:
            _own_up(out, file, sheets)
        if names:
            wording = _("Files attached to the work: {names}.")
            out.paragraph(wording.format(names="; ".join(names)), "attached")

    def write(self, out: Writer) -> None:
        for label, title, caption, (first, *further) in self._appendices:
            out.appendix(label, title, first, caption)
            above = _("Appendix {label}, continued").format(label=label)
            _further_sheets(out, further, f"{label}.1", above)

    def _sheets_of(self, file: AttachedFile) -> Sheets:
        if file["id"] not in self._sheets:
            data = self._pictures.get(file["id"])
            self._sheets[file["id"]] = self._allowance.sheets(data) if data else Sheets([])
        return self._sheets[file["id"]]

    def _addresses(self, sheets: Sheets) -> list[str]:
        numbered = enumerate(sheets.pictures, len(self.files) + 1)
        added = {f"report:picture-{number}.jpg": picture for number, picture in numbered}
        self.files |= added
        return list(added)


def _caption(file: AttachedFile) -> str:
    """The standards end neither a heading nor a caption with a full stop."""
    caption = " ".join(file.get("caption", "").split())
    return caption if caption.endswith("..") else caption.removesuffix(".")


def _further_sheets(out: Writer, addresses: list[str], number: str, above: str = "") -> None:
    if out.style.by_chapter:
        wording = _("Fig. {number}, sheet {sheet}")
    else:
        wording = _("Figure {number}, sheet {sheet}")
    for sheet, address in enumerate(addresses, 2):
        out.sheet(address, wording.format(number=number, sheet=sheet), above)


def _own_up(out: Writer, file: AttachedFile, sheets: Sheets) -> None:
    if sheets.shown < sheets.total:
        wording = _("The file “{name}” is printed in part: {shown} of {total} pages.")
        text = wording.format(name=file["name"], shown=sheets.shown, total=sheets.total)
        out.paragraph(text, "attached")
