"""What is wrong with an author's method, and where."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.engine.method.problem import Refusal
from calculations.engine.notation.text import Text

Span = tuple[int, int]  # of a formula's characters
_TOLD = 10


class Flaw(Exception):
    """Raised by code that does not know which step it is reading."""

    def __init__(self, message: Text | str, span: Span | None = None) -> None:
        self.message, self.span = message, span

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Fault:
    level: str  # "file", "variants", "table", "lab" or "step"
    key: str  # of the table, lab or step
    field: str
    message: Text | str
    span: Span | None = None

    def cut(self, text: str) -> tuple[str, ...]:
        """The formula before the fault, at it and after it; nothing if it has no one place."""
        if self.span is None:
            return ()
        start, end = self.span
        return text[:start], text[start:end], text[end:]

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.key, self.field]))
        return f"{place}: {self.message}" if place else str(self.message)


class Unsound(Refusal):
    def __init__(self, faults: Sequence[Fault]) -> None:
        self.faults = list(faults)

    def __str__(self) -> str:
        return "\n".join([*map(str, self.faults[:_TOLD]), *["…"] * (len(self.faults) > _TOLD)])
