"""What stands beside a step's formulas as they are typed."""

import copy
from typing import Any

from django.template.loader import render_to_string

from calculations.authoring.building import Built, build
from calculations.authoring.faults import Fault, Flaw, Unsound
from calculations.authoring.shape import shaped
from calculations.authoring.showing import Sample, Shown
from calculations.store import load_tables
from labs.authors.courses import methods_of
from labs.authors.forms.step import StepForm


def _html(shown: Shown, text: str = "") -> str:
    faults = [(fault.message, fault.cut(text)) for fault in shown.faults]
    return render_to_string("authors/beside.html", {"shown": shown, "faults": faults})


def _as_typed(form: StepForm) -> tuple[Built, str]:
    """The method with this step in it, and the step's key. What is not typed yet is made up."""
    content, key = copy.deepcopy(form.content), form.key
    if form.is_bound:
        form.is_valid()
        names = [name for name in form.fields if name == "title" or name.startswith("about.")]
        form.cleaned_data |= {name: "…" for name in names if not form.cleaned_data.get(name)}
        form.cleaned_data["symbol"] = form.cleaned_data.get("symbol") or "x"
        form.write(content, as_typed=True)
        key = form.written
    return build(methods_of(shaped(content))[0], key), key


def previews(form: StepForm, variant: str) -> dict[str, Any]:
    """The HTML for each field, and for the names that a formula may use."""
    if not (form.is_bound or form.key):
        form = StepForm(form.content, form.asked, {})
    try:
        built, key = _as_typed(form)
    except (Flaw, Unsound):
        return {"beside": {}, "names": ""}
    number = int(variant) if variant.isdecimal() and len(variant) < 5 else 1
    sample, beside = Sample(built, load_tables(built.method), number), {}
    unit_faults = [Fault("step", key, "unit", str(error)) for error in form.errors.get("unit", ())]
    for field in form:
        text = str(field.value() or "").strip()
        if "data-formula" in field.field.widget.attrs:
            is_shown = text and not unit_faults
            beside[field.name] = _html(sample.formula(key, field.name), text) if is_shown else ""
    beside["unit"] = _html(Shown(None, None, None, [], unit_faults))
    assert built.steps
    # A choice's conditions may name any step.
    names = built.steps.names.usable() if "require.1" in form.fields else built.steps.usable
    context = {"names": names, "sample": sample}
    return {"beside": beside, "names": render_to_string("authors/names.html", context)}
