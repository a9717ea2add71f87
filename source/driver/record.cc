#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/driver/changes.h>
#include <duofrac/driver/record.h>
#include <duofrac/output/fracture_list.h>
#include <duofrac/output/in_situ_log.h>
#include <duofrac/parameters/data_files.h>
#include <duofrac/parameters/listing.h>

namespace duofrac
{
namespace
{
std::string seal_of(const std::string &text)
{
  return "# duofrac wrote this record of a run; edit a copy. Checksum " +
         data_files::checksum(text);
}

/// In few digits, if those read back as the same number.
std::string exact_text(const double number)
{
  return to_text(number, round_to_digits(number, 15) == number ? 15 : 17);
}

std::string list_case(std::vector<Entry> entries, const InputCopies &copies, const History &history)
{
  for (Entry &entry : entries)
    entry.text = entry.path() == "Checkpoints/Resume" ? entry.declaration.default_text
                                                      : copies.text_of(entry.path(), entry.text);
  std::string prm = history.is_incomplete ? "# Warning: the case changed during the run, and some "
                                            "earlier values are only in log.txt.\n\n"
                                          : "\n";
  prm += list_as_prm(entries);
  for (const Period &period : history.periods)
    prm += list_as_subsection(
        "Until " + exact_text(period.end),
        "Up to this time, these values stand in place of those above and of later periods.",
        period.texts);
  if (!history.originals.empty())
    prm += list_as_subsection("Originals",
                              "Where each file in input-copies came from. It is read if the copy "
                              "is missing and it still has this checksum.",
                              history.originals);
  return seal_of(prm) + "\n" + prm;
}

/// Where and how often a run writes has no bearing on its results.
bool has_settings_of(const Input &input, const Input &other)
{
  return std::all_of(other.settings().begin(), other.settings().end(), [&](const auto &item) {
    const auto &[key, setting] = item;
    const auto own = input.settings().find(key);
    return key == "output directory" || key.rfind("checkpoints/", 0) == 0 ||
           (own != input.settings().end() && have_same_value(own->second.text, setting.text));
  });
}
} // namespace

Record::Record(const Parameters &parameters, const InputCopies &copies, const History &history,
               MPI_Comm communicator)
    : directory(parameters.output_directory),
      sources(parameters.input.files()),
      input(parameters.input)
{
  for (const Period &period : history.periods)
    period_ends.push_back(period.end);
  for (const auto &[original, copy] : copies.names)
    sources.emplace_back(original);
  on_first_rank(communicator, [&] {
    files.insert(copies.contents.begin(), copies.contents.end());
    files[parameter_file] = list_case(parameters.entries, copies, history);
    if (const std::string log = in_situ_log(parameters); !log.empty())
      files["in-situ.csv"] = log;
    if (const std::string list = list_natural_fractures(parameters); !list.empty())
      files["natural-fractures.csv"] = list;
  });
}

bool Record::is_sealed(const std::string &text)
{
  const std::size_t end = text.find('\n');
  return end != std::string::npos && text.substr(0, end) == seal_of(text.substr(end + 1));
}

bool Record::is_told_by(const std::filesystem::path &file) const
{
  Input told;
  told.read_file(file);
  return told.period_ends() == period_ends && has_settings_of(told, input) &&
         std::all_of(period_ends.begin(), period_ends.end(), [&](const double end) {
           return has_settings_of(told.until(end), input.until(end));
         });
}
} // namespace duofrac
