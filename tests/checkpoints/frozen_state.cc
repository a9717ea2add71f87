#include <duofrac/checkpoints/stored_state.h>
#include <duofrac/formats/text_file.h>

#include <gtest/gtest.h>

namespace duofrac::test
{
/// Whatever the solver does later, the state must hold each number that commit fa17b84 stored.
TEST(FrozenState, IsStoredAgainAsItWasRead)
{
  const std::filesystem::path folder = DUOFRAC_TESTS "/program/format-1-joint";
  Input input;
  input.read_file(folder / "case.prm");
  const Parameters p = Parameters::read(input);
  std::string remarks;
  const Checkpoint frozen = find_checkpoint(folder, remarks, MPI_COMM_SELF).value();
  Mesh<2> mesh(MPI_COMM_SELF, p.domain, p.initial_cracks);
  const State<2> state = restore_state(frozen, p, mesh);

  const auto has_two_facets = [&](const Element<2> &e) { return state.ridge.on(e).size() == 2; };
  EXPECT_EQ(std::count_if(mesh.elements().begin(), mesh.elements().end(), has_two_facets), 2);

  MeshStore cells(mesh);
  const CheckpointData again = store_state(cells, state);
  for (const std::filesystem::path &file : std::filesystem::directory_iterator(frozen.folder))
    if (file.extension() == ".bin") {
      EXPECT_TRUE(again.arrays.at(file.stem()) == read_bytes(file, 1)) << file;
    }
  for (const char *name : {"time", "last step", "injected", "leaked", "drained", "well pressures"})
    EXPECT_EQ(again.manifest.text(name), frozen.manifest.text(name)) << name;
}
} // namespace duofrac::test
