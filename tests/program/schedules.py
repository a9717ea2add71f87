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


def pressure_error(row, other_rows):
    """Under Carter's law the pressure drops at once when the crack shuts. So a row is held against
    all that the other run passes through within 2% of its time."""
    times, pressures = zip(*((other["time"], other["inlet_pressure"]) for other in other_rows))
    near = np.interp(row["time"] * np.linspace(0.98, 1.02, 9), times, pressures)
    return row["inlet_pressure"] / np.clip(row["inlet_pressure"], near.min(), near.max()) - 1


def differences(rows, other_rows, least_length):
    """The worst at any time that both runs have, once the crack has that length. The length and the
    pressure are relative to their own values, and the opening, which falls to zero, to the greatest
    until then."""
    pairs = [(a, b) for a, b in common_rows(rows, other_rows) if b["crack_length"] >= least_length]
    assert pairs

    def widest_until(time):
        return max(row["inlet_aperture"] for row in other_rows if row["time"] <= time)

    return {"length": largest(a["crack_length"] / b["crack_length"] - 1 for a, b in pairs),
            "opening": largest((a["inlet_aperture"] - b["inlet_aperture"]) / widest_until(b["time"])
                               for a, b in pairs),
            "pressure": largest(pressure_error(a, other_rows) for a, _ in pairs)}
