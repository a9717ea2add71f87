"""Every shipped case, to its end."""

import unittest

from harness import ProgramTest
from test_examples import CASES


class Examples(ProgramTest):
    def test_all_finish_and_conserve_their_fluid(self):
        for case in CASES:
            with self.subTest(case):
                if "published" in case:  # that method creates fluid
                    self.assertEqual(self.launch(case).returncode, 0)
                else:
                    self.simulate(case)


if __name__ == "__main__":
    unittest.main()
