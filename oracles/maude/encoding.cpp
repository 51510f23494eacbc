// Programs, scripts and values as terms of the theory.
#include "maude/encoding.hpp"

#include <cmath>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "maude/reads.hpp"
#include "maude/vocabulary.hpp"

namespace plexdiff {
namespace {

constexpr auto class_words = spellings("Empty", "Assignment", "Command", "Update", "List", "List");
constexpr auto condition_words = spellings("skip", "start", "pre", "exit", "inv", "end", "post", "repeat");

std::string_view maude_function(Op op) {
  if (op >= Op::EqBoolean && op <= Op::NeArray) {
    return op <= Op::EqArray ? "EQ" : "NE";
  }
  switch (op) {
    case Op::IsKnown:
      return "ISKNOWN";
    case Op::RealToInt:
      return "EXACT";
    case Op::Concat:
      return "CONCAT";
    case Op::ArrayElement:
      return "ELEMENT";
    case Op::ArraySize:
    case Op::ArrayMaxSize:
      return "SIZE";
    case Op::AllKnown:
      return "ALLKNOWN";
    case Op::AnyKnown:
      return "ANYKNOWN";
    default:
      return name_of(op);
  }
}

/// A quoted identifier that no other object has. Characters that Maude treats specially become `_`.
std::string unique_identifier(std::string_view path, std::set<std::string>& taken) {
  std::string plain = "'";
  for (const char letter : path) {
    const bool safe = (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') ||
                      (letter >= 'A' && letter <= 'Z') || letter == '/' || letter == '.';
    plain += safe ? letter : '_';
  }
  std::string name = plain;
  for (std::size_t copy = 2; !taken.insert(name).second; ++copy) {
    name = fmt::format("{}#{}", plain, copy);
  }
  return name;
}

std::string maude_step(const ScriptStep& events) {
  std::vector<std::string> inputs;
  for (const ScriptEvent& event : events) {
    if (event.kind == Input::SendPlan) {
      throw OutsideTheory("send-plan");
    }
    const std::string rest = fmt::format("{}, {}", maude_call(event.subject), maude_value(event.value));
    inputs.push_back(event.kind == Input::State ? fmt::format("state({})", rest)
                                                : fmt::format("answer({}, {})", maude_answer(event.kind), rest));
  }
  return inputs.empty() ? "step(noInputs)" : fmt::format("step({})", fmt::join(inputs, " "));
}

std::string name_list(const std::vector<Index>& members, const std::vector<std::string>& names) {
  std::string out;
  for (const Index member : members) {
    out += (out.empty() ? "" : " & ") + names[member];
  }
  return out.empty() ? "noOids" : out;
}

std::string timepoint_field(NodeState state, bool at_end) {
  return fmt::format("{}({})", at_end ? "EndOf" : "StartOf", maude_constant(Value{state}));
}

std::string resource_lines(const std::vector<ResourceLimit>& limits) {
  std::vector<std::string> lines;
  for (const ResourceLimit& limit : limits) {
    std::string parts;
    for (const ResourceLimit::Part& part : limit.parts) {
      parts += fmt::format("share({}, {}, true) ", maude_string(part.name), real_text(part.weight));
    }
    lines.push_back(fmt::format("resource({}, {}, {})", maude_string(limit.name), real_text(limit.maximum),
                                parts.empty() ? "noShares" : parts));
  }
  return fmt::format("{}", fmt::join(lines, " ; "));
}

}  // namespace

std::string maude_string(std::string_view text) {
  std::string out = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') {
      out += {'\\', letter};
    } else if (letter >= ' ' && letter <= '~') {
      out += letter;
    } else {
      out += fmt::format("\\{:03o}", static_cast<unsigned char>(letter));
    }
  }
  return out + '"';
}

