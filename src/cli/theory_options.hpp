// The options that `export` and `verify` share: which theory, and which inputs the world may give.
#pragma once

#include "cli/arguments.hpp"
#include "cli/installation.hpp"
#include "maude/environment.hpp"
#include "maude/session.hpp"

namespace plexdiff {

struct TheoryOptions {
  std::string dialect;
  std::string variants;
  EnvironmentOptions environment;

  [[nodiscard]] OracleSettings settings() const { return {.dialect = dialect, .data_folder = data_folder()}; }
  [[nodiscard]] Theory theory() const { return choose_theory(variants, settings()); }
};

inline void add_theory_options(Arguments& command, TheoryOptions& options) {
  EnvironmentOptions& world = options.environment;
  command.choice("--dialect D", options.dialect, {"paper", "plexil-6.0", "plexil-6.1"},
                 "The dialect (default: plexil-6.0)");
  command.text("--variant NAME,...", options.variants, "Faults of the theory to switch on");
  command.texts("--lookup NAME=VALUE,...", world.lookups,
                "The values of a lookup (default: those that the plan compares it with)");
  command.texts("--result COMMAND=VALUE,...", world.results, "The values that a command returns (default: likewise)");
  command.text("--handles HANDLE,...", world.handles, "The handles that commands get (default: COMMAND_SUCCESS)");
  command.flag("--late-answers", world.late_answers, "Let answers come at any later step, or never");
}

}  // namespace plexdiff
