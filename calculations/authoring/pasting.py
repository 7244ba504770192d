"""Tables as they are copied from a spreadsheet, and back."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from calculations.engine.formulas.quantities import Quantity
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.text import translator
from calculations.engine.notation.units import Unit

from .faults import Flaw
from .formulas.parsing import NAME
from .formulas.units import read_unit
from .shape import KEY, Entry, free_key
from .tables import figure_in
from .variants import TITLE

_ = translator(__file__)

_NUMBERING = re.compile(r"(№|n°|#|no\.?|номер|вариант|варіант|variant|number)(\s.*)?", re.I)
_NAMING = re.compile(
    r"название|наименование|модель|марка|назва|найменування|title|name|model", re.I
)
_SYMBOL = re.compile(r"\[.+\]|[^\W\d]['′]?(_.+|\d*|[₀-₉]+)")


def cells_of(text: str) -> list[list[str]]:
    """Tabs part the cells. Typed by hand they may be parted by “;”, “|” or two spaces."""
    first = next((line for line in text.splitlines() if line.strip()), "")
    delimiter = next((mark for mark in "\t;|" if mark in first), "")
    try:
        lines = io.StringIO(text if delimiter else re.sub(" {2,}", "\t", text), newline="")
        rows = list(csv.reader(lines, delimiter=delimiter or "\t"))
    except csv.Error:
        raise Flaw(_("This cannot be read as a table.")) from None
    rows = [[" ".join(cell.split()) for cell in row] for row in rows]
    width = max((n + 1 for row in rows for n, cell in enumerate(row) if cell), default=0)
    rows = [[*row, *[""] * width][:width] for row in rows if any(row)]
    if len(rows) < 2:
        raise Flaw(_("The table needs a row of headings, and rows under it."))
    return rows


def as_text(rows: Iterable[Iterable[object]]) -> str:
    def shown(cell: object) -> str:
        return show_exact(cell) if isinstance(cell, int | float) else str(cell)

    out = io.StringIO()
    csv.writer(out, delimiter="\t", lineterminator="\n").writerows(map(shown, r) for r in rows)
    return out.getvalue()


def heading(title: object, symbol: str, unit: object) -> str:
    named = " ".join(dict.fromkeys(filter(None, [str(title), symbol])))
    return f"{named}, {unit}" if str(unit) else named


def _parts_of(head: str) -> tuple[str, str, str]:
    """«Диаметр пальца d, мм» is a title, a symbol and a unit."""
    named, comma, unit = head.rpartition(",")
    named, unit = (named.strip(), unit.strip()) if comma else (head, "")
    title, _space, symbol = named.rpartition(" ")
    if NAME.fullmatch(symbol) and (_SYMBOL.fullmatch(symbol) or (not title and len(symbol) <= 4)):
        return title.rstrip(" ,") or symbol, symbol, unit
    return named, "", unit


def _figures(number: int, cells: Sequence[str], units: Sequence[Unit | None]) -> list[object]:
    try:
        pairs = zip(cells, units, strict=True)
        read = [figure_in(cell, unit) if unit else cell for cell, unit in pairs]
    except Flaw as flaw:
        message = _("Row {number}. {reason}").format(number=number, reason=flaw.message)
        raise Flaw(message) from None
    return ["" if value is None else value for value in read]


def _head_of(column: Entry) -> str:
    symbol = column.get("symbol") or column.get("key", "")
    return heading(column.get("title", ""), symbol, column.get("unit", ""))


def table_text(table: Entry) -> str:
    heads = [_head_of(column) for column in table.get("columns", ())]
    return as_text([[_("Designation"), *heads], *table.get("rows", ())]) if heads else ""


def table_from(text: str, earlier: Entry, language: str) -> Entry:
    """Its columns and rows. A column that the earlier table has keeps its key. Raises Flaw."""
    (_first, *heads), *rows = cells_of(text)
    if not heads:
        raise Flaw(_("After the designation the table needs a column of figures."))
    old = {_head_of(column): column for column in earlier.get("columns", ())}
    keys = {column.get("symbol"): column.get("key") for column in old.values()}
    columns: list[Entry] = []
    for head in heads:
        title, symbol, unit = _parts_of(head)
        if not symbol and head not in old:
            message = _("The heading “{head}” needs a symbol, as in “Diameter d, mm”.")
            raise Flaw(message.format(head=head))
        taken = [column["key"] for column in columns]
        key = keys.get(symbol) or (symbol if KEY.fullmatch(symbol) else "")
        key = key if key and key not in taken else free_key("column", [*taken, *keys.values()])
        columns.append(
            old.get(head) or {"key": key, "symbol": symbol, "title": title, "unit": unit}
        )
    units = [read_unit(column.get("unit", ""), language) for column in columns]
    read = [_figures(number, row, [None, *units]) for number, row in enumerate(rows, start=1)]
    return {"columns": columns, "rows": read}


def variants_text(rows: Sequence[Entry], inputs: Sequence[Quantity]) -> str:
    titled = [TITLE] * any(row.get(TITLE) for row in rows if TITLE not in {q.key for q in inputs})
    heads = [_("Name")] * len(titled) + [heading(q.title, q.symbol, q.unit) for q in inputs]
    keys = [*titled, *(quantity.key for quantity in inputs)]
    return as_text([heads, *([row.get(key, "") for key in keys] for row in rows)])


def _input_headed(head: str, inputs: Sequence[Quantity]) -> Quantity | None:
    title, symbol, _unit = _parts_of(head)
    named = head.rpartition(",")[0].strip() or head
    for matches in (
        lambda q: head == heading(q.title, q.symbol, q.unit),
        lambda q: named.casefold() == str(q.title).casefold() or named in (q.key, q.symbol),
        lambda q: title.casefold() == str(q.title).casefold(),
        lambda q: bool(symbol) and symbol == q.symbol,
    ):
        if len(found := list(filter(matches, inputs))) == 1:
            return found[0]
    return None


def _with_unit(cell: str, head: str, quantity: Quantity) -> str:
    """A column may be in another unit than its given, as its heading then says."""
    own = head in (str(quantity.title), heading(quantity.title, quantity.symbol, quantity.unit))
    unit = "" if own else _parts_of(head)[2]
    return f"{cell} {unit}" if unit and unit != quantity.symbol and cell[-1:].isdigit() else cell


def variants_from(text: str, inputs: Sequence[Quantity]) -> list[Entry]:
    """The headings name the givens, by title or by symbol, in any order. Raises Flaw."""
    cells = cells_of(text)
    down, across = (
        [_input_headed(h, inputs) for h in hs] for hs in ([r[0] for r in cells], cells[0])
    )
    if sum(map(bool, down)) > sum(map(bool, across)):  # a column to a variant, as manuals print it
        cells = [list(column) for column in zip(*cells, strict=True)]
    heads, *rows = cells
    columns: dict[int, Quantity | None] = {}  # None is the variant's name
    for place, head in enumerate(heads):
        found = _input_headed(head, inputs)
        if found is None and _NUMBERING.fullmatch(head):
            if [row[place].rstrip(".") for row in rows] != [str(n + 1) for n in range(len(rows))]:
                raise Flaw(_("Variants are numbered in order, from 1. Sort the rows."))
        elif (found or _NAMING.fullmatch(head)) and found not in columns.values():
            columns[place] = found
        else:
            known = "; ".join(heading(q.title, q.symbol, q.unit) for q in inputs)
            message = _(
                "The heading “{head}” names no given, or one a second time. The givens: {known}."
            )
            raise Flaw(message.format(head=head, known=known))
    keys = [quantity.key if quantity else TITLE for quantity in columns.values()]
    units, variants = [each.unit if each else None for each in columns.values()], []
    for number, row in enumerate(rows, start=1):
        texts = [_with_unit(row[n], heads[n], q) if q else row[n] for n, q in columns.items()]
        values = zip(keys, _figures(number, texts, units), strict=True)
        variants.append({key: value for key, value in values if value != ""})
    return variants
