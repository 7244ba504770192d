from dataclasses import KW_ONLY, dataclass
from enum import StrEnum

from calculations.engine.notation.text import Text

from .expressions import Comparison, Predicate
from .values import Edition


class Severity(StrEnum):
    REQUIRED = "required"  # a design that fails it is no design
    WARNING = "warning"  # shown and printed, but it fails nobody
    REMARK = "remark"  # a recommendation


@dataclass(eq=False)
class Condition:
    key: str
    title: Text
    test: Comparison
    _: KW_ONLY
    severity: Severity = Severity.REQUIRED
    # A sound check that the manual's printed formulas do not meet only warns in that edition.
    printed: Severity | None = None
    note: Text | None = None
    when: Predicate | None = None
    # How a report says that it holds, up to the inequality: "The screw is stable, since".
    sentence: Text | None = None
    reported: bool = True  # False for one that says nothing while it holds
    own: bool = False  # an instructor's, which is reported even if it is a mere range

    def severity_in(self, edition: Edition) -> Severity:
        return self.printed if self.printed and edition is Edition.PRINTED else self.severity
