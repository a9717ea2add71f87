"""The steps follow the job, whatever its end time, and the log accounts for its fluid."""

import math
import random
import re
import unittest

import numpy as np

from harness import ProgramTest
from schedules import RandomJob, common_rows, differences
from small_job import AUTO, SmallJob

from duofrac_plot.time_axis import find_periods, name_times

DEFAULT_STEPS = ("Time/Time step=", "Output/Fields=false")
CARTER = ("Leak-off/Model=Carter", "Leak-off/Carter coefficient=2e-5")
MINUTE = "Injection/Rates=if(t < 1 min, 1e-3, 0)"


class ShortJobInALongRun(SmallJob):
    def row_at(self, time, directory="out"):
        (row,) = (row for row in self.rows(directory) if abs(row["time"] - time) < 1e-9 * time)
        return row

    def assert_same_crack(self, row, other):
        for name in ("crack_length", "inlet_aperture", "inlet_net_pressure"):
            self.assertAlmostEqual(row[name] / other[name], 1, delta=0.02, msg=name)

    def test_a_minute_of_pumping_is_the_same_when_watched_for_hours(self):
        job = (*DEFAULT_STEPS, *CARTER, MINUTE, "Domain/Finest cell size=0.5")
        self.run_job(*job, "Time/End time=1 min", "Output directory=short")
        self.run_job(*job, "Time/End time=12 h")
        self.assert_same_crack(self.row_at(60), self.row_at(60, "short"))
        times = [row["time"] for row in self.rows()]
        self.assertLessEqual({432. * k for k in range(1, 101)}, set(times))
        self.assertLess(len(times), 200)

    def test_a_job_after_years_is_the_same_as_at_once_and_can_be_read(self):
        self.run_job(*DEFAULT_STEPS, MINUTE, "Time/End time=1 min", "Output directory=short")
        printed = self.run_job(*DEFAULT_STEPS, "Injection/Rates=if(t < 2 yr, 0, 1e-3)",
                               "Time/End time=2 yr + 1 min")
        rows = self.rows()
        self.assert_same_crack(rows[-1], self.row_at(60, "short"))
        shown = re.findall(r"^ +\d+ +(\S+) ", printed, re.M)
        self.assertEqual(len(set(shown)), len(rows))

        times = np.array([0] + [row["time"] for row in rows])
        ends = find_periods(times, np.array([row["inlet_rate"] for row in rows]))
        self.assertEqual(name_times(times[ends]), ["0", "2 yr", "+60 s"])
        self.plot("histories", "pressure")

    def test_a_noisy_record_takes_the_steps_of_a_clean_one(self):
        rng = random.Random(3)
        rates = [(1e-3 if row < 6000 else 0) * rng.uniform(0.9, 1.1) for row in range(20001)]
        self.write("pump.csv", "t,rate\n" + "".join(
            f"{row / 100},{rate}\n" for row, rate in enumerate(rates)))
        self.run_job(*DEFAULT_STEPS, MINUTE, "Time/End time=200", "Output directory=clean")
        self.run_job(*DEFAULT_STEPS, "Injection/Rates=steps(pump.csv)", "Time/End time=200")
        self.assert_same_crack(self.row_at(60), self.row_at(60, "clean"))
        self.assertAlmostEqual(self.rows()[-1]["injected_volume"], sum(rates) / 100, delta=1e-9)
        self.assertLess(len(self.rows()), 1.2 * len(self.rows("clean")))

    def test_the_first_rows_of_a_gel_have_no_spike_of_pressure(self):
        """Against the viscous limit, in which the net pressure is 0.545 (12 mu E'^2 / t)^(1/3)."""
        self.run_job(*DEFAULT_STEPS, MINUTE, "Fluid/Viscosity=0.5", "Time/End time=1 h")
        for row in self.rows()[:4]:
            exact = 0.545 * (6 * (20e9 / 0.9375)**2 / row["time"])**(1 / 3)
            self.assertLess(row["inlet_net_pressure"], 1.5 * exact)

    def test_a_resumed_run_and_one_on_three_ranks_take_the_same_steps(self):
        job = (*CARTER, MINUTE, "Time/Time step=100", "Output/Fields=false")
        self.run_job(*job, "Time/End time=400", "Output directory=whole")
        self.run_job(*job, "Time/End time=200")
        self.run_job(*job, "Time/End time=400", AUTO, ranks=3)
        self.assertEqual(len(common_rows(self.rows(), self.rows("whole"))), len(self.rows("whole")))
        self.assertAlmostEqual(self.rows()[-1]["crack_length"],
                               self.rows("whole")[-1]["crack_length"], delta=0.01)


class Wells(SmallJob):
    def test_one_that_runs_dry_says_so(self):
        printed = self.run_job("Injection/Rates=if(t < 2, 1e-3, -2e-3)", "Time/End time=5")
        self.assertEqual(printed.count("well 1 has run dry"), 1)
        missed = float(re.search(r"withdrew (\S+) m\^2 less", printed)[1])
        self.assertAlmostEqual(missed, 6e-3 - 2e-3 + self.rows()[-1]["stored_volume"], delta=1e-6)
        self.assertNotIn("run dry", self.run_job("Injection/Rates=if(t < 2, 1e-3, -1e-4)",
                                                 "Time/End time=5"))

    def test_the_log_has_the_balance_at_any_rate(self):
        for rate in (1e-3, 1e-8, 1e-13):
            with self.subTest(rate):
                self.run_job(f"Injection/Rates={rate}", "In-situ state/Pore pressure=15 MPa")
                log = (self.output / "log.txt").read_text()
                # The last digit of a pressure of 20 MPa opens this notch by 2e-17 m^2.
                bound = max(1e-5, 2e-17 / (2 * rate))
                self.assertLess(float(re.search(r"stored plus leaked to (\S+)\.", log)[1]), bound)
                self.assertTrue(math.isclose(self.rows()[-1]["stored_volume"], 2 * rate,
                                             rel_tol=bound))


class RandomSchedules(ProgramTest):
    def test_the_end_time_does_not_matter(self):
        """verify_time_steps has more jobs, finer cells, and shorter steps to compare with."""
        for seed, leak_off in ((2, "Carter"), (5, "Darcy")):
            job = RandomJob(seed, leak_off)
            job.fit_cells(self.folder, 50)
            short, long = (job.run(self.folder, multiple) for multiple in (1, 1000))
            for name, error in differences(long, short, 30 * job.cell_size).items():
                self.assertLess(error, 0.02, (leak_off, name))


if __name__ == "__main__":
    unittest.main()
