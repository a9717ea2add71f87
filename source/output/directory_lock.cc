#include <duofrac/base/errors.h>
#include <duofrac/output/directory_lock.h>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace duofrac
{
// The file stays: were it removed, two runs could each lock a file of their own.
DirectoryLock::DirectoryLock(const std::filesystem::path &directory)
    : descriptor(::open((directory / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666))
{
  if (descriptor < 0)
    throw std::filesystem::filesystem_error("cannot lock", directory,
                                            {errno, std::generic_category()});
  holds = ::flock(descriptor, LOCK_EX | LOCK_NB) == 0;
  if (!holds && errno == EWOULDBLOCK) {
    ::close(descriptor);
    throw InputError("Output directory: another run is writing to \"" + directory.string() +
                     "\". Wait for it to end, or choose another directory.");
  }
}

DirectoryLock::~DirectoryLock()
{
  ::close(descriptor);
}
} // namespace duofrac
