// A case with its libraries expanded, its names resolved and its types checked: what the semantics runs.
#pragma once

#include <limits>
#include <map>

#include "plan/case.hpp"
#include "plan/spelling.hpp"

namespace plexdiff {

/// A position in one of the program's tables.
using Index = std::uint32_t;
inline constexpr Index none = std::numeric_limits<Index>::max();

/// See interface.hpp.
enum class InterfaceSetting : std::uint8_t;

/// An expression. An alias of a library call is one term, shared by all its uses; operands come before their users.
struct Term {
  Op op = Op::Literal;
  Type type = Type::Any;
  NodeState state = NodeState::Inactive;
  bool at_end = false;
  /// It is a literal of white space alone, in a plan that the script sends.
  bool sent_blank = false;
  /// No document gives it a value: see `has_no_defined_value`. It is then an Unknown literal.
  bool undefined = false;
  /// The variable, or the node that the operator is about.
  Index target = none;
  Value literal;
  std::vector<Index> operands;
};

struct LinkedVariable {
  std::string name;
  Type type = Type::Integer;
  std::optional<std::size_t> max_size;
  Index owner = none;
  Index initial = none;
  /// It stands in for an In variable that nothing is bound to.
  bool constant = false;
  /// The array was given one scalar, and `initial` is an array of that alone. Since release 6.0 it fills every element.
  bool scalar_initial = false;
};

struct LinkedResourceUse {
  Index name = none;
  Index amount = none;
  Index release = none;
  Index priority = none;
};

/// Every `Index` is a term unless its comment says otherwise, and `none` where the plan gives nothing.
struct LinkedNode {
  std::string id;
  /// The ids from the root down, joined by "/".
  std::string path;
  NodeType type = NodeType::Empty;
  std::optional<Integer> priority;
  /// Nodes. The only child of a library call is the library's root.
  Index parent = none;
  std::vector<Index> children;
  /// The variables that it declares.
  std::vector<Index> variables;
  /// It declares something from outside as an In variable.
  bool has_in_variables = false;
  /// The mutexes that it uses.
  std::vector<Index> mutexes;
  EnumMap<Condition, Index> conditions{{none, none, none, none, none, none, none, none}};
  /// What an assignment or a command's result is written to: a variable or an element of one.
  Index target = none;
  /// An assignment's value, or a command's name.
  Index value = none;
  /// A command's arguments, an update's values, or a library call's aliases.
  std::vector<Index> arguments;
  /// The names of an update's values, or of the aliases.
  std::vector<std::string> keys;
  std::vector<LinkedResourceUse> resources;
};

struct Program {
  /// A plan that is in the executive from the start (the first), or that a SendPlan adds.
  struct Root {
    Index node = none;
    /// The `SentPlan::file`; empty for the main plan.
    std::string file;
    bool wrapped = false;
  };

  /// In document order, so the nodes of a subtree are adjacent.
  std::vector<LinkedNode> nodes;
  std::vector<Term> terms;
  std::vector<LinkedVariable> variables;
  std::vector<std::string> mutexes;
  /// A sent plan is here once for each time that the script sends it, and at least once.
  std::vector<Root> roots;
  std::vector<ResourceLimit> resources;
  /// What `Script::interface` says.
  EnumSet<InterfaceSetting> interface;
  /// How the main plan and the script are spelled.
  EnumSet<Style> styles;

  /// Of an element of `terms`.
  [[nodiscard]] Index position_of(const Term& term) const { return static_cast<Index>(&term - terms.data()); }

  /// The variable that a `LinkedNode::target` writes.
  [[nodiscard]] Index written_variable(Index target) const {
    const Term& term = terms[target];
    return term.op == Op::ArrayElement ? terms[term.operands[0]].target : term.target;
  }
};

/// Where a node of a program is written.
struct WrittenNode {
  const Node* node = nullptr;
  const Plan* plan = nullptr;
};

/// For each node of `link(subject)`. They point into the case.
std::vector<WrittenNode> written_nodes(const Case& subject);

/// The scope and type check. Throws InputError, naming file, line and cause, if the case is not valid.
Program link(const Case& subject);

}  // namespace plexdiff
