#include "generators/coverage.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace plexdiff {
namespace {

using Point = CoverageMap::Point;

bool has_node_type(const Language& language, NodeType type) {
  constexpr std::array features{Feature::Assignments, Feature::Commands, Feature::Updates, Feature::Lists,
                                Feature::Libraries};
  return type == NodeType::Empty || language.features.contains(features[index_of(type) - 1]);
}

bool can_be_unknown(Signal signal) { return signal <= Signal::AncestorEnd; }

/// Whether no signal is asked for two different values.
bool can_hold_together(const Rule& first, const Rule& second) {
  return std::ranges::none_of(first.guard, [&](const Test& one) {
    return std::ranges::any_of(second.guard, [&](const Test& other) {
      const bool parent_states = one.signal != other.signal && one.signal >= Signal::ParentWaiting &&
                                 one.signal <= Signal::ParentFinished && other.signal >= Signal::ParentWaiting &&
                                 other.signal <= Signal::ParentFinished;
      return parent_states || (one.signal == other.signal && (one.accepts & other.accepts).empty());
    });
  });
}

bool looks_at_ancestors(const Rule& rule) {
  return std::ranges::any_of(rule.guard, [](const Test& test) {
    return test.signal >= Signal::AncestorExit && test.signal <= Signal::AncestorEnd;
  });
}

EnumSet<Edge> possible_edges(Op op) {
  const Signature& signature = signature_of(op);
  EnumSet<Edge> edges{Edge::Plain, Edge::UnknownOperand};
  if (signature.most > 1) {
    edges.insert(Edge::Equal);
  }
  if (signature.operands == Operands::String) {
    edges.insert(Edge::Empty);
  }
  if (signature.operands == Operands::Numeric) {
    edges = edges | EnumSet<Edge>{Edge::Zero, Edge::Negative, Edge::Fraction, Edge::Huge};
  }
  return edges;
}

Edge edge_of(const Value& operand) {
  constexpr double huge = 0x1p30;
  if (const std::optional<double> number = operand.number()) {
    return *number == 0                     ? Edge::Zero
           : std::fabs(*number) >= huge     ? Edge::Huge
           : *number != std::trunc(*number) ? Edge::Fraction
           : *number < 0                    ? Edge::Negative
                                            : Edge::Plain;
  }
  const auto* text = operand.get<std::string>();
  return !operand.known() ? Edge::UnknownOperand : text != nullptr && text->empty() ? Edge::Empty : Edge::Plain;
}

/// Reads each signal of one node at most once.
class Signals {
 public:
  Signals(const View& view, Index node) : view_(view), node_(node) {}

  Truth operator[](Signal signal) {
    if (!read_.contains(signal)) {
      read_.insert(signal);
      values_[signal] = view_.signal(node_, signal);
    }
    return values_[signal];
  }

 private:
  const View& view_;
  Index node_;
  EnumSet<Signal> read_;
  EnumMap<Signal, Truth> values_;
};

}  // namespace

CoverageMap::CoverageMap(const Semantics& semantics, const Language& language) : rules(semantics.rules) {
  for (const NodeType type : all_values<NodeType>()) {
    for (const NodeState state : all_values<NodeState>()) {
      if (has_node_type(language, type)) {
        add_rule_list(type, state);
      }
    }
  }
  add_families();
  add_contention(language);
  for (const Op op : all_values<Op>()) {
    for (const Edge edge : all_values<Edge>()) {
      const bool possible = is_function(op) && language.operators.contains(op) && possible_edges(op).contains(edge);
      operators[op][edge] = possible ? add(fmt::format("operator:{}/{}", name_of(op), name_of(edge))) : no_point;
    }
  }
}

Point CoverageMap::add(std::string name) {
  names.push_back(std::move(name));
  return static_cast<Point>(names.size() - 1);
}

void CoverageMap::add_rule_list(NodeType type, NodeState state) {
  const RuleList& list = rules[type][state];
  for (std::size_t i = 0; i < list.size(); ++i) {
    const std::string name = rule_name(type, state, list[i]);
    RulePoints points{.fired = add("rule:" + name)};
    for (const Test& test : list[i].guard) {
      EnumMap<Truth, Point>& values = points.guard.emplace_back();
      // A test that an earlier rule makes as well has its points there.
      const bool first = std::none_of(
          list.begin(), list.begin() + static_cast<std::ptrdiff_t>(i),
          [&](const Rule& rule) { return std::ranges::count(rule.guard, test.signal, &Test::signal) > 0; });
      for (const Truth truth : all_values<Truth>()) {
        const bool possible = first && (truth != Truth::Unknown || can_be_unknown(test.signal));
        values[truth] =
            possible ? add(fmt::format("guard:{}/{}={}", name, name_of(test.signal), name_of(truth))) : no_point;
      }
    }
    for (std::size_t j = i + 1; j < list.size(); ++j) {
      points.races.push_back(can_hold_together(list[i], list[j]) ? add(fmt::format("race:{}/{}", name, list[j].name))
                                                                 : no_point);
    }
    rule_points[type][state].push_back(std::move(points));
  }
}

