"""What all of a manuscript's forms share."""

import hashlib
import json
from collections.abc import Iterable
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext_lazy as _

from calculations.authoring.faults import Flaw
from calculations.authoring.shape import PROSE_LIMIT, TITLE_LIMIT, Entry, free_key
from calculations.authoring.tables import figure_in
from calculations.engine.notation.display import show_exact
from calculations.engine.notation.units import ONE
from labs.authors.materials import Shelf
from labs.submissions.attachments.file_kinds import Unacceptable


def read_figure(text: str) -> float | None:
    try:
        return figure_in(text, ONE)
    except Flaw as flaw:
        raise forms.ValidationError(str(flaw)) from flaw


class NumberField(forms.CharField):
    """With a comma or a point, as a student types one."""

    def __init__(self, **options: Any) -> None:
        super().__init__(widget=forms.TextInput({"size": 10}), **options)

    def prepare_value(self, value: Any) -> Any:
        return show_exact(value) if isinstance(value, int | float) else value

    def to_python(self, value: Any) -> Any:
        return read_figure(super().to_python(value) or "")


class LinesField(forms.CharField):
    def __init__(self, rows: int = 4, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": rows}), required=False, **options)

    def prepare_value(self, value: Any) -> Any:
        return "\n".join(value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]


def title_field(label: Any = None, **options: Any) -> forms.CharField:
    return forms.CharField(
        label=_("Title") if label is None else label, max_length=TITLE_LIMIT, **options
    )


def prose_field(label: Any, rows: int = 2, **options: Any) -> forms.CharField:
    widget = forms.Textarea({"rows": rows})
    return forms.CharField(label=label, max_length=PROSE_LIMIT, widget=widget, **options)


def pasted_field(label: Any, **options: Any) -> forms.CharField:
    widget = forms.Textarea({"rows": 14, "class": "pasted", "wrap": "off", "spellcheck": "false"})
    return forms.CharField(label=label, widget=widget, strip=False, **options)


def put(entry: Entry, values: dict[str, Any]) -> None:
    """What is blank is left out."""
    for name, value in values.items():
        if value is None or value is False or value in ("", [], {}):
            entry.pop(name, None)
        else:
            entry[name] = value


def entry_in(entries: list[Entry], key: str) -> Entry | None:
    return next((entry for entry in entries if entry["key"] == key), None)


class PieceForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput, required=False)  # the piece, as it was opened
    required_css_class = "required"
    heading: Any = ""
    anchor = ""  # of the piece on the manuscript's page

    def __init__(self, content: Entry, asked: dict[str, str], *posted: Any) -> None:
        """``asked`` is the address's query. Raises LookupError if it names nothing."""
        super().__init__(*posted)
        self.label_suffix = ""
        self.content, self.asked, self.key = content, asked, asked.get("key", "")
        self.shelf = Shelf()
        self.spent: set[str] = set()  # keys that have been published, and so may name stored work
        self.prepare()
        self.initial["seen"] = self.digest(content)

    def prepare(self) -> None:
        """Set the fields and their initial values."""
        raise NotImplementedError

    def piece(self, content: Entry) -> object:
        """All that ``write`` replaces."""
        raise NotImplementedError

    def write(self, content: Entry) -> None:
        raise NotImplementedError

    def digest(self, content: Entry) -> str:
        return hashlib.sha256(json.dumps(self.piece(content), sort_keys=True).encode()).hexdigest()

    def fresh_key(self, stem: str, entries: Iterable[Entry]) -> str:
        return free_key(stem, {*self.spent, *(entry["key"] for entry in entries)})

    def values(self, *names: str) -> dict[str, Any]:
        return {name: self.cleaned_data.get(name) for name in names if name in self.fields}

    def shelved(self, file: "UploadedFile[bytes]", *, is_figure: bool = False) -> Entry:
        try:
            return self.shelf.add(file.name or "file", file.read(), is_figure=is_figure)
        except Unacceptable as error:
            raise forms.ValidationError(str(error)) from error
