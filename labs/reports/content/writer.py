"""The body of a report as it is written: flat HTML elements, with their numbering."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import count
from typing import NamedTuple

from django.utils.html import format_html, format_html_join, strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from calculations.engine.notation.plain import to_text
from calculations.engine.notation.trees import Math
from calculations.engine.typesetting.blocks import FigureBlock, Term
from calculations.engine.typesetting.markup import to_html
from labs.reports.styles import Style

from .numbering import Numbers
from .sources import Sources
from .terms import meaning_of
from .typography import has_designation, has_long_word, joined, set_text

_NUMBER_ROOM = 7.3  # em: a formula's number, and as much on the left to keep the formula centred
_SHORT_TABLE = 6  # rows; such a table moves to the next page whole
_SHORT_VALUE = 14  # characters; a column of such values is centred
_LAST_LINES = 7  # at the least, on the page where a chapter ends
_LETTERS_PER_EM = 2.15

MathSetter = Callable[[Math, float], str]  # a tree and the width of its line, in em, to markup


class Entry(NamedTuple):
    """A line of the table of contents."""

    anchor: str
    level: int
    text: str


class Writer:
    """Every method takes text, and escapes it unless it is marked as safe."""

    def __init__(
        self,
        style: Style,
        manual_numbers: Iterable[str],
        set_math: MathSetter | None = None,
        *,
        in_order: bool | None = None,
    ) -> None:
        self.style = style
        self._set_math = set_math or self._as_html
        self.numbers = Numbers(manual_numbers, by_chapter=style.by_chapter, in_order=in_order)
        self.sources = Sources()
        self.contents: list[Entry] = []
        self._elements: list[str] = []
        self._anchors = count()
        self._section: list[int] = []
        self._point = ""  # a heading that the next paragraph opens with
        self._explained: dict[tuple[str, str], str] = {}  # the unit that each was last given in

    def _as_html(self, tree: Math, width: float) -> str:
        return to_html(tree, width=width, paper=True, repeat_sign=self.style.repeats_signs)

    def html(self) -> SafeString:
        self._end_chapter()
        return mark_safe("".join(self._elements))

    def take(self) -> SafeString:
        """What has been written so far, which then is no part of the body or its contents."""
        written = self.html()
        self._elements, self.contents = [], []
        return written

    def math(self, tree: Math, room: float = 0) -> SafeString:
        return mark_safe(self._set_math(tree, self.style.line - room))

    def named(self, symbol: Math | None, title: str, unit: str = "") -> SafeString:
        """A symbol that is being printed beside its meaning."""
        if symbol is None:
            return mark_safe("")
        self._explained[to_text(symbol), title] = unit
        return self.math(symbol)

    def is_explained(self, symbol: Math | None, title: str) -> bool:
        """In this chapter."""
        return symbol is None or (to_text(symbol), title) in self._explained

    def unexplained(self, terms: Iterable[Term]) -> list[Term]:
        """With those that are now taken in another unit."""
        return [
            term
            for term in terms
            if term["symbol"]
            and self._explained.get((to_text(term["symbol"]), term["title"])) != term["unit"]
        ]

    def legend(self, terms: Sequence[Term]) -> None:
        """Those that have only changed their unit come last, a line to each unit."""
        lines, converted = [], defaultdict[str, list[str]](list)
        for term in terms:
            is_known = term["unit"] and self.is_explained(term["symbol"], term["title"])
            symbol = self.named(term["symbol"], term["title"], term["unit"])
            if is_known:
                converted[term["unit"]].append(symbol)
            else:
                lines.append(joined("\u00a0– ", symbol, self.numbers.renumbered(meaning_of(term))))
        for unit, symbols in converted.items():
            wording = _("are taken in {unit}") if symbols[1:] else _("is taken in {unit}")
            lines.append(joined("\u00a0", joined(", ", *symbols), wording.format(unit=unit)))
        for place, line in enumerate(lines, 1):
            last = place == len(lines)
            line = joined("", line, "." if last else ";")
            if place == 1:
                self.paragraph(joined("\u00a0", _("where"), line), "legend where attached")
            else:
                # The last line never opens a page alone.
                self.paragraph(line, "legend attached" if last else "legend sequel")

    def items(self, opening: str, lines: Sequence[str]) -> None:
        self.lead_in(opening)
        for place, line in enumerate(lines, 1):
            last = place == len(lines)
            text = format_html("–\u2002{}{}", line, "." if last else ";")
            self.paragraph(text, "item attached" if last else "item sequel")

    def structural_heading(self, text: str) -> None:
        self.numbers.chapter = None
        self._heading(1, text.upper(), "structural")

    def chapter(self, number: int, title: str) -> None:
        """A lab, on a new page."""
        self.numbers.chapter = number
        if self.style.by_chapter:
            self._section = [number]
            label = _("Chapter {number}").format(number=number).upper()
            lines = joined("<br>", label, title.upper())
            self._heading(1, f"{label}. {title}", "structural", lines)
        else:
            self.heading(1, title, "new-page")

    def heading(self, level: int, text: str, kind: str = "") -> None:
        *parents, last = [*self._section, *[0] * level][:level]
        self._section = [*parents, last + 1]
        number = ".".join(map(str, self._section)) + ("." if self.style.by_chapter else "")
        if level > 2 and self.style.by_chapter:
            self._end_point()
            self._point = format_html('{}\u00a0<span class="point">{}.</span>', number, text)
        else:
            self._heading(level, f"{number} {text}", kind)

    def appendix(self, label: str, title: str, address: str, caption: str) -> None:
        name = _("Appendix {label}").format(label=label).upper()
        status = "" if self.style.by_chapter else _("(informative)")
        self._heading(1, f"{name}. {title}", "structural", joined("<br>", name, status, title))
        self._add(
            '<figure><img src="{}" alt=""><figcaption>{}</figcaption></figure>',
            address,
            self.style.figure_caption(f"{label}.1", caption),
        )

    def _heading(self, level: int, text: str, kind: str, shown: str = "") -> None:
        self._end_point()
        if kind:  # each kind opens a page
            self._end_chapter()
            self._explained.clear()
        anchor = f"section-{next(self._anchors)}"
        self.contents.append(Entry(anchor, level, text))
        pattern = '<h{0} id="{1}" class="{2}" data-label="{3}">{4}</h{0}>'
        self._add(pattern, level, anchor, kind, text, shown or text)

    def _end_point(self) -> None:
        if self._point:
            self.paragraph("", "lead-in")

    def _end_chapter(self) -> None:
        """Tie its last lines together, so that no page holds only a stray few."""
        wanted = _LAST_LINES
        for place, element in reversed(list(enumerate(self._elements))):
            if wanted <= 0 or not re.match('<p|<h[123] [^>]* class=""', element):
                return
            if '"formula' in element:
                lines = 2
            else:
                lines = math.ceil(len(strip_tags(element)) / (self.style.line * _LETTERS_PER_EM))
            if lines > wanted + 1:
                tie = f"widows-{max(wanted, 2)}"
            else:
                tie = "whole attached" if lines < wanted else "whole"
            if not element.startswith("<p>"):
                self._elements[place] = element.replace(' class="', f' class="{tie} ', 1)
            else:
                self._elements[place] = f'<p class="{tie}"{element[2:]}'
            wanted -= lines

    def paragraph(self, text: str, kind: str = "") -> None:
        if self._point:
            text, self._point = joined(" ", self._point, text), ""
        html = set_text(text)
        if has_long_word(text):
            kind += " ragged"
        elif "<" not in html and not has_designation(text):
            # WeasyPrint may hyphenate the wrong word in a line that holds a formula.
            kind += " running"
        self._add("<p{}>{}</p>", _classes(kind), html)

    def lead_in(self, text: str) -> None:
        """A paragraph that stays on the page of what follows it."""
        self.paragraph(text, "lead-in")

    def typed_text(self, text: str) -> None:
        lines = [line.strip() for line in text.splitlines() if line.strip()]
        for place, line in enumerate(lines, 1):
            # The last paragraph may end a chapter, and one line must not be left a page to itself.
            self.paragraph(line, "attached" if place == len(lines) else "")

    def formula(self, tree: Math, *, number: str = "", kind: str = "") -> None:
        if number:
            self._add(
                '<p class="formula numbered {}">{}<span class="number">({})</span></p>',
                kind,
                self.math(tree, _NUMBER_ROOM),
                number,
            )
        else:
            self._add('<p class="formula {}">{}</p>', kind, self.math(tree))

    def _next_figure(self, title: str, own: str) -> str:
        number = self.numbers.next("figure")
        wording = own or _("{title} is shown in Figure {number}.")
        self.paragraph(wording.replace("{number}", number).replace("{title}", title))
        return number

    def figure(self, figure: FigureBlock) -> None:
        title = figure["caption"]
        number = self._next_figure(title, figure.get("sentence", ""))
        caption = self.style.figure_caption(number, title)
        below = [format_html("<figcaption>{}</figcaption>", caption)]
        if figure["legend"]:
            key = format_html('<p class="key">{}</p>', figure["legend"])
            below.insert(1 if self.style.by_chapter else 0, key)
        self._add(
            '<figure class="floating">{}</figure>', joined("", mark_safe(figure["svg"]), *below)
        )

    def picture(self, title: str, address: str, reference: str = "") -> str:
        """Returns the figure's number."""
        number = self._next_figure(title, reference)
        self._add(
            '<figure class="floating"><img src="{}" alt=""><figcaption>{}</figcaption></figure>',
            address,
            self.style.figure_caption(number, title),
        )
        return number

    def sheet(self, address: str, caption: str, above: str = "") -> None:
        """A further page of a picture. ``caption`` is complete."""
        self._add(
            '<figure class="sheet">{}<img src="{}" alt=""><figcaption>{}</figcaption></figure>',
            format_html('<p class="continued">{}</p>', above) if above else "",
            address,
            caption,
        )

    def table(
        self, caption: str, head: Sequence[str], rows: Sequence[Sequence[str]], reference: str
    ) -> str:
        """``reference`` introduces the table and has ``{number}`` in it. Returns that number."""
        number = self.numbers.next("table")
        self.paragraph(reference.replace("{number}", number))
        lines = self.style.table_caption(number, caption)
        for kind, line in zip(("caption", "caption title"), lines, strict=False):
            self.paragraph(line, kind)
        centred = [
            place > 0 and all(isinstance(c, SafeString) or len(c) <= _SHORT_VALUE for c in column)
            for place, column in enumerate(zip(*rows, strict=True))
        ]
        cells = [[_cell(*cell) for cell in zip(row, centred, strict=True)] for row in rows]
        if cells and cells[0]:
            # A page that starts between the first cell and the last is headed as a continuation.
            cells[0][0] = _cell(rows[0][0], False, self.style.table_continued(number))
        self._add(
            '<div class="table {}">'
            "<table><thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>",
            "short" if len(rows) <= _SHORT_TABLE else "",
            format_html_join("", "<th>{}</th>", ([text] for text in head)),
            mark_safe("".join(f"<tr>{''.join(row)}</tr>" for row in cells)),
        )
        return number

    def _add(self, pattern: str, *values: object) -> None:
        self._elements.append(format_html(pattern, *values))


def _classes(names: str) -> str:
    return format_html(' class="{}"', names) if names else ""


def _cell(text: str, centred: bool, continued: str = "") -> SafeString:
    # Breaking anywhere lets a column shrink to one letter, so only a cell that needs it may.
    return format_html(
        "<td{}{}>{}</td>",
        _classes("long" if has_long_word(text) else "value" if centred else ""),
        format_html(' data-continued="{}"', continued) if continued else "",
        set_text(text),
    )
