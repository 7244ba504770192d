"""Units of measure: enough to convert what people type and to check a formula's dimensions."""

from dataclasses import dataclass
from fractions import Fraction

from .text import Text, translator

_ = translator(__file__)

# Powers of length, mass, time, angle, temperature and current.
Dimension = tuple[Fraction, ...]


def dimension(
    length: int = 0,
    mass: int = 0,
    time: int = 0,
    angle: int = 0,
    temperature: int = 0,
    current: int = 0,
) -> Dimension:
    return tuple(Fraction(power) for power in (length, mass, time, angle, temperature, current))


@dataclass(frozen=True, eq=False)
class Unit:
    symbol: Text | str
    dimension: Dimension
    scale: float = 1.0  # one of this unit in SI; angles are in degrees

    def __str__(self) -> str:
        return str(self.symbol)

    def factor_to(self, other: "Unit") -> float:
        if self.dimension != other.dimension:
            raise ValueError(f"{self} cannot be converted to {other}")
        return self.scale / other.scale


_FORCE = dimension(1, 1, -2)
_PRESSURE = dimension(-1, 1, -2)
_TORQUE = dimension(2, 1, -2)
_POWER = dimension(2, 1, -3)

ONE = Unit("", dimension())
FRACTION = Unit("", dimension())  # an efficiency: a pure number that may be typed in per cent
PERCENT = Unit("%", dimension(), 0.01)
DEGREE = Unit("°", dimension(angle=1))

METRE = Unit(_("m"), dimension(1))
CENTIMETRE = Unit(_("cm"), dimension(1), 1e-2)
MILLIMETRE = Unit(_("mm"), dimension(1), 1e-3)
SQUARE_METRE = Unit(_("m²"), dimension(2))
SQUARE_CENTIMETRE = Unit(_("cm²"), dimension(2), 1e-4)
SQUARE_MILLIMETRE = Unit(_("mm²"), dimension(2), 1e-6)
CUBIC_METRE = Unit(_("m³"), dimension(3))
LITRE = Unit(_("L"), dimension(3), 1e-3)
CUBIC_CENTIMETRE = Unit(_("cm³"), dimension(3), 1e-6)
CUBIC_MILLIMETRE = Unit(_("mm³"), dimension(3), 1e-9)
METRE_4 = Unit(_("m⁴"), dimension(4))
CENTIMETRE_4 = Unit(_("cm⁴"), dimension(4), 1e-8)
MILLIMETRE_4 = Unit(_("mm⁴"), dimension(4), 1e-12)

KILOGRAM = Unit(_("kg"), dimension(mass=1))
TONNE = Unit(_("t"), dimension(mass=1), 1e3)
KILOGRAM_PER_METRE = Unit(_("kg/m"), dimension(-1, 1))
KILOGRAM_PER_CUBIC_METRE = Unit(_("kg/m³"), dimension(-3, 1))

SECOND = Unit(_("s"), dimension(time=1))
MINUTE = Unit(_("min"), dimension(time=1), 60)
PER_SECOND = Unit(_("s⁻¹"), dimension(time=-1))
RPM = Unit(_("rpm"), dimension(time=-1), 1 / 60)
METRE_PER_SECOND = Unit(_("m/s"), dimension(1, 0, -1))
MILLIMETRE_PER_SECOND = Unit(_("mm/s"), dimension(1, 0, -1), 1e-3)
METRE_PER_MINUTE = Unit(_("m/min"), dimension(1, 0, -1), 1 / 60)
METRE_PER_SECOND_2 = Unit(_("m/s²"), dimension(1, 0, -2))
CUBIC_METRE_PER_SECOND = Unit(_("m³/s"), dimension(3, 0, -1))
LITRE_PER_MINUTE = Unit(_("L/min"), dimension(3, 0, -1), 1e-3 / 60)

NEWTON = Unit(_("N"), _FORCE)
KILONEWTON = Unit(_("kN"), _FORCE, 1e3)
KILOGRAM_FORCE = Unit(_("kgf"), _FORCE, 9.80665)
PASCAL = Unit(_("Pa"), _PRESSURE)
MEGAPASCAL = Unit(_("MPa"), _PRESSURE, 1e6)
NEWTON_METRE = Unit(_("N·m"), _TORQUE)
NEWTON_MILLIMETRE = Unit(_("N·mm"), _TORQUE, 1e-3)
JOULE = Unit(_("J"), _TORQUE)
WATT = Unit(_("W"), _POWER)
KILOWATT = Unit(_("kW"), _POWER, 1e3)
