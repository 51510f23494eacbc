// A place in a plan that is being made, and all that may be named from there.
#pragma once

#include "generators/context.hpp"

namespace plexdiff {

struct VisibleVariable {
  std::string name;
  Type type = Type::Integer;
  /// Of an array.
  std::size_t size = 0;
  bool writable = true;
  bool initialized = false;
  /// Some node may assign to it without having a priority.
  bool has_default_writer = false;

  [[nodiscard]] Expr use() const { return variable(name, type); }
};

/// A node that an expression may be about.
struct Neighbour {
  Direction direction = Direction::Self;
  std::string id;
  NodeType type = NodeType::Empty;
};

enum class Use : std::uint8_t { Read, Write };

/// While a scope lives, no node may be added to the list that holds its node.
class Scope {
 public:
  /// The root of a plan.
  Scope(GeneratorContext& shared, Plan& whole);
  Scope(Scope& outer, Node& child);

  /// A random variable in scope, more often a near one; null if there is none. `Any` stands for every type, and a
  /// `size` of 0 for every size.
  VisibleVariable* find_variable(Type type, Use use, std::size_t size = 0);
  /// A random array of any type, or null.
  VisibleVariable* find_array();
  /// Declares a variable of this node that other expressions may read and write.
  VisibleVariable& declare(Declaration declaration);
  /// Declares a variable of this node that only the caller knows.
  Expr declare_private(Type type, std::optional<Value> initial, std::size_t size = 0);
  /// Unknown, in a form that the language allows; nothing if there is none.
  std::optional<Expr> unknown(Type type);
  [[nodiscard]] bool has_interface() const;

  /// A mutex in scope that neither this node nor an ancestor uses.
  std::optional<std::string> find_mutex();

  [[nodiscard]] Neighbour self() const { return {Direction::Self, node.id, node.type()}; }
  std::optional<Neighbour> child();
  /// One that stands before this node, which is how plans avoid waiting in a circle.
  std::optional<Neighbour> earlier_sibling();
  Neighbour any_neighbour();
  /// `op` about the neighbour, named by direction or by id.
  Expr about(Op op, const Neighbour& neighbour);

  /// An id for a child of this node, of which there are `position` so far.
  std::string child_id(std::string_view prefix, std::size_t position);

  GeneratorContext& context;
  Plan& plan;
  Node& node;
  Scope* const parent = nullptr;
  const std::size_t depth = 0;
  /// How many of this node and its ancestors repeat.
  std::size_t loops = 0;
  /// How many library calls lead here.
  std::size_t calls = 0;

 private:
  void note_declarations();
  template <class Fits>
  VisibleVariable* find_where(const Fits& fits);
  [[nodiscard]] std::span<const Node> siblings() const;

  std::vector<VisibleVariable> variables_;
};

/// The children of a list node, and else nothing.
std::span<const Node> listed_children(const Node& node);

}  // namespace plexdiff
