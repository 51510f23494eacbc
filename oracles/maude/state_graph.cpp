// The states that Maude's search has found so far, and ways through them.
#include "maude/state_graph.hpp"

#include <deque>

#include "maude/decoding.hpp"
#include "maude/session.hpp"

namespace plexdiff {
namespace {

using IndexTest = std::function<bool(Index)>;

/// The states after `from` on a shortest way to a goal, of at least one step.
std::optional<std::vector<Index>> shortest_way(const StateGraph& graph, Index from, const IndexTest& allowed,
                                               const IndexTest& goal) {
  std::vector<Index> before(graph.states.size(), none);
  for (std::deque<Index> queue{from}; !queue.empty(); queue.pop_front()) {
    for (const Index next : graph.states[queue.front()].successors) {
      if (before[next] != none || !allowed(next)) {
        continue;
      }
      before[next] = queue.front();
      if (goal(next)) {
        std::vector<Index> way{next};
        while (before[way.back()] != from) {
          way.push_back(before[way.back()]);
        }
        return std::vector(way.rbegin(), way.rend());
      }
      queue.push_back(next);
    }
  }
  return std::nullopt;
}

/// Whether each state lies on a loop of allowed states, by Kosaraju's algorithm. No state is its own successor.
std::vector<bool> on_loops(const StateGraph& graph, const IndexTest& allowed) {
  const std::size_t count = graph.states.size();
  std::vector<std::vector<Index>> predecessors(count);
  std::vector<Index> finished;
  std::vector<bool> open(count);
  for (Index root = 0; root < count; ++root) {
    std::vector<std::pair<Index, std::size_t>> stack;
    const auto enter = [&](Index state) {
      if (!open[state] && allowed(state)) {
        open[state] = true;
        stack.emplace_back(state, 0);
      }
    };
    for (enter(root); !stack.empty();) {
      const auto [state, taken] = stack.back();
      if (taken == graph.states[state].successors.size()) {
        finished.push_back(state);
        stack.pop_back();
      } else {
        ++stack.back().second;
        predecessors[graph.states[state].successors[taken]].push_back(state);
        enter(graph.states[state].successors[taken]);
      }
    }
  }
  std::vector<bool> looping(count);
  for (; !finished.empty(); finished.pop_back()) {
    std::vector<Index> component;
    const auto take = [&](Index state) {
      if (open[state]) {
        open[state] = false;
        component.push_back(state);
      }
    };
    take(finished.back());
    for (std::size_t done = 0; done < component.size(); ++done) {
      looping[component[done]] = component.size() > 1;
      std::ranges::for_each(predecessors[component[done]], take);
    }
    looping[finished.back()] = looping[finished.back()] || component.size() > 1;
  }
  return looping;
}

bool read_flag(TermReader& reader) {
  const bool flag = reader.word() == "true";
  reader.expect(",");
  return flag;
}

void read_vertex(TermReader& reader, GraphState& state) {
  reader.expect("vertex(");
  for (const Value& label : reader.values()) {
    if (const auto* truth = label.get<bool>()) {
      state.labels.push_back(*truth);
    }
  }
  reader.expect(",");
  state.between_macro_steps = reader.skip("resting(");
  if (reader.skip("halted(")) {
    state.plan_error = reader.word() == "forbidden";
    reader.expect("(");
    state.halt = reader.string();
  } else if (!state.between_macro_steps) {
    // A term that no equation reduces would otherwise pass for a state without successors.
    reader.expect("stepping(");
  }
}

GraphState read_graph_state(TermReader reader) {
  GraphState state;
  if (reader.skip("{")) {
    read_vertex(reader, state);
    return state;
  }
  reader.expect("taking(");
  while (!reader.skip(",")) {
    if (reader.skip("order(")) {
      state.settles_tie = true;
      state.reorders = reader.word() == "false" || state.reorders;
      reader.expect(")");
    } else if (reader.at_list_end()) {
      reader.expect(",");
    }
    const ScriptStep more = reader.inputs();
    state.inputs.insert(state.inputs.end(), more.begin(), more.end());
  }
  reader.expect("arrow(");
  state.begins_macro_step = read_flag(reader);
  state.stalls = read_flag(reader);
  state.ends_quiescent = read_flag(reader);
  read_vertex(reader, state);
  return state;
}

}  // namespace

std::size_t StateGraph::depth() const {
  std::vector<bool> done(states.size());
  std::optional<std::size_t> least;
  // Level by level: the states that are reached with `steps` macro steps begun, and no fewer.
  std::vector<Index> level(states.empty() ? 0 : 1, 0);
  std::size_t steps = 0;
  for (; !level.empty() && !least; ++steps) {
    std::vector<Index> next_level;
    while (!level.empty()) {
      const Index state = level.back();
      level.pop_back();
      if (done[state]) {
        continue;
      }
      done[state] = true;
      if (state >= explored) {
        least = std::min(least.value_or(steps), states[state].between_macro_steps ? steps : steps - 1);
      }
      for (const Index next : states[state].successors) {
        (states[next].begins_macro_step ? next_level : level).push_back(next);
      }
    }
    level = std::move(next_level);
  }
  return least.value_or(steps);
}

std::optional<GraphPath> StateGraph::path_to(const StateTest& goal) const {
  for (const bool in_order : {true, false}) {
    const auto allowed = [&](Index state) { return !in_order || !states[state].reorders; };
    if (auto way = shortest_way(*this, 0, allowed, [&](Index state) { return goal(states[state]); })) {
      return GraphPath{std::move(*way)};
    }
  }
  return std::nullopt;
}

std::optional<GraphPath> StateGraph::lasso(const StateTest& within, const StateTest& recurring) const {
  for (const bool in_order : {true, false}) {
    const auto allowed = [&](Index state) { return !in_order || !states[state].reorders; };
    const auto inside = [&](Index state) { return state != 0 && allowed(state) && within(states[state]); };
    const std::vector<bool> looping = on_loops(*this, inside);
    auto way = shortest_way(*this, 0, allowed, [&](Index state) { return looping[state] && recurring(states[state]); });
    if (!way) {
      continue;
    }
    const Index knot = way->back();
    if (const auto loop = shortest_way(*this, knot, inside, [&](Index state) { return state == knot; })) {
      way->insert(way->end(), loop->begin(), loop->end() - 1);
      return GraphPath{std::move(*way), loop->size()};
    }
  }
  return std::nullopt;
}

StateGraph read_search_graph(std::string_view text, bool exhausted) {
  StateGraph graph;
  for (const std::string_view line : whole_lines(text)) {
    TermReader reader(line);
    if (reader.skip("state ")) {
      graph.states.push_back(read_graph_state(TermReader(line.substr(line.find(':') + 1))));
    } else if (reader.skip("arc ") && !graph.states.empty()) {
      reader.number();
      reader.expect("===> state");
      graph.states.back().successors.push_back(static_cast<Index>(reader.number()));
      // The search is breadth first, and may have paused among the successors of the last state that has any.
      graph.explored = graph.states.size() - 1;
    }
  }
  graph.explored = exhausted ? graph.states.size() : graph.explored;
  for (std::size_t i = 0; i < graph.states.size(); ++i) {
    const GraphState& state = graph.states[i];
    if (std::ranges::any_of(state.successors, [&](Index next) { return next >= graph.states.size(); }) ||
        (i < graph.explored && state.successors.empty() && state.halt.empty())) {
      throw UnreadableTerm("the search is stuck in a term that no equation reduces");
    }
  }
  if (graph.states.empty()) {
    throw UnreadableTerm("Maude did not show the states that it found");
  }
  return graph;
}

}  // namespace plexdiff
