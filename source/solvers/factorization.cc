#include <duofrac/solvers/free_system.h>
#include <duofrac/solvers/preconditioner.h>

namespace duofrac
{
namespace
{
class Factorization : public Preconditioner
{
public:
  void update(const LinearSystem &system, bool) override
  {
    matrix = &system.matrix;
    unknowns.emplace(system.mask, 0, matrix->n_blocks());

    // The blocks differ by twenty orders of magnitude, which would mislead the pivoting.
    BlockVector scales;
    scales.reinit(system.compliance);
    matrix->get_diagonal(scales);
    for_each_owned(scales, [&](const unsigned int b, const unsigned int i) {
      double &scale = scales.block(b).local_element(i);
      scale = 1 / std::sqrt(std::abs(scale) + system.compliance.block(b).local_element(i));
    });
    factors.reset();
    factors = trilinos::factorize(unknowns->entries_of(*matrix), unknowns->gather(scales));
  }

  void vmult(BlockVector &result, const BlockVector &source) const override
  {
    unknowns->scatter(factors->apply(unknowns->gather(source)), result);
  }

  void multiply(BlockVector &result, const BlockVector &source) const override
  {
    matrix->vmult(result, source);
  }

  double renewal_cost() const override { return 0; }

private:
  const BlockMatrix *matrix = nullptr;
  std::optional<FreeSystem> unknowns;
  std::unique_ptr<trilinos::Inverse> factors;
};
} // namespace

std::unique_ptr<Preconditioner> make_factorization()
{
  return std::make_unique<Factorization>();
}
} // namespace duofrac
