#include "missions/influence.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "plan/walk.hpp"

namespace plexdiff::missions {
namespace {

bool reads_outcome(Op op) {
  return op == Op::OutcomeOf || op == Op::FailureOf || (op >= Op::Succeeded && op <= Op::PostconditionFailed);
}

/// The type that an operator asks of an operand that has none.
Type operand_type(const Program& program, const Term& user) {
  const Operands wanted = signature_of(user.op).operands;
  for (const Index operand : user.operands) {
    if (wanted != Operands::Anything && program.terms[operand].type != Type::Any) {
      return program.terms[operand].type;
    }
  }
  return wanted == Operands::Boolean  ? Type::Boolean
         : wanted == Operands::String ? Type::String
         : wanted == Operands::Array  ? Type::IntegerArray
                                      : Type::Integer;
}

}  // namespace

Influence::Influence(const Case& subject, const Program& linked)
    : program(linked), writers_(linked.variables.size()), reached_(linked.terms.size()) {
  for (Index node = 0; node < program.nodes.size(); ++node) {
    if (const Index target = program.nodes[node].target; target != none) {
      writers_[program.written_variable(target)].push_back(node);
    }
  }
  for (const Term& term : program.terms) {
    if (is_lookup(term.op)) {
      lookups_.push_back(static_cast<Index>(constant_.size()));
    }
    const bool fixed_operands = std::ranges::all_of(term.operands, [&](Index operand) { return constant_[operand]; });
    constant_.push_back(fixed_operands &&
                        (term.op == Op::Literal || term.op == Op::ArrayElement || is_function(term.op)));
  }
  spread();
  infer_types(subject);
  gather_comparisons();
}

/// The terms whose values flow into this one.
std::vector<Index> Influence::inputs_of(Index index) const {
  const Term& term = program.terms[index];
  std::vector<Index> inputs = is_lookup(term.op) ? std::vector<Index>{} : term.operands;
  if (term.op == Op::Variable) {
    inputs.push_back(program.variables[term.target].initial);
    for (const Index writer : writers_[term.target]) {
      inputs.push_back(program.nodes[writer].type == NodeType::Assignment ? program.nodes[writer].value : none);
    }
  } else if (reads_outcome(term.op)) {
    using enum Condition;
    for (const Condition condition : {Skip, Pre, Exit, Invariant, Post}) {
      inputs.push_back(program.nodes[term.target].conditions[condition]);
    }
  }
  std::erase(inputs, none);
  return inputs;
}

void Influence::spread() {
  std::vector<std::vector<Index>> users(program.terms.size());
  std::vector<Index> pending;
  const auto is_command = [&](Index node) { return program.nodes[node].type == NodeType::Command; };
  for (Index index = 0; index < program.terms.size(); ++index) {
    const Term& term = program.terms[index];
    for (const Index input : inputs_of(index)) {
      users[input].push_back(index);
    }
    if (is_lookup(term.op) || term.op == Op::HandleOf ||
        (term.op == Op::Variable && std::ranges::any_of(writers_[term.target], is_command))) {
      pending.push_back(index);
    }
  }
  while (!pending.empty()) {
    const Index index = pending.back();
    pending.pop_back();
    if (!reached_[index]) {
      reached_[index] = true;
      pending.insert(pending.end(), users[index].begin(), users[index].end());
    }
  }
}

Feeders Influence::feeders(Index term) const {
  Feeders found;
  std::set<Index> seen;
  for (std::vector<Index> pending{term}; !pending.empty();) {
    const Index index = pending.back();
    pending.pop_back();
    if (!reaches(index) || !seen.insert(index).second) {
      continue;
    }
    const Term& next = program.terms[index];
    if (is_lookup(next.op)) {
      found.lookups.push_back(index);
    } else if (next.op == Op::Variable) {
      std::ranges::copy_if(writers_[next.target], std::back_inserter(found.nodes), [&](Index writer) {
        return program.nodes[writer].type == NodeType::Command || reaches(program.nodes[writer].value);
      });
    } else if (is_about_node(next.op)) {
      found.nodes.push_back(next.target);
    }
    std::ranges::copy(inputs_of(index), std::back_inserter(pending));
  }
  return found;
}

bool Influence::names_one_state(Index lookup) const {
  const Term& term = program.terms[lookup];
  const std::size_t count = 1 + lookup_argument_count(term.op, term.operands.size());
  return std::ranges::all_of(std::span(term.operands).first(count), [&](Index operand) { return constant_[operand]; });
}

std::string Influence::name_in(Index term) const {
  const auto* name = program.terms[term].literal.get<std::string>();
  return name != nullptr ? *name : "";
}

void Influence::expect_type(Index term, const Parameter& type) {
  if (term == none || !is_lookup(program.terms[term].op) || type.type == Type::Any || is_internal(type.type)) {
    return;
  }
  if (const std::string name = name_in(program.terms[term].operands[0]); name.empty()) {
    term_types_.emplace(term, type);
  } else {
    named_types_.emplace(name, type);
  }
}

/// The first word on a state counts, so declarations come before uses.
void Influence::infer_types(const Case& subject) {
  for_each_plan(subject, [&](const Plan& plan) {
    for (const Prototype& state : plan.lookups) {
      if (state.result && state.result->type != Type::Any) {
        named_types_.emplace(state.name, *state.result);
      }
    }
  });
  named_types_.emplace("time", Parameter{Type::Real});
  for (Index node = 0; node < program.nodes.size(); ++node) {
    const LinkedNode& linked = program.nodes[node];
    for (const Index condition : linked.conditions.items) {
      expect_type(condition, {Type::Boolean});
    }
    expect_type(linked.value, linked.type == NodeType::Assignment ? result_type(node) : Parameter{Type::String});
  }
  for (const Term& user : program.terms) {
    if (is_function(user.op) && user.op != Op::IsKnown) {
      for (const Index operand : user.operands) {
        expect_type(operand, {operand_type(program, user)});
      }
    } else if (!is_function(user.op) && !user.operands.empty()) {
      expect_type(user.operands[0], {is_lookup(user.op) ? Type::String : Type::IntegerArray});
    }
  }
}

Parameter Influence::state_type(Index lookup) const {
  if (const auto named = named_types_.find(name_in(program.terms[lookup].operands[0])); named != named_types_.end()) {
    return named->second;
  }
  const auto found = term_types_.find(lookup);
  return found != term_types_.end() ? found->second : Parameter{Type::Integer};
}

Parameter Influence::result_type(Index node) const {
  const Index target = program.nodes[node].target;
  return {program.terms[target].type, program.variables[program.written_variable(target)].max_size};
}

void Influence::gather_comparisons() {
  for (const Term& term : program.terms) {
    for (std::size_t side = 0; side < 2 && is_comparison(term.op) && term.operands.size() == 2; ++side) {
      const Term& other = program.terms[term.operands[1 - side]];
      const Index initial = other.op == Op::Variable ? program.variables[other.target].initial : none;
      const Value& value = initial != none ? program.terms[initial].literal : other.literal;
      if (!is_scalar(value.type())) {
        continue;
      }
      const Feeders found = feeders(term.operands[side]);
      for (const Index lookup : found.lookups) {
        compared_[name_in(program.terms[lookup].operands[0])].push_back(value);
      }
      for (const Index node : found.nodes) {
        if (program.nodes[node].type == NodeType::Command) {
          compared_[name_in(program.nodes[node].value)].push_back(value);
        }
      }
    }
  }
}

std::vector<Value> Influence::compared_with(const std::string& name) const {
  const auto found = compared_.find(name);
  return found != compared_.end() ? found->second : std::vector<Value>{};
}

void Influence::check(const Ranges& ranges) const {
  using Types = std::multimap<std::string, Type>;
  const auto check_each = [&](const std::map<std::string, Range>& given, const Types& types, const char* what) {
    for (const auto& [name, range] : given) {
      // A computed name is listed as the empty one, and may be any.
      if (!types.contains(name) && !types.contains("")) {
        throw InputError(ranges.origin.file, range.line, fmt::format("the plan has no {} {}", what, quoted_text(name)));
      }
      for (auto [use, end] = types.equal_range(name); use != end; ++use) {
        if (!range.suits(use->second)) {
          throw InputError(ranges.origin.file, range.line,
                           fmt::format("expected values of type {} for {}", name_of(use->second), quoted_text(name)));
        }
      }
    }
  };
  Types states;
  for (const Index lookup : lookups_) {
    states.emplace(name_in(program.terms[lookup].operands[0]), state_type(lookup).type);
  }
  Types results;
  for (const LinkedNode& node : program.nodes) {
    if (node.type == NodeType::Command && node.target != none) {
      results.emplace(name_in(node.value), program.terms[node.target].type);
    }
  }
  check_each(ranges.lookups, states, "lookup");
  check_each(ranges.results, results, "command with a result called");
}

}  // namespace plexdiff::missions
