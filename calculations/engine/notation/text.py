"""Translatable text without Django.

The engine and each method keep gettext catalogues in their own ``locale`` folder. A method is
translated into its manual's language alone, so a reader of any language but English gets that one,
and so does a sentence that quotes one of its titles.
"""

import gettext
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import takewhile
from pathlib import Path

ENGLISH = "en"

_override: ContextVar[str | None] = ContextVar("language", default=None)
_language_source: Callable[[], str | None] = lambda: ENGLISH  # noqa: E731


def follow_language(source: Callable[[], str | None]) -> None:
    """Take the reader's language from the host application."""
    global _language_source
    _language_source = source


def current_language() -> str:
    return (_override.get() or _language_source() or ENGLISH)[:2]


@contextmanager
def in_language(language: str) -> Iterator[None]:
    token = _override.set(language)
    try:
        yield
    finally:
        _override.reset(token)


def _compiled(folder: Path, language: str) -> Path:
    return folder / language / "LC_MESSAGES" / "django.mo"


@cache
def _language_in(folder: Path, wanted: str) -> str:
    """The language in which a reader gets this catalogue's messages."""
    if wanted == ENGLISH or _compiled(folder, wanted).exists():
        return wanted
    return min((p.parts[-3] for p in folder.glob("*/LC_MESSAGES/django.mo")), default=wanted)


@cache
def _catalogue(folder: Path, language: str) -> gettext.NullTranslations:
    path = _compiled(folder, _language_in(folder, language))
    if not path.exists():
        return gettext.NullTranslations()
    with path.open("rb") as file:
        return gettext.GNUTranslations(file)


@dataclass(frozen=True)
class Text:
    """A message that is translated when it is turned into a string."""

    message: str
    folder: Path
    arguments: Mapping[str, object] = field(default_factory=dict, hash=False)

    def format(self, **arguments: object) -> "Text":
        return replace(self, arguments=arguments)

    def language_for(self, reader: str) -> str:
        """A sentence takes the language of a title in it that the reader's language lacks."""
        for argument in self.arguments.values():
            quoted = argument.title if isinstance(argument, InSentence) else argument
            if isinstance(quoted, Text) and (language := quoted.language_for(reader)) != reader:
                return _language_in(self.folder, language)
        return _language_in(self.folder, reader)

    def __str__(self) -> str:
        if not self.arguments:
            return _catalogue(self.folder, current_language()).gettext(self.message)
        language = self.language_for(current_language())
        with in_language(language):
            return _catalogue(self.folder, language).gettext(self.message).format(**self.arguments)


@dataclass(frozen=True)
class Verbatim(Text):
    """An author's own words, which are neither looked up nor filled in."""

    folder: Path = Path()
    language: str = ENGLISH

    def language_for(self, reader: str) -> str:
        return reader if ENGLISH in (reader, self.language) else self.language

    def __str__(self) -> str:
        return self.message


def followed_by(first: Text, second: Text) -> Text:
    """Two sentences, in one language."""
    return replace(first, message="{first} {second}").format(first=first, second=second)


def translator(module_file: str) -> Callable[[str], Text]:
    """Return ``_`` for a module: it reads the ``locale`` folder of the nearest package."""
    own, *above = Path(module_file).resolve().parents
    packages = [own, *takewhile(lambda parent: (parent / "__init__.py").exists(), above)]
    folder = next((p for p in packages if (p / "locale").is_dir()), own) / "locale"
    return lambda message: Text(message, folder)


def in_sentence(title: Text | str) -> str:
    """A title as it stands inside a sentence: lower case, unless it opens with an acronym."""
    text = str(title)
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]


@dataclass(frozen=True)
class InSentence:
    """``in_sentence`` for an argument of a message, whose language is not known yet."""

    title: Text

    def __str__(self) -> str:
        return in_sentence(self.title)
