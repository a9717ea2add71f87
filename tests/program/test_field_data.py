"""A job in field units, with a well log and a pump record, is the job that it is in SI."""

import datetime
import unittest

from harness import ROOT, ProgramTest, call, read_table

FOOT, PSI, BARREL = 0.3048, 6894.757293168361, 0.158987294928
LAYERS = ((7900, 4700, 3.5), (7985, 4500, 2.5), (8015, 4650, 4))  # top (ft), psi, Mpsi
STAGES = ((0, 0), (6, 2), (12, 4), (24, 0), (30, 0))  # s, bbl/min into a length of 100 ft

JOB = """
subsection Domain
  set Lower corner     = 0, {bottom}
  set Upper corner     = {width}, {top}
  set Finest cell size = {cell}
end
subsection Boundaries
  set Roller = left
  set Fixed  = right, bottom, top
end
subsection Rock
  set Young modulus      = {young}
  set Poisson ratio      = 0.25
  set Fracture toughness = {toughness}
end
subsection Fluid
  set Viscosity = {viscosity}
end
subsection Leak-off
  set Model              = Carter
  set Carter coefficient = {carter}
end
subsection In-situ state
  set Compressive stress = {stress}; {overburden}
end
subsection Initial cracks
  set Segments = 0, {lower_tip}, 0, {upper_tip}
end
subsection Injection
  set Locations = 0, {inlet}
  set Rates     = {rate}
end
subsection Time
  set End time  = {end}
  set Time step = {step}
end
"""
FEET = dict(bottom=-9000, top=-7000, width=1000, cell=1, lower_tip=-8008, upper_tip=-7992,
            inlet=-8000)


def well_log():
    """Wrapped, from the bottom up, and with a short gap."""
    lines = ["~Version", "VERS. 2.0 :", "WRAP. YES :", "~Well", "NULL. -999.25 :", "~Curve",
             "DEPT.FT :", "SHMIN.PSI :", "YME.MPSI :", "~ASCII"]
    for depth in range(8100, 7899, -1):
        _, stress, young = max(layer for layer in LAYERS if layer[0] <= depth)
        lines += [f"{depth}", f"{-999.25 if depth in (8002, 8003) else stress} {young}"]
    return "\r\n".join(lines)


def pump_record():
    """It passes midnight."""
    start = datetime.datetime(2024, 3, 1, 23, 59, 50)
    return "Stage,Date,Time,Slurry rate,Tubing pressure\n,,,bbl/min,psi\n" + "".join(
        f"Pad,{start + datetime.timedelta(seconds=time):%m/%d/%Y,%H:%M:%S},{rate},3000\n"
        for time, rate in STAGES)


def layered(column, unit):
    """The same layers as a formula in SI, which no reader of tables touches."""
    formula = LAYERS[0][column] * unit
    for layer in LAYERS[1:]:
        formula = f"if(y <= {-layer[0] * FOOT}, {layer[column] * unit}, {formula})"
    return formula


