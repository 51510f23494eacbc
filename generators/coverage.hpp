// Semantic coverage: which situations of the rule tables and operators a run reaches.
#pragma once

#include "semantics/execution.hpp"

namespace plexdiff {

/// What is special about an operator's operands or its result.
enum class Edge : std::uint8_t { Plain, UnknownOperand, Zero, Negative, Fraction, Huge, Equal, Empty };
template <>
struct Spelling<Edge> {
  static constexpr auto names = spellings("plain", "unknown", "zero", "negative", "fraction", "huge", "equal", "empty");
};

/// The points of one semantics and language, each with a position and a name.
class CoverageMap {
 public:
  using Point = std::uint32_t;
  static constexpr Point no_point = none;

  struct RulePoints {
    Point fired = no_point;
    /// For each test of the guard, its signal being false, true or Unknown when the test is reached.
    std::vector<EnumMap<Truth, Point>> guard;
    /// For each later rule of the list, its being enabled when this one fires.
    std::vector<Point> races;
    /// For a rule that looks at the ancestors: its firing together with each rule of the parent, by `family_role`.
    std::vector<Point> family;
    /// For a rule by which a list or library call stops running or ends; else `none`.
    Index family_role = none;
  };

  CoverageMap(const Semantics& semantics, const Language& language);

  const RuleTable& rules;
  std::vector<std::string> names;
  EnumMap<NodeType, EnumMap<NodeState, std::vector<RulePoints>>> rule_points;
  EnumMap<Holding, EnumMap<NodeType, Point>> contention;
  EnumMap<Op, EnumMap<Edge, Point>> operators;

 private:
  Point add(std::string name);
  void add_rule_list(NodeType type, NodeState state);
  void add_families();
  void add_contention(const Language& language);
};

/// Collects the points of one run.
class CoverageObserver : public Observer {
 public:
  CoverageObserver(const CoverageMap& map, const Program& program);

  void on_micro_step(const View& view) override;
  void on_tried(const View& view, Index node, Index rule) override;
  void on_fired(const View& view, Index node, Index rule) override;
  void on_contention(Index node, Index holder, Holding holding) override;
  void on_operator(Op op, std::span<const Value> operands, const Value& result) override;

  /// In ascending order.
  [[nodiscard]] std::vector<CoverageMap::Point> points() const;
  [[nodiscard]] Step first_reached(CoverageMap::Point point) const { return steps_[point]; }

 private:
  struct Firing {
    std::size_t micro_step = 0;
    Index role = none;
  };

  void reach(CoverageMap::Point point);
  [[nodiscard]] bool is_new(CoverageMap::Point point) const;

  const CoverageMap& map_;
  std::vector<NodeType> types_;
  std::vector<Index> parents_;
  std::vector<Firing> firings_;
  std::size_t micro_step_ = 0;
  Step step_;
  std::vector<char> reached_;
  std::vector<Step> steps_;
};

}  // namespace plexdiff
