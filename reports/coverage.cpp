// A campaign's coverage and its course over time, shaped for the reports.
#include "reports/coverage.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "reports/wording.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view rule_point_prefix = "rule:";
constexpr std::size_t most_missed_points = 200;

/// 0 for a rule that never fired, and else from 1 to 4 by the logarithm of its share of the cases.
int heat_of(std::uint64_t cases, std::uint64_t all) {
  const double share = std::log1p(static_cast<double>(cases)) / std::log1p(static_cast<double>(std::max(all, cases)));
  return cases == 0 ? 0 : std::clamp(static_cast<int>(std::ceil(share * 4)), 1, 4);
}

nlohmann::json rule_squares(const Summary& summary, NodeType type, NodeState state) {
  const std::string prefix = fmt::format("{}{}.{}.", rule_point_prefix, name_of(type), name_of(state));
  nlohmann::json squares = nlohmann::json::array();
  for (const CoveragePoint& point : summary.coverage) {
    if (point.name.starts_with(prefix)) {
      squares.push_back({{"rule", point.name.substr(rule_point_prefix.size())},
                         {"fired", point.cases == 0 ? "never fired" : "fired in " + count_text(point.cases, "case")},
                         {"heat", heat_of(point.cases, summary.cases)}});
    }
  }
  return squares;
}

nlohmann::json coverage_bars(const Summary& summary) {
  struct Kind {
    std::size_t total = 0;
    std::vector<std::string> missed;
  };
  std::map<std::string, Kind> kinds;
  for (const CoveragePoint& point : summary.coverage) {
    const std::size_t colon = point.name.find(':');
    Kind& kind = kinds[point.name.substr(0, colon)];
    ++kind.total;
    if (point.cases == 0) {
      kind.missed.push_back(point.name.substr(colon + 1));
    }
  }
  nlohmann::json bars = nlohmann::json::array();
  for (auto& [name, kind] : kinds) {
    const std::size_t reached = kind.total - kind.missed.size();
    if (kind.missed.size() > most_missed_points) {
      kind.missed.resize(most_missed_points);
      kind.missed.emplace_back("and more: see summary.json");
    }
    bars.push_back({{"kind", name},
                    {"reached", grouped_digits(reached)},
                    {"total", grouped_digits(kind.total)},
                    {"percent", 100 * reached / kind.total},
                    {"missed", kind.missed}});
  }
  return bars;
}

/// A line of steps in a box of 1000 by 100, whose top is `top`.
nlohmann::json chart_view(const Summary& summary, const std::string& title, std::uint64_t TimelineEntry::*measure,
                          std::uint64_t top) {
  double end = 1e-3;
  top = std::max<std::uint64_t>(top, 1);
  for (const TimelineEntry& entry : summary.timeline) {
    end = std::max(end, entry.seconds);
    top = std::max(top, entry.*measure);
  }
  std::string path = "M0 100";
  for (const TimelineEntry& entry : summary.timeline) {
    path += fmt::format("H{:.1f}V{:.1f}", 1000 * entry.seconds / end,
                        100 - 100 * static_cast<double>(entry.*measure) / static_cast<double>(top));
  }
  return {{"title", title},
          {"path", path},
          {"top", grouped_digits(top)},
          {"last", grouped_digits(summary.timeline.back().*measure)},
          {"end", elapsed_text(end)}};
}

}  // namespace

std::string rule_coverage_text(const Summary& summary) {
  std::size_t total = 0;
  std::size_t fired = 0;
  for (const CoveragePoint& point : summary.coverage) {
    if (point.name.starts_with(rule_point_prefix)) {
      ++total;
      fired += point.cases > 0 ? 1 : 0;
    }
  }
  return total == 0 ? "" : fmt::format("{} of {} fired", fired, count_text(total, "rule"));
}

nlohmann::json coverage_view(const Summary& summary) {
  if (summary.coverage.empty()) {
    return nullptr;
  }
  nlohmann::json view{{"rules", rule_coverage_text(summary)}, {"bars", coverage_bars(summary)}};
  for (const NodeState state : all_values<NodeState>()) {
    view["states"].push_back(name_of(state));
  }
  for (const NodeType type : all_values<NodeType>()) {
    nlohmann::json row{{"type", name_of(type)}};
    for (const NodeState state : all_values<NodeState>()) {
      row["cells"].push_back({{"squares", rule_squares(summary, type, state)}});
    }
    view["types"].push_back(std::move(row));
  }
  return view;
}

nlohmann::json chart_views(const Summary& summary) {
  nlohmann::json charts = nlohmann::json::array();
  if (!summary.timeline.empty()) {
    charts.push_back(chart_view(summary, "Distinct findings", &TimelineEntry::findings, 0));
    charts.push_back(
        chart_view(summary, "Points of coverage reached", &TimelineEntry::covered, summary.coverage.size()));
    charts.push_back(chart_view(summary, "Cases", &TimelineEntry::cases, 0));
  }
  return charts;
}

}  // namespace plexdiff
