#include "known_faults/terms.hpp"

#include <algorithm>
#include <cmath>

namespace plexdiff::faults {

Uses::Uses(const Program& program)
    : sites_(program.terms.size()), users_(program.terms.size(), none), shared_(program.terms.size()) {
  for (Index index = 0; index < program.nodes.size(); ++index) {
    const LinkedNode& node = program.nodes[index];
    for (const Index term : body_terms(node)) {
      visit(program, term, none, {index});
    }
    for (const Index variable : node.variables) {
      visit(program, program.variables[variable].initial, none, {index});
    }
    for (const Condition condition : all_values<Condition>()) {
      visit(program, node.conditions[condition], none, {index, condition});
    }
  }
}

void Uses::visit(const Program& program, Index term, Index user, Site site) {
  if (term == none) {
    return;
  }
  if (sites_[term].node != none) {
    shared_[term] = true;
    return;
  }
  sites_[term] = site;
  users_[term] = user;
  for (const Index operand : program.terms[term].operands) {
    visit(program, operand, term, site);
  }
}

Index Uses::root_of(Index term) const {
  while (!shared_[term] && users_[term] != none) {
    term = users_[term];
  }
  return shared_[term] ? none : term;
}

std::vector<Index> body_terms(const LinkedNode& node) {
  std::vector<Index> terms = node.arguments;
  terms.insert(terms.end(), {node.target, node.value});
  for (const LinkedResourceUse& use : node.resources) {
    terms.insert(terms.end(), {use.name, use.amount, use.release, use.priority});
  }
  return terms;
}

bool has_term(const Program& program, Index term, const std::function<bool(const Term&)>& is_such) {
  return term != none && (is_such(program.terms[term]) ||
                          std::ranges::any_of(program.terms[term].operands,
                                              [&](Index operand) { return has_term(program, operand, is_such); }));
}

std::vector<Site> sites_where(const Program& program, const std::function<bool(const Term&)>& is_such) {
  std::vector<Site> sites;
  std::optional<Uses> uses;
  for (Index term = 0; term < program.terms.size(); ++term) {
    if (is_such(program.terms[term])) {
      sites.push_back((uses ? *uses : uses.emplace(program)).site_of(term));
    }
  }
  return sites;
}

void collect_variables(const Program& program, Index term, std::set<Index>& found) {
  has_term(program, term, [&](const Term& inner) {
    if (inner.op == Op::Variable && found.insert(inner.target).second) {
      collect_variables(program, program.variables[inner.target].initial, found);
    }
    return false;
  });
}

bool is_identical(const Value& left, const Value& right) {
  return left == right && std::signbit(left.number().value_or(0)) == std::signbit(right.number().value_or(0));
}

bool changes_expression(const run::Evaluator& evaluator, Index root) {
  if (root == none) {
    return true;
  }
  Value revised = evaluator.in_mode(run::Mode::Quiet).value_or_unknown(root);
  Value stated = evaluator.in_mode(run::Mode::Plain).value_or_unknown(root);
  if (evaluator.run().options.notation != Notation::Typed) {
    revised = promoted(std::move(revised), Type::Real);
    stated = promoted(std::move(stated), Type::Real);
  }
  return !is_identical(revised, stated);
}

double rounded_real(Op op, double number) {
  return op == Op::Ceil    ? std::ceil(number)
         : op == Op::Floor ? std::floor(number)
         : op == Op::Round ? std::round(number)
                           : std::trunc(number);
}

bool is_rounded_real(const Program& program, const Term& term) {
  const auto is_real = [&](Index operand) {
    const Term& inner = program.terms[operand];
    return inner.type != Type::Integer || is_rounded_real(program, inner);
  };
  return term.type == Type::Integer && (is_rounding(term.op) || is_arithmetic(term.op)) &&
         std::ranges::any_of(term.operands, is_real);
}

bool is_promotion(const Program& program, const Term& term) {
  return term.op == Op::Add && term.type == Type::Real && term.operands.size() == 1 &&
         program.terms[term.operands[0]].type == Type::Integer;
}

}  // namespace plexdiff::faults
