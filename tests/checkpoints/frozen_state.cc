#include <duofrac/checkpoints/mapped_array.h>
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
  Parameters p = Parameters::read(input);
  std::string remarks;
  const Checkpoint frozen = find_checkpoint(folder, remarks, MPI_COMM_SELF).value();
  restore_anchor(frozen, p);
  Mesh<2> mesh(MPI_COMM_SELF, p.domain, p.initial_cracks);
  const State<2> state = restore_state(frozen, p, mesh);

  const auto has_two_facets = [&](const Element<2> &e) { return state.ridge.on(e).size() == 2; };
  EXPECT_EQ(std::count_if(mesh.elements().begin(), mesh.elements().end(), has_two_facets), 2);

  // Format 1 had the facets as rows of numbers on each cell.
  const auto stored = [&](const std::string &name) {
    return read_bytes(frozen.array_file(name), 1);
  };
  MeshStore cells(mesh);
  CheckpointData again = store_state(cells, state);
  for (const Element<2> *element : cells.store(again)) {
    std::array<PerCorner<2>, 7> rows{};
    for (std::size_t k = 0; k < state.ridge.on(*element).size(); ++k) {
      const FacetRecord<2> f = state.ridge.on(*element)[k].record(*element);
      rows[k] = f.levels;
      rows[2 + k] = {{p.initial_cracks.number_of(f.crack), f.broken, f.is_fixed ? 1. : 0.,
                      f.has_parted ? 1. : 0.}};
      rows[4][2 * k] = f.has_moved ? 1 : 0;
      rows[4][2 * k + 1] = f.is_natural ? 1 : 0;
      for (unsigned int q = 0; q < 4 && k == 0; ++q)
        std::tie(rows[5][q], rows[6][q]) = std::pair(f.rest[q][0], f.rest[q][1]);
    }
    const auto *row = rows.begin();
    for (const std::string name :
         {"levels_1", "levels_2", "labels_1", "labels_2", "contact", "rest_x", "rest_y"})
      append_bytes(*row++, again.arrays["facet_" + name]);
  }

  // Its one phase field is now shared out among the colours.
  ASSERT_EQ(state.n_colours(), 2);
  std::string least_of_colours;
  for (const Element<2> *element : cells.store(again))
    append_bytes(state.phase_field_on(*element), least_of_colours);
  again.arrays["phase_field"] = least_of_colours;

  for (const std::filesystem::path &file : std::filesystem::directory_iterator(frozen.folder))
    if (file.extension() == ".bin" && file.stem() != "last_fall") {
      EXPECT_TRUE(again.arrays.at(file.stem()) == stored(file.stem())) << file;
    }
  EXPECT_GT(state.last_fall.linfty_norm(), 0);
  for (const char *name : {"time", "last step", "injected", "leaked", "drained", "well pressures"})
    EXPECT_EQ(again.manifest.text(name), frozen.manifest.text(name)) << name;
}
} // namespace duofrac::test