class FieldData(ProgramTest):
    def run_job(self, name, text):
        (self.folder / f"{name}.prm").write_text(text)
        result = call(f"{name}.prm", "--set", f"Output directory={name}", folder=self.folder)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout, read_table(self.folder / name / "statistics.csv")

    def assert_same_job(self, rows, expected):
        self.assertEqual(len(rows), len(expected))
        for column in ("time", "crack_length", "inlet_pressure", "inlet_aperture",
                       "injected_volume", "leaked_volume"):
            scale = max(abs(row[column]) for row in expected)
            for row, other in zip(rows, expected):
                self.assertAlmostEqual(row[column], other[column], delta=1e-6 * scale, msg=column)

    def test_field_units_and_si_agree(self):
        per_metre = 0.5 * BARREL / 60 / (100 * FOOT)
        _, in_si = self.run_job("si", JOB.format(
            **{name: feet * FOOT for name, feet in FEET.items()},
            young=layered(2, 1e6 * PSI), stress=layered(1, PSI), overburden=f"{-PSI / FOOT} * y",
            toughness=1000 * PSI * 0.0254**0.5, viscosity=0.005, carter=1e-4 * FOOT / 60**0.5,
            rate=f"{per_metre} * if(6 <= t < 24, if(t < 12, 2, 4), 0)", end=30, step=3))
        self.assertAlmostEqual(in_si[-1]["injected_volume"] / per_metre, 2 * 6 + 4 * 12, places=6)
        self.assertGreater(in_si[-1]["crack_length"], 30 * FOOT)

        (self.folder / "well.las").write_text(well_log())
        (self.folder / "pump.csv").write_text(pump_record())
        screen, in_field = self.run_job("field", JOB.format(
            **{name: f"{feet} ft" for name, feet in FEET.items()},
            young="steps(well.las, YME)", stress="steps(well.las, SHMIN)",
            overburden="-1 psi/ft * y", toughness="1000 psi sqrt(in)", viscosity="5 cP",
            carter="1e-4 ft/min^0.5", rate="0.5 * steps(pump.csv, Slurry rate) / 100 ft",
            end="0.5 min", step="0.05 min"))
        self.assert_same_job(in_field, in_si)
        self.assertRegex(screen, r"Warning: .*well\.las:\d+: \"SHMIN\" has its first gap")

        _, again = self.run_job("again", (self.folder / "field" / "parameters.prm").read_text())
        self.assert_same_job(again, in_si)
        for row in read_table(self.folder / "field" / "in-situ.csv"):
            stress = max([LAYERS[0], *(a for a in LAYERS if a[0] * FOOT <= -row["y"])])[1]
            self.assertAlmostEqual(row["normal_stress"] / PSI, stress, places=4)

    def test_a_record_as_windows_saves_it_runs_again_from_any_folder(self):
        folder = self.folder / '5.5" “casing”'
        folder.mkdir()
        (folder / "pump.csv").write_bytes(
            "Remark;Time (Europe/Berlin);Rate (cm³/s)\r\nshut in;31.03.2024 03:00:00;0\r\n"
            "#2 pump on;31.03.2024 01:59:59;1000,5\r\n"
            "5.5”;31.03.2024 01:59:58;500\r\n".encode("cp1252"))
        (folder / "case.prm").write_text(
            f'include "{ROOT / "prm" / "kgd" / "toughness.prm"}"\n'
            "set Injection/Rates = steps(pump.csv) / 1 m\nset Output directory = first\n"
            "set Time/End time = 2 s + 1 s\nset Time/Time step = 1\n", encoding="utf-16")
        for case, output in (("case.prm", "first"), ("first/parameters.prm", "second")):
            result = call(case, "--set", f"Output directory={output}", folder=folder)
            self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
            last = read_table(folder / output / "statistics.csv")[-1]
            self.assertEqual(last["time"], 3)
            self.assertAlmostEqual(last["injected_volume"], 1.5005e-3, places=12)

    def test_a_streak_thinner_than_a_cell_counts_by_its_thickness(self):
        """A load P on both faces, in the middle of a slit, takes 4 P a / E' of its volume."""
        def volume(stress):
            return self.simulate(
                "kgd/toughness", "Initial cracks/Segments=0, -20, 0, 20", "Injection/Rates=",
                "Injection/Pressure=31e6", "Phase field/Evolve=false", "Time/End time=1",
                f"In-situ state/Compressive stress={stress}; 40e6")[0]["crack_volume"]

        plain = volume("30e6")
        for top in (0.08, 0.17, 0.37):
            (self.folder / "log.csv").write_text(
                f"depth,s\n-99,30e6\n{top},38e6\n{top + 0.0625},30e6")
            lost = 2 * (plain - volume(f"steps({self.folder / 'log.csv'})"))
            self.assertAlmostEqual(lost / (4 * 8e6 * 0.0625 * 20 * 0.96 / 17e9), 1, delta=0.05)

    def test_a_pump_may_start_at_the_end_of_a_step(self):
        (self.folder / "rates.csv").write_text("t,q\n0,0\n0.3,1e-3\n")
        for rate in ("if(t < 0.3, 0, 1e-3)", f"steps({self.folder / 'rates.csv'})"):
            rows = self.simulate("kgd/viscosity", f"Injection/Rates={rate}", "Time/Time step=0.1",
                                 "Time/End time=0.5", "Output/Fields=false")
            self.assertEqual({row["failed_attempts"] for row in rows}, {0})
            self.assertAlmostEqual(rows[-1]["injected_volume"], 2e-4, places=12)
            self.assertAlmostEqual(rows[-1]["inlet_pressure"] - rows[-1]["inlet_net_pressure"],
                                   0.8e6, places=3)


if __name__ == "__main__":
    unittest.main()
