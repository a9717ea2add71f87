"""CMake finds the headers of deal.II's libraries where deal.II does, as under candi and Spack."""

import subprocess
import unittest

from harness import ROOT, ProgramTest
from installed import CMAKE

# As from release 9.5 on, only a target names the folder of Trilinos.
PACKAGE = {
    "deal.IIConfigVersion.cmake": "set(PACKAGE_VERSION 9.5.0)\nset(PACKAGE_VERSION_COMPATIBLE ON)",
    "deal.IIConfig.cmake": """
        foreach(feature MPI P4EST TRILINOS LAPACK MUPARSER ZLIB)
          set(DEAL_II_WITH_${feature} ON)
        endforeach()
        set(DEAL_II_TARGET_CONFIG ${CMAKE_CURRENT_LIST_DIR}/targets.cmake)
        set(DEAL_II_TARGET debug dealii::dealii optimized dealii::dealii)
        macro(deal_ii_initialize_cached_variables)
        endmacro()
        macro(deal_ii_setup_target)
        endmacro()""",
    "targets.cmake": """
        add_library(dealii::interface_trilinos INTERFACE IMPORTED)
        target_include_directories(dealii::interface_trilinos
          INTERFACE ${CMAKE_CURRENT_LIST_DIR}/elsewhere)
        add_library(dealii::dealii INTERFACE IMPORTED)
        target_link_libraries(dealii::dealii INTERFACE dealii::interface_trilinos)""",
    "elsewhere/boost/date_time/gregorian/greg_date.hpp": "",
    "elsewhere/Epetra_CrsMatrix.h": "",
    "elsewhere/Amesos.h": ""}


class OwnPrefix(ProgramTest):
    def configure(self):
        return subprocess.run([CMAKE, "-S", ROOT, "-B", self.folder / "build",
                               f"-Ddeal.II_DIR={self.folder}", "-DDUOFRAC_TESTS=OFF"],
                              capture_output=True, text=True, check=False)

    def test_trilinos_is_refused_until_it_has_ml(self):
        for name, text in PACKAGE.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text)
        self.assertIn("ml_MultiLevelPreconditioner.h was not found", self.configure().stderr)
        (self.folder / "elsewhere" / "ml_MultiLevelPreconditioner.h").touch()
        result = self.configure()
        self.assertEqual(result.returncode, 0, result.stderr)


if __name__ == "__main__":
    unittest.main()
