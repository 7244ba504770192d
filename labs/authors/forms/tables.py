"""The tables that are pasted from a spreadsheet: of parts, and of variants."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.authoring import pasting
from calculations.authoring.building import build
from calculations.authoring.courses import methods_in
from calculations.authoring.faults import Flaw, Unsound
from calculations.authoring.shape import VARIANT_LIMIT, Entry
from calculations.authoring.tables import catalogue_of
from calculations.authoring.variants import TITLE, cases_of, generated
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.method.problem import Refusal
from calculations.methods import get_method
from calculations.store import load_tables
from labs.authors.courses import base_of, shipped_labs
from labs.variants.assigning import variant_table

from .base import PieceForm, entry_in, pasted_field, put, title_field


class TableForm(PieceForm):
    heading, anchor = _("Table of parts"), "tables"
    title = title_field()
    source = title_field(_("Source"), required=False)
    cells = pasted_field(
        _("The table, copied from a spreadsheet"),
        help_text=_(
            "The first row holds the headings, and the first column the designations. Head each "
            "other column with a title, a symbol and a unit: “Diameter d, mm”. Typing by hand, "
            "put “;” between the cells."
        ),
    )

    def prepare(self) -> None:
        self.table = entry_in(self.content.get("table", []), self.key) or {}
        if "adapts" in self.content or (self.key and not self.table and not self.is_bound):
            raise LookupError(self.key)
        self.initial = self.table | {"cells": pasting.table_text(self.table)}

    def clean_cells(self) -> Entry:
        language = self.content.get("language", "ru")
        try:
            read = pasting.table_from(self.cleaned_data["cells"], self.table, language)
            catalogue_of(read | {"key": "", "title": "-"}, language)
        except Flaw as flaw:
            raise forms.ValidationError(str(flaw)) from flaw
        return read

    def piece(self, content: Entry) -> object:
        return entry_in(content.get("table", []), self.key)

    def write(self, content: Entry) -> None:
        tables = content.setdefault("table", [])
        if (table := entry_in(tables, self.key)) is None:
            tables.append(table := {"key": self.key or self.fresh_key("table", tables)})
        put(table, self.values("title", "source") | self.cleaned_data["cells"])


class VariantsForm(PieceForm):
    """Its key is the shipped method, in a course that is adapted."""

    heading, anchor = _("Variants"), "variants"
    cells = pasted_field(
        _("The table, copied from a spreadsheet"),
        required=False,
        help_text=_(
            "Keep the row of headings, and put a row under it for each variant. The first student "
            "in the journal gets the first, and so on round the table. Typing by hand, put “;” "
            "between the cells."
        ),
    )
    count = forms.IntegerField(
        label=_("Or make so many, in place of the table"),
        help_text=_("They are drawn within the ranges of the inputs, and each has a solution."),
        min_value=1,
        max_value=VARIANT_LIMIT,
        required=False,
    )

    def prepare(self) -> None:
        rows, self.shipped = self.piece(self.content), list[Entry]()
        if base := base_of(self.content):
            if self.key not in {part.method for part in shipped_labs(base).values()}:
                raise LookupError(self.key)
            self.method, self.faults = get_method(self.key), []
            self.shipped = [row.data | {TITLE: row.title} for row in variant_table(self.method)]
            self.fields["cells"].help_text = f"{self.fields['cells'].help_text} " + str(
                _("Empty the field to go back to the shipped table.")
            )
            del self.fields["count"]
        else:
            built = build(methods_in(self.content)[0])
            self.method = built.method
            self.faults = [fault for fault in built.faults if fault.level in ("step", "table")]
        self.inputs: list[Quantity] = [*self.method.givens, *self.method.facts]
        if isinstance(rows, int):
            rows, self.initial["count"] = [], rows
        self.initial["cells"] = pasting.variants_text(rows or self.shipped, self.inputs)

    def clean(self) -> None:
        text, count = self.cleaned_data.get("cells", ""), self.cleaned_data.get("count")
        try:
            if count and self.faults:
                raise Flaw(str(_("Variants can be made once the steps have no faults.")))
            if count:
                self.rows = generated(self.method, load_tables(self.method), count)
            elif self.shipped and text.split() in (
                [],
                pasting.variants_text(self.shipped, self.inputs).split(),
            ):
                self.rows = []
            else:
                self.rows = pasting.variants_from(text, self.inputs)
            if faults := cases_of(self.rows, self.method)[1]:
                raise Unsound(faults)
        except (Flaw, Refusal) as error:
            self.add_error("count" if count else "cells", str(error).splitlines())

    def piece(self, content: Entry) -> Any:
        return content.get("variants_of", {}).get(self.key) or content.get("variants", [])

    def write(self, content: Entry) -> None:
        if "adapts" in content:
            put(tables := content.get("variants_of", {}), {self.key: self.rows})
            put(content, {"variants_of": tables})
        else:
            put(content, {"variants": self.rows})
