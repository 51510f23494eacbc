// Forms that TestExec and the reference run, although no release's schema allows them. A strict executive may refuse
// a plan that has one.
#pragma once

#include "plan/walk.hpp"

namespace plexdiff {

enum class Departure : std::uint8_t { UnknownLiteral, UntypedLength, UntypedField, EmptyArray, LooseResult };
template <>
struct Spelling<Departure> {
  static constexpr auto names =
      spellings("a literal is UNKNOWN", "STRLEN stands where any type may", "a node's field stands where any type may",
                "an array literal is empty", "a declared result has no type");
};

EnumSet<Departure> schema_departures(const Plan& plan);
EnumSet<Departure> schema_departures(const Case& subject);

/// Their names, in order.
std::vector<std::string> departure_reasons(EnumSet<Departure> departures);

/// Calls `visit` on each expression of the node that stands where any type may, and says whether IsKnown takes it.
template <class AnyNode, class Visit>
void for_each_untyped_place(AnyNode& node, const Visit& visit) {
  for_each_expression(node, [&](auto& outer) {
    if (outer.op == Op::IsKnown && !outer.operands.empty()) {
      visit(outer.operands[0], true);
    }
    for (std::size_t i = 1; is_lookup(outer.op) && i <= lookup_argument_count(outer.op, outer.operands.size()); ++i) {
      visit(outer.operands[i], false);
    }
  });
  const auto visit_bindings = [&](auto& bindings) {
    for (auto& binding : bindings) {
      visit(binding.value, false);
    }
  };
  if (auto* command = std::get_if<CommandBody>(&node.body)) {
    for (auto& argument : command->arguments) {
      visit(argument, false);
    }
  } else if (auto* update = std::get_if<UpdateBody>(&node.body)) {
    visit_bindings(update->pairs);
  } else if (auto* call = std::get_if<LibraryCallBody>(&node.body)) {
    visit_bindings(call->aliases);
  }
}

}  // namespace plexdiff
