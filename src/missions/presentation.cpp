#include "missions/presentation.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "plan/print.hpp"
#include "plan/read.hpp"
#include "reports/escape.hpp"
#include "reports/junit.hpp"
#include "reports/templates.hpp"
#include "reports/terminal.hpp"
#include "reports/wording.hpp"
#include "store/durable.hpp"
#include "store/hash.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t most_stalls_listed = 12;
constexpr std::size_t most_findings_in_group = 3;
constexpr std::size_t most_script_bytes = 6000;

/// Nodes that never executed for one reason.
struct StalledBranches {
  std::string reason;
  std::uint64_t first = 0;
  std::size_t branches = 0;
  std::size_t nodes = 0;
};

/// For each node, how many of its subtree there are, and how many of them executed.
std::vector<std::pair<std::size_t, std::size_t>> subtree_counts(const PlanReport& report) {
  std::vector<std::pair<std::size_t, std::size_t>> counts(report.nodes.size());
  for (std::size_t node = counts.size(); node-- > 0;) {
    ++counts[node].first;
    counts[node].second += report.nodes[node].cases > 0 ? 1U : 0U;
    if (const std::optional<std::uint64_t> parent = report.nodes[node].parent) {
      counts[*parent].first += counts[node].first;
      counts[*parent].second += counts[node].second;
    }
  }
  return counts;
}

/// Empty unless the node is the top of a branch that never executed.
std::string stall_text(const PlanReport& report, std::size_t node) {
  const ReportedNode& own = report.nodes[node];
  if (own.cases > 0 || (own.parent && report.nodes[*own.parent].cases == 0)) {
    return "";
  }
  return own.stall.reason.empty() ? "it executes only after the point up to which the runs could be compared"
                                  : own.stall.reason;
}

/// The largest first.
std::vector<StalledBranches> stalled_branches(const PlanReport& report) {
  const auto counts = subtree_counts(report);
  std::vector<StalledBranches> groups;
  for (std::size_t node = 0; node < report.nodes.size(); ++node) {
    if (const std::string reason = stall_text(report, node); !reason.empty()) {
      const auto found = std::ranges::find(groups, reason, &StalledBranches::reason);
      StalledBranches& group = found != groups.end() ? *found : groups.emplace_back(StalledBranches{reason, node});
      ++group.branches;
      group.nodes += counts[node].first;
    }
  }
  std::ranges::stable_sort(groups, std::greater(), &StalledBranches::nodes);
  return groups;
}

std::string branches_text(const PlanReport& report, const StalledBranches& group) {
  return fmt::format("{}{}, {}", visible_line(report.label(group.first)),
                     group.branches > 1 ? fmt::format(" and {} more", group.branches - 1) : "",
                     count_text(group.nodes, "node"));
}

std::string coverage_headline(const PlanReport& report) {
  const std::size_t executed = report.executed_nodes();
  return fmt::format("{}: {} of {} executed ({}%); it finished in {} of {}", visible_line(report.nodes[0].id),
                     grouped_digits(executed), count_text(report.nodes.size(), "node"),
                     executed * 100 / report.nodes.size(), grouped_digits(report.finished),
                     count_text(report.cases, "case"));
}

std::vector<std::string> remarks_on(const PlanReport& report) {
  std::vector<std::string> remarks;
  std::map<std::uint64_t, bool> written;
  for (const ReportedNode& node : report.nodes) {
    written[node.written_as] = written[node.written_as] || node.cases > 0;
  }
  if (written.size() < report.nodes.size()) {
    const auto executed =
        static_cast<std::size_t>(std::ranges::count_if(written, [](const auto& one) { return one.second; }));
    remarks.push_back(fmt::format("With each library counted once, however often it is called: {} of {} ({}%).",
                                  grouped_digits(executed), grouped_digits(written.size()),
                                  executed * 100 / written.size()));
  }
  if (report.has_new_trouble()) {
    remarks.emplace_back("There are new findings about the plan itself.");
  }
  if (report.arrays_spread) {
    remarks.emplace_back("This is on a copy of the plan whose commands get the elements of their arrays.");
  }
  const auto changes = [](const PlanFinding& finding) { return is_about_upgrade(finding.trouble); };
  if (!report.old_dialect.empty() && std::ranges::none_of(report.findings, changes)) {
    remarks.push_back(fmt::format("From {} to {}, no script showed other outputs, another order or another end.",
                                  visible_line(report.old_dialect), visible_line(report.new_dialect)));
  }
  return remarks;
}

