#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/encoding_utf.hpp>

#include <algorithm>
#include <array>
#include <fstream>

namespace duofrac
{
namespace
{
template <typename Unit>
std::string from_wide_units(const std::string &bytes, const bool is_big_endian)
{
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
  for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
    const std::size_t place = (is_big_endian ? ~i : i) % sizeof(Unit);
    units[i / sizeof(Unit)] |= static_cast<Unit>(static_cast<unsigned char>(bytes[i])) << 8 * place;
  }
  return boost::locale::conv::utf_to_utf<char>(units);
}

/// Without a byte-order mark, the zero bytes of the first character, an ASCII one, tell the form.
std::string to_narrow(const std::string &bytes)
{
  if (bytes.size() < 4)
    return bytes;
  if (bytes[0] == 0 && bytes[1] == 0)
    return from_wide_units<char32_t>(bytes, true);
  if (bytes[2] == 0 && bytes[3] == 0)
    return from_wide_units<char32_t>(bytes, false);
  if (bytes[0] == 0 || bytes.rfind("\xFE\xFF", 0) == 0)
    return from_wide_units<char16_t>(bytes, true);
  if (bytes[1] == 0 || bytes.rfind("\xFF\xFE", 0) == 0)
    return from_wide_units<char16_t>(bytes, false);
  return bytes;
}

/// A byte that is not part of a UTF-8 character is one of Windows-1252, which extends Latin-1.
char32_t next_character(std::string::const_iterator &position,
                        const std::string::const_iterator end)
{
  namespace utf = boost::locale::utf;
  const auto start = position;
  const char32_t character = utf::utf_traits<char>::decode(position, end);
  if (character != utf::illegal && character != utf::incomplete)
    return character;
  position = start + 1;
  const unsigned char byte = *start;
  return byte >= 0x80 && byte < 0xA0 ? U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ"[byte - 0x80] : byte;
}

void append_plain(const char32_t character, std::string &text)
{
  const auto is_one_of = [=](const std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
  };
  if (character >= ' ' && character < 0x80)
    text += static_cast<char>(character);
  else if (is_one_of(U"\u00A0\u2002\u2003\u2007\u2009\u202F\u3000"))
    text += ' ';
  else if (is_one_of(U"\u2010\u2011\u2212"))
    text += '-';
  else if (is_one_of(U"\u201C\u201D\u201E"))
    text += '"';
  else if (!is_one_of(U"\uFEFF\u200B\x1A")) // byte-order mark, zero-width space, DOS end of file
    boost::locale::utf::utf_traits<char>::encode(character, std::back_inserter(text));
}
} // namespace

std::string read_bytes(const std::filesystem::path &file, const std::size_t max_megabytes)
{
  std::ifstream stream(file, std::ios::binary);
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (stream && bytes.size() <= max_megabytes << 20)
    bytes.append(block.data(), stream.read(block.data(), block.size()).gcount());
  if (bytes.size() > max_megabytes << 20)
    throw InputError("\"" + file.string() + "\" is larger than the limit of " +
                     std::to_string(max_megabytes) + " MB. Check that it is the right file.");
  if (!stream.eof())
    throw InputError("Cannot read the file \"" + file.string() + "\". Check its path.");
  return bytes;
}

std::string decoded(const std::string &bytes)
{
  const std::string narrow = to_narrow(bytes);
  std::string text;
  for (auto position = narrow.begin(); position != narrow.end();)
    append_plain(next_character(position, narrow.end()), text);
  boost::replace_all(text, "\r\r\n", "\n"); // converted twice
  boost::replace_all(text, "\r\n", "\n");
  std::replace(text.begin(), text.end(), '\r', '\n');
  return text;
}

std::string read_text_file(const std::filesystem::path &file, const std::size_t max_megabytes)
{
  std::string text = decoded(read_bytes(file, max_megabytes));
  if (text.find('\0') != std::string::npos || text.rfind("{\\rtf", 0) == 0)
    throw InputError("\"" + file.string() +
                     "\" is not plain text. Save it as text, or a spreadsheet as CSV.");
  return text;
}

std::filesystem::path find_file(const std::string &name, const std::filesystem::path &directory)
{
  return directory / boost::replace_all_copy(unquoted(name), "\\", "/");
}
} // namespace duofrac
