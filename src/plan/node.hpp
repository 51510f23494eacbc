// A Core PLEXIL plan as it is written: a tree of plain values, with names not yet resolved.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "plan/expression.hpp"

namespace plexdiff {

enum class Access : std::uint8_t { Local, In, InOut };

/// A local variable, or a variable of the node's interface.
struct Declaration {
  std::string name;
  Type type = Type::Integer;
  Access access = Access::Local;
  std::optional<std::size_t> max_size;
  /// For an interface variable, the default that holds when the caller gives nothing. An array's may be a scalar.
  std::optional<Expr> initial;
  Line line;
  /// The elements of an initial array stand without an ArrayValue around them, which only release 4.6 allows.
  bool bare_values = false;

  bool operator==(const Declaration&) const = default;
};

/// Whether the flag has an effect: there are several elements to write.
inline bool has_bare_values(const Declaration& declared) {
  const Array* array = declared.bare_values && declared.initial ? declared.initial->literal.get<Array>() : nullptr;
  return array != nullptr && array->items.size() > 1;
}

/// A pair of an Update, an alias of a library call, or an Assume, Desire or Expect annotation.
struct Binding {
  std::string name;
  Expr value;

  bool operator==(const Binding&) const = default;
};

struct ResourceUse {
  Expr name;
  std::optional<Expr> amount;
  std::optional<Expr> release;
  /// ResourcePriority, which release 6.0 replaced by the node's Priority.
  std::optional<Expr> priority;
  /// ResourceLowerBound, which release 6.0 removed. Its release notes say that it never had an effect.
  std::optional<Expr> lower_bound;

  bool operator==(const ResourceUse&) const = default;
};

struct Node;

struct EmptyBody {
  bool operator==(const EmptyBody&) const = default;
};

struct AssignmentBody {
  Expr target;
  Expr value;

  bool operator==(const AssignmentBody&) const = default;
};

struct CommandBody {
  Expr name;
  std::vector<Expr> arguments;
  std::optional<Expr> result;
  std::vector<ResourceUse> resources;

  bool operator==(const CommandBody&) const = default;
};

struct UpdateBody {
  std::vector<Binding> pairs;

  bool operator==(const UpdateBody&) const = default;
};

struct ListBody {
  std::vector<Node> children;

  bool operator==(const ListBody& other) const;
};

struct LibraryCallBody {
  std::string library;
  std::vector<Binding> aliases;

  bool operator==(const LibraryCallBody&) const = default;
};

/// In the order of `NodeType`.
using Body = std::variant<EmptyBody, AssignmentBody, CommandBody, UpdateBody, ListBody, LibraryCallBody>;

struct Node {
  std::string id;
  std::string comment;
  std::optional<Integer> priority;
  /// In variables first, then InOut, then local ones.
  std::vector<Declaration> variables;
  std::vector<std::string> mutexes;
  std::vector<std::string> used_mutexes;
  EnumMap<Condition, std::optional<Expr>> conditions;
  /// For verification tools; they take no part in execution.
  std::vector<Binding> annotations;
  Body body;
  Line line;
  SourcePlace source;

  [[nodiscard]] NodeType type() const { return static_cast<NodeType>(body.index()); }
  bool operator==(const Node&) const = default;
};

inline bool ListBody::operator==(const ListBody& other) const { return children == other.children; }

struct Parameter {
  Type type = Type::Any;
  std::optional<std::size_t> max_size;

  bool operator==(const Parameter&) const = default;
};

/// The global declaration of a command or lookup.
struct Prototype {
  std::string name;
  std::optional<Parameter> result;
  std::vector<Parameter> parameters;
  bool more_parameters = false;
  /// Documentation only: the resources that count are those of the Command node.
  std::vector<ResourceUse> resources;
  Line line;

  bool operator==(const Prototype&) const = default;
};

struct LibraryDeclaration {
  std::string name;
  std::vector<Declaration> interface;
  Line line;

  bool operator==(const LibraryDeclaration&) const = default;
};

struct Plan {
  std::vector<Prototype> commands;
  std::vector<Prototype> lookups;
  std::vector<LibraryDeclaration> libraries;
  std::vector<std::string> mutexes;
  Node root;
  Origin origin;

  bool operator==(const Plan&) const = default;
};

}  // namespace plexdiff
