#include <duofrac/base/text.h>
#include <duofrac/warnings/stress_warnings.h>
#include <duofrac/warnings/warnings.h>

#include "../support.h"
#include "input_support.h"

namespace duofrac::test
{
namespace
{
Parameters with_crack_file(const std::string &content, std::vector<std::string> changes = {},
                           const unsigned int dim = 2)
{
  const InputFolder folder;
  changes.push_back("Initial cracks/File = \"" + folder.write("joints.csv", content).string() +
                    '"');
  return make_case(dim, changes);
}

std::string refusal_of_cracks(std::vector<std::string> changes)
{
  changes.insert(changes.begin(),
                 "Initial cracks/Segments = 0.2, 0.5, 0.8, 0.5;  0.5, 0.2, 0.5, 0.8");
  return refusal_of([&] { check_moduli(make_case(2, changes)); });
}
} // namespace

TEST(NaturalFractures, FileComesBeforeTheEntriesAndHasUnits)
{
  const Parameters p = with_crack_file(
      "name;x1 (cm);y1 (cm);x2 (cm);y2 (cm);Friction_coefficient;aperture_um;Dilation angle [deg]\n"
      "a;10;20;70;20;0,7;30;45\nb;50;10;50;90;;;\n",
      {"Initial cracks/Segments = 0.2, 0.5, 0.8, 0.5",
       "Initial cracks/Friction coefficient = none; 0.5; 0.4", "Initial cracks/Cohesion = 2 MPa"});
  const auto &cracks = p.initial_cracks.listed;
  ASSERT_EQ(cracks.size(), 3);
  EXPECT_FALSE(cracks[0].contact.is_natural());
  EXPECT_NEAR(cracks[1].radius, 0.3, 1e-12);
  EXPECT_EQ(cracks[1].contact.friction, 0.7);
  EXPECT_EQ(cracks[1].contact.hydraulic_aperture, 30e-6);
  EXPECT_NEAR(std::tan(cracks[1].contact.dilation_angle.value_or(0)), 1, 1e-12);
  EXPECT_EQ(cracks[2].contact.friction, 0.4);
  EXPECT_EQ(cracks[2].contact.cohesion, 2e6);
  EXPECT_FALSE(cracks[2].contact.hydraulic_aperture);
  EXPECT_EQ(cracks[2].name, "joints.csv:3");
}

TEST(NaturalFractures, FileOfDiscs)
{
  const Parameters p =
      with_crack_file("radius,nx,ny,nz,x,y,z,cohesoin\n0.2,0,3,4,0.4,0.5,0.6,1\n", {}, 3);
  const auto &crack = p.initial_cracks.listed.at(0);
  EXPECT_EQ(crack.centre, (std::vector{0.4, 0.5, 0.6}));
  EXPECT_EQ(crack.normal, (std::vector{0., 0.6, 0.8}));
  const auto entry = std::find_if(p.entries.begin(), p.entries.end(),
                                  [](const Entry &e) { return e.path() == "Initial cracks/File"; });
  expect_words(entry->warnings.at(0), {"cohesoin", "not read"});
}

TEST(NaturalFractures, DipAndDipDirectionGiveThePlane)
{
  Random random;
  for (unsigned int sample = 0; sample < 10; ++sample) {
    const double dip = random(10, 90), azimuth = random(100, 360), degree = std::atan(1.) / 45;
    const std::string csv = sample % 2 == 0
                                ? "x,y,z,Dip,Dip direction,radius\n.5,.5,.5," + to_text(dip, 17) +
                                      "," + to_text(azimuth, 17) + ",.2"
                                : "East,North,Depth,dip (°),strike_deg,diameter\n.5,.5,-.5," +
                                      to_text(dip, 17) + "," + to_text(azimuth - 90, 17) + ",.4";
    const auto crack = with_crack_file(csv, {}, 3).initial_cracks.listed.at(0);
    // The steepest line of the plane, and its level line, lie within it.
    const double east = std::sin(azimuth * degree), north = std::cos(azimuth * degree);
    EXPECT_NEAR(
        crack.distance({0.5 + 0.1 * east, 0.5 + 0.1 * north, 0.5 - 0.1 * std::tan(dip * degree)}),
        std::max(0.1 / std::cos(dip * degree) - 0.2, 0.), 1e-9);
    EXPECT_NEAR(crack.distance({0.5 + 0.19 * north, 0.5 - 0.19 * east, 0.5}), 0, 1e-12);
    EXPECT_NEAR(crack.normal[2], std::cos(dip * degree), 1e-12);
  }
  for (const char *csv : {"x,y,length,strike\n.5,.5,.4,60", "x,y,length,angle (deg)\n.5,.5,.4,30"})
    EXPECT_NEAR(
        with_crack_file(csv).initial_cracks.listed.at(0).distance({0.5 + 0.1 * std::sqrt(3), 0.6}),
        0, 1e-12);
  const auto refusal = [](const std::string &rest) {
    return refusal_of([&] { with_crack_file("x,y,z,radius,dip," + rest, {}, 3); });
  };
  expect_words(refusal("dip direction\n.5,.5,.5,.2,1.2,3.1"), {"degrees or in radians"});
  expect_words(refusal("dip direction\n.5,.5,.5,.2,120,45"), {"joints.csv:2", "from 0 to 90 deg"});
  expect_words(refusal("azimuth\n.5,.5,.5,.2,45,120"), {"no column \"dip direction\""});
}

TEST(NaturalFractures, FrictionAngleIsNoCoefficient)
{
  const std::string ends = "x0,y0,x1,y1", row = "\n0.2,0.5,0.8,0.5";
  const Parameters typed =
      with_crack_file(ends + row, {"Initial cracks/Friction coefficient = 45 deg",
                                   "Rock/Friction coefficient = 45°"});
  EXPECT_NEAR(typed.rock.friction.value_or(0.).at_time(0), 1, 1e-14);
  const std::vector<Parameters> cases{typed,
                                      with_crack_file(ends + ",friction (deg)" + row + ",45"),
                                      with_crack_file(ends + ",Friction angle" + row + ",45")};
  for (const Parameters &p : cases)
    EXPECT_NEAR(p.initial_cracks.listed.at(0).contact.friction.value_or(0), 1, 1e-14);
  for (const char *entry :
       {"Initial cracks/Friction coefficient = 30", "Rock/Friction coefficient = 30"})
    expect_words(refusal_of_cracks({entry}), {"friction angle", "30 deg"});
  expect_words(refusal_of([&] { with_crack_file(ends + ",friction" + row + ",30"); }),
               {"joints.csv:2", "friction angle"});
}

TEST(NaturalFractures, BareNumbersInOtherUnitsAreNoticed)
{
  expect_words(refusal_of_cracks({"Initial cracks/Hydraulic aperture = 30"}),
               {"cannot be 30 m wide"});
  const auto read = [](const std::string &rest) {
    return join(find_warnings(with_crack_file("x0,y0,x1,y1,friction," + rest)), "\n");
  };
  expect_words(refusal_of([&] { read("aperture\n.2,.5,.8,.5,.6,30"); }),
               {"joints.csv:2", "aperture (um)"});
  expect_words(read("aperture\n.2,.5,.8,.5,.6,0.05"), {"joints.csv:2", "mm or um"});
  expect_words(read("cohesion\n.2,.5,.8,.5,.6,2"), {"joints.csv:2", "MPa"});
  EXPECT_EQ(read("aperture (mm),cohesion (Pa)\n.2,.5,.8,.5,.6,5,2"), "");
  expect_words(refusal_of([] { with_crack_file("x0 (ft),y0,x1,y1\n1,.5,.8,.5"); }),
               {"Give each its own"});
}

TEST(NaturalFractures, BadFilesAreRefusedByLine)
{
  const auto refusal = [](const std::string &content) {
    return refusal_of([&] { with_crack_file(content); });
  };
  const std::string header = "x0,y0,x1,y1,friction\n";
  expect_words(refusal(header + "0,0,1,1,0.6\n0,0,1,1,-0.6\n"),
               {"joints.csv:3", "zero or positive"});
  expect_words(refusal(header + "0,0,1,,0.6\n"), {"joints.csv:2", "not a number"});
  expect_words(refusal(header + "0.5,0.5,0.5,0.5,0.6\n"), {"joints.csv:2", "smaller than a cell"});
  expect_words(refusal(header + "5,5,6,6,0.6\n"), {"joints.csv:2", "outside the box"});
  expect_words(refusal("x0,y0,x1\n0,0,1\n"), {"no column \"y1\""});
  expect_words(refusal("x0,y0,x1,y1,aperture (MPa)\n0,0,1,1,1\n"), {"aperture", "dimension"});
  expect_words(refusal(header), {"holds no table", "x0, y0, x1, y1"});
}

TEST(NaturalFractures, WhatCannotBeMeantIsRefused)
{
  const std::string friction = "Initial cracks/Friction coefficient = 0.6";
  expect_words(refusal_of_cracks({"Initial cracks/Friction coefficient = -0.6"}),
               {"Friction coefficient", "zero or positive"});
  expect_words(refusal_of_cracks({"Rock/Friction coefficient = -1"}),
               {"Rock/Friction coefficient"});
  expect_words(refusal_of_cracks({friction + "; 0.5; 0.4"}), {"each of the 2 cracks"});
  expect_words(refusal_of_cracks({"Initial cracks/Cohesion = 1e6"}),
               {"Cohesion", "without friction"});
  expect_words(refusal_of_cracks({"Initial cracks/Hydraulic aperture = 0"}),
               {"Hydraulic aperture", "positive"});
  expect_words(refusal_of_cracks({friction, "Initial cracks/Dilation angle = 5"}),
               {"Dilation angle", "radians"});
  expect_words(refusal_of_cracks({friction, "Phase field/Opening = band"}), {"ridge"});
  expect_words(refusal_of_cracks({"Rock/Bedding normal = 0, 1"}), {"no effect alone"});
  expect_words(refusal_of_cracks({"Rock/Young modulus across bedding = 1e9",
                                  "Rock/Poisson ratio across bedding = 0.3"}),
               {"not positive definite"});
}

TEST(NaturalFractures, ThoseThatSlipInSituAreNamed)
{
  // At 45 degrees the shear is 10 MPa, and the effective compression 20.
  const Parameters p = with_crack_file(
      "x0,y0,x1,y1,friction,cohesion\n0,0,1,1,0.51,0\n0,0,1,1,0.49,0\n0,0,1,1,0.49,3e5\n0,1,1,0,0."
      "2,0\n0,.5,1,.5,0,0\n",
      {"In-situ state/Compressive stress = 60e6; 40e6", "In-situ state/Pore pressure = 30e6"});
  expect_words(find_stress_warnings(p).at(0), {"2 cracks", ": joints.csv:3; joints.csv:5."});
}
} // namespace duofrac::test
