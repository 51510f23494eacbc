// Values for lookups and commands' results, taken from what the plan compares them with.
//
// A *source* is a lookup, a result or a variable. Sources that are assigned to or compared with each other share their
// landmarks.
#include "maude/derived_values.hpp"

#include <cmath>
#include <numeric>

#include "maude/landmarks.hpp"
#include "maude/reads.hpp"
#include "plan/language.hpp"

namespace plexdiff {
namespace {

/// A multiple of at most one source, plus a constant.
struct Linear {
  Index source = none;
  double factor = 0;
  double constant = 0;
};

std::optional<Linear> linear_sum(const Linear& left, const Linear& right, double sign) {
  if (left.source != none && right.source != none && left.source != right.source) {
    return std::nullopt;
  }
  return Linear{std::min(left.source, right.source), left.factor + sign * right.factor,
                left.constant + sign * right.constant};
}

std::optional<Linear> linear_product(const Linear& left, const Linear& right, bool divide) {
  if (right.source == none) {
    const double by = divide ? 1 / right.constant : right.constant;
    return Linear{left.source, left.factor * by, left.constant * by};
  }
  return left.source == none && !divide ? linear_product(right, left, false) : std::nullopt;
}

class Derivation {
 public:
  Derivation(const Plan& plan, const Program& program)
      : plan_(plan),
        program_(program),
        marks_(program.variables.size()),
        leader_(program.variables.size()),
        lookup_types_(lookup_types(program)) {
    std::iota(leader_.begin(), leader_.end(), 0);
    for (const LinkedNode& node : program.nodes) {
      if (node.target != none) {
        written_.insert(program.written_variable(node.target));
      }
    }
    for (Index variable = 0; variable < program.variables.size(); ++variable) {
      marks_[variable].size = program.variables[variable].max_size;
    }
    for (Index variable = 0; variable < program.variables.size(); ++variable) {
      note_flow(variable, program.variables[variable].initial, program.variables[variable].type);
    }
    for (const LinkedNode& node : program.nodes) {
      note_node(node);
    }
    for (Index term = 0; term < program.terms.size(); ++term) {
      note_term(term);
    }
  }

  std::vector<DerivedSet> sets() {
    std::vector<DerivedSet> all;
    for (const auto& [key, source] : world_) {
      const auto& [is_result, name, type] = key;
      const Type guessed = guesses_.contains(source) ? guesses_[source] : Type::Real;
      DerivedSet set{is_result, name, type == Type::Any ? guessed : type, type != Type::Any};
      const Landmarks& marks = marks_of(source);
      set.values = marks.values(is_array(set.type) ? element_of(set.type) : set.type);
      if (is_array(set.type)) {
        const std::size_t size = declared_size(set).value_or(marks.size.value_or(1));
        for (Value& value : set.values) {
          value =
              Value{Array{element_of(set.type), std::vector<Value>(std::min(size, marks.size.value_or(size)), value)}};
        }
      }
      // A plan asks whether a result is known in order to wait for it, and not because it may be Unknown.
      if (marks.tested_for_unknown && !is_result) {
        set.values.emplace_back();
      }
      all.push_back(std::move(set));
    }
    return all;
  }

 private:
  [[nodiscard]] std::optional<std::size_t> declared_size(const DerivedSet& set) const {
    for (const Prototype& declared : set.is_result ? plan_.commands : plan_.lookups) {
      if (declared.name == set.name && declared.result) {
        return declared.result->max_size;
      }
    }
    return std::nullopt;
  }

  Index world_source(bool is_result, Index name, Type type) {
    const std::optional<std::string> text = literal_name(program_.terms[name]);
    // One library may declare a lookup that another uses undeclared.
    if (!is_result && text) {
      type = lookup_types_[*text];
    }
    const auto [entry, fresh] = world_.try_emplace({is_result, text, type}, static_cast<Index>(marks_.size()));
    if (fresh) {
      leader_.push_back(entry->second);
      marks_.emplace_back();
    }
    return entry->second;
  }

  Index leader_of(Index source) {
    while (leader_[source] != source) {
      source = leader_[source] = leader_[leader_[source]];
    }
    return source;
  }

