// `plexdiff.toml`: defaults for the options, and executives by name. See docs/nightly.md.
#pragma once

#include <map>

#include "cli/match_options.hpp"

namespace plexdiff {

/// The table `[fuzz]`. An empty text is a key that was not given.
struct FuzzSettings {
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> cases;
  std::optional<std::uint64_t> jobs;
  std::optional<std::uint64_t> stop_after;
  std::optional<std::uint64_t> nodes;
  std::optional<std::chrono::milliseconds> time;
  std::string profile;
  std::string seeds;
  std::string baseline;
  std::optional<std::uint64_t> min_compared;
};

struct Settings {
  MatchOptions defaults;
  std::map<std::string, MatchOptions> executives;
  FuzzSettings fuzz;
};

/// Paths in the text are taken from the folder of `file`. Throws InputError, naming the file, the line and the cause,
/// also for a key that it does not know.
Settings read_settings(std::string_view text, const std::filesystem::path& file);

/// Reads `config`. If that is empty it reads the `plexdiff.toml` of the working folder, if there is one; "none" reads
/// nothing.
Settings load_settings(const std::string& config);

/// The options with the names of executives resolved. What they leave open comes from the named executive, and else
/// from the top of the file.
MatchOptions with_settings(MatchOptions options, const Settings& settings);
/// The same, with the settings that the options name.
MatchOptions with_settings(const MatchOptions& options);

/// Sets an option that was not given.
inline void default_to(std::string& option, const std::string& value) { option = option.empty() ? value : option; }
template <class Value>
void default_to(std::optional<Value>& option, const std::optional<Value>& value) {
  option = option ? option : value;
}

}  // namespace plexdiff