std::string maude_value(const Value& value) {
  if (!value.known()) {
    return "unknown";
  }
  if (const auto* truth = value.get<bool>()) {
    return fmt::format("bool({})", *truth);
  }
  if (const auto* integer = value.get<Integer>()) {
    return fmt::format("int({})", *integer);
  }
  if (const auto* real = value.get<double>()) {
    if (!std::isfinite(*real)) {
      return R"(undefined("a Real that is not finite"))";
    }
    return *real == 0 && std::signbit(*real) ? "minusZero" : fmt::format("real({})", real_text(*real));
  }
  if (const auto* text = value.get<std::string>()) {
    return fmt::format("str({})", maude_string(*text));
  }
  if (const auto* array = value.get<Array>()) {
    if (std::ranges::any_of(array->items,
                            [](const Value& item) { return !std::isfinite(item.number().value_or(0)); })) {
      throw OutsideTheory("arrays with a Real that is not finite");
    }
    return fmt::format("array({}, {})", maude_type(array->element), maude_values(array->items));
  }
  return std::string(maude_constant(value));
}

std::string maude_values(const std::vector<Value>& values) {
  std::string out;
  for (const Value& value : values) {
    out += (out.empty() ? "" : " ") + maude_value(value);
  }
  return out.empty() ? "nil" : out;
}

std::string maude_call(const Call& call) {
  return fmt::format("call({}, {})", maude_string(call.name), maude_values(call.arguments));
}

std::string maude_script(const Script& script) {
  if (!script.interface.empty()) {
    throw OutsideTheory("settings of the interface");
  }
  std::string out = maude_step(script.initial);
  for (const ScriptStep& step : script.steps) {
    out += "\n    " + maude_step(step);
  }
  return out;
}

ProgramEncoder::ProgramEncoder(const Program& program, ObjectNames names)
    : program_(program), indented_(names == ObjectNames::Readable) {
  std::set<std::string> taken;
  for (const LinkedNode& node : program.nodes) {
    nodes_.push_back(indented_ ? unique_identifier(node.path, taken) : fmt::format("'n{}", nodes_.size()));
  }
  for (const LinkedVariable& variable : program.variables) {
    variables_.push_back(indented_ ? unique_identifier(program.nodes[variable.owner].path + "." + variable.name, taken)
                                   : fmt::format("'v{}", variables_.size()));
  }
  for (const std::string& mutex : program.mutexes) {
    mutexes_.push_back(indented_ ? unique_identifier(mutex, taken) : fmt::format("'m{}", mutexes_.size()));
  }
  for (const LinkedNode& node : program.nodes) {
    if (node.type == NodeType::LibraryNodeCall) {
      for_each_read(program, node.arguments, [&](const Term& term) {
        if (is_lookup(term.op)) {
          alias_lookups_.insert(term.operands[0]);
        }
      });
    }
  }
  for (const Term& term : program.terms) {
    if (term.op == Op::Timepoint) {
      timepoints_[term.target].insert(fmt::format("timepoint({})", timepoint_field(term.state, term.at_end)));
    }
  }
}

std::string ProgramEncoder::plan(const SpentByNode& spent) const {
  std::string out;
  write_node(out, program_.roots.front().node, 2, spent);
  return program_.resources.empty() ? out : fmt::format("limited({}, {})", out, resource_lines(program_.resources));
}

void ProgramEncoder::write_node(std::string& out, Index index, std::size_t depth, const SpentByNode& spent) const {
  const LinkedNode& node = program_.nodes[index];
  const std::string line = indented_ ? "\n" + std::string(2 * depth + 2, ' ') : " ";
  std::vector<std::string> given = attributes(node);
  if (const auto timed = timepoints_.find(index); timed != timepoints_.end()) {
    given.push_back(fmt::format("timed: ({})", fmt::join(timed->second, " + ")));
  }
  if (const auto items = spent.find(index); items != spent.end()) {
    given.push_back(fmt::format("spends: ({})", spent_items(items->second)));
  }
  out += fmt::format("node({}, {},{}{},", nodes_[index], class_words[index_of(node.type)], line,
                     given.empty() ? "defaults" : fmt::format("({})", fmt::join(given, "," + line + " ")));
  for (const Index local : node.variables) {
    const LinkedVariable& variable = program_.variables[local];
    out += fmt::format("{}variable({}, {}, {})", line, variables_[local], maude_type(variable.type, variable.max_size),
                       initial_value(variable));
  }
  for (const Index child : node.children) {
    out += line;
    write_node(out, child, depth + 1, spent);
  }
  out += node.variables.empty() && node.children.empty() ? line + "noParts)" : ")";
}