  Landmarks& marks_of(Index source) { return marks_[leader_of(source)]; }

  void join(Index source, Index other) {
    if (leader_of(source) != leader_of(other)) {
      marks_of(source).merge(marks_of(other));
      leader_[leader_of(other)] = leader_of(source);
    }
  }

  /// A literal, or a variable that has one from its declaration and is never written.
  [[nodiscard]] const Value* constant_of(const Term& term) const {
    if (term.op == Op::Variable && !written_.contains(term.target)) {
      const Index initial = program_.variables[term.target].initial;
      return initial != none && program_.terms[initial].op == Op::Literal ? &program_.terms[initial].literal : nullptr;
    }
    return term.op == Op::Literal ? &term.literal : nullptr;
  }

  /// Of a term that is nothing but a source, or an element of one.
  Index source_of(const Term& term) {
    if (term.op == Op::ArrayElement) {
      return source_of(program_.terms[term.operands[0]]);
    }
    if (is_lookup(term.op)) {
      return world_source(false, term.operands[0], term.type);
    }
    return term.op == Op::Variable && constant_of(term) == nullptr ? term.target : none;
  }

  /// What the term's value is computed from. A Boolean part has been judged by its own comparison.
  void gather(Index index, std::vector<Index>& sources, std::vector<Value>& constants) {
    const Term& term = program_.terms[index];
    if (const Value* constant = constant_of(term)) {
      constants.push_back(*constant);
    } else if (const Index source = source_of(term); source != none) {
      if (!is_time_lookup(program_, term)) {
        sources.push_back(source);
      }
    } else if (term.op == Op::ArrayElement) {
      gather(term.operands[0], sources, constants);
    } else if (term.type != Type::Boolean) {
      for (const Index operand : term.operands) {
        gather(operand, sources, constants);
      }
    }
  }

  /// For a comparison, the difference of its sides.
  std::optional<Linear> linear(const Term& term) {
    if (const Value* constant = constant_of(term)) {
      return constant->number() ? std::optional(Linear{none, 0, *constant->number()}) : std::nullopt;
    }
    if (const Index source = source_of(term); source != none) {
      return Linear{source, 1, 0};
    }
    const bool product = term.op == Op::Mul || (term.op == Op::Div && term.type == Type::Real);
    if (!product && term.op != Op::Add && term.op != Op::Sub && !is_numeric_comparison(term.op)) {
      return std::nullopt;
    }
    std::optional<Linear> result = Linear{none, 0, product ? 1.0 : 0.0};
    for (std::size_t i = 0; i < term.operands.size() && result; ++i) {
      const std::optional<Linear> part = linear(program_.terms[term.operands[i]]);
      result = !part     ? std::nullopt
               : product ? linear_product(*result, *part, term.op == Op::Div && i > 0)
                         : linear_sum(*result, *part, is_subtracted(term, i) ? -1 : 1);
    }
    return result;
  }

  void note_comparison(const Term& term) {
    if (const auto line = is_numeric_comparison(term.op) ? linear(term) : std::nullopt) {
      const double cut = -line->constant / line->factor;
      if (line->source != none && std::isfinite(cut)) {
        const bool below = (term.op == Op::Ge || term.op == Op::Lt) == (line->factor > 0);
        Landmarks& marks = marks_of(line->source);
        if (below || !is_ordering(term.op)) {
          marks.cuts_below.insert(cut);
        }
        if (!below || !is_ordering(term.op)) {
          marks.cuts_above.insert(cut);
        }
      }
      if (line->factor != 0 || line->source == none) {
        return;
      }
    }
    std::vector<Index> sources;
    std::vector<Value> constants;
    for (const Index side : term.operands) {
      gather(side, sources, constants);
    }
    for (const Index source : sources) {
      join(sources[0], source);
      Landmarks& marks = marks_of(source);
      marks.compared_with_variables |= sources.size() > 1;
      marks.distorted |=
          std::ranges::any_of(term.operands, [&](Index side) { return is_function(program_.terms[side].op); });
      for (const Value& constant : constants) {
        marks.add(constant);
      }
    }
  }

