// plexdiff rules: the rule tables and the variants.
#include <memory>

#include <fmt/format.h>

#include "cli/arguments.hpp"
#include "known_faults/known_faults.hpp"
#include "mutants/catalogue.hpp"
#include "mutants/mutants.hpp"
#include "semantics/description.hpp"

namespace plexdiff {
namespace {

struct RulesCommand {
  std::string dialect{newest_dialect};
  std::vector<std::string> switched_on;
  bool only_variants = false;

  [[nodiscard]] int run() const {
    const std::vector<Variant> faults = variants_of(known_faults());
    const Semantics semantics = make_semantics(dialect, switched_on, faults);
    if (only_variants) {
      fmt::print("{}\n{}", describe_variants(named_variants(faults)), describe_variants(derive_mutants(semantics)));
    } else {
      fmt::print("## Rules of {}\n\n{}## Dialects\n\n{}\n## Variants\n\n{}", semantics.dialect,
                 describe_rules(semantics.rules), describe_dialects(), describe_variants(named_variants(faults)));
    }
    return exit_status::ok;
  }
};

}  // namespace

void add_rules_command(Arguments& program) {
  const auto options = std::make_shared<RulesCommand>();
  Arguments command = program.command("rules", "Print the rule tables, dialects and variants as Markdown");
  command.text("--dialect D", options->dialect, "Whose rules to print (default: the newest)");
  command.texts("--with VARIANT", options->switched_on, "Switch a variant on first");
  command.flag("--variants", options->only_variants, "Print only the variants, with every derived mutant");
  command.action([options] { return options->run(); });
}

}  // namespace plexdiff
