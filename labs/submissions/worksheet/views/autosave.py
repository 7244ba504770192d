"""Saving and checking without a page load. static/js/worksheet.js is the other end."""

import json
from typing import Any

from django.http import HttpRequest, JsonResponse, RawPostDataException
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from calculations.engine.notation.text import current_language, in_language
from labs.people.models import Student
from labs.submissions.access import place_of
from labs.submissions.owner import owns
from labs.submissions.worksheet.cards import Deck
from labs.submissions.worksheet.faces import Face
from labs.submissions.worksheet.outline import Fold, Outline
from labs.submissions.worksheet.saving import Change, Locked, save
from labs.works.models import AssignedLab


def _read(body: bytes) -> tuple[object, dict[str, Change], dict[str, object]]:
    data = json.loads(body)
    changes = {}
    for name, change in data["changes"].items():
        text, bases = change["text"], list(change["bases"])
        if not all(isinstance(value, str) for value in (text, *bases)):
            raise TypeError(name)
        changes[name] = Change(text, bases)
    return data["owner"], changes, dict(data.get("cards", {}))


def _refusal(reason: str, status: int) -> JsonResponse:
    return JsonResponse({"refusal": reason}, status=status)


@never_cache
@require_POST
def autosave(request: HttpRequest, pk: int) -> JsonResponse:
    if not request.user.is_authenticated:
        return _refusal("login", 401)
    try:
        owner, changes, shown = _read(request.body)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, RawPostDataException):
        return _refusal("malformed", 400)
    if not owns(request.user, owner):
        return _refusal("owner", 409)
    return _save(*place_of(request.user, pk), changes, shown)


def _save(
    student: Student, assigned: AssignedLab, changes: dict[str, Change], shown: dict[str, object]
) -> JsonResponse:
    try:
        outcome = save(student, assigned, changes)
    except Locked:
        return _refusal("locked", 409)
    draft = outcome.draft
    # Hundreds of texts would each ask Django for the language, which is slow to tell.
    with in_language(current_language()):
        outline = Outline(Deck(draft))
        parts = [
            [_card(outline, face, shown) for fold in folds for face in fold.faces]
            for _part, folds in outline.parts
        ]
        lines = [_fold(fold, shown) for fold in outline.folds]
    reply = {
        "saved": {name: draft.text(name) for name in outcome.saved},
        "conflicts": outcome.conflicts,
        "refused": outcome.refused,
        "parts": parts,
        "folds": lines,
        "task": draft.task,
        "progress": outline.bar(),
    }
    return JsonResponse(reply)


def _fold(fold: Fold, shown: dict[str, object]) -> dict[str, Any]:
    listed = {"id": fold.id, "cards": [face.id for face in fold.faces]}
    return listed if shown.get(f"{fold.id}-line") == fold.digest else listed | {"html": fold.line()}


def _card(outline: Outline, face: Face, shown: dict[str, object]) -> dict[str, Any]:
    listed: dict[str, Any] = {"id": face.id}
    # Nearly every answer changes this count, and it is not worth drawing a card again.
    if resting := outline.resting_on(face):
        listed["resting"] = resting
    if shown.get(face.id) == face.digest:
        return listed
    return listed | {"html": outline.card(face).render(editable=True, live=face.id in shown)}
