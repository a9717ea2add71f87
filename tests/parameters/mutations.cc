#include <duofrac/formats/coarse_mesh.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/listing.h>
#include <duofrac/parameters/tabulated.h>

#include "../mesh/gmsh_samples.h"
#include "../support.h"
#include "input_support.h"

namespace duofrac::test
{
/// Damaged copies of a sample must each be read, or else refused by an InputError.
template <typename Read>
void read_mutations_of(const std::string &sample, const unsigned int n_mutations, const Read &read)
{
  const std::string alphabet = std::string("\n\r\t \"#$(),-.019:;=\\e\xC3\xFF") + '\0';
  std::mt19937 random(2026);
  unsigned int n_accepted = 0;
  for (unsigned int n = 0; n < n_mutations; ++n) {
    std::string bytes = sample;
    for (unsigned int edits = 1 + random() % 3; edits > 0; --edits) {
      const std::size_t position = random() % bytes.size(), n_removed = random() % 3;
      const std::string copied = sample.substr(random() % sample.size(), 9);
      const std::string letter(1, alphabet[random() % alphabet.size()]);
      bytes.replace(position, n_removed, random() % 4 == 0 ? copied : letter);
    }
    SCOPED_TRACE(bytes);
    EXPECT_NO_THROW(n_accepted += refusal_of([&] { read(bytes); }) == "accepted");
  }
  EXPECT_GT(n_accepted, 0U);
  EXPECT_LT(n_accepted, n_mutations);
}

TEST(Mutations, OfAParameterFileAreRefusedOrReadBackFromTheListing)
{
  const std::string sample = "subsection Rock # note\n set Porosity = if(x > 0.5, 0.1, \\\n 0.2)\n"
                             "end\nset Boundaries/Traction x = left, top: 1 MPa/min * t; right: 0\n"
                             "set Initial cracks/Segments = 0, 0.5, 0.3, 0.5\n";
  read_mutations_of(sample, 200, [](const std::string &bytes) {
    Input input = make_input(2), listed;
    input.read_text(decoded(bytes));
    const std::string listing = list_as_prm(Parameters::read(input).entries);
    listed.read_text(listing);
    EXPECT_EQ(refusal_of([&] { Parameters::read(listed); }), "accepted");
  });
}

TEST(Mutations, OfATableAreRefusedOrInRange)
{
  const InputFolder folder;
  const std::string sample = "Log\n\"depth (m)\";a;b\n0;0,5;1\n1,5;0,25;2\n1,5;1;3\n20;0;1.000,5\n";
  read_mutations_of(sample, 1000, [&](const std::string &bytes) {
    const auto table =
        Tabulated::read({"table", folder.write("a", bytes), "a"}, range::fraction, {"A", 2});
    for (const double y : {1., -1., -1.5, -7., -1e9})
      EXPECT_TRUE(range::fraction.contains(table(y)));
  });
}

TEST(Mutations, OfFieldDataAreRefusedOrInRange)
{
  const InputFolder folder;
  for (const char *sample :
       {"~V\nWRAP. YES:\n~W\nNULL. -9:\n~C\nDEPT.F:\nA.%:\n~A\n1\n20\n2\n-9\n3\n40\n",
        "Date,Time,a_pct\n3/1/24,11:59 PM,10\n3/2/24,0:01:30,20\n",
        "zone,top,base,a\n,ft,ft,%\nA,0,10,5\nB,10,20,6\n"})
    read_mutations_of(sample, 500, [&](const std::string &bytes) {
      const TableCall call{"steps", folder.write("a", bytes), ""};
      EXPECT_TRUE(range::fraction.contains(Tabulated::read(call, range::fraction, {"A", 2})(-1)));
    });
}

TEST(Mutations, OfAMeshAreRefusedOrRead)
{
  for (const unsigned int dim : {2, 3})
    read_mutations_of(dim == 2 ? two_quadrilaterals_22 : two_hexahedra_41, 1000,
                      [=](const std::string &bytes) {
                        const CoarseMesh mesh(GmshFile::parse(decoded(bytes), "a.msh"), dim);
                        EXPECT_EQ(mesh.cells.size(), 2U);
                      });
}
} // namespace duofrac::test
