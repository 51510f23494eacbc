// The options that say which cases are generated.
#pragma once

#include "cli/case_options.hpp"
#include "generators/source.hpp"
#include "judge/judge.hpp"

namespace plexdiff {

/// An empty text is an option that was not given.
struct SourceOptions {
  /// The name of a shipped profile, or a TOML file.
  std::string profile;
  /// A folder of users' plans.
  std::string seeds;
  /// --plan with -l, -L and -r.
  CaseOptions plan;
  std::optional<std::uint64_t> nodes;
  bool unguided = false;
};

/// --profile, --seeds, --plan, -l, -L, -r, --nodes and --unguided.
void add_source_options(Arguments& command, SourceOptions& options);

/// Cases within `match.language()`, with scripts grown against `match.model()`. Throws InputError.
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Match& match);
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Language& language,
                                        Semantics model);
/// The options fill in the profile and the users' plans.
std::unique_ptr<CaseSource> make_source(const SourceOptions& options, GeneratorSettings settings);

}  // namespace plexdiff
