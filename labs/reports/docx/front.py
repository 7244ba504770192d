"""The title page and the table of contents of a Word copy."""

from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from labs.reports.content.title_page import TitlePage
from labs.reports.record import Record

from .body import Heading
from .elements import Block, Cell, Inset, Paragraph, Table, Text, resized
from .markup import field, field_end, field_start, run, tag

_ROLE, _SIGN = 48, 36  # mm
_LAST_LINES = 7  # of the contents, which stay together


def title_blocks(record: Record, title: TitlePage, width: float) -> list[Block]:
    head, author = record["letterhead"], record["author"]

    def line(style: str, text: str, before: float | None = None) -> Paragraph:
        paragraph = Paragraph(style, [Text(text)], before=before)
        if title.size < 14:
            resized(paragraph, title.size)
        return paragraph

    def signed(role: str, name: str) -> list[Cell]:
        sign = Paragraph("Signature", [Text(_("signature, date"))])
        cells = (line("Signatory", role), sign, line("Signatory", name))
        return [Cell([cell], align="top") for cell in cells]

    gap = title.size * 4 if title.size == 14 else 0
    blocks: list[Block] = [
        line("Institution", head["ministry"]),
        line("Institution", head["institution"]),
        line("Institution", head["department"], before=title.size),
        line("Title Page", title.stamp.upper(), before=gap),
        Paragraph("Title", [Text(title.kind.upper())]),
        line("Title Page", title.work),
    ]
    if head["discipline"]:
        text = _("in the discipline “%(name)s”") % {"name": head["discipline"]}
        blocks.append(line("Title Page", text))
    blocks.append(line("Subtitle", title.subject))
    variant = title.variant and _("Variant %(number)s") % {"number": title.variant}
    blocks.append(last := line("Title Page", variant))
    last.after = gap
    if record["status"] != "key":
        group = author["group"] and "\n" + _("group %(name)s") % {"name": author["group"]}
        rows = [
            signed(title.author + group, author["name"]),
            signed(title.supervisor, head["instructor"]),
        ]
        blocks.append(Table([_ROLE, _SIGN, width - _ROLE - _SIGN], rows, ruled=False))
    return blocks


def imprint(record: Record, title: TitlePage) -> str:
    """The title page's footer."""
    notes = [title.terms, _("An editable copy. It carries no verification code.")]
    place = f"{record['letterhead']['city']} {title.created.year}".strip()
    lines = [Paragraph("Imprint", [Text(note)]) for note in notes if note]
    return "".join(line.xml for line in (*lines, Paragraph("Place", [Text(place)])))


def contents(headings: Sequence[Heading], pages: Mapping[str, int]) -> list[Paragraph]:
    """A field that is filled in already. ``pages`` holds their numbers, by bookmark."""
    lines = []
    for heading in headings:
        page = str(pages.get(heading.bookmark, 0))
        inside = run(heading.text + "\t") + field(rf"PAGEREF {heading.bookmark} \h", page)
        link = Inset(tag("w:hyperlink", inside, anchor=heading.bookmark), heading.text)
        lines.append(Paragraph(f"toc {heading.level}", [link]))
    for line in lines[-_LAST_LINES:-1]:
        line.keep_next = True
    lines[0].runs.insert(0, Inset(field_start(r'TOC \o "1-2" \h \z \u')))
    lines[-1].runs.append(Inset(field_end()))
    return lines
