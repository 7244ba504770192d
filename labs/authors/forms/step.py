"""One step, of any kind."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.authoring.faults import Flaw
from calculations.authoring.formulas.parsing import NAME
from calculations.authoring.formulas.units import read_unit
from calculations.authoring.shape import NAME_LIMIT, PROSE_LIMIT, Entry, kind_of, steps_in
from calculations.authoring.tables import usual_symbols
from calculations.engine.notation.display import show_exact
from calculations.methods.tables import all_catalogues

from .base import NumberField, PieceForm, entry_in, prose_field, put, read_figure, title_field
from .kinds import KINDS

_SPARE_CONDITIONS = 2
_TESTS = _("Compare with <, <=, >, >= or =, as in τ <= [τ].")
_ENSURED = _("A noun. The report says: “Strength in shear is ensured, since…”.")


def _formula_field(label: Any, **options: Any) -> forms.CharField:
    attributes = {"data-formula": "", "autocomplete": "off", "autocapitalize": "off"}
    widget = forms.TextInput(attributes | {"spellcheck": "false"})
    return forms.CharField(label=label, max_length=PROSE_LIMIT, widget=widget, **options)


class StepForm(PieceForm):
    """A formula at fault is saved all the same: what it lacks may be added later."""

    title = title_field(
        help_text=_("A noun, as in “Shear stress”. A report builds a sentence on it.")
    )
    symbol = forms.CharField(
        label=_("Symbol"),
        max_length=NAME_LIMIT,
        help_text=_("Formulas use it. “_” begins an index: d_min. A permitted value: [σ_см]."),
        widget=forms.TextInput({"data-symbol": "", "autocapitalize": "off", "size": 10}),
    )
    unit = forms.CharField(
        label=_("Unit"),
        max_length=NAME_LIMIT,
        required=False,
        help_text=_("As in kN, mm², N·m, rpm, W/(m·K), %. Leave it empty for a pure number."),
        widget=forms.TextInput({"autocapitalize": "off", "size": 10}),
    )
    low = NumberField(label=_("Least value"))
    high = NumberField(label=_("Greatest value"))
    whole = forms.BooleanField(label=_("Only whole numbers"), required=False)
    grain = NumberField(label=_("Round it to a multiple of"), required=False)
    constant = NumberField(label=_("Value"))
    default = NumberField(
        label=_("Usual value"),
        required=False,
        help_text=_("It stands until the student picks another. Left empty, it is the middle."),
    )
    formula = _formula_field(
        _("Formula"),
        help_text=_(
            "Only what stands after “=”, with + - * / ^ and brackets. Write the physics alone: "
            "units are converted for you. Angles are in degrees."
        ),
    )
    round_up = _formula_field(_("Not less than"), help_text=_("An earlier result, or a formula."))
    check = _formula_field(_("Condition"), help_text=_TESTS)
    may_fail = forms.BooleanField(
        label=_("It may fail"),
        required=False,
        help_text=_("Otherwise every variant, and every student’s choices, must meet it."),
    )
    empirical = forms.BooleanField(
        label=_("An empirical formula"),
        required=False,
        help_text=_("Its dimensions are not checked, and its numbers go in with no conversion."),
    )
    table = forms.ChoiceField(
        label=_("Table"), help_text=_("Your own are added under “Tables” on the course’s page.")
    )
    series = prose_field(_("Sizes"), help_text=_("With spaces or “;” between them: 8; 10; 12,5."))
    prefer = _formula_field(
        _("The answer key takes the suitable row with the least"),
        required=False,
        help_text=_("Left empty, it takes the first suitable row. A student may take any."),
    )
    why = prose_field(_("Explanation for the student"), required=False)
    text = prose_field(_("Text"), 6)
    upload = prose_field(_("What the file must show"), 3)
    figure = forms.FileField(
        label=_("Picture"), help_text=_("PNG, JPEG, HEIC, or a PDF’s first page.")
    )

    def prepare(self) -> None:
        self.step = self._find(self.content) or {}
        if self.key and not self.step and not self.is_bound:
            raise LookupError(self.key)
        self.kind = kind_of(self.step) if self.step else self.asked["kind"]
        self.heading, self.meaning, names = KINDS[self.kind]
        self.fields["heading"] = title_field()
        offered, self.fields = self.fields, {"seen": self.fields["seen"]}
        self.initial = dict(self.step)
        for name in names.split():
            if name == "require":
                self._add_conditions()
            else:
                self.fields[name] = offered[name]
            if name == "table":
                self._add_tables()
        if self.kind in ("given", "range") and self.step:
            self.initial["low"], self.initial["high"] = self.step[self.kind]
        self.initial["series"] = "; ".join(map(show_exact, self.step.get("series", ())))
        self.initial["prefer"] = next(iter(self.step.get("prefer", ())), "")
        if self.kind in ("table", "check", "figure", "upload"):
            self.fields["title"].help_text = _ENSURED if self.kind == "check" else ""
        if "figure" in self.step:
            self.fields["figure"].required, self.initial["figure"] = False, None
            self.fields["figure"].help_text = _("Leave it empty to keep the present one.")

    def _find(self, content: Entry) -> Entry | None:
        return entry_in(list(steps_in(content)), self.key)

    def _add_conditions(self) -> None:
        had = self.step.get("require", [])
        self.conditions = range(1, len(had) + _SPARE_CONDITIONS + 1)
        for number in self.conditions:
            demand = had[number - 1] if number <= len(had) else {}
            label = _("Condition %(number)s") % {"number": number}
            told = _("It may name results that come after this choice.")
            self.fields[f"require.{number}"] = _formula_field(
                label, required=False, help_text=f"{_TESTS} {told}" if number == 1 else ""
            )
            self.fields[f"about.{number}"] = title_field(
                _("What it ensures"), required=False, help_text=_ENSURED if number == 1 else ""
            )
            self.fields[f"about.{number}"].widget.attrs["placeholder"] = _("Strength in shear")
            self.initial[f"require.{number}"] = demand.get("test", "")
            self.initial[f"about.{number}"] = demand.get("title", "")

    def _add_tables(self) -> None:
        own = [(table["key"], table.get("title", "")) for table in self.content.get("table", ())]
        shipped = {k: each for k, each in all_catalogues().items() if k not in dict(own)}
        field: Any = self.fields["table"]
        field.choices = [
            ("", "—"),
            *([(_("Your tables"), own)] if own else []),
            (
                _("Reference tables"),
                sorted(((k, str(c.title)) for k, c in shipped.items()), key=lambda pair: pair[1]),
            ),
        ]
        # A shipped table's columns have no symbols of their own.
        catalogue = shipped.get(self.step.get("table", ""))
        for key, usual in usual_symbols(catalogue).items() if catalogue else ():
            if catalogue and catalogue.column(key).listed:
                label = _("Symbol for “%(column)s”") % {"column": catalogue.column(key).title}
                widget = forms.TextInput({"placeholder": usual, "size": 10, "data-symbol": ""})
                self.fields[f"symbols.{key}"] = forms.CharField(
                    label=label, max_length=NAME_LIMIT, required=False, widget=widget
                )
                self.initial[f"symbols.{key}"] = self.step.get("symbols", {}).get(key, "")

    def clean_symbol(self) -> str:
        symbol: str = self.cleaned_data["symbol"]
        if symbol != self.step.get("symbol") and not NAME.fullmatch(symbol):
            raise forms.ValidationError(
                _("A symbol begins with a letter, and has no spaces or signs.")
            )
        return symbol

    def clean_unit(self) -> str:
        try:
            read_unit(self.cleaned_data["unit"], self.content.get("language", "ru"))
        except Flaw as flaw:
            raise forms.ValidationError(str(flaw)) from flaw
        return str(self.cleaned_data["unit"])

    def clean_series(self) -> list[float]:
        sizes = map(read_figure, re.split(r"[;\s]+|,(?=\s)", self.cleaned_data["series"]))
        return [size for size in sizes if size is not None]

    def clean_figure(self) -> Any:
        file = self.cleaned_data["figure"]
        return self.shelved(file, is_figure=True) if file else self.step["figure"]

    def piece(self, content: Entry) -> object:
        return self._find(content)

    def _as_step(self) -> Entry:
        """From the fields that are valid, since it is shown as it is typed."""
        typed, step = self.cleaned_data, dict(self.step)
        apart = ("seen", "low", "high", "prefer")
        put(step, self.values(*(n for n in self.fields if n not in apart and "." not in n)))
        if self.kind in ("given", "range"):
            step[self.kind] = [typed.get("low") or 0, typed.get("high") or 0]
        step.setdefault(self.kind, {"constant": 0, "series": [], "figure": {}}.get(self.kind, ""))
        if "require.1" in self.fields:
            had, demands = self.step.get("require", []), []
            for number in self.conditions:
                test, title = typed.get(f"require.{number}", ""), typed.get(f"about.{number}", "")
                kept = had[number - 1] if number <= len(had) else {}
                demands.append(kept | {"title": title, "test": test})
            step["require"] = demands
        if self.kind == "table":
            same = typed.get("table") == self.step.get("table")
            own = {n[8:]: v for n, v in typed.items() if same and v and n.startswith("symbols.")}
            order = (
                [typed["prefer"], *self.step.get("prefer", ())[1:]] if typed.get("prefer") else []
            )
            put(step, {"symbols": own, "prefer": order})
        return step

    def write(self, content: Entry, *, as_typed: bool = False) -> None:
        """``as_typed`` keeps the blank conditions, so that each has its field's number."""
        step = self._as_step()
        if not as_typed:
            put(step, {"require": [d for d in step.get("require", ()) if d["test"] or d["title"]]})
        if stored := self._find(content):
            stored.clear()
            stored |= step
        else:
            labs = content.get("lab", [])
            if (lab := entry_in(labs, self.asked.get("lab", ""))) is None:
                raise Flaw(str(_("Its lab has been removed meanwhile.")))
            stem = "part" if self.kind == "table" else "step"
            step["key"] = self.key or self.fresh_key(stem, steps_in(content))
            lab.setdefault("step", []).append(step)
        self.written, self.anchor = step["key"], f"step-{step['key']}"
