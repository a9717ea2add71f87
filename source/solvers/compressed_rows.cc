#include <duofrac/solvers/compressed_rows.h>

#include <Epetra_Import.h>
#include <Epetra_Vector.h>

namespace duofrac
{
std::vector<double> CompressedRows::by_column(const double *owned_entries) const
{
  if (matrix.Importer() == nullptr)
    return {owned_entries, owned_entries + matrix.NumMyCols()};
  const Epetra_Vector owned(View, matrix.DomainMap(), const_cast<double *>(owned_entries));
  Epetra_Vector imported(matrix.ColMap());
  imported.Import(owned, *matrix.Importer(), Insert);
  return {imported.Values(), imported.Values() + matrix.NumMyCols()};
}
} // namespace duofrac
