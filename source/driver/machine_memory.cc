#include <duofrac/base/mpi.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/machine_memory.h>
#include <duofrac/output/files.h>

#include <boost/serialization/string.hpp>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace duofrac
{
namespace
{
/// Memory that several ranks may draw on.
struct Pool
{
  std::string name;
  double bytes;
};

Pool memory_of_machine()
{
  struct sysinfo info = {};
  ::sysinfo(&info);
  return {"", (1. * info.totalram + info.totalswap) * info.mem_unit};
}

/// Containers and batch systems set their limits on a control group, or on one of its parents.
Pool narrowed_by_control_groups(Pool pool)
{
  for (const std::string &line : read_lines("/proc/self/cgroup")) {
    const bool is_version_1 = line.find(":memory:") != std::string::npos;
    if (!is_version_1 && line.rfind("0::", 0) != 0)
      continue;
    const std::string root = is_version_1 ? "/sys/fs/cgroup/memory" : "/sys/fs/cgroup";
    for (std::string group = line.substr(line.rfind(':') + 1) + "/"; !group.empty();) {
      group.erase(group.rfind('/') == std::string::npos ? 0 : group.rfind('/'));
      const std::string file =
          root + group + (is_version_1 ? "/memory.limit_in_bytes" : "/memory.max");
      for (const std::string &limit : read_lines(file))
        if (const auto bytes = to_number(limit); bytes && *bytes <= pool.bytes)
          pool = {file, *bytes};
    }
  }
  return pool;
}

double share_of(const Pool &pool, MPI_Comm machine)
{
  const std::vector<std::string> names = MPI::all_gather(machine, pool.name);
  return pool.bytes / std::count(names.begin(), names.end(), pool.name);
}

/// What `ulimit -v` leaves.
double room_in_address_space()
{
  struct rlimit limit = {};
  ::getrlimit(RLIMIT_AS, &limit);
  double pages_in_use = 0;
  std::ifstream("/proc/self/statm") >> pages_in_use;
  return std::max(limit.rlim_cur - pages_in_use * ::sysconf(_SC_PAGESIZE), 0.);
}
} // namespace

double available_memory(MPI_Comm communicator)
{
  MPI_Comm machine;
  MPI_Comm_split_type(communicator, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  const Pool whole = memory_of_machine();
  const double own =
      std::min({share_of(whole, machine), share_of(narrowed_by_control_groups(whole), machine),
                room_in_address_space()});
  MPI_Comm_free(&machine);
  // The ranks get equal parts of the mesh, so the poorest decides.
  return MPI::min(own, communicator) * MPI::n_mpi_processes(communicator);
}
} // namespace duofrac
