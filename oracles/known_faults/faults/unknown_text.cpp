// Text that is read through a pointer which is set only if the text is known.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view unknown_name = "unknown-command-name";
constexpr std::string_view unknown_name_sent = "unknown-command-name-sent";
constexpr std::string_view unknown_name_runs_on = "unknown-command-name-runs-on";
constexpr std::string_view unknown_initializer = "unknown-string-initializer";
/// Switched on besides by the variants, which stand in for an executive that crashes.
constexpr std::string_view stops_there = "stops-there";

/// Trigger: a command starts while its name is Unknown.
struct UnknownName : FaultHook<UnknownName> {
  void chosen(Run& run, std::span<const Redex> redexes) override {
    for (const Redex& redex : redexes) {
      const LinkedNode& node = run.program.nodes[redex.node];
      if (node.type != NodeType::Command || !run.rule_of(redex).effects.contains(Effect::SendCommand) ||
          run::RunView(run).value_of(node.value).known()) {
        continue;
      }
      for (const std::string& fault : *switches) {
        run.mark(fault, {redex.node}, false);
      }
      if (has(stops_there)) {
        throw Halt{Ending::CutShort, "the executive reads the Unknown name of a command"};
      }
    }
  }
};

/// Trigger: a String gets a computed initial value that is Unknown.
struct UnknownInitializer : FaultHook<UnknownInitializer> {
  void reduced(Run& run, Transition& transition) override {
    for (const run::InitialValue& initial : transition.initial_values) {
      const LinkedVariable& variable = run.program.variables[initial.variable];
      if (variable.type != Type::String || variable.initial == none || initial.value.known()) {
        continue;
      }
      run.mark(unknown_initializer, {transition.node}, false);
      if (has(stops_there)) {
        throw Halt{Ending::CutShort, "the executive reads the Unknown initial value of " + variable.name};
      }
    }
  }
};

template <class Family>
KnownFault with_stand_in(KnownFault fault, std::string words, std::string source) {
  fault.variant =
      Variant{fault.name, VariantKind::Deviation, std::move(words), std::move(source), with_hook<Family>(stops_there)};
  return fault;
}

KnownFault by_unknown_name(std::string_view name, const std::vector<Stop>& stops) {
  KnownFault fault = stop<UnknownName>(name, stops);
  fault.cause = unknown_name;
  return fault;
}

std::vector<Site> computed_array_initializers(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (const LinkedVariable& variable : program.variables) {
    if (is_array(variable.type) && variable.initial != none && program.terms[variable.initial].op != Op::Literal) {
      sites.push_back({variable.owner});
    }
  }
  return sites;
}

std::vector<Site> scalar_array_initializers(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (const LinkedVariable& variable : program.variables) {
    if (variable.scalar_initial) {
      sites.push_back({variable.owner});
    }
  }
  return sites;
}

}  // namespace

std::vector<KnownFault> unknown_text_faults() {
  // Release 6 fails a check that has no message. Release 4.6 follows the pointer, and may then do anything.
  const Stop stray_crash{Verdict::Crash, "was killed by", Timing::FromThatStep, "plexil-4.6"};
  return {
      with_stand_in<UnknownName>(
          by_unknown_name(unknown_name, {{Verdict::Crash, "CommandImpl.cc"}, stray_crash}),
          "a command whose name is Unknown crashed the executive, and were not an error of the plan",
          "no document; a crash is never right"),
      by_unknown_name(unknown_name_sent,
                      {{Verdict::Disagree, "the name of a command is Unknown", Timing::FromThatStep, "plexil-4.6"}}),
      by_unknown_name(unknown_name_runs_on, {{Verdict::Hang, "limit on output", Timing::FromThatStep, "plexil-4.6"}}),
      with_stand_in<UnknownInitializer>(stop<UnknownInitializer>(unknown_initializer, {stray_crash}),
                                        "a String whose computed initial value is Unknown crashed the executive",
                                        "manual, PLEXIL Reference: Variables"),
      {.name = "computed-array-initializer",
       .in_plan = computed_array_initializers,
       .stops = {{Verdict::Crash, "array initial value is unknown"}}},
      {.name = "scalar-does-not-fill-array",
       .in_plan = scalar_array_initializers,
       .stops = {{Verdict::Disagree, "differs from initializer's type"}}}};
}

}  // namespace plexdiff::faults
