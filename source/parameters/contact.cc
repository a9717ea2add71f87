#include <duofrac/parameters/contact.h>
#include <duofrac/parameters/friction_coefficient.h>

namespace duofrac::parameters
{
const std::array<Contact::Property, 5> &Contact::properties()
{
  static const std::array<Property, 5> all{
      {{&Contact::friction,
        {"Friction coefficient", "", "",
         "Of Coulomb's law, on the effective normal stress, or a friction angle such as \"30 "
         "deg\". Without one, a crack sticks until it "
         "has opened, and then has no friction. This and the next four entries take one value, or "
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
         "The gap that conducts and stores fluid while the crack is shut. Rock/Residual aperture "
         "by default."},
        "aperture",
        range::positive},
       {&Contact::closure_stress,
        {"Closure stress", "", "Pa",
         "The effective stress that takes away nine tenths of the Hydraulic aperture, which is "
         "then "
         "that of faces that barely touch. Without one, the aperture is constant."},
        "closure stress",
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
