// Maude's LTL model checker, on the states that a search has found.
#include "maude/model_checker.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "maude/decoding.hpp"
#include "maude/search.hpp"

namespace plexdiff {
namespace {

/// These labels come before those of the propositions.
constexpr std::size_t begins_label = 0;
constexpr std::size_t timely_label = 1;
constexpr std::size_t first_proposition = 2;

std::string formula_text(const Formula& formula, std::size_t& label) {
  if (formula.operands.empty()) {
    return fmt::format("label({})", label++);
  }
  const std::string first = formula_text(formula.operands[0], label);
  if (formula.operands.size() == 1) {
    return fmt::format("({} {})", formula.connective, first);
  }
  return fmt::format("({} {} {})", first, formula.connective, formula_text(formula.operands[1], label));
}

template <class Number>
std::string number_list(const std::vector<Number>& numbers) {
  return numbers.empty() ? "noNumbers" : fmt::format("({})", fmt::join(numbers, ", "));
}

/// The states `first`, `first + stride` and so on, as a term of the sort Graph.
void write_states(std::string& out, const StateGraph& graph, std::size_t first, std::size_t stride) {
  if (first + stride < graph.states.size()) {
    out += "fork(";
    write_states(out, graph, first, 2 * stride);
    out += ",\n";
    write_states(out, graph, first + stride, 2 * stride);
    out += ")";
    return;
  }
  const GraphState& state = graph.states[first];
  std::vector<std::size_t> labels;
  if (state.begins_macro_step) {
    labels = state.stalls ? std::vector{begins_label} : std::vector{begins_label, timely_label};
  }
  for (std::size_t i = 0; i < state.labels.size(); ++i) {
    if (state.labels[i]) {
      labels.push_back(first_proposition + i);
    }
  }
  out += fmt::format("entry({}, {})", number_list(labels),
                     first < graph.explored ? number_list(state.successors) : "unexplored");
}

/// Adds them, and says how many there were.
std::size_t read_states(TermReader& reader, const StateGraph& graph, std::vector<Index>& states) {
  const std::size_t before = states.size();
  while (reader.skip("state(")) {
    states.push_back(static_cast<Index>(reader.number()));
    reader.expect(")");
    if (states.back() >= graph.states.size()) {
      throw UnreadableTerm("Maude's model checker named a state that it was not given");
    }
  }
  reader.skip("noStates");
  return states.size() - before;
}

}  // namespace

std::vector<Index> propositions_of(const Formula& formula) {
  std::vector<Index> terms(formula.operands.empty() ? 1 : 0, formula.term);
  for (const Formula& operand : formula.operands) {
    const std::vector<Index> more = propositions_of(operand);
    terms.insert(terms.end(), more.begin(), more.end());
  }
  return terms;
}

ModelChecker::ModelChecker(const Theory& theory, const OracleSettings& settings)
    : session_(theory.folder / "graph.maude", "", settings),
      time_(std::max<std::chrono::milliseconds>(settings.timeout, std::chrono::seconds(10))) {}

std::optional<GraphPath> ModelChecker::counterexample(const StateGraph& graph, const Formula& formula) {
  std::string request = "mod GRAPH is including STATE-GRAPH . eq graph = ";
  write_states(request, graph, 0, 1);
  std::size_t label = first_proposition;
  // A property begins in the second state, which has the initial values of the lookups.
  request +=
      fmt::format(" . endm\nreduce in GRAPH : check((O weak({})) \\/ (([] <> label({})) /\\ (<> [] ~ label({})))) .\n",
                  formula_text(formula, label), begins_label, timely_label);
  const ChildResult reply = session_.ask(request, {time_});
  if (reply.end != ChildEnd::Replied) {
    throw NoAnswer(fmt::format("Maude's model checker {}", describe_end(reply)));
  }
  for (const std::string_view line : whole_lines(reply.out)) {
    TermReader reader(line);
    if (reader.skip("result Bool: true")) {
      return std::nullopt;
    }
    if (reader.skip("result ModelCheckResult: lasso(")) {
      GraphPath path;
      read_states(reader, graph, path.states);
      reader.expect(",");
      path.loop = read_states(reader, graph, path.states);
      return path;
    }
  }
  throw UnreadableTerm("Maude's model checker gave no result");
}

}  // namespace plexdiff
