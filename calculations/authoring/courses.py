"""The methods that one text makes: its own, or one for each method of the course that it adapts."""

from collections.abc import Sequence

from calculations.engine.notation.text import translator

from .faults import Fault, Unsound
from .shape import Entry

_ = translator(__file__)

ADAPTED_KEY_LIMIT = 28  # with a shipped method's key after it, it fits a slug
_OF_A_METHOD = ("key", "title", "language", "source", "variants", "table", "lab")


def adapted_key(key: str, basis: str) -> str:
    return f"{key}--{basis}"


def part_key(method: str, section: str) -> str:
    """What an adapting text calls a section of a shipped method."""
    return f"{method}/{section}"


def methods_in(content: Entry, parts: Sequence[Sequence[str]] = ()) -> list[Entry]:
    """``parts`` are the methods and sections of the shipped course, if it adapts one."""
    if "adapts" not in content:
        return [{name: content[name] for name in _OF_A_METHOD if name in content}]
    labs = {lab["key"]: lab for lab in content.get("lab", ())}
    known, bases = [part_key(*part) for part in parts], dict.fromkeys(part[0] for part in parts)
    strange = [key for key, lab in labs.items() if key not in known or "step" in lab]
    strange += [key for key in content.get("variants_of", ()) if key not in bases]
    strange += [name for name in ("table", "variants") if name in content]
    if strange:
        message = _("An adapted course changes only the words and variants of: {keys}.")
        raise Unsound([Fault("file", strange[0], "", message.format(keys=", ".join(known)))])
    return [
        {
            "key": adapted_key(content.get("key", ""), basis),
            "basis": basis,
            "variants": content.get("variants_of", {}).get(basis, []),
            "lab": [
                {name: value for name, value in lab.items() if name != "title"} | {"key": section}
                for method, section in parts
                if method == basis and (lab := labs.get(part_key(method, section)))
            ],
        }
        for basis in bases
    ]


def only_adds(earlier: Entry, later: Entry) -> bool:
    """Whether all that a student has of the earlier version stands unchanged in the later."""
    if "basis" in earlier or earlier.get("language") != later.get("language"):
        return False
    labs, rows = earlier.get("lab", []), earlier.get("variants", [])
    new_rows = later.get("variants", [])
    return (
        later.get("lab", [])[: len(labs)] == labs
        and all(table in later.get("table", ()) for table in earlier.get("table", ()))
        and len(rows) <= len(new_rows)
        and all(old.items() <= new.items() for old, new in zip(rows, new_rows, strict=False))
    )
