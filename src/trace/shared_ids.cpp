#include "trace/shared_ids.hpp"

#include <algorithm>
#include <climits>
#include <set>
#include <tuple>
#include <unordered_map>

namespace plexdiff {
namespace {

using History = std::vector<const Event*>;
using Histories = std::unordered_map<std::string_view, History>;
using Renaming = std::unordered_map<std::string_view, std::string_view>;

constexpr Step never{INT_MAX, 0};

Histories histories_of(const Trace& trace, Step end) {
  Histories histories;
  for (const Event& event : trace.events) {
    if (event.kind == EventKind::Transition && event.step < end) {
      histories[event.node].push_back(&event);
    }
  }
  return histories;
}

Step first_disagreement(const History& left, const History& right) {
  const auto [one, other] = std::ranges::mismatch(left, right, [](const Event* first, const Event* second) {
    return first->step == second->step && first->to == second->to && first->outcome == second->outcome &&
           (!first->failure || !second->failure || first->failure == second->failure);
  });
  return std::min(one == left.end() ? never : (*one)->step, other == right.end() ? never : (*other)->step);
}

/// The pairs that agree longest are made first, and of those the ones that change nothing.
void pair_up(const std::vector<std::string_view>& paths, Histories& guide, Histories& guessed, Renaming& renaming) {
  std::vector<std::tuple<Step, bool, std::string_view, std::string_view>> pairs;
  for (const std::string_view from : paths) {
    for (const std::string_view to : paths) {
      pairs.emplace_back(first_disagreement(guessed[from], guide[to]), from == to, from, to);
    }
  }
  std::ranges::sort(pairs, std::greater{});
  std::set<std::string_view> taken;
  for (const auto& [step, same, from, to] : pairs) {
    if (!renaming.contains(from) && taken.insert(to).second) {
      renaming[from] = to;
    }
  }
}

void rename(Trace& trace, const Renaming& renaming) {
  for (Event& event : trace.events) {
    if (const auto found = renaming.find(event.node); found != renaming.end()) {
      event.node = found->second;
    }
  }
}

/// The nodes that differ, then those that their bodies read, then the others of the step.
std::vector<std::string_view> suspects(const Program& program, const Difference& difference) {
  std::vector<std::string_view> paths;
  std::vector<Index> terms;
  for (const std::vector<Event>* events : {&difference.expected, &difference.actual}) {
    for (const Event& event : *events) {
      paths.emplace_back(event.node);
      if (const auto node = std::ranges::find(program.nodes, event.node, &LinkedNode::path);
          node != program.nodes.end()) {
        terms.insert(terms.end(), node->arguments.begin(), node->arguments.end());
        terms.push_back(node->value);
      }
    }
  }
  std::set<Index> seen{none};
  while (!terms.empty()) {
    const Index index = terms.back();
    terms.pop_back();
    if (seen.insert(index).second) {
      const Term& term = program.terms[index];
      terms.insert(terms.end(), term.operands.begin(), term.operands.end());
      if (is_about_node(term.op)) {
        paths.emplace_back(program.nodes[term.target].path);
      }
    }
  }
  for (const Event& event : difference.common) {
    paths.emplace_back(event.node);
  }
  return paths;
}

}  // namespace

bool match_shared_ids(const Program& program, const Trace& guide, Trace& guessed) {
  const auto end_of = [](const Trace& trace) { return trace.ending == Ending::Quiescent ? never : trace.stop; };
  const Step end = std::min(end_of(guide), end_of(guessed));
  Histories expected = histories_of(guide, end);
  Histories actual = histories_of(guessed, end);
  std::map<std::string_view, std::vector<std::string_view>> doubtful;
  for (const LinkedNode& node : program.nodes) {
    if (first_disagreement(expected[node.path], actual[node.path]) != never) {
      doubtful[node.id].push_back(node.path);
    }
  }
  // The number of pairs grows with the square.
  constexpr std::size_t most_with_one_id = 1000;
  Renaming renaming;
  for (const auto& [id, paths] : doubtful) {
    if (paths.size() <= most_with_one_id) {
      pair_up(paths, expected, actual, renaming);
    }
  }
  std::erase_if(renaming, [](const auto& entry) { return entry.first == entry.second; });
  rename(guessed, renaming);
  return !renaming.empty();
}

std::vector<Trace> exchanges_at(const Program& program, const Difference& difference, const Trace& guessed) {
  constexpr std::size_t most_exchanges = 64;
  std::unordered_map<std::string_view, std::vector<std::string_view>> paths_by_id;
  std::unordered_map<std::string_view, std::string_view> ids;
  for (const LinkedNode& node : program.nodes) {
    paths_by_id[node.id].push_back(node.path);
    ids[node.path] = node.id;
  }
  std::vector<Trace> exchanges;
  for (const std::string_view path : suspects(program, difference)) {
    std::vector<std::string_view>& others = paths_by_id[ids[path]];
    if (std::erase(others, path) == 0) {
      continue;
    }
    for (std::size_t i = 0; i < others.size() && exchanges.size() < most_exchanges; ++i) {
      rename(exchanges.emplace_back(guessed), {{path, others[i]}, {others[i], path}});
    }
  }
  return exchanges;
}

}  // namespace plexdiff
