// The options that say which cases are generated.
#pragma once

#include "cli/case_options.hpp"
#include "cli/mission_options.hpp"
#include "generators/source.hpp"
#include "judge/judge.hpp"

namespace plexdiff {

/// An empty text is an option that was not given.
struct SourceOptions {
  /// The name of a shipped profile, or a TOML file.
  std::string profile;
  /// A folder of users' plans.
  std::string seeds;
  /// --plan with --script, -l, -L, -I and -r.
  CaseOptions plan;
  std::optional<std::uint64_t> nodes;
  bool unguided = false;
  MissionOptions mission;
};

/// --profile, --seeds, --plan, -l, -L, -r, --nodes, --unguided and the options of `add_mission_options`.
void add_source_options(Arguments& command, SourceOptions& options);

/// Cases within `match.language()`, with scripts grown against `match.model()`. Throws InputError.
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Match& match);
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Language& language,
                                        Semantics model);
/// The options fill in the profile and the users' plans. A user's plan is run on the dialects of both sides of
/// `upgrade`.
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, GeneratorSettings settings,
                                        const Match* upgrade = nullptr);

}  // namespace plexdiff