std::string ProgramEncoder::initial_value(const LinkedVariable& variable) const {
  if (variable.initial == none) {
    return maude_value(is_array(variable.type) ? Value{Array{element_of(variable.type), {}}} : Value{});
  }
  // By the schema, an array's scalar initial value "populates all elements".
  const auto* alone = program_.terms[variable.initial].literal.get<Array>();
  if (variable.scalar_initial && alone != nullptr && !alone->items.empty()) {
    return maude_value(Value{Array{alone->element, std::vector(variable.max_size.value_or(1), alone->items.front())}});
  }
  return expression(variable.initial);
}

std::vector<std::string> ProgramEncoder::attributes(const LinkedNode& node) const {
  std::vector<std::string> given;
  for (const Condition condition : all_values<Condition>()) {
    if (node.conditions[condition] != none) {
      given.push_back(
          fmt::format("{}: {}", condition_words[index_of(condition)], expression(node.conditions[condition])));
    }
  }
  if (node.priority) {
    given.push_back(fmt::format("priority: {}", *node.priority));
  }
  if (!node.mutexes.empty()) {
    given.push_back(fmt::format("using: ({})", name_list(node.mutexes, mutexes_)));
  }
  if (node.type == NodeType::Assignment || node.type == NodeType::Command || node.type == NodeType::Update) {
    given.push_back("body: " + body(node));
  }
  return given;
}

std::string ProgramEncoder::spent_items(const std::vector<Spent>& items) const {
  std::vector<std::string> terms;
  for (const Spent& item : items) {
    switch (item.kind) {
      case Spent::Kind::Variable:
        terms.push_back(fmt::format("spent({}, Memory)", variables_[item.target]));
        break;
      case Spent::Kind::Handle:
        terms.push_back(fmt::format("spent({}, Handle)", nodes_[item.target]));
        break;
      case Spent::Kind::Timepoint:
        terms.push_back(fmt::format("spent({}, {})", nodes_[item.target], timepoint_field(item.state, item.at_end)));
        break;
      case Spent::Kind::Outcome:
        terms.push_back(fmt::format("spentOutcome({})", nodes_[item.target]));
        break;
      case Spent::Kind::OutcomeUnlessFailure:
        terms.push_back(fmt::format("spentUnlessFailure({})", nodes_[item.target]));
        break;
    }
  }
  return fmt::format("{}", fmt::join(terms, " + "));
}

std::string ProgramEncoder::target(Index term) const {
  if (term == none) {
    return "nowhere";
  }
  const Index written = program_.written_variable(term);
  const LinkedVariable& variable = program_.variables[written];
  if (program_.terms[term].op == Op::ArrayElement) {
    return fmt::format("element({}, {}, {})", variables_[written], maude_type(element_of(variable.type)),
                       expression(program_.terms[term].operands[1]));
  }
  return fmt::format("whole({}, {})", variables_[written], maude_type(variable.type, variable.max_size));
}

std::string ProgramEncoder::body(const LinkedNode& node) const {
  if (node.type == NodeType::Update) {
    return fmt::format("update({}, {})", maude_string(node.id), expressions(node.arguments));
  }
  if (node.type == NodeType::Assignment) {
    return fmt::format("assignment({}, {})", target(node.target), expression(node.value));
  }
  std::string uses;
  for (const LinkedResourceUse& use : node.resources) {
    uses +=
        fmt::format("use({}, {}, {}) ", expression(use.name), use.amount == none ? "real(1.0)" : expression(use.amount),
                    use.release == none ? "bool(true)" : expression(use.release));
  }
  return fmt::format("command({}, {}, {}, {})", expression(node.value), expressions(node.arguments),
                     target(node.target), uses.empty() ? "noUses" : uses);
}

