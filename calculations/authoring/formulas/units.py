"""The unit that an author names, and a dimension in words."""

import math
import re
from fractions import Fraction
from functools import lru_cache

from calculations.authoring.faults import Flaw
from calculations.engine.notation import units as u
from calculations.engine.notation.text import ENGLISH, current_language, translator
from calculations.engine.notation.unit_names import simple_unit, unit_named
from calculations.engine.notation.units import Dimension, Unit

_ = translator(__file__)

_SHIPPED = [each for each in vars(u).values() if isinstance(each, Unit) and each.symbol]
_LABEL = re.compile(r'[«"“](.+)[»"”]')
_RADIAN = re.compile(r"\b(?:рад|rad)\b", re.IGNORECASE)
_RAISED = str.maketrans("234-1", "²³⁴⁻¹")
_BASES = {ENGLISH: ("m", "kg", "s", "°", "K", "A"), "": ("м", "кг", "с", "°", "К", "А")}


class Radians(Unit):
    """A unit with radians in it. They are a pure number, so that ω·r is a speed."""


def _tidied(text: str) -> str:
    raised = re.sub(r"(?<=[^\W\d])\^?\(?(-?[1-4])\)?", lambda m: m[1].translate(_RAISED), text)
    return re.sub(r"\s*[*×⋅∙]\s*", "·", raised)


@lru_cache(maxsize=512)
def read_unit(text: str, language: str) -> Unit:
    """Raises Flaw. A unit that the engine has is printed in the reader's alphabet."""
    text = text.strip()
    if text in ("", "1", "-", "–", "—"):
        return u.FRACTION
    if label := _LABEL.fullmatch(text):
        return Unit(label[1], u.ONE.dimension)
    # «год» is an hour in Ukrainian, and a year in Russian.
    is_year = language == "ru" and re.search(r"\bгод\b", text, re.IGNORECASE)
    if is_year or (found := unit_named(text, cased=True)) is None:
        message = _(
            "The unit “{unit}” is not known. One that needs no converting goes in quotes: «{unit}»."
        )
        raise Flaw(message.format(unit=text))
    if _RADIAN.search(text):
        length, mass, time, angle, *rest = found.dimension
        scale = found.scale * math.radians(1) ** float(angle)
        return Radians(_tidied(text), (length, mass, time, Fraction(0), *rest), round(scale, 12))
    if simple := simple_unit(text, cased=True):
        return simple if simple in _SHIPPED else Unit(text, simple.dimension, simple.scale)
    alike = (each for each in _SHIPPED if each.dimension == found.dimension)
    same = next((each for each in alike if math.isclose(each.scale, found.scale)), None)
    # Н/мм² is not printed as МПа, nor Вт·с as Н·м: only the spelling is the engine's.
    if same and _is_spelt_so(text, same):
        return same
    return Unit(_tidied(text), found.dimension, float(f"{found.scale:.14g}"))


def _is_spelt_so(text: str, unit: Unit) -> bool:
    def factors(name: str) -> list[Unit | None]:
        return [simple_unit(word) for word in re.findall(r"[^\W\d²³⁴¹]+", name)]

    return unit is u.RPM or factors(text) == factors(getattr(unit.symbol, "message", ""))


def in_words(dimension: Dimension) -> str:
    """In base units, unless it has a unit of its own."""
    if not any(dimension):
        return str(_("a pure number"))
    named = (each for each in _SHIPPED if each.dimension == dimension and each.scale == 1)
    if unit := next(named, None):
        return str(unit)
    bases = zip(_BASES.get(current_language(), _BASES[""]), dimension, strict=True)
    return "·".join(_raised(name, power) for name, power in bases if power)


def _raised(name: str, power: Fraction) -> str:
    if power.denominator == 1 and abs(power) <= 4:
        return name if power == 1 else name + str(power).translate(_RAISED)
    return f"{name}^({float(power):.3g})"
