"""The figures show the numbers of a run, in the units and at the time asked for."""

import subprocess
import sys
import unittest
from pathlib import Path

import numpy as np
from harness import ROOT, ProgramTest
from PIL import Image

sys.path.insert(0, str(ROOT / "contrib"))

from duofrac_plot.gallery import DRAW  # noqa: E402
from duofrac_plot.options import FIGURES, make_parser  # noqa: E402
from duofrac_plot.run import Run  # noqa: E402


def write_table(path: Path, **columns):
    path.parent.mkdir(parents=True, exist_ok=True)
    np.savetxt(path, np.column_stack(np.broadcast_arrays(*columns.values())), delimiter=",",
               header=",".join(columns), comments="")


def plot(*arguments):
    return subprocess.run([ROOT / "contrib" / "plot", *map(str, arguments)], capture_output=True,
                          text=True, check=False)


class MadeUpRuns(ProgramTest):
    def draw(self, name, *flags):
        options = make_parser().parse_args([str(self.output), *flags])
        return DRAW[name](Run(self.output, options)).axes

    def write_fall_off(self):
        """Pumps from 20 s to 120 s. Then the pressure falls by 1 MPa for each unit of G."""
        time = np.arange(1., 401)
        waited = np.maximum(time - 120, 0) / 100
        # G grows at the rate of Carter's loss through an area that grew steadily.
        fine = np.linspace(0, 3, 30001)
        loss = 8 / np.pi * (np.sqrt(1 + fine) - np.sqrt(fine))
        g = np.interp(waited, fine, np.append(0, np.cumsum(loss[1:] + loss[:-1])) * 0.5e-4)
        write_table(self.output / "statistics.csv", time=time, crack_area=1,
                    inlet_pressure=3e7 - 1e6 * g, inlet_net_pressure=6894757.29,
                    inlet_rate=np.where((time > 20) & (time <= 120), 0.0529957650, 0))

    def write_quarter_of_an_ellipse(self):
        """Of half-axes 20 m along y and 10 m along z, in the plane x = 0, around z = -100."""
        y, z = (u.ravel() for u in np.meshgrid(np.arange(0.25, 20, 0.5), np.arange(0.25, 10, 0.5)))
        write_table(self.output / "statistics.csv", time=[1, 2], crack_area=1)
        for step, scale in ((1, 0.5), (2, 1)):
            depth = scale**2 - (y / 20)**2 - (z / 10)**2
            y_in, z_in = y[depth > 0], z[depth > 0]
            write_table(self.output / "profiles" / f"profile-{step}.csv", time=step,
                        distance=np.hypot(y_in, z_in), aperture=1e-3 * np.sqrt(depth[depth > 0]),
                        pressure=1e6, x=0.1, y=y_in, z=z_in - 100)
        write_table(self.output / "in-situ.csv", z=[-99, -90], normal_stress=[1e7, 2e7],
                    young_modulus=1e10)
        (self.output / "parameters.prm").write_text(
            "  set Lower corner = 0, 0, -100\n  set Upper corner = 50, 50, 0\n"
            "  set Roller = left, bottom, back, right\n")

    def test_a_fall_off_by_carter_leak_off_is_straight_against_g(self):
        self.write_fall_off()
        pressure, slope = (axes.lines[0].get_xydata().T for axes in self.draw("g-function"))
        np.testing.assert_allclose(pressure[1], 30 - pressure[0], atol=1e-4)
        np.testing.assert_allclose(slope[1], slope[0], atol=1e-3)
        waited, fall = self.draw("log-log")[1].lines[0].get_xydata().T
        np.testing.assert_allclose(waited, np.arange(1, 281))
        np.testing.assert_allclose(fall, pressure[0][1:], atol=1e-4)

    def test_field_units(self):
        self.write_fall_off()
        pressure, rate = self.draw("pressure", "--units", "field")
        np.testing.assert_allclose(pressure.lines[0].get_xydata()[59], [1, 1000])
        self.assertAlmostEqual(rate.patches[0].get_data().values.max(), 20, places=6)

    def test_the_net_pressure_in_layers_is_that_above_the_stress_at_the_inlet(self):
        write_table(self.output / "statistics.csv", time=[1, 2], crack_area=1, inlet_rate=1,
                    inlet_pressure=[32e6, 31e6])
        write_table(self.output / "in-situ.csv", z=[-9, -7, -5], normal_stress=[4e7, 3e7, 5e7])
        (self.output / "parameters.prm").write_text(
            "set Discs = 0, 0, -6, 0, 1, 0, 3\nset Locations = 0, 0, -7\n")
        self.assertEqual(list(self.draw("pressure")[0].lines[0].get_ydata()), [2, 1])

    def test_a_footprint_is_mirrored_to_the_whole_crack(self):
        self.write_quarter_of_an_ellipse()
        for flags, share in (((), 1), (("--no-mirror",), 0.25), (("--time", "1.2"), 0.25)):
            n_cells = self.draw("footprint", *flags)[0].collections[0].get_array().count()
            self.assertAlmostEqual(n_cells * 0.5**2 / (np.pi * 20 * 10), share, delta=0.01)

    def test_the_opening_is_drawn_against_depth(self):
        self.write_quarter_of_an_ellipse()
        aperture, depth = self.draw("opening")[-1].lines[-1].get_xydata().T
        np.testing.assert_allclose(aperture, np.sqrt(1 - ((depth - 100) / 10)**2), atol=1e-3)
        self.assertEqual((depth.min(), depth.max()), (90.25, 109.75))

    def test_tips_come_from_the_statistics_or_else_the_profiles(self):
        self.write_quarter_of_an_ellipse()
        self.assertEqual(list(self.draw("tips")[0].lines[0].get_ydata()), [9.75, 19.75])
        write_table(self.output / "statistics.csv", time=[1, 2], crack_area=1, crack_max_x=0,
                    crack_max_y=[10, 20], crack_max_z=-90, crack_min_x=0, crack_min_y=0,
                    crack_min_z=-100)
        self.assertEqual(list(self.draw("tips")[0].lines[0].get_ydata()), [10, 20])


class Command(ProgramTest):
    def test_help_needs_no_package(self):
        result = subprocess.run([sys.executable, "-S", "-m", "duofrac_plot", "--help"], text=True,
                                cwd=ROOT / "contrib", capture_output=True, check=True)
        self.assertEqual(plot("--help").stdout, result.stdout)
        self.assertEqual(list(DRAW), list(FIGURES))

    def test_options(self):
        self.simulate("kgd/toughness", "Time/End time=4", "Time/Time step=1")
        result = plot(self.output, "--figures", "fields,tips", "--time", "2", "--animate")
        self.assertEqual([Path(line).name for line in result.stdout.split()],
                         ["fields.png", "tips.png", "fields.gif"], result.stderr)
        with Image.open(self.output / "plots" / "fields.gif") as animation:
            self.assertEqual(animation.n_frames, 5)

        plot(self.output, self.output, "--labels", "one,two", "--format", "svg", "--units", "field",
             "--output", self.folder)
        for words in ("one", "two", "crack length (ft)"):
            self.assertIn(words, (self.folder / "comparison.svg").read_text())

        for flags, words in ((["--figures", "g-function"], "no shut-in"),
                             (["--figures", "tip"], "not one of"), (["--time", "2ft"], "no time"),
                             ([self.folder], "holds no statistics.csv")):
            result = plot(self.output, *flags)
            self.assertEqual(result.returncode, 2)
            self.assertIn(words, result.stderr)


if __name__ == "__main__":
    unittest.main()
