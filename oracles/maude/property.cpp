// Reads the properties and the sets of values that `verify` takes: see docs/verify.md.
#include "maude/property.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "maude/scanner.hpp"

namespace plexdiff {
namespace {

/// The binary signs, loosest first. `->` and the temporal ones group to the right.
constexpr std::array<std::array<std::string_view, 6>, 9> binary_levels{{{"<->"},
                                                                        {"->"},
                                                                        {"||"},
                                                                        {"XOR"},
                                                                        {"&&"},
                                                                        {"U", "W", "R"},
                                                                        {"==", "!=", "<", "<=", ">", ">="},
                                                                        {"+", "-"},
                                                                        {"*", "/", "mod"}}};
constexpr std::size_t implication_level = 1;
constexpr std::size_t until_level = 5;
/// `[]` and `<>` take a comparison, so that `[] x < 3` needs no parentheses.
constexpr std::size_t comparison_level = 6;

class PropertyReader {
 public:
  PropertyReader(std::string_view text, std::string option, const Plan& plan, Program& program)
      : scanner_(text, std::move(option)), plan_(plan), program_(program) {}

  Formula whole() {
    Formula formula = proposition(binary(0));
    scanner_.expect_end();
    return formula;
  }

  Index whole_invariant() {
    const Formula formula = whole();
    if (formula.term == none) {
      scanner_.fail("an invariant has no temporal operators; use --ltl");
    }
    return formula.term;
  }

  /// That the node is EXECUTING. An id may hold signs that the scanner would part it at.
  Index whole_node(std::string_view text) {
    std::vector<std::string> path(1);
    for (const char letter : text) {
      if (letter == '.' || letter == '/') {
        path.emplace_back();
      } else {
        path.back() += letter;
      }
    }
    return add({.op = Op::Executing, .type = Type::Boolean, .target = node_at(path)}).term;
  }

 private:
  Formula binary(std::size_t level) {
    if (level == binary_levels.size()) {
      return unary();
    }
    Formula left = binary(level + 1);
    while (const auto sign = take_sign(level)) {
      const bool to_the_right = level == implication_level || level == until_level;
      left = joined(*sign, {std::move(left), binary(to_the_right ? level : level + 1)});
    }
    return left;
  }

  std::optional<std::string_view> take_sign(std::size_t level) {
    for (const std::string_view sign : binary_levels[level]) {
      if (!sign.empty() && scanner_.take(sign)) {
        return sign;
      }
    }
    return std::nullopt;
  }

  Formula unary() {
    // Bounding the operands bounds the depth of the tree, however it leans.
    if (++operands_ > limits::expression_depth) {
      scanner_.fail(fmt::format("a property has at most {} operands", limits::expression_depth));
    }
    if (auto value = scanner_.literal()) {
      return constant(*value);
    }
    for (const std::string_view sign : {"[]", "<>"}) {
      if (scanner_.take(sign)) {
        return joined(sign, {binary(comparison_level)});
      }
    }
    for (const std::string_view sign : {"!", "-"}) {
      if (scanner_.take(sign)) {
        return joined(sign, {unary()});
      }
    }
    if (scanner_.take("(")) {
      Formula inner = binary(0);
      scanner_.expect(")");
      return inner;
    }
    return named();
  }

  Formula named() {
    std::vector<std::string> path{scanner_.name()};
    if (scanner_.take("(")) {
      return path[0] == "Lookup" ? lookup_after_parenthesis() : function(path[0], arguments());
    }
    while (scanner_.take(".")) {
      path.push_back(scanner_.name());
    }
    const std::string last = path.back();
    path.pop_back();
    for (const Op op : {Op::StateOf, Op::OutcomeOf, Op::FailureOf, Op::HandleOf}) {
      if (!path.empty() && last == signature_of(op).symbol) {
        return add({.op = op, .type = signature_of(op).result, .target = node_at(path)});
      }
    }
    if (const auto state = path.size() > 1 ? parse_enum<NodeState>(path.back()) : std::nullopt;
        state && (last == "START" || last == "END")) {
      path.pop_back();
      return add(
          {.op = Op::Timepoint, .type = Type::Real, .state = *state, .at_end = last == "END", .target = node_at(path)});
    }
    const Index variable = variable_at(path, last);
    const Formula whole = add({.op = Op::Variable, .type = program_.variables[variable].type, .target = variable});
    return scanner_.take("[") ? element_after_bracket(whole.term) : whole;
  }

