// Expressions to terms: resolves their names and checks their types.
#pragma once

#include <span>

#include "plan/link/scope.hpp"
#include "plan/link/tree.hpp"

namespace plexdiff::linking {

/// What a variable's name stands for. An alias can be any term.
struct Bound {
  Index term = none;
  bool writable = false;
  /// It is an alias of a library call, which the library has not declared.
  bool alias = false;
};

class Terms {
 public:
  Terms(const Tree& tree, Program& program) : tree_(tree), program_(program) {}

  Scope<Bound>& scope() { return scope_; }
  /// The node in which the following expressions stand.
  void enter(Index node) { node_ = node; }

  Index add(Term term);
  Index link(const Expr& expression);
  /// `role` completes "... must be Integer".
  Index link(const Expr& expression, Type wanted, std::string_view role);
  Index link_target(const Expr& expression);
  [[nodiscard]] bool writable(const Expr& expression) const;
  [[nodiscard]] Type type_of(Index term) const { return program_.terms[term].type; }

  /// The declaration of the command or lookup that a literal `name` names, or null.
  const Prototype* prototype(const Expr& name, std::vector<Prototype> Plan::*kind);
  void check_arguments(const Prototype& prototype, std::span<const Index> arguments, Line line) const;

  /// Without a line, that of the node is given.
  [[noreturn]] void refuse(Line line, const std::string& cause) const;

 private:
  Index link_variable(const Expr& expression);
  Index link_element(const Expr& expression);
  Index link_lookup(const Expr& expression);
  Index link_node_reference(const Expr& expression);
  Index link_function(const Expr& expression);

  /// Of a term with its aliases written out.
  struct Extent {
    std::size_t size = 1;
    std::size_t depth = 1;
  };

  const Tree& tree_;
  Program& program_;
  Scope<Bound> scope_;
  Index node_ = none;
  std::vector<Extent> extents_;
  std::size_t expanded_terms_ = 0;
  std::map<const std::vector<Prototype>*, std::unordered_map<std::string_view, const Prototype*>> prototypes_;
};

}  // namespace plexdiff::linking
