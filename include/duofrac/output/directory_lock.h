#pragma once

#include <filesystem>

namespace duofrac
{
/// Keeps other runs out of a directory. The system releases it however the process ends.
class DirectoryLock
{
public:
  /// Throws InputError if another run holds it, and filesystem_error if it cannot be written.
  explicit DirectoryLock(const std::filesystem::path &directory);

  DirectoryLock(const DirectoryLock &) = delete;
  DirectoryLock &operator=(const DirectoryLock &) = delete;
  ~DirectoryLock();

  /// Not so on a file system without locks.
  bool is_held() const { return holds; }

private:
  int descriptor;
  bool holds;
};
} // namespace duofrac
