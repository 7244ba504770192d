"""Changing a draft, with one step of undoing."""

import copy
from collections.abc import Callable
from functools import partial

from django.db import transaction

from calculations.authoring.shape import Entry, shaped, steps_in

from .models import Manuscript


@transaction.atomic
def change(manuscript: Manuscript, edit: Callable[[Entry], None]) -> None:
    """``edit`` gets the content as it is stored now. If anything raises, nothing is changed."""
    stored = Manuscript.objects.select_for_update().get(pk=manuscript.pk)
    edit(content := copy.deepcopy(stored.content))
    if (content := shaped(content)) != stored.content:
        stored.before, stored.content = stored.content, content
        stored.save()
    manuscript.before, manuscript.content = stored.before, stored.content


def replace(manuscript: Manuscript, content: Entry) -> None:
    def edit(old: Entry) -> None:
        old.clear()
        old |= content | ({"key": manuscript.key} if manuscript.key else {})

    change(manuscript, edit)


def _holder(content: Entry, level: str, key: str) -> tuple[list[Entry], int] | None:
    labs = content.get("lab", [])
    lists = [lab.get("step", []) for lab in labs] if level == "step" else [content.get(level, [])]
    found = ((each, n) for each in lists for n, entry in enumerate(each) if entry["key"] == key)
    return next(found, None)


def remove(level: str, key: str, content: Entry) -> None:
    if found := _holder(content, level, key):
        givens = {step["key"] for step in steps_in(content) if "given" in step}
        del found[0][found[1]]
        gone = givens - {step["key"] for step in steps_in(content)}
        if isinstance(rows := content.get("variants"), list):
            kept = [{name: v for name, v in row.items() if name not in gone} for row in rows]
            content["variants"] = [row for row in kept if row]


def _move(by: int, level: str, key: str, content: Entry) -> None:
    """Past the end of its lab, a step goes into the next."""
    if (found := _holder(content, level, key)) is None:
        return
    entries, place = found
    if 0 <= place + by < len(entries):
        entries.insert(place + by, entries.pop(place))
    elif level == "step":
        labs = content["lab"]
        other = by + next(n for n, lab in enumerate(labs) if lab.get("step") is entries)
        if 0 <= other < len(labs):
            steps = labs[other].setdefault("step", [])
            steps.insert(0 if by > 0 else len(steps), entries.pop(place))


ACTIONS: dict[str, Callable[[str, str, Entry], None]] = {
    "up": partial(_move, -1),
    "down": partial(_move, 1),
    "remove": remove,
}