void CoverageMap::add_families() {
  std::vector<std::string> parents;
  for (const NodeType type : {NodeType::NodeList, NodeType::LibraryNodeCall}) {
    for (const NodeState state : {NodeState::Executing, NodeState::Finishing}) {
      for (std::size_t i = 0; i < rule_points[type][state].size(); ++i) {
        const Rule& rule = rules[type][state][i];
        if (rule.target != NodeState::IterationEnded) {
          rule_points[type][state][i].family_role = static_cast<Index>(parents.size());
          parents.push_back(rule_name(type, state, rule));
        }
      }
    }
  }
  for (const NodeType type : all_values<NodeType>()) {
    for (const NodeState state : all_values<NodeState>()) {
      for (std::size_t i = 0; i < rule_points[type][state].size(); ++i) {
        const Rule& rule = rules[type][state][i];
        for (std::size_t role = 0; role < parents.size() && looks_at_ancestors(rule); ++role) {
          rule_points[type][state][i].family.push_back(
              add(fmt::format("family:{}/{}", parents[role], rule_name(type, state, rule))));
        }
      }
    }
  }
}

void CoverageMap::add_contention(const Language& language) {
  for (const Holding holding : all_values<Holding>()) {
    for (const NodeType type : all_values<NodeType>()) {
      const bool possible = holding == Holding::Variable ? type == NodeType::Assignment
                            : holding == Holding::Mutex
                                ? language.features.contains(Feature::Mutexes)
                                : type == NodeType::Command && language.features.contains(Feature::Resources);
      contention[holding][type] = possible && has_node_type(language, type)
                                      ? add(fmt::format("contention:{}/{}", name_of(holding), name_of(type)))
                                      : no_point;
    }
  }
}

CoverageObserver::CoverageObserver(const CoverageMap& map, const Program& program)
    : map_(map), firings_(program.nodes.size()), reached_(map.names.size()), steps_(map.names.size()) {
  for (const LinkedNode& node : program.nodes) {
    types_.push_back(node.type);
    parents_.push_back(node.parent);
  }
}

void CoverageObserver::reach(Point point) {
  if (is_new(point)) {
    reached_[point] = 1;
    steps_[point] = step_;
  }
}

bool CoverageObserver::is_new(Point point) const { return point != CoverageMap::no_point && reached_[point] == 0; }

void CoverageObserver::on_micro_step(const View& view) {
  ++micro_step_;
  step_ = view.step();
}

void CoverageObserver::on_tried(const View& view, Index node, Index rule) {
  const NodeState state = view.state_of(node);
  const RuleList& list = map_.rules[types_[node]][state];
  const auto& points = map_.rule_points[types_[node]][state];
  Signals signals(view, node);
  for (std::size_t i = 0; i < points.size() && i <= rule; ++i) {
    for (std::size_t j = 0; j < list[i].guard.size(); ++j) {
      const Test& test = list[i].guard[j];
      const Truth truth = signals[test.signal];
      reach(points[i].guard[j][truth]);
      if (!test.accepts.contains(truth)) {
        break;
      }
    }
  }
}

void CoverageObserver::on_fired(const View& view, Index node, Index rule) {
  const NodeState state = view.state_of(node);
  const RuleList& list = map_.rules[types_[node]][state];
  const CoverageMap::RulePoints& points = map_.rule_points[types_[node]][state].at(rule);
  reach(points.fired);
  Signals signals(view, node);
  const auto holds = [&](const Test& test) { return test.accepts.contains(signals[test.signal]); };
  for (std::size_t i = 0; i < points.races.size(); ++i) {
    if (is_new(points.races[i]) && std::ranges::all_of(list[rule + 1 + i].guard, holds)) {
      reach(points.races[i]);
    }
  }
  // Nodes fire in document order, so the parent's firing is known.
  firings_[node] = {micro_step_, points.family_role};
  const Firing parent = parents_[node] != none ? firings_[parents_[node]] : Firing{};
  if (parent.micro_step == micro_step_ && parent.role < points.family.size()) {
    reach(points.family[parent.role]);
  }
}

void CoverageObserver::on_contention(Index node, Index /*holder*/, Holding holding) {
  reach(map_.contention[holding][types_[node]]);
}

void CoverageObserver::on_operator(Op op, std::span<const Value> operands, const Value& /*result*/) {
  for (const Value& operand : operands) {
    reach(map_.operators[op][edge_of(operand)]);
  }
  if (operands.size() > 1 && is_new(map_.operators[op][Edge::Equal]) && same_value(operands[0], operands[1])) {
    reach(map_.operators[op][Edge::Equal]);
  }
}

std::vector<Point> CoverageObserver::points() const {
  std::vector<Point> reached;
  for (Point point = 0; point < reached_.size(); ++point) {
    if (reached_[point] != 0) {
      reached.push_back(point);
    }
  }
  return reached;
}

}  // namespace plexdiff
