// The options that choose two executives and the terms on which they are compared.
#pragma once

#include "cli/arguments.hpp"
#include "judge/judge.hpp"

namespace plexdiff {

/// One kind of `--executive`. Each file NAME.cpp in `executives/` defines `ExecutiveKind NAME_executive()`.
struct ExecutiveKind {
  /// What stands before the colon.
  std::string prefix;
  /// `argument` is what follows the colon, if anything. Throws InputError or CannotStart.
  std::function<std::unique_ptr<Oracle>(const std::string& argument, const OracleSettings& settings)> make;
  /// It is built on NASA's executive, and may have its known faults.
  bool has_nasa_core = false;
  /// The mean size of generated cases, if the default is too much for it.
  std::optional<std::uint64_t> nodes;
};

/// An empty text is an option that was not given.
struct MatchOptions {
  std::string executive;
  std::string against;
  std::string dialect;
  std::string expect;
  std::string level;
  std::optional<std::chrono::milliseconds> timeout;
  /// A `plexdiff.toml` other than that of the working folder.
  std::string config;
  /// Try the known faults of NASA's executive on any executive for which no expectations are given.
  bool tries_all_faults = false;
};

/// --executive, --dialect, --timeout and --config.
void add_executive_options(Arguments& command, MatchOptions& options);
/// Those, and --against, --expect and --level.
void add_match_options(Arguments& command, MatchOptions& options);

OracleSettings oracle_settings(const MatchOptions& options);
/// Both take what `--executive` does, and throw InputError.
ExecutiveKind executive_kind(const std::string& executive);
OracleFactory oracle_factory(const std::string& executive, const OracleSettings& settings);

/// Starts both executives, and probes for the dialect and the expectations unless the options give them.
Match make_match(const MatchOptions& given);

/// The exit status for one verdict.
int status_of(const Judgement& judgement);

}  // namespace plexdiff