std::string heading_of(const PlanReport& report, const PlanFinding& finding) {
  constexpr EnumMap<Trouble, std::string_view> headings{
      {"now hangs", "sends other commands or ends otherwise", "The plan never becomes quiescent",
       "The plan reaches an error", "The plan meets the executive's known fault ", "no longer hangs",
       "only the timing differs"}};
  const std::string heading = std::string(headings[finding.trouble]) + finding.name;
  return visible_line(is_about_upgrade(finding.trouble)
                          ? fmt::format("From {} to {}: {}", report.old_dialect, report.new_dialect, heading)
                          : heading);
}

/// It stays the same while the node keeps its path.
std::string id_of(const PlanReport& report, const PlanFinding& finding) {
  constexpr std::size_t digits = 8;
  return fmt::format("{}-{}", name_of(finding.trouble),
                     hash_text(finding.name + " " + report.path(finding.node)).substr(0, digits));
}

/// Those with one heading and the same causes, in the report's order.
std::vector<std::vector<const PlanFinding*>> grouped_findings(const PlanReport& report) {
  std::vector<std::vector<const PlanFinding*>> groups;
  for (const PlanFinding& finding : report.findings) {
    const auto found = std::ranges::find_if(groups, [&](const std::vector<const PlanFinding*>& group) {
      return group[0]->trouble == finding.trouble && group[0]->name == finding.name &&
             group[0]->causes == finding.causes;
    });
    (found != groups.end() ? *found : groups.emplace_back()).push_back(&finding);
  }
  return groups;
}

nlohmann::json finding_views(const PlanReport& report) {
  nlohmann::json views = nlohmann::json::array();
  for (const std::vector<const PlanFinding*>& group : grouped_findings(report)) {
    nlohmann::json view{{"heading", heading_of(report, *group[0])},
                        {"grave", group[0]->trouble < Trouble::KnownFault},
                        {"causes", group[0]->cause_details}};
    for (const PlanFinding* finding : group) {
      const std::string id = id_of(report, *finding);
      view["examples"].push_back(
          {{"label", report.label(finding->node)},
           {"node", finding->node},
           {"details", finding->details},
           {"baseline", finding->in_baseline},
           {"id", id},
           {"text", abridged(print_script(read_script(finding->script, id)), most_script_bytes)}});
    }
    views.push_back(std::move(view));
  }
  return views;
}

