#pragma once

#include <duofrac/base/errors.h>

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace duofrac::test
{
/// A folder of files that lasts as long as this object. Its name has every character in it that
/// means something in a parameter file.
class InputFolder
{
public:
  InputFolder()
  {
    std::string pattern = std::filesystem::temp_directory_path() / "case #1 (a, b; c: d XXXXXX";
    EXPECT_NE(mkdtemp(pattern.data()), nullptr);
    path = pattern;
  }

  InputFolder(const InputFolder &) = delete;
  ~InputFolder() { std::filesystem::remove_all(path); }

  std::filesystem::path write(const std::string &name, const std::string &bytes) const
  {
    std::filesystem::create_directories((path / name).parent_path());
    std::ofstream(path / name, std::ios::binary) << bytes;
    return path / name;
  }

  std::filesystem::path path;
};

template <typename Work>
std::string refusal_of(const Work &work)
{
  try {
    work();
  } catch (const InputError &error) {
    return error.what();
  }
  return "accepted";
}

inline void expect_words(const std::string &message, const std::vector<std::string> &phrases)
{
  for (const std::string &phrase : phrases)
    EXPECT_PRED_FORMAT2(testing::IsSubstring, phrase, message);
}
} // namespace duofrac::test
