"""A catalogue as a table to pick from. Nothing in it tells which rows pass."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from calculations.engine.formulas.catalogue import Catalogue, Column
from calculations.engine.formulas.choices import PartChoice, Property
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.expressions import Apply, Expr
from calculations.engine.judging.known import Known
from calculations.engine.method.plan import Plan
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.trees import Math, symbol

from .own_figures import bearing_on

MAIN_COLUMNS = 3  # so many fit a phone beside the designation


class Head(NamedTuple):
    column: Column
    symbol: Math | None
    main: bool


class _Watched(dict[str, Any]):
    """A row's figures, which note the columns that are asked for."""

    asked: list[str]

    def get(self, key: str, default: Any = None) -> Any:
        self.asked.append(key)
        return super().get(key, default)


@lru_cache(maxsize=4096)
def _readers(choice: PartChoice, condition: Condition, plan: Plan) -> list[Property | Apply]:
    """All that reads the chosen row for a condition, the most direct first."""
    nodes = (node for part in bearing_on(choice, condition, plan) for node in part.walk())
    return [n for n in nodes if n in choice.properties or _is_rule_on(choice, n)]  # type: ignore[misc]


def _is_rule_on(choice: PartChoice, node: Expr) -> bool:
    return isinstance(node, Apply) and choice in node.parts


def follows_answers(choice: PartChoice, plan: Plan) -> bool:
    """Whether the columns that matter depend on the student's figures, as a chain's power does."""
    readers = (reader for c in choice.conditions for reader in _readers(choice, c, plan))
    return any(isinstance(reader, Apply) and len(reader.parts) > 1 for reader in readers)


def _read_by(rule: Apply, choice: PartChoice, known: Known) -> list[str]:
    given = [
        known.values.table(each) if isinstance(each, Catalogue) else known(each)
        for each in rule.arguments
    ]
    place = rule.arguments.index(choice)
    row = next(iter(choice.rows(known.values)), None)
    if row is None or any(value is None for n, value in enumerate(given) if n != place):
        return []
    figures = _Watched(row.figures)
    figures.asked = []
    given[place] = replace(row, figures=figures)
    with suppress(ArithmeticError):
        rule.function(*given)
    return figures.asked


def _by_weight(choice: PartChoice, known: Known) -> Iterator[str]:
    """The first column that each condition reads, then their others, then the part's figures."""
    read = [
        [
            key
            for reader in _readers(choice, condition, known.plan)
            for key in (
                [reader.column] if isinstance(reader, Property) else _read_by(reader, choice, known)
            )
        ]
        for condition in known.sheet.conditions_of(choice)
    ]
    yield from (keys[0] for keys in read if keys)
    yield from (key for keys in read for key in keys)
    yield from (figure.column for figure in choice.properties)


def table_of(choice: PartChoice, known: Known, field: str | None) -> dict[str, Any]:
    assert choice.catalogue
    columns = {column.key: column for column in choice.catalogue.columns if column.listed}
    ranked = dict.fromkeys(key for key in (*_by_weight(choice, known), *columns) if key in columns)
    symbols = {
        figure.column: symbol(figure.symbol) for figure in choice.properties if figure.symbol
    }
    main = list(ranked)[:MAIN_COLUMNS]
    if symbols.keys().isdisjoint(main):
        main = main[: MAIN_COLUMNS - 1]  # a head in words is wider than a symbol
    rows = choice.rows(known.values)
    return {
        "unverified": not all(row.verified for row in rows),
        "title": choice.catalogue.title,
        "heads": [Head(column, symbols.get(key), key in main) for key, column in columns.items()],
        "abridged": len(main) < len(columns),
        "rows": _rows(
            tuple((r.designation, r.verified, *map(r.figures.get, columns)) for r in rows),
            tuple(key in main for key in columns),
            field,
            get_language(),
        ),
    }


@lru_cache(maxsize=64)
def _rows(
    rows: tuple[tuple[Any, ...], ...], main: tuple[bool, ...], field: str | None, _language: str
) -> SafeString:
    """They are most of a lab's page, and the same for every student. ``field`` takes the pick."""
    listed = [
        (designation, verified, list(zip(map(_cell, figures), main, strict=True)))
        for designation, verified, *figures in rows
    ]
    return render_to_string("submissions/cards/rows.html", {"rows": listed, "field": field})


def _cell(figure: object) -> str:
    if figure is None:
        return "–"
    return show_exact(figure) if isinstance(figure, int | float) else str(figure)
