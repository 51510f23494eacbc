// What triggers need to know of a program's terms.
#pragma once

#include <set>

#include "semantics/run/evaluate.hpp"

namespace plexdiff::faults {

/// Where each term stands.
class Uses {
 public:
  explicit Uses(const Program& program);

  /// For a term that is shared, such as a variable or an alias, the first in the plan.
  [[nodiscard]] Site site_of(Index term) const { return sites_[term].node != none ? sites_[term] : Site{0}; }
  /// The term of which it is an operand there, or `none`.
  [[nodiscard]] Index user_of(Index term) const { return users_[term]; }
  /// The outermost term around it; `none` if there are several.
  [[nodiscard]] Index root_of(Index term) const;

 private:
  void visit(const Program& program, Index term, Index user, Site site);

  std::vector<Site> sites_;
  std::vector<Index> users_;
  std::vector<bool> shared_;
};

/// The terms of the node's body, some of which may be `none`.
std::vector<Index> body_terms(const LinkedNode& node);

/// Whether the term, which may be `none`, or one inside it is such.
bool has_term(const Program& program, Index term, const std::function<bool(const Term&)>& is_such);

/// The sites of all terms that are such.
std::vector<Site> sites_where(const Program& program, const std::function<bool(const Term&)>& is_such);

/// Adds the variables that the term reads, and those that their initial values read.
void collect_variables(const Program& program, Index term, std::set<Index>& found);

/// Equality that tells -0.0 from 0.0, which the print commands show.
bool is_identical(const Value& left, const Value& right);

/// Whether the hooks give the outermost term another value than the language does, as far as that can be seen.
bool changes_expression(const run::Evaluator& evaluator, Index root);

constexpr bool is_arithmetic(Op op) { return op >= Op::Add && op <= Op::Abs; }
constexpr bool is_length(Op op) { return op == Op::Strlen || op == Op::ArraySize || op == Op::ArrayMaxSize; }
constexpr bool is_rounding(Op op) { return op >= Op::Ceil && op <= Op::Trunc; }

/// What ceil, floor, round or trunc gives as a Real.
double rounded_real(Op op, double number);

/// Whether the term is an Integer that release 6 takes for a Real, since it comes from rounding one.
bool is_rounded_real(const Program& program, const Term& term);

/// The linker makes a sum of one operand where an Integer is given to a Real interface variable.
bool is_promotion(const Program& program, const Term& term);

}  // namespace plexdiff::faults
