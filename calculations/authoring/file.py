"""A method as a TOML file, with its figures and handouts inside it."""

import base64
import codecs
import copy
import tomllib
from collections.abc import Callable
from typing import Any

import tomlkit

from calculations.engine.notation.text import Text, translator

from .faults import Fault, Unsound
from .shape import Entry, files_in, shaped

_ = translator(__file__)

MEGABYTE = 1024 * 1024
TEXT_LIMIT, WHOLE_LIMIT = MEGABYTE, 25 * MEGABYTE
_SECTIONS = ("table", "lab", "step")
_FIRST = ("key", "adapts", "name", "title", "language", "source", "symbol", "unit", "aim")
_LAST = ("variants", "columns", "rows", "require", "prefer", "data", "table", "lab", "step")


def _refusal(message: Text) -> Unsound:
    return Unsound([Fault("file", "", "", message)])


def too_large() -> Unsound:
    return _refusal(_("A method’s text may take 1 MB, and 25 MB with its figures and files."))


def _decoded(data: bytes) -> str:
    """As Notepad may have saved it."""
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_wide else ("utf-8-sig", "cp1251"):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise _refusal(_("This is not a text file. Save it as UTF-8."))


def read(data: bytes) -> tuple[Entry, list[bytes]]:
    """The content, and the bytes of each of ``files_in`` it. Raises Unsound."""
    if len(data) > (WHOLE_LIMIT if b"data" in data else TEXT_LIMIT):
        raise too_large()
    try:
        parsed = tomllib.loads(_decoded(data))
    except Unsound:
        raise
    except (ValueError, RecursionError) as error:
        message = _("This is not a method’s file: its TOML cannot be read. {reason}")
        raise _refusal(message.format(reason=str(error)[:200])) from None
    content = shaped(parsed)
    encoded = [file.pop("data", "") for file, _is_figure in files_in(content)]
    if len(data) - sum(map(len, encoded)) > TEXT_LIMIT:
        raise too_large()
    return content, [
        _unpacked(file, text)
        for (file, _kind), text in zip(files_in(content), encoded, strict=True)
    ]


def _unpacked(file: Entry, text: str) -> bytes:
    try:
        data = base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        data = b""
    if not (data and file.get("name")):
        message = _("The file “{name}” needs a name, and its data in Base64.")
        raise _refusal(message.format(name=file.get("name", "")))
    return data


def written(content: Entry, bytes_of: Callable[[str], bytes]) -> str:
    """``bytes_of`` takes a file's digest."""
    content = copy.deepcopy(content)
    for file, _is_figure in files_in(content):
        file["data"] = base64.b64encode(bytes_of(file.pop("digest"))).decode()
    return tomlkit.dumps(_laid_out(content))


def _inline(value: Any) -> Any:
    if isinstance(value, dict):
        (table := tomlkit.inline_table()).update(_in_order(value))
        return table
    if not isinstance(value, list):
        return value
    (array := tomlkit.array()).extend(map(_inline, value))
    return array.multiline(len(value) > 1 and not isinstance(value[-1], int | float))


def _in_order(entry: Entry) -> Entry:
    """A database may keep an object's keys in any order."""
    ranks = {name: rank for rank, name in enumerate((*_FIRST, "", *_LAST))}
    return dict(sorted(entry.items(), key=lambda pair: (ranks.get(pair[0], ranks[""]), pair[0])))


def _laid_out(entry: Entry) -> Entry:
    """As people write it: a section for each table, lab and step, and a line for each row."""
    return {
        name: [*map(_laid_out, value)]
        if name in _SECTIONS and isinstance(value, list)
        else _inline(value)
        for name, value in _in_order(entry).items()
    }
