"""The forecast of ten random jobs, against their runs. DUOFRAC_SEED chooses others."""

import os
import random
import unittest

from forecast import NO_BOX, Forecast
from harness import PROGRAM, largest, report

from duofrac_benchmark.runs import run

os.environ["DUOFRAC"] = PROGRAM


def draw_job(chance, number):
    """Seven plane fractures with each kind of leak-off, a radial one, and two between barriers."""
    def spread(low, high):
        return low * (high / low)**chance.random()

    end, stress, is_plane = spread(120, 1800), chance.uniform(30e6, 60e6), number < 7
    rate = spread(3e-4, 3e-3) if is_plane else spread(2e-3, 1e-2)
    changes = [*NO_BOX, "Output/Fields=false", "Verification/Reference solution=false",
               f"Rock/Young modulus={spread(10e9, 60e9)}",
               f"Rock/Fracture toughness={spread(0.5e6, 2.5e6)}",
               f"Fluid/Viscosity={spread(1e-3, 0.2)}", f"Time/End time={end}",
               f"Time/Time step={end / (40 if is_plane else 20)}",
               f"Injection/Rates={rate} * if(t < {chance.uniform(0.1, 0.5) * end}, 0.5,"
               f" t < {chance.uniform(0.7, 1.2) * end})"]
    if number % 3 != 1 and is_plane:
        changes += ["Rock/Permeability=0", "Rock/Biot coefficient=0", "Fluid/Compressibility=0"]
    if number % 3 == 2:
        changes += ["Leak-off/Model=Carter", f"Leak-off/Carter coefficient={spread(3e-6, 5e-5)}"]
    if is_plane:
        permeability = [f"Rock/Permeability={spread(1e-19, 1e-15)}"] if number % 3 == 1 else []
        return "field/sandstone", [*changes, *permeability,
                                   f"In-situ state/Compressive stress={stress + 6e6}; {stress}",
                                   f"In-situ state/Pore pressure={0.6 * stress}"]
    barrier = 0 if number == 7 else chance.uniform(4e6, 10e6)
    return "field/stage", [*changes, f"In-situ state/Compressive stress=80e6; {stress} +"
                                     f" if(abs(z) < {chance.uniform(25, 40)}, 0, {barrier});"
                                     " 90e6"]


class Forecasts(unittest.TestCase):
    def test_length_and_memory(self):
        chance = random.Random(int(os.environ.get("DUOFRAC_SEED", 2)))
        errors, ratios = [], []
        for number in range(10):
            case, changes = draw_job(chance, number)
            first = Forecast(case, *changes)
            h = first.cell_size if number < 7 else max(1.5 * first.cell_size, first.length / 60)
            changes += [f"Domain/Finest cell size={h}",
                        f"Initial cracks/Segments=0, 0, {5 * h}, 0" if number < 7
                        else f"Initial cracks/Discs=0, 0, 0,  0, 1, 0,  {3 * h}"]
            forecast, result = Forecast(case, *changes), run(case, *changes)
            errors.append(forecast.length / result.rows[-1]["crack_max_x"] - 1)
            ratios.append(forecast.megabytes / result.megabytes)
            print(f"{case}: {forecast.length} m, {errors[-1]:+.1%}; memory {ratios[-1]:.2f} of"
                  f" {result.megabytes:.0f} MB; {result.seconds:.0f} s", flush=True)
        report("forecast", ["Length"], [f"{min(errors):+.0%} to {max(errors):+.0%}"])
        report("forecast", ["Memory"], [f"{min(ratios) - 1:+.0%} to {max(ratios) - 1:+.0%}"])
        self.assertLess(largest(errors), 0.2)
        self.assertTrue(all(0.5 < ratio < 2 for ratio in ratios))


if __name__ == "__main__":
    unittest.main()
