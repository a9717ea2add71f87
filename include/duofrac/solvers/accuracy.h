#pragma once

namespace duofrac
{
/// A rough solve serves a staggered iteration; only a full one may end a step.
enum class Accuracy { rough, full };
} // namespace duofrac
