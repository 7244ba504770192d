"""Find the translatable strings, and the area whose catalogues hold each.

An area is a folder under ``calculations/`` or ``labs/`` that has a ``locale`` subfolder.
"""

import ast
import io
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from babel.messages.extract import extract_python
from django.utils.translation.template import templatize

from labs.site.configuration.translations import PACKAGES

LANGUAGES = ("ru", "uk")
_WITHOUT_DJANGO = ("calculations/engine", "calculations/authoring")
TEMPLATE_SUFFIXES = {".html", ".txt", ".svg"}
# What each function's leading arguments are.
KEYWORDS = {
    name: roles
    for names, roles in (
        (("_", "gettext", "gettext_lazy", "gettext_noop"), ("text",)),
        (("ngettext", "ngettext_lazy"), ("text", "plural")),
        (("pgettext", "pgettext_lazy"), ("context", "text")),
        (("npgettext", "npgettext_lazy"), ("context", "text", "plural")),
    )
    for name in names
}

Key = tuple[str, str]
Call = tuple[str, list[str | None]]  # a function's name and arguments; None if not a literal


@dataclass(frozen=True)
class Source:
    """An English string as the code has it."""

    text: str
    plural: str = ""
    context: str = ""

    @property
    def key(self) -> Key:
        return self.text, self.context


@dataclass(frozen=True)
class Area:
    root: Path
    name: str  # its path from the root

    @property
    def is_method(self) -> bool:
        return self.name.startswith("calculations/methods/")

    @property
    def is_django(self) -> bool:
        """Django merges these catalogues into one; the engine and each method read their own."""
        return not self.is_method and self.name not in _WITHOUT_DJANGO

    @property
    def languages(self) -> list[str]:
        if not self.is_method:
            return list(LANGUAGES)
        folders = (self.root / self.name / "locale").iterdir()
        return sorted(folder.name for folder in folders if folder.is_dir())

    def catalogue(self, language: str) -> Path:
        return self.root / self.name / "locale" / language / "LC_MESSAGES" / "django.po"

    def sources(self) -> dict[Key, Source]:
        """The area's strings, in the order of its files."""
        found: dict[Key, Source] = {}
        for name, arguments in self._calls():
            roles = KEYWORDS[name]
            parts = {role: text for role, text in zip(roles, arguments, strict=False) if text}
            if len(parts) == len(roles):
                source = Source(**parts)
                # A plural entry serves the lone singular too, but not the other way round.
                if source.plural or source.key not in found:
                    found[source.key] = source
        return found

    def _calls(self) -> Iterator[Call]:
        for path in sorted((self.root / self.name).rglob("*.py")):
            if _nearest_area(self.root, path.relative_to(self.root)) == self.name:
                yield from _python_calls(path)
        for path in sorted((self.root / "templates").rglob("*")):
            if path.suffix in TEMPLATE_SUFFIXES and _template_area(self.root, path) == self.name:
                yield from _template_calls(path)


def areas(root: Path) -> list[Area]:
    folders = (found for package in PACKAGES for found in (root / package).rglob("locale"))
    names = (folder.parent.relative_to(root).as_posix() for folder in folders if folder.is_dir())
    return [Area(root, name) for name in sorted(names)]


def _nearest_area(root: Path, path: Path) -> str | None:
    owners = (folder for folder in path.parents[:-1] if (root / folder / "locale").is_dir())
    return next((folder.as_posix() for folder in owners), None)


def _template_area(root: Path, path: Path) -> str:
    parts = path.relative_to(root / "templates").parts
    inside = Path(*(parts[1:] if parts[0] == "admin" else parts))
    return _nearest_area(root, "labs" / inside) or _nearest_area(root, inside) or "labs/site"


def _python_calls(path: Path) -> Iterator[Call]:
    # Babel's reader of tokens misses a call inside an f-string, and takes _(row["a"]) for _("a").
    tree = ast.parse(path.read_bytes(), path)
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        name = getattr(call.func, "id", "") or getattr(call.func, "attr", "")
        if name in KEYWORDS:
            yield name, [_literal(argument) for argument in call.args]


def _literal(node: ast.expr) -> str | None:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _template_calls(path: Path) -> Iterator[Call]:
    # This doubles each literal %, as the template tags do when they look a string up.
    code = templatize(path.read_text(encoding="utf-8"), origin=str(path))
    # The indentation of HTML would stop Python's tokenizer.
    flat = "\n".join(line.strip() for line in code.split("\n")) + "\n"
    keywords = dict.fromkeys(KEYWORDS)
    for _line, name, found, _notes in extract_python(io.BytesIO(flat.encode()), keywords, (), {}):
        yield str(name), list(found) if isinstance(found, tuple | list) else [found]
