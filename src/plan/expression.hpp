// Expressions as plain trees, and one table that describes every operator.
#pragma once

#include <string>
#include <vector>

#include "plan/error.hpp"
#include "plan/value.hpp"

namespace plexdiff {

enum class Op : std::uint8_t {
  Literal,
  Variable,
  ArrayElement,     ///< operands: array, index
  LookupNow,        ///< operands: name, arguments...
  LookupOnChange,   ///< operands: name, arguments...
  LookupTolerance,  ///< LookupOnChange with operands: name, arguments..., tolerance
  // About a node.
  StateOf,
  OutcomeOf,
  FailureOf,
  HandleOf,
  Timepoint,
  Inactive,
  Waiting,
  Executing,
  IterationEnded,
  Finished,
  Succeeded,
  Failed,
  Skipped,
  PostconditionFailed,
  NoChildFailed,
  // Functions of their operands' values.
  And,
  Or,
  Xor,
  Not,
  IsKnown,
  EqBoolean,
  EqNumeric,
  EqString,
  EqInternal,
  EqArray,
  NeBoolean,
  NeNumeric,
  NeString,
  NeInternal,
  NeArray,
  Lt,
  Le,
  Gt,
  Ge,
  Add,
  Sub,
  Mul,
  Div,
  Mod,
  Min,
  Max,
  Abs,
  Sqrt,
  Ceil,
  Floor,
  Round,
  Trunc,
  RealToInt,
  Concat,
  Strlen,
  ArraySize,
  ArrayMaxSize,
  AllKnown,
  AnyKnown
};

/// The XML element of each operator, where it has exactly one.
template <>
struct Spelling<Op> {
  static constexpr auto names = spellings(
      "Literal", "Variable", "ArrayElement", "LookupNow", "LookupOnChange", "LookupTolerance", "NodeStateVariable",
      "NodeOutcomeVariable", "NodeFailureVariable", "NodeCommandHandleVariable", "NodeTimepointValue", "Inactive",
      "Waiting", "Executing", "IterationEnded", "Finished", "Succeeded", "Failed", "Skipped", "PostconditionFailed",
      "NoChildFailed", "AND", "OR", "XOR", "NOT", "IsKnown", "EQBoolean", "EQNumeric", "EQString", "EQInternal",
      "EQArray", "NEBoolean", "NENumeric", "NEString", "NEInternal", "NEArray", "LT", "LE", "GT", "GE", "ADD", "SUB",
      "MUL", "DIV", "MOD", "MIN", "MAX", "ABS", "SQRT", "CEIL", "FLOOR", "ROUND", "TRUNC", "REAL_TO_INT", "Concat",
      "STRLEN", "ArraySize", "ArrayMaxSize", "ALL_KNOWN", "ANY_KNOWN");
};

constexpr bool is_lookup(Op op) { return op >= Op::LookupNow && op <= Op::LookupTolerance; }
constexpr bool is_about_node(Op op) { return op >= Op::StateOf && op <= Op::NoChildFailed; }
constexpr bool is_function(Op op) { return op >= Op::And; }

/// What an operator takes.
enum class Operands : std::uint8_t { None, Anything, Boolean, Numeric, String, Internal, Array };

struct Signature {
  Operands operands = Operands::None;
  std::size_t least = 0;
  std::size_t most = 0;
  /// `Any` stands for arithmetic: Real if an operand is, and else Integer.
  Type result = Type::Any;
  /// How Standard PLEXIL writes it: an infix sign, or the name of a function or field.
  std::string_view symbol;
  bool infix = false;
};

inline constexpr std::size_t unbounded = static_cast<std::size_t>(-1);

/// For functions and for operators about a node.
const Signature& signature_of(Op op);
bool accepts(Operands operands, Type type);

/// `ById` is a bare NodeId, which is searched for; the others are NodeRef's directions.
enum class Direction : std::uint8_t { Self, Parent, Child, Sibling, ById };
template <>
struct Spelling<Direction> {
  static constexpr auto names = spellings("self", "parent", "child", "sibling");
};

struct Expr {
  Op op = Op::Literal;
  /// Of a literal (which may be Unknown) or variable. A reference to an array variable has `Any`.
  Type type = Type::Any;
  /// Of an operator about a node.
  Direction direction = Direction::Self;
  /// Of a timepoint: the state, and whether its end is meant.
  NodeState state = NodeState::Inactive;
  bool at_end = false;
  Line line;
  /// The name of a variable, or the id of a node.
  std::string name;
  Value literal;
  std::vector<Expr> operands;

  bool operator==(const Expr&) const = default;
};

Expr literal(Value value);
Expr unknown_literal(Type type);
Expr variable(std::string name, Type type);
Expr operation(Op op, std::vector<Expr> operands);
Expr about_node(Op op, Direction direction, std::string id = "");
Expr lookup(Op op, std::string name, std::vector<Expr> rest = {});

/// Whether it is valid by the schema, although no document gives it a value: AND, OR or XOR of nothing, or a literal
/// with a Real that is not finite.
bool has_no_defined_value(const Expr& expression);

/// How many of a lookup's operands, after the name, are arguments.
constexpr std::size_t lookup_argument_count(Op op, std::size_t operands) {
  return operands - (op == Op::LookupTolerance ? 2 : 1);
}

}  // namespace plexdiff