  Formula element_after_bracket(Index array) {
    const Index index = term_of(binary(0), "[");
    const Type type = program_.terms[array].type;
    if (!is_array(type) || !fits(program_.terms[index].type, Type::Integer)) {
      scanner_.fail("only an array has elements, and its index is an Integer");
    }
    scanner_.expect("]");
    return add({.op = Op::ArrayElement, .type = element_of(type), .operands = {array, index}});
  }

  /// What follows an opening parenthesis.
  std::vector<Formula> arguments() {
    std::vector<Formula> given;
    while (!scanner_.take(")")) {
      if (!given.empty()) {
        scanner_.expect(",");
      }
      given.push_back(binary(0));
    }
    return given;
  }

  Formula lookup_after_parenthesis() {
    const std::string name = scanner_.name();
    Term term{.op = Op::LookupNow, .type = lookup_type(plan_, name), .operands = {constant(Value{name}).term}};
    if (scanner_.take("(")) {
      for (const Formula& argument : arguments()) {
        term.operands.push_back(term_of(argument, "Lookup"));
      }
    }
    scanner_.expect(")");
    return add(std::move(term));
  }

  /// Connectives over plain expressions are PLEXIL's own, with three values.
  Formula joined(std::string_view sign, std::vector<Formula> operands) {
    const bool plain = std::ranges::all_of(operands, [](const Formula& operand) { return operand.term != none; });
    if (plain && sign == "->") {
      return function("||", {function("!", {operands[0]}), operands[1]});
    }
    if (plain && sign == "<->") {
      return function("==", {proposition(operands[0]), proposition(operands[1])});
    }
    const std::string_view connective = sign == "&&" ? "/\\" : sign == "||" ? "\\/" : sign == "!" ? "~" : sign;
    const bool temporal = sign == "[]" || sign == "<>" || sign == "U" || sign == "W" || sign == "R";
    const bool logical = connective != sign || sign == "->" || sign == "<->";
    if (!temporal && (plain || !logical)) {
      return function(sign, operands);
    }
    std::ranges::transform(operands, operands.begin(), [&](const Formula& operand) { return proposition(operand); });
    return {std::string(connective), std::move(operands)};
  }

  /// The first operator with this symbol that takes such operands.
  Formula function(std::string_view symbol, const std::vector<Formula>& operands) {
    Term term;
    std::vector<Type> types;
    std::vector<std::string_view> type_names;
    for (const Formula& operand : operands) {
      term.operands.push_back(term_of(operand, symbol));
      types.push_back(program_.terms[operand.term].type);
      type_names.push_back(name_of(types.back()));
    }
    for (const Op op : all_values<Op>()) {
      if (is_function(op) && takes(signature_of(op), symbol, types)) {
        term.op = op;
        term.type = signature_of(op).result;
        if (term.type == Type::Any) {
          term.type = std::ranges::count(types, Type::Real) > 0 ? Type::Real : Type::Integer;
        }
        return add(std::move(term));
      }
    }
    scanner_.fail(fmt::format("there is no '{}' for ({})", symbol, fmt::join(type_names, ", ")));
  }

  static bool takes(const Signature& signature, std::string_view symbol, const std::vector<Type>& types) {
    return signature.symbol == symbol && types.size() >= signature.least && types.size() <= signature.most &&
           std::ranges::all_of(types, [&](Type type) { return accepts(signature.operands, type); }) &&
           (signature.operands != Operands::Internal || types[0] == types[1]);
  }

