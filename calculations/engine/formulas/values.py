"""The values of a calculation's quantities, computed when first asked for."""

from __future__ import annotations

import math
from collections.abc import Mapping
from enum import StrEnum
from typing import Any, Protocol, TypeAlias

import numpy as np

from calculations.engine.notation.text import Text

from .catalogue import Catalogue, Table, Tables

# A float or an array of them; for a choice of a part, a Row or a Table.
Value: TypeAlias = Any


class Evaluable(Protocol):
    def evaluate(self, values: Values) -> Value: ...


class Named(Protocol):
    key: str
    title: Text

    def derive(self, values: Values) -> Value: ...


class Edition(StrEnum):
    PRINTED = "printed"
    CORRECTED = "corrected"

    @property
    def other(self) -> Edition:
        return Edition.CORRECTED if self is Edition.PRINTED else Edition.PRINTED


class Undecided(Exception):
    """A choice that the value needs has not been made."""

    def __init__(self, quantity: Named) -> None:
        self.quantity = quantity


class Unevaluable(ArithmeticError):
    """There is no finite value: a division by zero, a negative radicand, a dash in a table."""


def finite(value: Value) -> Value:
    # In an array a NaN only fails that one candidate's conditions.
    if isinstance(value, float) and not math.isfinite(value):
        raise Unevaluable
    return value


class Values:
    def __init__(self, edition: Edition, tables: Tables, known: Mapping[str, Value]) -> None:
        self.edition = edition
        self.tables = tables
        self.known = dict(known)
        self.silenced = False  # a search turns numpy's warnings off once for all its values

    def get(self, quantity: Named) -> Value:
        if quantity.key not in self.known:
            self.known[quantity.key] = finite(quantity.derive(self))
        return self.known[quantity.key]

    def table(self, catalogue: Catalogue) -> Table:
        return catalogue.rows or self.tables.get(catalogue.key) or Table(())

    def deciding(self, key: str, value: Value) -> Values:
        """A copy with one more decision made. What was computed before it stays true."""
        decided = Values(self.edition, self.tables, self.known)
        decided.known[key], decided.silenced = value, self.silenced
        return decided

    def of(self, expression: Evaluable) -> Value:
        """The value, or Undecided or Unevaluable: a failure never yields a number."""
        # Most calls ask for a quantity that is known, and numpy's context costs more than that.
        if (key := getattr(expression, "key", None)) in self.known:
            return finite(self.known[key])
        if self.silenced:
            return finite(expression.evaluate(self))
        with np.errstate(all="ignore"):
            return finite(expression.evaluate(self))

    def maybe(self, expression: Evaluable) -> Value | None:
        try:
            return self.of(expression)
        except (Undecided, Unevaluable):
            return None

    def or_nan(self, expression: Evaluable) -> Value:
        try:
            return self.of(expression)
        except Unevaluable:
            return math.nan

    def test(self, predicate: Evaluable) -> Value:
        """Whether it holds; a comparison with a value that does not exist fails."""
        try:
            return self.of(predicate)
        except Unevaluable:
            return False
