// What the outside world can influence in a plan, as far as the plan's text tells.
#pragma once

#include "missions/ranges.hpp"
#include "plan/program.hpp"

namespace plexdiff::missions {

/// Where the value of an expression comes from.
struct Feeders {
  std::vector<Index> lookups;
  /// Those that write its variables, or whose command handle it reads.
  std::vector<Index> nodes;
};

class Influence {
 public:
  /// The program must outlive it.
  Influence(const Case& subject, const Program& linked);

  /// Whether a lookup or an answer bears on the term, directly or through variables and outcomes. It may be `none`.
  [[nodiscard]] bool reaches(Index term) const { return term != none && reached_[term]; }
  [[nodiscard]] bool is_constant(Index term) const { return constant_[term]; }
  /// The nodes that assign to the variable, or return a result into it.
  [[nodiscard]] const std::vector<Index>& writers(Index variable) const { return writers_[variable]; }
  [[nodiscard]] Feeders feeders(Index term) const;

  [[nodiscard]] const std::vector<Index>& lookups() const { return lookups_; }
  /// Whether the lookup always names the same state.
  [[nodiscard]] bool names_one_state(Index lookup) const;
  /// As it is declared, or else as the plan uses it.
  [[nodiscard]] Parameter state_type(Index lookup) const;
  [[nodiscard]] Parameter result_type(Index node) const;
  /// The values with which the plan compares the state, or the result of the command, that has this name.
  [[nodiscard]] std::vector<Value> compared_with(const std::string& name) const;

  /// Throws InputError for a range that names nothing in the plan, or has the wrong type.
  void check(const Ranges& ranges) const;

  const Program& program;

 private:
  [[nodiscard]] std::vector<Index> inputs_of(Index index) const;
  /// Empty if the term is no literal.
  [[nodiscard]] std::string name_in(Index term) const;
  void spread();
  void infer_types(const Case& subject);
  void expect_type(Index term, const Parameter& type);
  void gather_comparisons();

  std::vector<std::vector<Index>> writers_;
  std::vector<bool> reached_;
  std::vector<bool> constant_;
  std::vector<Index> lookups_;
  /// By the name of the state, and for a lookup with a computed name by its term.
  std::map<std::string, Parameter> named_types_;
  std::map<Index, Parameter> term_types_;
  std::map<std::string, std::vector<Value>> compared_;
};

constexpr bool is_comparison(Op op) { return op >= Op::EqBoolean && op <= Op::Ge; }

inline bool is_clock(const Call& state) { return state.name == "time" && state.arguments.empty(); }

}  // namespace plexdiff::missions
