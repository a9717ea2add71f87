"""The units that the figures show. The files of a run are always in SI."""

from typing import NamedTuple

FOOT = 0.3048
INCH = 0.0254
POUND_FORCE = 0.45359237 * 9.80665
BARREL = 42 * 231 * INCH**3


class Unit(NamedTuple):
    name: str
    size: float

    def title(self, quantity: str) -> str:
        return f"{quantity} ({self.name})" if self.name else quantity

    def text(self, value: float) -> str:
        return f"{value / self.size:.4g} {self.name}"


class Units(NamedTuple):
    time: Unit
    length: Unit
    area: Unit
    aperture: Unit
    pressure: Unit
    modulus: Unit
    volume: Unit
    rate: Unit
    force: Unit

    @property
    def slip(self) -> Unit:
        return self.aperture


NONE = Unit("", 1)
PERCENT = Unit("%", 0.01)
SI = Units(Unit("s", 1), Unit("m", 1), Unit("m²", 1), Unit("mm", 1e-3), Unit("MPa", 1e6),
           Unit("GPa", 1e9), Unit("m³", 1), Unit("m³/s", 1), Unit("kN", 1e3))
FIELD = Units(Unit("min", 60), Unit("ft", FOOT), Unit("ft²", FOOT**2), Unit("in", INCH),
              Unit("psi", POUND_FORCE / INCH**2), Unit("Mpsi", 1e6 * POUND_FORCE / INCH**2),
              Unit("bbl", BARREL), Unit("bbl/min", BARREL / 60), Unit("lbf", POUND_FORCE))


def choose_units(system: str, is_2d: bool) -> Units:
    """In 2D, volumes, rates and forces are those of a unit of thickness."""
    units = FIELD if system == "field" else SI
    if not is_2d:
        return units

    def by_length(unit: Unit) -> Unit:
        name = unit.name.replace("³", "²") if "³" in unit.name else (
            f"{unit.name}/{units.length.name}")
        return Unit(name, unit.size / units.length.size)

    return units._replace(volume=by_length(units.volume), rate=by_length(units.rate),
                          force=by_length(units.force))
