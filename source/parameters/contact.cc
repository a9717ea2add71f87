#include <duofrac/parameters/contact.h>
#include <duofrac/parameters/friction_coefficient.h>

namespace duofrac::parameters
{
const std::array<Contact::Property, 4> &Contact::properties()
{
  static const std::array<Property, 4> all{
      {{&Contact::friction,
        {"Friction coefficient", "", "",
         "Of Coulomb's law, on the effective normal stress, or a friction angle such as \"30 "
         "deg\". Without one, a crack sticks until it "
         "has opened, and then has no friction. This and the next three entries take one value, or "
         "one for each crack, separated by \";\". \"none\" leaves a crack out."},
        "friction",
        range::friction},
       {&Contact::cohesion,
        {"Cohesion", "", "Pa",
         "The shear strength without compression, lost where the crack opens. 0 by default."},
        "cohesion",
        range::non_negative},
       {&Contact::hydraulic_aperture,
        {"Hydraulic aperture", "", "m",
         "The gap that conducts and stores fluid while the crack is shut. Without one, it "
         "conducts by Crack flow/Floor."},
        "aperture",
        range::positive},
       {&Contact::dilation_angle,
        {"Dilation angle", "", "rad",
         "Slip wedges the faces apart by the tangent of this times the slip. Write it as \"3 "
         "deg\". 0 by default."},
        "dilation",
        {[](double angle) { return angle >= 0 && angle <= std::atan(1.); },
         "from 0 to 45 deg (write the unit, since a bare number is in radians)"}}}};
  return all;
}
} // namespace duofrac::parameters
