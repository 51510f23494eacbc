// Walks over what a linked plan reads.
#pragma once

#include <span>

#include "plan/program.hpp"

namespace plexdiff {

/// Visits each of the terms and all their operands, users first. It passes over `none`.
template <class Visit>
void for_each_read(const Program& program, std::span<const Index> terms, const Visit& visit) {
  for (const Index index : terms) {
    if (index != none) {
      visit(program.terms[index]);
      for_each_read(program, program.terms[index].operands, visit);
    }
  }
}

/// The terms of a node's body. A library call has none: its aliases are read where the library uses them.
inline std::vector<Index> body_terms(const LinkedNode& node) {
  if (node.type == NodeType::LibraryNodeCall) {
    return {};
  }
  std::vector<Index> terms = node.arguments;
  terms.insert(terms.end(), {node.target, node.value});
  for (const LinkedResourceUse& use : node.resources) {
    terms.insert(terms.end(), {use.name, use.amount, use.release});
  }
  return terms;
}

/// The name of a lookup or command, unless it is computed.
inline std::optional<std::string> literal_name(const Term& name) {
  const auto* text = name.literal.get<std::string>();
  return name.op == Op::Literal && text != nullptr ? std::optional(*text) : std::nullopt;
}

/// For each lookup whose name is a literal, the type that some declaration gives it, or `Any`. An Integer serves for a
/// Real too.
inline std::map<std::string, Type> lookup_types(const Program& program) {
  std::map<std::string, Type> types;
  for (const Term& term : program.terms) {
    if (const auto name = is_lookup(term.op) ? literal_name(program.terms[term.operands[0]]) : std::nullopt) {
      Type& type = types[*name];
      type = type == Type::Any || term.type == Type::Integer ? term.type : type;
    }
  }
  return types;
}

constexpr bool is_ordering(Op op) { return op >= Op::Lt && op <= Op::Ge; }
constexpr bool is_numeric_comparison(Op op) { return is_ordering(op) || op == Op::EqNumeric || op == Op::NeNumeric; }

/// Whether the operand counts negatively in a sum or difference, or in the difference of a comparison's two sides.
inline bool is_subtracted(const Term& term, std::size_t operand) {
  return (term.op == Op::Sub || is_numeric_comparison(term.op)) && (operand > 0 || term.operands.size() == 1);
}

inline bool is_time_lookup(const Program& program, const Term& term) {
  return is_lookup(term.op) && lookup_argument_count(term.op, term.operands.size()) == 0 &&
         literal_name(program.terms[term.operands[0]]) == "time";
}

}  // namespace plexdiff
