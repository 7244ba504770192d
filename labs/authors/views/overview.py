"""A manuscript at a glance: its labs and steps, with their values and faults."""

from contextlib import suppress
from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from calculations.authoring.building import build
from calculations.authoring.faults import Fault
from calculations.authoring.shape import Entry, kind_of
from calculations.authoring.showing import Sample
from calculations.engine.method.problem import Refusal
from calculations.methods import get_method
from calculations.store import load_tables
from labs.authors import editing
from labs.authors.courses import base_of, methods_of, shipped_labs
from labs.authors.forms.kinds import KINDS
from labs.authors.models import Manuscript
from labs.works.models import Course

from .common import address, located, own_manuscript, page, uploaded


def _act(request: HttpRequest, manuscript: Manuscript) -> str:
    """Returns where to go next."""
    here = address(manuscript, "manuscript")
    action, level, key = [*request.POST.get("do", "").split(":", 2), "", ""][:3]
    if action in editing.ACTIONS and level in ("step", "lab", "table"):
        editing.change(manuscript, partial(editing.ACTIONS[action], level, key))
        if action != "remove":
            return f"{here}#{level}-{key}"
        messages.success(request, _("Removed. “Undo the last change” brings it back."))
    elif action == "undo" and manuscript.before:
        editing.replace(manuscript, manuscript.before)
    elif action == "revert" and manuscript.latest:
        editing.replace(manuscript, manuscript.latest.content)
    elif action == "import":
        content, shelf = uploaded(request)
        methods_of(content)
        shelf.store()
        editing.replace(manuscript, content)
        messages.success(request, _("The draft is now what the file holds."))
    return here


def _marked(step: Entry, fault: Fault) -> tuple[str, ...]:
    name, _dot, number = fault.field.partition(".")
    text = step["require"][int(number) - 1].get("test") if number else step.get(name)
    return fault.cut(text) if isinstance(text, str) else ()


def _step_row(step: Entry, sample: Sample) -> dict[str, Any]:
    key, kind = step["key"], kind_of(step)
    fields = [kind, *(f"require.{n + 1}" for n in range(len(step.get("require", ()))))]
    formulas = (sample.formula(key, field) for field in fields)
    return {
        "key": key,
        "kind": KINDS[kind].name,
        "title": step.get("title") or step.get("heading") or step.get("text", ""),
        "picture": step.get("figure", {}).get("digest"),
        "formulas": [shown.symbolic for shown in formulas if shown.symbolic],
        "value": sample.value(key),
        "faults": [
            (f.message, _marked(step, f))
            for f in sample.built.faults
            if (f.level, f.key) == ("step", key)
        ],
        "doubts": [doubt.message for doubt in sample.built.doubts if doubt.key == key],
    }


def _own(request: HttpRequest, manuscript: Manuscript) -> dict[str, Any]:
    content, number = manuscript.content, 1
    with suppress(ValueError):
        number = int(request.GET.get("variant", "1"))
    built = build(methods_of(content)[0])
    sample, method = Sample(built, load_tables(built.method), number), built.method
    labs = content.get("lab", [])
    return {
        "labs": [(lab, [_step_row(step, sample) for step in lab.get("step", ())]) for lab in labs],
        "tables": content.get("table", []),
        "givens": method.givens,
        "variants": [[case.data.get(g.key) for g in method.givens] for case in method.variants],
        "to_make": count if isinstance(count := content.get("variants"), int) else 0,
        "sample": sample,
        "kinds": KINDS,
        "faults": located(manuscript, built.faults),
    }


def _adapted(manuscript: Manuscript, base: Course) -> dict[str, Any]:
    content, parts = manuscript.content, shipped_labs(base)
    own = {lab["key"]: lab for lab in content.get("lab", ())}
    methods = [get_method(key) for key in dict.fromkeys(part.method for part in parts.values())]
    faults = [fault for entry in methods_of(content) for fault in build(entry).faults]
    return {
        "base": base,
        "parts": [
            (key, part, own.get(key), get_method(part.method).section(part.section).title)
            for key, part in parts.items()
        ],
        "methods": [(m, content.get("variants_of", {}).get(m.key)) for m in methods],
        "faults": located(manuscript, faults),
    }


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    manuscript = own_manuscript(request, pk)
    if request.method == "POST":
        try:
            return redirect(_act(request, manuscript))
        except Refusal as refusal:
            for line in str(refusal).splitlines():
                messages.error(request, line)
    base = base_of(manuscript.content)
    context = _adapted(manuscript, base) if base else _own(request, manuscript)
    return page(request, "adapted" if base else "own", manuscript, manuscript, **context)
