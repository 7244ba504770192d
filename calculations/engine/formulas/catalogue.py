"""Reference tables: a declaration of each one's columns, and its rows as the engine reads them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculations.engine.notation.designations import bare_thread, canonical, without_fit
from calculations.engine.notation.text import Text
from calculations.engine.notation.units import ONE, Unit

SHORT_NAME = "short_name"  # a textual column with a second designation that finds the row
_STANDARD = re.compile(r"(?:ГОСТ|ДСТУ|ISO|DIN)(?: Р| EN| ISO| ГОСТ)? \d[\d.:–-]*\d")


@dataclass(frozen=True)
class Column:
    key: str
    title: Text | str
    unit: Unit = ONE
    optional: bool = False  # the source has dashes in this column
    textual: bool = False
    listed: bool = True  # shown in the table that a student picks from


@dataclass(frozen=True, eq=False)
class Catalogue:
    key: str
    title: Text
    columns: tuple[Column, ...]
    rows: "Table | None" = None  # of a table that is part of its method, and not in the database

    def column(self, key: str) -> Column:
        return next(column for column in self.columns if column.key == key)


@dataclass(frozen=True, eq=False)
class Row:
    designation: str
    figures: Mapping[str, Any] = field(default_factory=dict)
    source: str = ""
    verified: bool = False
    label: Text | None = None  # for an option that a method lists itself
    origin: str = "catalogue"  # or "own", or "nominal"

    def __getitem__(self, column: str) -> float:
        """A figure; NaN where the table has a dash, so that no condition holds on it."""
        figure = self.figures.get(column)
        return float("nan") if figure is None else float(figure)

    @property
    def citation(self) -> str:
        """What a report cites. Of a table's source that is the standard, which has no language."""
        if self.origin == "own":
            return self.source
        return found[0] if (found := _STANDARD.match(self.source)) else ""

    def __str__(self) -> str:
        return str(self.label or self.designation)


class Table:
    """Rows in the table's order. Indexed by column like a row, it gives the whole column."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows = tuple(rows)
        self._columns: dict[str, NDArray[np.float64]] = {}

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, column: str) -> NDArray[np.float64]:
        if column not in self._columns:
            self._columns[column] = self._column(column)
        return self._columns[column]

    def _column(self, column: str) -> NDArray[np.float64]:
        return np.array([row[column] for row in self.rows], dtype=float)

    def take(self, places: NDArray[np.intp]) -> "Table":
        """The rows at these places, as an array's method of that name gives its members."""
        return _Taken(self, places)

    def with_row(self, row: Row) -> "Table":
        return _Extended(self, row)

    @cached_property
    def _by_designation(self) -> dict[str, Row]:
        rows = self.rows[::-1]
        short = {canonical(name): row for row in rows if (name := row.figures.get(SHORT_NAME))}
        return short | {canonical(row.designation): row for row in rows}

    @cached_property
    def _by_sizes(self) -> dict[str, set[Row]]:
        found: dict[str, set[Row]] = {}
        for name, row in self._by_designation.items():
            found.setdefault(bare_thread(name), set()).add(row)
        return found

    def find(self, designation: str) -> Row | None:
        """A thread may have its fit after it, and lack its prefix if one row has those sizes."""
        name = canonical(designation)
        if (row := self._by_designation.get(name)) is not None:
            return row
        name = without_fit(name)
        rows = self._by_sizes.get(name, set()) if name[:1].isdigit() else set()
        return self._by_designation.get(name) or (next(iter(rows)) if len(rows) == 1 else None)


# A search makes these by the hundred, so their columns come from those already made.
class _Taken(Table):
    def __init__(self, whole: Table, places: NDArray[np.intp]) -> None:
        super().__init__(map(whole.rows.__getitem__, places.tolist()))
        self._whole, self._places = whole, places

    def _column(self, column: str) -> NDArray[np.float64]:
        return self._whole[column][self._places]


class _Extended(Table):
    def __init__(self, rest: Table, row: Row) -> None:
        super().__init__((*rest.rows, row))
        self._rest = rest

    def _column(self, column: str) -> NDArray[np.float64]:
        return np.append(self._rest[column], self.rows[-1][column])


Tables = Mapping[str, Table]
