#pragma once

#include <duofrac/verification/constant_rate_case.h>

namespace duofrac
{
/// The plane-strain fracture.
class KgdCase : public ConstantRateCase
{
public:
  using ConstantRateCase::ConstantRateCase;

  Row expected(double time) const override;
};
} // namespace duofrac
