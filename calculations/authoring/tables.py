"""An author's own tables as catalogues, and the symbols of any table's columns."""

from calculations.engine.formulas.catalogue import Catalogue, Column, Row, Table
from calculations.engine.notation import units as u
from calculations.engine.notation.designations import canonical
from calculations.engine.notation.entry import NUMBER_LIMIT, Unreadable, read_number
from calculations.engine.notation.text import Verbatim, translator
from calculations.engine.notation.units import Unit

from .faults import Flaw
from .formulas.units import read_unit
from .shape import Entry

_ = translator(__file__)

DASHES = ("", "-", "–", "—")
_LETTERS = {
    u.WATT: "P",
    u.RPM: "n",
    u.NEWTON: "F",
    u.PASCAL: "σ",
    u.NEWTON_METRE: "T",
    u.METRE: "l",
    u.KILOGRAM: "m",
}


def figure_in(cell: float | str, unit: Unit) -> float | None:
    """A text is read as a student's answer is. Raises Flaw."""
    if not isinstance(cell, str):
        return cell
    try:
        value = None if cell in DASHES else read_number(cell, unit).value
    except Unreadable as error:
        raise Flaw(_("“{text}”: {reason}").format(text=cell, reason=error.reason)) from None
    return int(value) if value is not None and value.is_integer() and abs(value) < 1e15 else value


def _row(cells: list[float | str], columns: tuple[Column, ...], source: str) -> Row:
    if len(cells) != len(columns) + 1:
        message = _("It needs a designation, and then a figure for each column: {count}.")
        raise Flaw(message.format(count=len(columns)))
    name, *figures = cells
    designation = name if isinstance(name, str) else f"{name:g}"
    if not canonical(designation) or len(designation) > NUMBER_LIMIT:
        message = _("A designation has from 1 to {limit} characters.")
        raise Flaw(message.format(limit=NUMBER_LIMIT))
    read = {c.key: figure_in(cell, c.unit) for c, cell in zip(columns, figures, strict=True)}
    return Row(designation, read, source, verified=True)


def catalogue_of(table: Entry, language: str) -> Catalogue:
    """Raises Flaw."""
    entries = table.get("columns", [])
    keys = [column.get("key") for column in entries]
    if not (table.get("title") and entries and table.get("rows")):
        raise Flaw(_("A table needs a title, columns and rows."))
    if not all(keys) or len(set(keys)) < len(keys):
        raise Flaw(_("Each column needs a key of its own."))
    columns = tuple(
        Column(
            column["key"],
            Verbatim(
                column.get("title") or column.get("symbol") or column["key"], language=language
            ),
            read_unit(column.get("unit", ""), language),
        )
        for column in entries
    )
    rows: dict[str, Row] = {}
    for number, cells in enumerate(table["rows"], start=1):
        try:
            row = _row(cells, columns, table.get("source", ""))
            if rows.setdefault(canonical(row.designation), row) is not row:
                raise Flaw(_("An earlier row has this designation."))
        except Flaw as flaw:
            message = _("Row {number}. {reason}").format(number=number, reason=flaw.message)
            raise Flaw(message) from None
    title = Verbatim(table["title"], language=language)
    return Catalogue(table["key"], title, columns, Table(rows.values()))


def usual_symbols(catalogue: Catalogue) -> dict[str, str]:
    """For a shipped table, whose columns have none: the key if it is one, or the unit's letter."""
    symbols: dict[str, str] = {}
    for column in (column for column in catalogue.columns if not column.textual):
        stem = column.key.rstrip("0123456789")
        if len(stem) == 1:
            symbols[column.key] = "_".join(filter(None, [stem, column.key[1:]]))
            continue
        alike = (v for unit, v in _LETTERS.items() if unit.dimension == column.unit.dimension)
        letter = next(alike, "k")
        count = sum(each.partition("_")[0] == letter for each in symbols.values())
        symbols[column.key] = f"{letter}_{count + 1}" if count else letter
    return symbols
