"""How people write units, in Russian, Ukrainian and English."""

import math
import re

from . import units as u
from .units import Unit

# On each side of the stroke. No real unit has more, and a long product would overflow.
MOST_FACTORS = 3

_CURRENT = u.dimension(current=1)
_VOLTAGE = u.dimension(2, 1, -3, current=-1)
_RESISTANCE = u.dimension(2, 1, -3, current=-2)
_CAPACITY = u.dimension(-2, -1, 4, current=2)
_INDUCTANCE = u.dimension(2, 1, -2, current=-2)

_NAMES: dict[Unit, str] = {
    u.PERCENT: "% проц процент процента процентов відсотків percent",
    u.DEGREE: "° º ˚ град гр градус градуса градусов градуси градусів deg degree degrees",
    Unit("rad", u.DEGREE.dimension, 180 / math.pi): "рад rad",
    u.METRE: "м m метр метра метров метри метрів",
    Unit("dm", u.METRE.dimension, 0.1): "дм dm",
    u.CENTIMETRE: "см cm",
    u.MILLIMETRE: "мм mm",
    u.LITRE: "л l L",
    u.KILOGRAM: "кг kg",
    u.TONNE: "т t тонн тонны",
    u.SECOND: "с c s сек sec секунд секунды секунди",
    u.MINUTE: "мин хв min",
    Unit("h", u.SECOND.dimension, 3600): "ч год",
    u.RPM: "rpm",
    Unit("rev", u.ONE.dimension): "об rev 1",
    Unit("count", u.ONE.dimension): "шт pcs зуб зуба зубьев зуби зубів зубець зубці зубців teeth",
    Unit("turn", u.ONE.dimension): "виток витка витков витки витків turns",
    u.NEWTON: "Н N ньютон ньютонов",
    u.KILONEWTON: "кН kN",
    Unit("MN", u.NEWTON.dimension, 1e6): "МН MN",
    u.KILOGRAM_FORCE: "кгс kgf",
    Unit("tf", u.NEWTON.dimension, 9806.65): "тс tf",
    u.PASCAL: "Па Pa",
    Unit("kPa", u.PASCAL.dimension, 1e3): "кПа kPa",
    u.MEGAPASCAL: "МПа MPa",
    Unit("GPa", u.PASCAL.dimension, 1e9): "ГПа GPa",
    Unit("bar", u.PASCAL.dimension, 1e5): "бар bar",
    u.NEWTON_METRE: "Нм Nm",
    u.NEWTON_MILLIMETRE: "Нмм Nmm",
    Unit("kN·m", u.NEWTON_METRE.dimension, 1e3): "кНм kNm кДж kJ",
    u.JOULE: "Дж J",
    u.WATT: "Вт W ватт",
    u.KILOWATT: "кВт kW",
    # No shipped method has these; an instructor's own may.
    Unit("km", u.METRE.dimension, 1e3): "км km",
    Unit("µm", u.METRE.dimension, 1e-6): "мкм µm μm",
    Unit("mL", u.LITRE.dimension, 1e-6): "мл mL",
    Unit("g", u.KILOGRAM.dimension, 1e-3): "г g",
    Unit("ms", u.SECOND.dimension, 1e-3): "мс ms",
    Unit("Hz", u.PER_SECOND.dimension): "Гц Hz",
    Unit("kHz", u.PER_SECOND.dimension, 1e3): "кГц kHz",
    Unit("atm", u.PASCAL.dimension, 101325): "атм atm",
    Unit("MJ", u.JOULE.dimension, 1e6): "МДж MJ",
    Unit("MW", u.WATT.dimension, 1e6): "МВт MW",
    # As differences: nothing here adds 273.
    Unit("K", u.dimension(temperature=1)): "К K °C °С ℃",
    Unit("A", _CURRENT): "А A",
    Unit("mA", _CURRENT, 1e-3): "мА mA",
    Unit("V", _VOLTAGE): "В V",
    Unit("kV", _VOLTAGE, 1e3): "кВ kV",
    Unit("Ω", _RESISTANCE): "Ом Ω ohm",
    Unit("kΩ", _RESISTANCE, 1e3): "кОм kΩ",
    Unit("F", _CAPACITY): "Ф F",
    Unit("µF", _CAPACITY, 1e-6): "мкФ µF μF",
    Unit("H", _INDUCTANCE): "Гн",
    Unit("mH", _INDUCTANCE, 1e-3): "мГн",
}
# In a student's answer these are another unit in the wrong case. An author means them.
_CASED = {
    name: unit
    for unit, names in {
        Unit("h", u.SECOND.dimension, 3600): "h",
        Unit("mN", u.NEWTON.dimension, 1e-3): "мН mN",
        Unit("mPa", u.PASCAL.dimension, 1e-3): "мПа mPa",
        Unit("mJ", u.JOULE.dimension, 1e-3): "мДж mJ",
        Unit("mW", u.WATT.dimension, 1e-3): "мВт mW",
        Unit("mV", _VOLTAGE, 1e-3): "мВ mV",
        Unit("mΩ", _RESISTANCE, 1e-3): "мОм mΩ",
        Unit("MΩ", _RESISTANCE, 1e6): "МОм MΩ",
    }.items()
    for name in names.split()
}
# A phone's keyboard changes case at will, and Latin H for Н is the commonest look-alike.
_LOOK_ALIKES = str.maketrans("abcehkmoptxy", "авсенкмортху")
_KNOWN = {name.lower(): unit for unit, names in _NAMES.items() for name in names.split()}
_POWERS = str.maketrans("⁰¹²³⁴⁻−–", "01234---")
_FACTOR = re.compile(r"(1|°[CС]|[^\W\d_]+|[%°º˚℃])(?:\^?\(?(-1|-?[2-4])\)?)?")
_TIMES = re.compile(r"[·⋅∙•*×.\s]+")


def simple_unit(name: str, *, cased: bool = False) -> Unit | None:
    if cased and name in _CASED:
        return _CASED[name]
    name = name.lower()
    return _KNOWN.get(name) or _KNOWN.get(name.translate(_LOOK_ALIKES))


def unit_named(text: str, *, cased: bool = False) -> Unit | None:
    """A unit such as "кН", "Н·м", "м3/с" or "мин⁻¹"; None if any piece of it is unknown."""
    sides = text.translate(_POWERS).split("/")
    if len(sides) > 2 or sides == ["1"]:
        return None
    dimension, scale = u.ONE.dimension, 1.0
    for sign, side in zip((1, -1), sides, strict=False):
        factors = _TIMES.split(side.strip(" .()"))
        if len(factors) > MOST_FACTORS:
            return None
        for place, factor in enumerate(factors):
            found = _FACTOR.fullmatch(factor)
            if not found or (unit := simple_unit(found[1], cased=cased)) is None:
                return None
            # The digit stands only as the whole numerator, as in 1/с.
            if found[1] == "1" and (sign < 0 or place or side.strip() != "1"):
                return None
            power = sign * int(found[2] or 1)
            dimension = tuple(a + power * b for a, b in zip(dimension, unit.dimension, strict=True))
            scale *= unit.scale**power
    return Unit(text, dimension, scale)