/// One row for each node. A row with children opens an element, and the last row of a subtree closes it.
nlohmann::json tree_rows(const PlanReport& report) {
  const auto counts = subtree_counts(report);
  nlohmann::json rows = nlohmann::json::array();
  std::vector<std::size_t> ends;
  for (std::size_t node = 0; node < report.nodes.size(); ++node) {
    const ReportedNode& own = report.nodes[node];
    const auto [size, executed] = counts[node];
    nlohmann::json row{{"node", node},
                       {"id", own.id},
                       {"generated", own.generated},
                       {"type", name_of(own.type)},
                       {"place", own.place},
                       {"style", executed == 0     ? "disagree"
                                 : executed < size ? "present"
                                                   : "agree"},
                       {"count", own.cases == 0 ? "never" : count_text(own.cases, "case")},
                       {"share", size > 1 ? fmt::format("{} of {}", executed, size) : ""},
                       {"open", executed > 0 && (executed < size || !own.parent)},
                       {"stall", stall_text(report, node)},
                       {"closes", nlohmann::json::array()}};
    if (size > 1) {
      ends.push_back(node + size - 1);
    }
    for (; !ends.empty() && ends.back() == node; ends.pop_back()) {
      row["closes"].push_back(true);
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string plan_page(const PlanReport& report) {
  nlohmann::json view{{"headline", coverage_headline(report)},
                      {"alarm", report.has_new_trouble()},
                      {"remarks", remarks_on(report)},
                      {"findings", finding_views(report)},
                      {"rows", tree_rows(report)}};
  for (const StalledBranches& group : stalled_branches(report)) {
    view["stalls"]["groups"].push_back(
        {{"node", group.first}, {"branches", branches_text(report, group)}, {"reason", group.reason}});
  }
  return render_page(report.nodes[0].id + " - plexdiff", "plan.html", view);
}

std::string plan_junit(const PlanReport& report) {
  std::vector<JunitCase> tests{{.name = "coverage", .details = coverage_headline(report)}};
  for (const PlanFinding& finding : report.findings) {
    const bool fails = finding.trouble < Trouble::KnownFault && !finding.in_baseline;
    tests.push_back({id_of(report, finding), fails ? JunitStatus::Failed : JunitStatus::Skipped,
                     heading_of(report, finding) + ": " + report.label(finding.node),
                     fmt::format("{}\n{}", fmt::join(finding.details, "\n"), fmt::join(finding.cause_details, "\n"))});
  }
  return junit_xml("plexdiff.plan", tests, 0);
}

}  // namespace

std::string plan_findings_text(const PlanReport& report, const std::optional<std::filesystem::path>& folder,
                               bool colour) {
  std::string text;
  for (std::vector<const PlanFinding*> group : grouped_findings(report)) {
    std::ranges::stable_sort(group, {}, &PlanFinding::in_baseline);
    const Ink ink = group[0]->trouble < Trouble::KnownFault && !group[0]->in_baseline ? Ink::Red : Ink::Yellow;
    text += "\n" + painted(heading_of(report, *group[0]), ink, colour) + "\n";
    for (const std::string& cause : group[0]->cause_details) {
      text += "  cause: " + visible_line(cause) + "\n";
    }
    for (const PlanFinding* finding : std::span(group).first(std::min(group.size(), most_findings_in_group))) {
      text += fmt::format("  {}{}\n", painted(visible_line(report.label(finding->node)), Ink::Bold, colour),
                          finding->in_baseline ? ", as in the baseline" : "");
      for (const std::string& line : finding->details) {
        text += "      " + visible_line(line) + "\n";
      }
      if (folder) {
        const std::filesystem::path script = *folder / plan_folder_name / (id_of(report, *finding) + ".psx");
        text += "      script: " + visible_line(script.string()) + "\n";
      }
    }
    if (group.size() > most_findings_in_group) {
      text += fmt::format("  and at {} more\n", group.size() - most_findings_in_group);
    }
  }
  return text;
}

std::string plan_report_text(const PlanReport& report, const std::filesystem::path& folder, bool colour) {
  std::string text = painted(coverage_headline(report), Ink::Bold, colour) + "\n";
  for (const std::string& remark : remarks_on(report)) {
    text += remark + "\n";
  }
  const std::vector<StalledBranches> stalls = stalled_branches(report);
  text += stalls.empty() ? "" : "\nNever executed\n";
  for (const StalledBranches& group : std::span(stalls).first(std::min(stalls.size(), most_stalls_listed))) {
    text += fmt::format("  {}\n      {}\n", branches_text(report, group), visible_line(group.reason));
  }
  if (stalls.size() > most_stalls_listed) {
    text += fmt::format("  and for {}\n", count_text(stalls.size() - most_stalls_listed, "more reason"));
  }
  return text + plan_findings_text(report, folder, colour) +
         "\nThe plan's tree: " + visible_line((folder / plan_folder_name / "index.html").string()) + "\n";
}

void write_plan_report(const PlanReport& report, const std::filesystem::path& folder) {
  save_plan_report(report, folder);
  const std::filesystem::path own = folder / plan_folder_name;
  for (const PlanFinding& finding : report.findings) {
    write_durably(own / (id_of(report, finding) + ".psx"), finding.script);
  }
  write_durably(own / "junit.xml", plan_junit(report));
  write_durably(own / "index.html", plan_page(report));
}

}  // namespace plexdiff
