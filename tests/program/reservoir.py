"""Closed forms for the rock of prm/field/sandstone.prm."""

import math

YOUNG, POISSON, STRESS, PORE_PRESSURE, VISCOSITY = 25e9, 0.22, 44e6, 30e6, 1e-3
BULK, SHEAR = YOUNG / (3 - 6 * POISSON), YOUNG / (2 + 2 * POISSON)
MODULUS = YOUNG / (1 - POISSON**2)


class Rock:
    def __init__(self, permeability, biot=0.75, porosity=0.15):
        self.entries = (f"Rock/Permeability={permeability}", f"Rock/Biot coefficient={biot}",
                        f"Rock/Porosity={porosity}")
        storativity = max(biot - porosity, 0) * (1 - biot) / BULK + porosity * 4.4e-10
        constrained = BULK + 4 * SHEAR / 3
        self.storage = storativity + biot**2 / constrained
        self.diffusivity = permeability / VISCOSITY / self.storage
        self.swelling = biot / (constrained * self.storage)
        self.back_stress = biot * (1 - 2 * POISSON) / (2 - 2 * POISSON)
        undrained = BULK + biot**2 / storativity
        self.undrained_young = 9 * undrained * SHEAR / (3 * undrained + SHEAR)
        self.undrained_poisson = self.undrained_young / (2 * SHEAR) - 1
        self.undrained_modulus = self.undrained_young / (1 - self.undrained_poisson**2)

    def carter_coefficient(self, pressure):
        return (pressure - PORE_PRESSURE) * self.storage * math.sqrt(self.diffusivity / math.pi)


def nolte_g(time, shut_in):
    """G for a length that grew as t^(2/3)."""
    def g(delay):
        return sum(2 * math.sqrt(1 + delay - ((k + 0.5) / 1000)**1.5) for k in range(1000)) / 1000
    return 4 / math.pi * (g(time / shut_in - 1) - g(0))
