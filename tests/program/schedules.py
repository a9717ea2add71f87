"""Random pump schedules with pauses and jumps, and how far two runs of one differ."""

import math
import random

import numpy as np

from harness import call, largest, read_table

STRESS, PORE_PRESSURE, MODULUS, TOUGHNESS = 30e6, 20e6, 25e9, 1.5e6


def log_uniform(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


class RandomJob:
    """A plane fracture, with cells that are too coarse until they are fitted to it."""

    def __init__(self, seed, leak_off):
        rng = random.Random(seed)
        self.pumping = 60 * rng.randint(2, 30)
        rate, viscosity = log_uniform(rng, 2e-4, 2e-3), log_uniform(rng, 1e-3, 0.1)

        # The periods end on hundredths of the job, where runs of any end time have a row.
        ends = sorted(rng.sample(range(5, 96, 3), rng.randint(2, 5))) + [100]
        shares = [rng.uniform(0.3, 1) for _ in ends]
        shares[rng.randrange(1, len(ends) - 1)] = 0
        formula = "0"
        for end, share in reversed(list(zip(ends, shares))):
            formula = f"if(t < {self.pumping * end / 100}, {share * rate}, {formula})"
        volume = rate * self.pumping / 100 * sum(
            share * (end - start) for start, end, share in zip([0] + ends, ends, shares))

        length = min((MODULUS * volume / math.sqrt(math.pi) / TOUGHNESS)**(2 / 3),
                     0.6 * (MODULUS * (2 * volume)**3 * self.pumping / 12 / viscosity)**(1 / 6))
        # From a crack that keeps nine tenths of its fluid to one that loses most.
        carter = log_uniform(rng, 0.1, 2) * 3 / 8 * volume / length / math.sqrt(self.pumping)
        self.cell_size = length / 20
        self.entries = {
            "Boundaries/Roller": "left",
            "Rock/Young modulus": MODULUS, "Rock/Poisson ratio": 0.2,
            "Rock/Fracture toughness": TOUGHNESS, "Fluid/Viscosity": viscosity,
            "In-situ state/Compressive stress": f"{1.2 * STRESS}; {STRESS}",
            "In-situ state/Pore pressure": PORE_PRESSURE,
            "Injection/Locations": "0, 0", "Injection/Rates": formula,
            "Injection/Wellbore storage": rng.choice([0, 0.03 * volume / (STRESS - PORE_PRESSURE)]),
            "Output/Fields": "false", "Verification/Reference solution": "false"}
        if leak_off == "Carter":
            self.entries.update({"Leak-off/Model": "Carter", "Leak-off/Carter coefficient": carter})
        else:
            storage = 1e-10
            permeability = math.pi * viscosity / storage * (carter / (STRESS - PORE_PRESSURE))**2
            self.entries.update({"Rock/Permeability": permeability, "Rock/Porosity": 0.15,
                                 "Rock/Biot coefficient": 0.7, "Fluid/Compressibility": 4.4e-10})

    def fit_cells(self, folder, cells):
        """So that the wing has about that many when the pump stops."""
        self.cell_size = self.run(folder, 1)[-1]["crack_length"] / cells

    def run(self, folder, multiple, shorter=1):
        """To that multiple of the pumping, on the default steps or so many times shorter ones."""
        entries = {**self.entries, "Output directory": folder / "out",
                   "Domain/Finest cell size": self.cell_size,
                   "Initial cracks/Segments": f"0, 0, {4 * self.cell_size}, 0",
                   "Time/End time": multiple * self.pumping}
        if shorter != 1:
            entries.update({"Time/Time step": multiple * self.pumping / 100 / shorter,
                            "Time/Tolerance": 0.004 / shorter**2,
                            "Time/Tip advance": 0.6 / shorter})
        (folder / "empty.prm").write_text("set Dimension = 2\n")
        flags = [word for name, value in entries.items() for word in ("--set", f"{name}={value}")]
        result = call(folder / "empty.prm", *flags)
        assert result.returncode == 0, result.stdout[-2000:] + result.stderr
        return read_table(folder / "out" / "statistics.csv")


def common_rows(rows, other_rows):
    by_time = {f"{row['time']:.9g}": row for row in other_rows}
    return [(row, by_time[key]) for row in rows if (key := f"{row['time']:.9g}") in by_time]


def nearest_value(row, other_rows, name, leeway):
    """Of all that the other run passes through within that share of the row's time."""
    times, values = zip(*((other["time"], other[name]) for other in other_rows))
    near = np.interp(row["time"] * np.linspace(1 - leeway, 1 + leeway, 9), times, values)
    return np.clip(row[name], near.min(), near.max())


def differences(rows, other_rows, least_length):
    """The worst at any time that both runs have, once the crack has that length. The length and the
    pressure are relative to their own values, and the opening, which falls to zero, to the greatest
    until then. Both drop at once as the crack shuts, so that may come 2% early or late."""
    errors = []
    for row, other in common_rows(rows, other_rows):
        if other["crack_length"] >= least_length:
            widest = max(r["inlet_aperture"] for r in other_rows if r["time"] <= other["time"])
            leeway = 0.02 if other["inlet_aperture"] < 0.2 * widest else 0
            opening, pressure = (nearest_value(row, other_rows, name, leeway)
                                 for name in ("inlet_aperture", "inlet_pressure"))
            errors.append((row["crack_length"] / other["crack_length"] - 1,
                           (row["inlet_aperture"] - opening) / widest,
                           row["inlet_pressure"] / pressure - 1))
    assert errors
    return dict(zip(("length", "opening", "pressure"), map(largest, zip(*errors))))
