// What a result of `verify` takes for granted, in words.
#include "maude/assumptions.hpp"

#include <fmt/format.h>

namespace plexdiff {
namespace {

std::string value_list(const std::vector<Value>& values) {
  std::string text;
  for (const Value& value : values) {
    text += (text.empty() ? "" : ", ") + to_text(value);
  }
  return text;
}

std::string handles_text(const Environment& environment, const Program& program) {
  std::vector<Value> others;
  for (const Term& term : program.terms) {
    if (term.literal.type() == Type::CommandHandle && std::ranges::count(environment.handles, term.literal) == 0 &&
        std::ranges::count(others, term.literal) == 0) {
      others.push_back(term.literal);
    }
  }
  return fmt::format(
      "  a command gets one handle: {}{}\n", value_list(environment.handles),
      others.empty() ? "" : fmt::format(" (the plan also tests for {}; see --handles)", value_list(others)));
}

std::string clock_text(const Clock& clock) {
  std::string text =
      clock.deadlines.empty()
          ? ""
          : "  time starts at 0, and stands still or jumps to a deadline of the plan, but never stops for good\n";
  if (!clock.read_elsewhere) {
    return text;
  }
  return text +
         (clock.deadlines.empty() ? "  time stays at 0, since the plan reads it but compares it with no deadline"
                                  : "  the plan also reads time where it sets no deadline") +
         " (see --lookup time=...)\n";
}

}  // namespace

std::string assumptions_text(const Environment& environment, const Program& program) {
  std::string text;
  for (const ValueSet& set : environment.lookups) {
    text +=
        fmt::format("  lookup {} = {} (given)\n",
                    set.subject.arguments.empty() ? set.subject.name : to_text(set.subject), value_list(set.values));
  }
  for (const ValueSet& set : environment.results) {
    text += fmt::format("  result {} = {} (given)\n", set.subject.name, value_list(set.values));
  }
  for (const DerivedSet& set : environment.derived) {
    text += fmt::format("  {} {} = {} (from the plan)\n", set.is_result ? "result" : "lookup",
                        set.name.value_or("with a computed name"), value_list(set.values));
  }
  const auto has = [&](NodeType type) { return std::ranges::count(program.nodes, type, &LinkedNode::type) > 0; };
  if (has(NodeType::Command)) {
    text += handles_text(environment, program);
  }
  if (has(NodeType::Command) || has(NodeType::Update)) {
    text += environment.late_answers ? "  an answer comes at any later step, or never\n"
                                     : "  an answer comes before the next macro step (see --late-answers)\n";
  }
  return environment.clock ? text + clock_text(*environment.clock) : text;
}

}  // namespace plexdiff
