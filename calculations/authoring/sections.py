"""The words of a lab, for an author's own section and for a shipped one that is adapted."""

import hashlib
from collections.abc import Sequence
from typing import Any

from calculations.engine.method.declaration import Handout, Question
from calculations.engine.notation.text import Verbatim, in_language, in_sentence

from .shape import Entry


def _questions(lab: Entry, language: str, shipped: Sequence[Question]) -> list[Question]:
    """A key comes from the words, so that no answer ever stands under another question."""
    with in_language(language):
        known = {str(question.text): question for question in shipped}
    asked = {text: True for text in lab.get("required_questions", ()) if text}
    asked |= {text: False for text in lab.get("questions", ()) if text and text not in asked}
    found = []
    for text, required in asked.items():
        digest = "q" + hashlib.sha256(text.encode()).hexdigest()[:10]
        same = known.get(text) or Question(digest, Verbatim(text, language=language))
        found.append(Question(same.key, same.text, required))
    return found


def words_of(lab: Entry, language: str, shipped: Sequence[Question] = ()) -> dict[str, Any]:
    """The fields of a ``Section`` that the lab sets."""
    fields: dict[str, Any] = {
        name: [Verbatim(text, language=language) for text in lab[name] if text]
        for name in ("theory", "task")
        if name in lab
    }
    if "aim" in lab:
        fields["aim"] = Verbatim(in_sentence(lab["aim"]), language=language)
    if "questions" in lab or "required_questions" in lab:
        fields["questions"] = _questions(lab, language, shipped)
    if "files" in lab:
        fields["handouts"] = [Handout(file["name"], file["digest"]) for file in lab["files"]]
    return fields