  /// The type that an undeclared lookup has to have where it stands. An Integer serves for a Real too.
  void guess(Index index, Type type) {
    const Term& term = program_.terms[index];
    if (is_lookup(term.op) && term.type == Type::Any && type != Type::Any) {
      Type& guessed = guesses_[source_of(term)];
      guessed = guessed == Type::Integer ? guessed : type;
    }
  }

  [[nodiscard]] Type operand_type(const Term& term) const {
    const bool real =
        std::ranges::any_of(term.operands, [&](Index other) { return program_.terms[other].type == Type::Real; });
    switch (signature_of(term.op).operands) {
      case Operands::Boolean:
        return Type::Boolean;
      case Operands::Numeric:
        return real ? Type::Real : Type::Integer;
      case Operands::String:
        return Type::String;
      case Operands::Array:
        return Type::RealArray;
      default:
        return Type::Any;
    }
  }

  /// An index is compared with the bounds of its array.
  void note_index(const Term& element) {
    const std::optional<Linear> line = linear(program_.terms[element.operands[1]]);
    if (!line || line->source == none || line->factor == 0) {
      return;
    }
    const Term& array = program_.terms[element.operands[0]];
    const std::size_t size = array.op == Op::Variable ? program_.variables[array.target].max_size.value_or(0) : 0;
    Landmarks& marks = marks_of(line->source);
    for (const double bound : {0.0, static_cast<double>(size)}) {
      (line->factor > 0 ? marks.cuts_below : marks.cuts_above).insert((bound - line->constant) / line->factor);
    }
  }

  void note_term(Index index) {
    const Term& term = program_.terms[index];
    if (is_lookup(term.op)) {
      source_of(term);
      guess(term.operands[0], Type::String);
    } else if (term.op == Op::ArrayElement) {
      guess(term.operands[0], Type::RealArray);
      guess(term.operands[1], Type::Integer);
      note_index(term);
    } else if (term.op == Op::IsKnown) {
      if (const Index source = source_of(program_.terms[term.operands[0]]); source != none) {
        marks_of(source).tested_for_unknown = true;
      }
    } else if (is_function(term.op)) {
      for (const Index operand : term.operands) {
        guess(operand, operand_type(term));
      }
      if (term.op >= Op::EqBoolean && term.op <= Op::Ge) {
        note_comparison(term);
      }
    }
  }

  void note_flow(Index variable, Index value, Type type) {
    if (value == none) {
      return;
    }
    guess(value, type);
    std::vector<Index> sources;
    std::vector<Value> constants;
    gather(value, sources, constants);
    for (const Index source : sources) {
      join(variable, source);
      marks_of(variable).distorted |= source != variable && is_function(program_.terms[value].op);
    }
    std::vector<Value>& held = marks_of(variable).held;
    held.insert(held.end(), constants.begin(), constants.end());
  }

  void note_node(const LinkedNode& node) {
    for (const Index condition : node.conditions.items) {
      if (condition != none) {
        guess(condition, Type::Boolean);
      }
    }
    if (node.type == NodeType::Assignment) {
      note_flow(program_.written_variable(node.target), node.value, program_.terms[node.target].type);
    } else if (node.type == NodeType::Command) {
      guess(node.value, Type::String);
      if (node.target != none && !is_print_command(literal_name(program_.terms[node.value]).value_or(""))) {
        join(program_.written_variable(node.target), world_source(true, node.value, program_.terms[node.target].type));
      }
    }
  }

  const Plan& plan_;
  const Program& program_;
  std::set<Index> written_;
  /// By source: first the variables, and then the entries of `world_`. Those that share landmarks have one leader.
  std::vector<Landmarks> marks_;
  std::vector<Index> leader_;
  std::map<std::string, Type> lookup_types_;
  std::map<std::tuple<bool, std::optional<std::string>, Type>, Index> world_;
  std::map<Index, Type> guesses_;
};

}  // namespace

std::vector<DerivedSet> derived_values(const Plan& plan, const Program& program) {
  return Derivation(plan, program).sets();
}

}  // namespace plexdiff
