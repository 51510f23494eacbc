#include "missions/diagnosis.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plan/print.hpp"

namespace plexdiff::missions {
namespace {

/// For `Stall::weight`. What stops every script weighs more than what one script happened to do.
namespace weight {
constexpr int script_ended = 1;
constexpr int cut_short = 2;
constexpr int odd_request = 3;
constexpr int waits = 4;
constexpr int own_condition = 5;
constexpr int array_argument = 6;
}  // namespace weight

std::string shortened(std::string text) {
  constexpr std::size_t longest = 200;
  if (text.size() > longest) {
    text.resize(text.rfind(' ', longest) == std::string::npos ? text.size() : text.rfind(' ', longest));
    text += " ...";
  }
  return text;
}

}  // namespace

Diagnosis::Diagnosis(const Stage& stage, const std::vector<WrittenNode>& written, const PlanReport& report,
                     const Execution& run, const Course& course)
    : stage_(stage),
      program_(stage.influence.program),
      written_(written),
      report_(report),
      run_(run),
      view_(run.view()),
      course_(course),
      requests_(run.open_requests()) {}

std::string Diagnosis::condition_text(Index node, Condition condition) const {
  const std::optional<Expr>& written = written_[node].node->conditions[condition];
  return written ? fmt::format("{} {}", name_of(condition), shortened(print_expression(*written)))
                 : std::string(name_of(condition));
}

Stall Diagnosis::stall_of(Index node) {
  const NodeCourse& own = course_.nodes[node];
  if (own.skipped != 0 && is_own_condition(own.skipped_by)) {
    const auto condition = static_cast<Condition>(own.skipped_by);
    const bool reached = stage_.influence.reaches(program_.nodes[node].conditions[condition]);
    return {weight::own_condition, fmt::format("its {} was {}{}", condition_text(node, condition),
                                               condition == Condition::Skip ? "true" : "not true",
                                               reached ? "" : "; no lookup or answer is part of that")};
  }
  if (run_.halted()) {
    return {weight::script_ended, "the run stopped first: " + run_.trace().reason};
  }
  return view_.state_of(node) == NodeState::Waiting ? holdup_of(node) : skip_by_ancestor(node);
}

Stall Diagnosis::skip_by_ancestor(Index node) const {
  for (Index above = program_.nodes[node].parent; above != none; above = program_.nodes[above].parent) {
    for (const Condition condition : {Condition::Exit, Condition::Invariant, Condition::End}) {
      if (course_.nodes[above].stopped_by.contains(signal_of(condition)) &&
          program_.nodes[above].conditions[condition] != none) {
        return {weight::cut_short,
                fmt::format("{} was ended first by its {}", report_.label(above), condition_text(above, condition))};
      }
    }
  }
  return {weight::script_ended, "a node above it ended first"};
}

/// Nodes may wait for each other, so the entry is there before it is worked out.
const Stall& Diagnosis::holdup_of(Index node) {
  const auto [entry, fresh] = holdups_.try_emplace(node);
  if (fresh) {
    entry->second = {weight::waits, report_.label(node) + " waits for a node that waits for it"};
    entry->second = find_holdup(node);
  }
  return entry->second;
}

Stall Diagnosis::find_holdup(Index node) {
  const NodeState state = view_.state_of(node);
  if (state == NodeState::Waiting && view_.signal(node, Signal::Start) == Truth::True) {
    return {weight::odd_request, report_.label(node) + " waits for a mutex or a variable that another node holds"};
  }
  if (state == NodeState::Waiting || state == NodeState::IterationEnded) {
    return holdup_by(node, state == NodeState::Waiting ? Condition::Start : Condition::Repeat);
  }
  if (std::optional<Stall> stall = holdup_by_request(node)) {
    return *std::move(stall);
  }
  Stall weightiest;
  for (const Index child : program_.nodes[node].children) {
    const NodeState below = view_.state_of(child);
    const bool rests = below == NodeState::Finished || (below == NodeState::Waiting && state != NodeState::Executing);
    if (!rests && holdup_of(child).weight > weightiest.weight) {
      weightiest = holdup_of(child);
    }
  }
  return weightiest.weight > 0 ? weightiest : holdup_by(node, Condition::End);
}

Stall Diagnosis::holdup_by(Index node, Condition condition) {
  const Index term = program_.nodes[node].conditions[condition];
  if (const Index other = term != none ? awaited_node(term, node) : none; other != none) {
    return holdup_of(other);
  }
  const bool reached = stage_.influence.reaches(term);
  return {reached ? weight::cut_short : weight::waits,
          fmt::format("{} still waited for its {}, which was {}", report_.label(node), condition_text(node, condition),
                      name_of(view_.signal(node, signal_of(condition))))};
}

/// A node under way whose state keeps the term from being true.
Index Diagnosis::awaited_node(Index term, Index node) const {
  const Term& part = program_.terms[term];
  if (is_about_node(part.op) && part.op != Op::Timepoint) {
    const NodeState state = view_.state_of(part.target);
    const bool under_way = state != NodeState::Finished && state != NodeState::Inactive;
    return under_way && part.target != node && part.target != program_.nodes[node].parent ? part.target : none;
  }
  for (const Index operand : part.operands) {
    if (const Index found = view_.value_of(operand) != Value{true} ? awaited_node(operand, node) : none;
        found != none) {
      return found;
    }
  }
  return none;
}

std::optional<Stall> Diagnosis::holdup_by_request(Index node) const {
  const NodeType type = program_.nodes[node].type;
  const bool failing = view_.state_of(node) == NodeState::Failing && type == NodeType::Command;
  if ((type != NodeType::Command && type != NodeType::Update) ||
      view_.signal(node, failing ? Signal::Aborted : Signal::Acknowledged) == Truth::True) {
    return std::nullopt;
  }
  const auto request =
      std::ranges::find_if(requests_, [&](const OpenRequest& open) { return open.node == node && open.awaited; });
  if (request == requests_.end() || request->ambiguous) {
    return Stall{weight::odd_request,
                 report_.label(node) + " made the same request as another node, and a script can answer only one"};
  }
  const std::string_view obstacle = stage_.obstacle_to(request->subject);
  if (obstacle.empty()) {
    return Stall{weight::script_ended, "the script ended while " + report_.label(node) + " waited for an answer"};
  }
  const bool array = obstacle == "an array";
  return Stall{
      array ? weight::array_argument : weight::odd_request,
      fmt::format("{} sends {} with {} as an argument, and {} cannot name such a command to answer it{}",
                  report_.label(node), request->subject.name, obstacle, array ? "this executive's scripts" : "a script",
                  array ? "; --spread-arrays gets past it" : "")};
}

bool Diagnosis::has_bad_index(Index term) const {
  if (term == none) {
    return false;
  }
  const Term& part = program_.terms[term];
  if (part.op == Op::ArrayElement) {
    const Value array = view_.value_of(part.operands[0]);
    const double index = view_.value_of(part.operands[1]).number().value_or(0);
    if (const auto* known = array.get<Array>();
        known != nullptr && (index < 0 || index >= static_cast<double>(known->items.size()))) {
      return true;
    }
  }
  return std::ranges::any_of(part.operands, [&](Index operand) { return has_bad_index(operand); });
}

/// The state is as it was when the error came up.
Index Diagnosis::failing_node() const {
  const auto is_bad = [&](Index term) { return has_bad_index(term); };
  Index starting = none;
  for (Index node = 0; node < program_.nodes.size(); ++node) {
    const LinkedNode& linked = program_.nodes[node];
    const NodeState state = view_.state_of(node);
    const bool starts = state == NodeState::Waiting && view_.signal(node, Signal::Start) == Truth::True;
    const bool runs = state == NodeState::Executing || state == NodeState::Finishing;
    const auto has_bad_initial = [&](Index variable) { return is_bad(program_.variables[variable].initial); };
    const bool in_conditions =
        state == NodeState::Waiting
            ? std::ranges::any_of(std::span(linked.conditions.items).first(starts ? 3 : 2), is_bad)
        : runs ? std::ranges::any_of(std::span(linked.conditions.items).subspan(3, 4), is_bad)
               : state == NodeState::IterationEnded && is_bad(linked.conditions[Condition::Repeat]);
    const bool in_body = starts && (is_bad(linked.value) || std::ranges::any_of(linked.arguments, is_bad));
    const bool activates = state == NodeState::Inactive && view_.signal(node, Signal::ParentExecuting) == Truth::True;
    if (in_conditions || in_body || ((starts || runs) && is_bad(linked.target)) ||
        (activates && std::ranges::any_of(linked.variables, has_bad_initial))) {
      return node;
    }
    starting = starting == none && (starts || runs) && linked.target != none ? node : starting;
  }
  // Every other error is about a value that is written.
  const bool moved_last =
      program_.nodes[course_.last_moved].target != none && view_.state_of(course_.last_moved) == NodeState::Executing;
  return moved_last || starting == none ? course_.last_moved : starting;
}

}  // namespace plexdiff::missions
