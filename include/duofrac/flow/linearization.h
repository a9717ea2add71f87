#pragma once

namespace duofrac
{
/// A cell that opens lets more fluid in. At a steep front that can outweigh what the opening
/// stores, and Newton's method then cycles or diverges. The monotone Jacobian leaves the excess out
/// there, and any negative storage: it converges only linearly, but from afar.
enum class Linearization { exact, monotone };
} // namespace duofrac
