#include "plan/interface.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/error.hpp"
#include "plan/text_file.hpp"
#include "plan/value.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view interface_version_line = "version 1";

/// Why no adapter can have all of these; empty if one can.
std::string conflict_in(InterfaceSettings settings) {
  using enum InterfaceSetting;
  if (settings.contains(SleepsBetweenInputs) && !settings.contains(ReadsAtQuiescence)) {
    return fmt::format("{} needs {}", name_of(SleepsBetweenInputs), name_of(ReadsAtQuiescence));
  }
  // An adapter that holds changes back has to answer a lookup at once, or the plan would read an old value.
  for (const InterfaceSetting slow : {IgnoresLookups, AnswersLookupsLater}) {
    for (const InterfaceSetting other : {AnswersLookupsLater, PostsOnlyAskedStates, HonoursThresholds}) {
      if (slow != other && settings.contains(slow) && settings.contains(other)) {
        return fmt::format("{} and {} exclude each other", name_of(slow), name_of(other));
      }
    }
  }
  return "";
}

}  // namespace

InterfaceSettings read_interface(const std::vector<std::string>& lines, const std::string& file) {
  InterfaceSettings settings;
  Line at;
  Line last_setting;
  for (const std::string& whole : lines) {
    ++at.number;
    const std::string_view line = trimmed(whole);
    if (const auto setting = parse_enum<InterfaceSetting>(line)) {
      settings.insert(*setting);
      last_setting = at;
    } else if (line.starts_with("version ") && line != interface_version_line) {
      throw InputError(file, at,
                       fmt::format("found {}, and this plexdiff reads {}", quoted_text(line), interface_version_line));
    } else if (!line.empty() && !line.starts_with('#') && line != interface_version_line) {
      throw InputError(file, at,
                       fmt::format("found {}, expected one of {}", quoted_text(line.substr(0, 60)),
                                   fmt::join(Spelling<InterfaceSetting>::names, ", ")));
    }
  }
  if (const std::string conflict = conflict_in(settings); !conflict.empty()) {
    throw InputError(file, last_setting, conflict);
  }
  return settings;
}

std::vector<std::string> write_interface(InterfaceSettings settings) {
  if (settings.empty()) {
    return {};
  }
  std::vector<std::string> lines{std::string(interface_version_line)};
  for (const InterfaceSetting setting : all_values<InterfaceSetting>()) {
    if (settings.contains(setting)) {
      lines.emplace_back(name_of(setting));
    }
  }
  return lines;
}

bool is_consistent(InterfaceSettings settings) { return conflict_in(settings).empty(); }

}  // namespace plexdiff