  Index term_of(const Formula& operand, std::string_view user) const {
    if (operand.term == none) {
      scanner_.fail(fmt::format("'{}' cannot take a temporal formula", user));
    }
    return operand.term;
  }

  Formula proposition(Formula formula) const {
    if (formula.term != none && !fits(program_.terms[formula.term].type, Type::Boolean)) {
      scanner_.fail(
          fmt::format("expected a Boolean, found a value of type {}", name_of(program_.terms[formula.term].type)));
    }
    return formula;
  }

  Formula constant(const Value& value) { return add({.op = Op::Literal, .type = value.type(), .literal = value}); }

  Formula add(Term term) {
    program_.terms.push_back(std::move(term));
    return {.term = static_cast<Index>(program_.terms.size() - 1)};
  }

  /// Whether the node's path of ids ends in `path`.
  [[nodiscard]] bool is_at(Index node, const std::vector<std::string>& path) const {
    for (auto id = path.rbegin(); id != path.rend(); ++id) {
      if (node == none || program_.nodes[node].id != *id) {
        return false;
      }
      node = program_.nodes[node].parent;
    }
    return true;
  }

  /// `path_of` gives the path of the node that an index stands for, or that declares it.
  template <class Matches, class PathOf>
  Index only(std::size_t count, const std::string& what, const Matches& matches, const PathOf& path_of) const {
    std::vector<Index> found;
    for (Index index = 0; index < count; ++index) {
      if (matches(index)) {
        found.push_back(index);
      }
    }
    if (found.empty()) {
      scanner_.fail("the plan has no " + what);
    }
    if (found.size() > 1) {
      scanner_.fail(
          fmt::format("the plan has more than one {}, as at {} and {}; put the ids of enclosing nodes before it", what,
                      path_of(found[0]), path_of(found[1])));
    }
    return found[0];
  }

  [[nodiscard]] Index node_at(const std::vector<std::string>& path) const {
    return only(
        program_.nodes.size(), fmt::format("node {}", fmt::join(path, ".")),
        [&](Index node) { return is_at(node, path); }, [&](Index node) { return program_.nodes[node].path; });
  }

  [[nodiscard]] Index variable_at(const std::vector<std::string>& path, const std::string& name) const {
    const std::string owner = path.empty() ? "" : fmt::format("{}.", fmt::join(path, "."));
    return only(
        program_.variables.size(), "variable " + owner + name,
        [&](Index index) {
          return program_.variables[index].name == name && is_at(program_.variables[index].owner, path);
        },
        [&](Index index) { return program_.nodes[program_.variables[index].owner].path; });
  }

  PropertyScanner scanner_;
  const Plan& plan_;
  Program& program_;
  std::size_t operands_ = 0;
};

}  // namespace

Index read_invariant(std::string_view text, const Plan& plan, Program& program) {
  return PropertyReader(text, "--invariant", plan, program).whole_invariant();
}

Formula read_formula(std::string_view text, const Plan& plan, Program& program) {
  return PropertyReader(text, "--ltl", plan, program).whole();
}

Index read_node_executing(std::string_view text, const Plan& plan, Program& program) {
  return PropertyReader(text, "--can-run", plan, program).whole_node(text);
}

ValueSet read_value_set(std::string_view text, const std::string& option) {
  PropertyScanner scanner(text, option);
  ValueSet set{{scanner.name(), {}}, {}};
  if (scanner.take("(") && !scanner.take(")")) {
    set.subject.arguments = scanner.literals();
    scanner.expect(")");
  }
  scanner.expect("=");
  set.values = scanner.literals();
  scanner.expect_end();
  return set;
}

std::vector<Value> read_literals(std::string_view text, const std::string& option) {
  PropertyScanner scanner(text, option);
  std::vector<Value> values = scanner.literals();
  scanner.expect_end();
  return values;
}

Type lookup_type(const Plan& plan, std::string_view name) {
  const auto declared = std::ranges::find(plan.lookups, name, &Prototype::name);
  return declared != plan.lookups.end() && declared->result ? declared->result->type : Type::Any;
}

}  // namespace plexdiff
