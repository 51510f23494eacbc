#include "known_faults/describing.hpp"

#include "semantics/run/variables.hpp"

namespace plexdiff::faults {

KnownFault behaviour(std::string_view name, std::string words, std::string source, const Edit& edit) {
  return {.name = std::string(name),
          .in_run = edit,
          .variant = Variant{std::string(name), VariantKind::Deviation, std::move(words), std::move(source), edit}};
}

void leave_uninitialized(const Run& run, Index variable, std::vector<Index>& variables, std::string_view fault,
                         Site site) {
  if (std::erase(variables, variable) > 0 &&
      initial_value(Evaluator(run, {}, run::Mode::Quiet), variable) != run.state.variables[variable]) {
    run.mark(fault, site);
  }
}

KnownFault refusal(std::string_view name, std::initializer_list<const char*> messages,
                   std::function<std::vector<Site>(const Case&, const Program&)> trigger) {
  KnownFault fault{.name = std::string(name), .in_plan = std::move(trigger)};
  for (const char* message : messages) {
    fault.stops.push_back({Verdict::Rejected, message});
  }
  return fault;
}

}  // namespace plexdiff::faults