std::string ProgramEncoder::expressions(std::span<const Index> terms) const {
  std::string out;
  for (const Index term : terms) {
    out += (out.empty() ? "" : " ") + expression(term);
  }
  return out.empty() ? "nil" : out;
}

std::string ProgramEncoder::expression(Index term) const {
  const Term& given = program_.terms[term];
  switch (given.op) {
    case Op::Literal:
      return given.undefined ? R"(undefined("an expression to which no document gives a value"))"
                             : maude_value(given.literal);
    case Op::Variable:
      return fmt::format("var({})", variables_[given.target]);
    case Op::LookupNow:
    case Op::LookupOnChange:
    case Op::LookupTolerance:
      return lookup(term);
    case Op::And:
    case Op::Or:
      return junction(given);
    default:
      return is_about_node(given.op) ? about_node(given) : function(given);
  }
}

std::string ProgramEncoder::lookup(Index term) const {
  const Term& given = program_.terms[term];
  const auto arguments = std::span(given.operands).subspan(1, lookup_argument_count(given.op, given.operands.size()));
  std::string plain =
      fmt::format("lookup({}, {}, {})", maude_type(given.type), expression(given.operands[0]), expressions(arguments));
  // An alias belongs to the body of its library call, where a tolerance is ignored.
  if (given.op != Op::LookupTolerance || alias_lookups_.contains(given.operands[0])) {
    return plain;
  }
  return fmt::format("onChange('#{}, {}, {})", term, plain, expression(given.operands.back()));
}

std::string ProgramEncoder::junction(const Term& term) const {
  std::string out;
  for (std::size_t i = 0; i + 1 < term.operands.size(); ++i) {
    out += fmt::format("{}({}, ", term.op == Op::And ? "and" : "or", expression(term.operands[i]));
  }
  return out + expression(term.operands.back()) + std::string(term.operands.size() - 1, ')');
}

std::string ProgramEncoder::function(const Term& term) const {
  const std::string applied = fmt::format("{}[{}]", maude_function(term.op), expressions(term.operands));
  const bool promotes = term.type == Type::Real && std::ranges::none_of(term.operands, [&](Index operand) {
                          return program_.terms[operand].type == Type::Real;
                        });
  return promotes ? fmt::format("cast(RealType, {})", applied) : applied;
}

std::string ProgramEncoder::about_node(const Term& term) const {
  const std::string& node = nodes_[term.target];
  switch (term.op) {
    case Op::StateOf:
      return fmt::format("statusOf({})", node);
    case Op::OutcomeOf:
      return fmt::format("outcomeOf({})", node);
    case Op::FailureOf:
      return fmt::format("failureOf({})", node);
    case Op::HandleOf:
      return fmt::format("handleOf({})", node);
    case Op::Succeeded:
      return fmt::format("finishedWith({}, Success)", node);
    case Op::Failed:
      return fmt::format("finishedWith({}, Failure)", node);
    case Op::Skipped:
      return fmt::format("finishedWith({}, Skipped)", node);
    case Op::PostconditionFailed:
      return fmt::format("failedBy({}, PostFailed)", node);
    case Op::NoChildFailed:
      return fmt::format("noneFailed({})", name_list(program_.nodes[term.target].children, nodes_));
    case Op::Timepoint:
      return fmt::format("timeOf({}, {})", node, timepoint_field(term.state, term.at_end));
    default:
      // The remaining operators are named after the status that they test.
      return fmt::format("isIn({}, {})", node, name_of(term.op));
  }
}

}  // namespace plexdiff
