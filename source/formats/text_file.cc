#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>

#include <boost/algorithm/string/replace.hpp>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <array>
#include <fstream>

namespace duofrac
{
namespace
{
/// Among the 8-bit encodings ICU can only guess, and would turn the µ of some tables into a ľ.
icu::UnicodeString to_unicode(const std::string &bytes)
{
  constexpr int no_evidence = 10; // the confidence that ICU has in UTF-16 for any bytes
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
  int n = 0, size = static_cast<int>(bytes.size());
  ucsdet_setText(detector.getAlias(), bytes.data(), size, &status);
  const UCharsetMatch **const matches = ucsdet_detectAll(detector.getAlias(), &n, &status);
  for (int i = 0; i < n && ucsdet_getConfidence(matches[i], &status) > no_evidence; ++i)
    if (const char *name = ucsdet_getName(matches[i], &status); name[0] == 'U')
      return {bytes.data(), size, name};
  return {bytes.data(), size, "windows-1252"};
}

char16_t plain_form(const char16_t c)
{
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000 ? u' '
         : c == u'‐' || c == u'‑' || c == u'−'                                   ? u'-'
         : c == u'“' || c == u'”' || c == u'„'                                   ? u'"'
                                                                                 : c;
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
  const icu::UnicodeString typed = to_unicode(bytes);
  icu::UnicodeString plain;
  bool is_quoted = false;
  for (const char16_t c : std::u16string_view(typed.getBuffer(), typed.length())) {
    is_quoted = is_quoted != (c == '"') && c != '\n' && c != '\r';
    if (c != 0xFEFF && c != 0x200B && c != 0x1A) // byte-order mark, zero-width space, DOS's end
      plain += is_quoted ? c : plain_form(c);
  }
  std::string text;
  plain.toUTF8String(text);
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
  std::filesystem::path as_typed = unquoted(name);
  std::error_code is_missing;
  if (as_typed.is_absolute() && std::filesystem::exists(as_typed, is_missing))
    return as_typed;
  return directory / boost::replace_all_copy(as_typed.string(), "\\", "/");
}

std::string in_quotes(const std::string &name)
{
  return '"' + boost::replace_all_copy(name, "\"", "\"\"") + '"';
}

std::string plain_cell(const std::string &text)
{
  if (std::none_of(text.begin(), text.end(), [](const char c) { return (c & 0x80) != 0; }))
    return trim(text);
  icu::UnicodeString cell = icu::UnicodeString::fromUTF8(text);
  for (int i = 0; i < cell.length(); ++i)
    cell.setCharAt(i, cell[i] >= u'！' && cell[i] <= u'～' ? cell[i] - u'！' + u'!'
                                                           : plain_form(cell[i]));
  std::string plain;
  return trim(cell.toUTF8String(plain));
}
} // namespace duofrac
