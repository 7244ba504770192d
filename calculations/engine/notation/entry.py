"""Reading a number as people type and paste it. Text is never evaluated, and never half read."""

import math
import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from .designations import visible
from .text import Text, translator
from .unit_names import unit_named
from .units import DEGREE, FRACTION, ONE, PERCENT, Unit

_ = translator(__file__)

NUMBER_LIMIT = 100
LARGEST_POWER = 100


class Unreadable(ValueError):
    def __init__(self, reason: Text) -> None:
        super().__init__(reason.message)
        self.reason = reason


@dataclass(frozen=True)
class Reading:
    value: float  # in the step's unit
    step: float  # what the last typed digit is worth, in that unit
    digits: str  # the significant digits, as typed
    decimal: Decimal  # the value for display, with the typed trailing zeros


_MARKS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("’‘′´`ʼ", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("‚٫", ",")
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789+-")
_NUMBER = re.compile(
    r"""[=≈~\s]* (?P<sign>[+-]?) \s*
    (?P<mantissa> [.,]?[0-9] (?: [0-9.,] | [ '](?=[0-9]{3}(?![0-9])) )*
                  # the short last group of decimals, as a calculator shows them, but not 1/с
                  (?: (?<=[0-9]{3}) (?<![0-9]{4}) [ ] [0-9]{1,2} (?![0-9]|[.,][0-9]|\s*/) )? )
    (?: \s* [eEеЕ] \s* (?P<e>[+-]?[0-9]+)
      | \s* [·⋅∙•*×xXхХ] \s* 10 \s* (?: (?:\^|\*\*) \s* (?: \( \s* (?P<held>[+-]?[0-9]+) \s* \)
                                                        | (?P<caret>[+-]?[0-9]+) )
                                      | (?P<raised>[⁺⁻]?[⁰¹²³⁴-⁹]+) )
    )?
    \s* (?P<unit>.*?) [\s.,;]*""",
    re.VERBOSE,
)
_BARE_POWER = re.compile(r"^([=≈~\s]*[+-]?)(?=10\s*(?:\^|[⁺⁻⁰¹²³⁴-⁹]))")
_ANGLE = re.compile(
    r"""[=≈~\s]* (?P<sign>[+-]?) \s* (?P<degrees>[0-9]+) \s* (?:°|град\.?) \s*
    (?: (?P<minutes>[0-9]+(?:[.,][0-9]+)?) \s* (?:'|мин\.?|хв\.?)?
      | (?P<whole>[0-9]+) \s* ' \s* (?P<seconds>[0-9]+(?:[.,][0-9]+)?) \s* (?:"|'')
    ) [\s.,;]*""",
    re.VERBOSE,
)
_SUM = re.compile(r"[-+*/×·:^=(xх÷]\s*[0-9(]")


def is_blank(text: str) -> bool:
    return not visible(text).strip()


def _tidy(text: str) -> str:
    # Normalising the whole text would flatten 10⁵ into 105.
    text = visible(text).translate(_MARKS)
    wide = (unicodedata.normalize("NFKC", c) if "\uff01" <= c <= "\uff5e" else c for c in text)
    return _BARE_POWER.sub(r"\g<1>1·", " ".join("".join(wide).split()))


@lru_cache(maxsize=20_000)  # each save reads the whole sheet again
def read_number(text: str, unit: Unit) -> Reading:
    """The number in the given unit, converted from the one that was typed after it, if any."""
    if len(text) > NUMBER_LIMIT:
        message = _("A number may have at most {limit} characters.")
        raise Unreadable(message.format(limit=NUMBER_LIMIT))
    text = _tidy(text)
    if unit is DEGREE and (angle := _ANGLE.fullmatch(text)):
        return _angle(angle)
    found = _NUMBER.fullmatch(text)
    if found is None:
        raise Unreadable(_("This is not a number. Type it in digits, such as 12.5."))
    number = Decimal(found["sign"] + _mantissa(found["mantissa"]))
    exponent = found["e"] or found["held"] or found["caret"] or found["raised"] or "0"
    power = int(exponent.translate(_LOWERED))
    if abs(power) > 2 * LARGEST_POWER or (
        number and abs(number.adjusted() + power) > LARGEST_POWER
    ):
        raise Unreadable(_("This number is too large or too small."))
    factor = _factor(found["unit"], unit)
    _sign, digits, last_place = number.as_tuple()
    scale = Decimal(f"{factor:.12g}").normalize().scaleb(power)
    converted = number * scale
    return Reading(
        float(converted),
        float(scale.scaleb(int(last_place))),
        "".join(map(str, digits)).lstrip("0"),
        converted if len(scale.as_tuple().digits) == 1 else Decimal(f"{converted:.6g}").normalize(),
    )


def _mantissa(typed: str) -> str:
    """With one point and no grouping. A lone comma or point is always the decimal mark."""
    marks = [c for c in typed if c in ".,"]
    if len(marks) > 1 and typed[-1] in ".,":
        typed, marks = typed[:-1], marks[:-1]  # the full stop of a copied sentence
    whole, fraction = typed, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _mark, fraction = typed.rpartition(marks[-1])
    grouped = re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}([ '.,])[0-9]{3}(\1[0-9]{3})*", whole)
    if not grouped or not re.fullmatch(r"[0-9]*|([0-9]{3} )+[0-9]{1,3}", fraction):
        raise Unreadable(_("The digits are grouped oddly. Type one number with one decimal mark."))
    return f"{re.sub('[^0-9]', '', whole) or 0}.{fraction.replace(' ', '')}"


def _factor(name: str, unit: Unit) -> float:
    if not name or name.rstrip(".") == _tidy(str(unit)).rstrip(".") != "":
        return 1.0
    typed = unit_named(name)
    # The message quotes it, and is stored and printed: no NUL, no half of a surrogate pair.
    name = "".join(c if c.isprintable() else "\ufffd" for c in name)
    if typed is None:
        if _SUM.match(name):
            raise Unreadable(_("Type the result, not the calculation."))
        if name[0].isdigit():
            raise Unreadable(_("This looks like two numbers. Type one."))
        raise Unreadable(_("“{text}” after the number is not a known unit.").format(text=name))
    is_percent = typed.dimension == ONE.dimension and typed.scale == PERCENT.scale
    if unit in (FRACTION, PERCENT) and is_percent:
        return typed.factor_to(unit)
    if unit.scale == 1 and str(unit) and _has_an_angle_more(typed, unit):
        return math.radians(typed.scale)  # radians are a pure number, as in an angular speed
    if not str(unit):
        if typed.dimension == ONE.dimension and typed.scale == 1:
            return 1.0  # revolutions are a count
        raise Unreadable(_("This quantity has no unit. Type the number alone."))
    if typed.dimension != unit.dimension or unit is PERCENT:
        message = _("“{text}” does not suit this quantity. It is measured in {unit}.")
        raise Unreadable(message.format(text=name, unit=unit))
    return typed.factor_to(unit)


def _has_an_angle_more(typed: Unit, unit: Unit) -> bool:
    powers = zip(typed.dimension, unit.dimension, strict=True)
    return tuple(own - wanted for own, wanted in powers) == DEGREE.dimension


def _angle(found: re.Match[str]) -> Reading:
    minutes = Decimal((found["minutes"] or found["whole"]).replace(",", "."))
    seconds = Decimal((found["seconds"] or "0").replace(",", "."))
    if minutes >= 60 or seconds >= 60:
        raise Unreadable(_("An angle has fewer than 60 minutes and fewer than 60 seconds."))
    value = Decimal(found["degrees"]) + minutes / 60 + seconds / 3600
    value = -value if found["sign"] == "-" else value
    last, parts = (seconds, 3600) if found["seconds"] else (minutes, 60)
    step = 10.0 ** int(last.as_tuple().exponent) / parts
    shown = Decimal(f"{value:.3f}").normalize()
    return Reading(float(value), step, f"{value:.2f}".replace(".", "").lstrip("-0"), shown)
