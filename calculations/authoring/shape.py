"""The fields that a method's text may have, and their types. It is a stored format.

What passes here can be kept as a draft and shown in forms. Its sense is for ``building`` to judge.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from calculations.engine.notation.text import translator

from .faults import Fault, Flaw, Unsound

_ = translator(__file__)

Entry = dict[str, Any]
Check = Callable[[Any], Any]

STEP_LIMIT, ROW_LIMIT, VARIANT_LIMIT, LAB_LIMIT, COLUMN_LIMIT = 500, 2000, 500, 50, 40
TITLE_LIMIT, PROSE_LIMIT, NAME_LIMIT = 300, 20_000, 40
KEY = re.compile(r"(?!\d)\w{1,40}")
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")

# The field that makes a step of each kind.
KINDS = ("given", "constant", "range", "formula", "table", "series", "round_up", "check")
KINDS_OF_TEXT = ("heading", "text", "figure", "upload")
TITLE_PAGE = ("ministry", "institution", "department", "city", "kind", "author", "supervisor")


def _text(limit: int) -> Check:
    def check(value: Any) -> str:
        if not isinstance(value, str):
            raise Flaw(_("This must be a text in quotes."))
        if len(value) > limit:
            raise Flaw(_("This may have at most {limit} characters.").format(limit=limit))
        return _UNSTORABLE.sub("", value).strip()

    return check


def _number(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise Flaw(_("This must be a number, with a point and no quotes."))
    if abs(value) > 1e30 or math.isnan(value) or 0 < abs(value) < 1e-30:
        raise Flaw(_("This number is too large or too small."))
    return value


def _flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise Flaw(_("This must be true or false."))
    return value


def _one_of(*words: str) -> Check:
    def check(value: Any) -> Any:
        if value not in words:
            raise Flaw(_("This must be one of: {words}.").format(words=", ".join(words)))
        return value

    return check


def _list(each: Check, limit: int) -> Check:
    def check(value: Any) -> list[Any]:
        if not isinstance(value, list):
            raise Flaw(_("This must be a list."))
        if len(value) > limit:
            raise Flaw(_("This list may have at most {limit} entries.").format(limit=limit))
        return [each(member) for member in value]

    return check


def _one_or_more(each: Check, limit: int) -> Check:
    return lambda value: _list(each, limit)(value if isinstance(value, list) else [value])


def _pair(value: Any) -> list[float]:
    if not isinstance(value, list) or len(value) != 2:
        raise Flaw(_("This must be two numbers: [least, greatest]."))
    return [_number(each) for each in value]


def _key(value: Any) -> str:
    if not (isinstance(value, str) and KEY.fullmatch(value)):
        raise Flaw(_("A key is up to 40 letters, digits and “_”, and does not begin with a digit."))
    return value


def _code(value: Any) -> str:
    if not (isinstance(value, str) and re.fullmatch(r"[A-Za-z0-9][-A-Za-z0-9_]{0,49}", value)):
        raise Flaw(_("This key is up to 50 Latin letters, digits, “-” and “_”."))
    return value


def _mapping(each: Check) -> Check:
    def check(value: Any) -> Entry:
        if not isinstance(value, dict):
            raise Flaw(_("This must be a set of fields, each as name = value."))
        return {_text(80)(name): each(member) for name, member in value.items()}

    return check


def _fields(checks: Mapping[str, Check], level: str = "") -> Check:
    """With a ``level``, its faults name it by its key."""

    def check(value: Any) -> Entry:
        found = {}
        for name, member in _mapping(lambda member: member)(value).items():
            try:
                if name not in checks:
                    near = get_close_matches(name, checks, 1) or checks
                    message = _("There is no such field. Perhaps it is: {names}.")
                    raise Flaw(message.format(names=", ".join(near)))
                found[name] = checks[name](member)
            except Flaw as flaw:
                if not level:
                    raise Flaw(f"{name}: {flaw}") from None
                key = "" if level == "file" else str(value.get("key") or level)[:NAME_LIMIT]
                raise Unsound([Fault(level, key, name, flaw.message)]) from None
        return found

    return check


def _cell(value: Any) -> float | str:
    return _text(200)(value) if isinstance(value, str) else _number(value)


def _variants(value: Any) -> Any:
    """A number asks for so many to be generated."""
    if type(value) is int and 1 <= value <= VARIANT_LIMIT:
        return value
    return _list(_mapping(_cell), VARIANT_LIMIT)(value)


_title, _prose, _name = _text(TITLE_LIMIT), _text(PROSE_LIMIT), _text(NAME_LIMIT)
_formula = _text(PROSE_LIMIT)  # the parser tells its own limit
_paragraphs = _one_or_more(_prose, 200)
_FILE = _fields({"name": _text(200), "digest": _text(64), "data": _text(50_000_000)})
_STEP = _fields(
    {
        **{"key": _key, "title": _title, "symbol": _name, "unit": _name, "why": _prose},
        **{"given": _pair, "whole": _flag, "grain": _number, "constant": _number},
        **{"range": _pair, "default": _number, "formula": _formula, "empirical": _flag},
        **{"table": _text(50), "symbols": _mapping(_name), "prefer": _one_or_more(_formula, 5)},
        **{"series": _list(_number, ROW_LIMIT), "round_up": _formula},
        "require": _list(_fields({"title": _title, "test": _formula, "empirical": _flag}), 20),
        **{"check": _formula, "may_fail": _flag},
        **{"heading": _title, "text": _prose, "figure": _FILE, "upload": _prose},
    },
    "step",
)
_LAB = _fields(
    {
        **{"key": _text(100), "title": _title, "aim": _prose, "files": _list(_FILE, 20)},
        **dict.fromkeys(("theory", "task", "questions", "required_questions"), _paragraphs),
        "step": _list(_STEP, STEP_LIMIT),
    },
    "lab",
)
_COLUMN = _fields({"key": _key, "symbol": _name, "title": _title, "unit": _name})
_TABLE = _fields(
    {
        **{"key": _text(50), "title": _title, "source": _title},
        "columns": _list(_COLUMN, COLUMN_LIMIT),
        "rows": _list(_list(_cell, COLUMN_LIMIT + 1), ROW_LIMIT),
    },
    "table",
)
_METHOD = _fields(
    {
        **{"key": _code, "title": _title, "language": _one_of("ru", "uk", "en")},
        **{"source": _text(1000), "sources": _list(_text(1000), 50), "discipline": _text(200)},
        "work_kind": _one_of("laboratory", "practical", "stage"),
        "style": _one_of("gost", "gost-frame", "dstu"),
        "title_page": _fields(dict.fromkeys(TITLE_PAGE, _title)),
        **{"variants": _variants, "table": _list(_TABLE, 100), "lab": _list(_LAB, LAB_LIMIT)},
        **{"adapts": _code, "variants_of": _mapping(_list(_mapping(_cell), VARIANT_LIMIT))},
    },
    "file",
)


def steps_in(content: Entry) -> Iterator[Entry]:
    return (step for lab in content.get("lab", ()) for step in lab.get("step", ()))


def files_in(content: Entry) -> Iterator[tuple[Entry, bool]]:
    """Each with whether it is a figure."""
    yield from ((file, False) for lab in content.get("lab", ()) for file in lab.get("files", ()))
    yield from ((step["figure"], True) for step in steps_in(content) if "figure" in step)


def kind_of(step: Entry) -> str:
    return next(kind for kind in (*KINDS, *KINDS_OF_TEXT) if kind in step)


def free_key(stem: str, taken: Any) -> str:
    return next(key for n in range(1, len(taken) + 2) if (key := f"{stem}{n}") not in taken)


def _limits(content: Entry) -> Iterator[Fault]:
    if sum(1 for _step in steps_in(content)) > STEP_LIMIT:
        message = _("A method may have at most {limit} steps.").format(limit=STEP_LIMIT)
        yield Fault("file", "", "", message)
    if sum(len(table.get("rows", ())) for table in content.get("table", ())) > ROW_LIMIT:
        message = _("The tables may have at most {limit} rows in all.").format(limit=ROW_LIMIT)
        yield Fault("file", "", "", message)


def _keys(level: str, entries: list[Entry]) -> Iterator[Fault]:
    """An entry that nothing refers to may leave its key out."""
    seen, taken = set(), {entry.get("key") for entry in entries}
    for entry in entries:
        if not entry.get("key"):
            entry["key"] = free_key(level, taken)
            taken.add(entry["key"])
        if entry["key"] in seen:
            yield Fault(level, entry["key"], "key", _("This key is used twice."))
        seen.add(entry["key"])


def _kinds(steps: list[Entry]) -> Iterator[Fault]:
    for step in steps:
        if sum(kind in step for kind in (*KINDS, *KINDS_OF_TEXT)) != 1:
            message = _("A step must have exactly one of these fields: {fields}.")
            fields = ", ".join((*KINDS, *KINDS_OF_TEXT))
            yield Fault("step", step["key"], "", message.format(fields=fields))


def shaped(content: object) -> Entry:
    """A tidy copy, in which every table, lab and step has a key. Raises Unsound."""
    found: Entry = _METHOD(content)
    steps = list(steps_in(found))
    faults = [*_limits(found), *_keys("step", steps), *_kinds(steps)]
    faults += [*_keys("lab", found.get("lab", [])), *_keys("table", found.get("table", []))]
    if faults:
        raise Unsound(faults)
    return found
