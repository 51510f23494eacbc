#include "missions/plan_report.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "store/durable.hpp"
#include "store/json_place.hpp"

namespace plexdiff {

// These are static, and not in an unnamed namespace, so that lookup by argument finds them.
static void transfer(const JsonPlace& place, ReportedNode& node) {
  place.field("id", node.id);
  place.field("parent", node.parent);
  place.field("type", node.type);
  place.field("generated", node.generated);
  place.text_or_null("source", node.place);
  place.field("written_as", node.written_as);
  place.field("cases", node.cases);
  place.text_or_null("stall", node.stall.reason);
  place.field("stall_weight", node.stall.weight);
}

static void transfer(const JsonPlace& place, PlanFinding& finding) {
  place.field("kind", finding.trouble);
  place.field("node", finding.node);
  place.text_or_null("fault", finding.name);
  place.field("details", finding.details);
  place.field("causes", finding.causes);
  place.field("cause_details", finding.cause_details);
  place.field("case", finding.case_number);
  place.field("length", finding.length);
  place.field("in_baseline", finding.in_baseline);
  place.field("script", finding.script);
}

static void transfer(const JsonPlace& place, PlanReport& report) {
  place.format("plexdiff-plan", plan_report_version);
  place.field("arrays_spread", report.arrays_spread);
  place.text_or_null("old_dialect", report.old_dialect);
  place.text_or_null("new_dialect", report.new_dialect);
  place.field("cases", report.cases);
  place.field("finished", report.finished);
  place.field("findings", report.findings);
  place.field("nodes", report.nodes);
  bool sound = !report.nodes.empty();
  for (std::size_t node = 0; node < report.nodes.size(); ++node) {
    sound = sound && (!report.nodes[node].parent || report.nodes[node].parent < node);
  }
  if (!sound) {
    place.member("nodes").refuse("nodes that each come after their parent");
  }
  if (std::ranges::any_of(report.findings, [&](const PlanFinding& one) { return one.node >= report.nodes.size(); })) {
    place.member("findings").refuse("findings on the nodes that are listed");
  }
}

namespace {

auto key_of(const PlanFinding& finding) { return std::tie(finding.trouble, finding.name, finding.node); }

std::filesystem::path plan_report_file(const std::filesystem::path& folder) {
  return folder / plan_folder_name / "plan.json";
}

std::string source_place_of(const WrittenNode& written) {
  const SourcePlace& own = written.node->source;
  const std::string& root_file = written.plan->root.source.file;
  const std::filesystem::path file = !own.file.empty() ? own.file : root_file;
  if (own.line <= 0) {
    return "";
  }
  return file.empty() ? fmt::format("line {} of {}'s source", own.line, written.plan->root.id)
                      : fmt::format("{}:{}", file.filename().string(), own.line);
}

}  // namespace

std::string PlanReport::path(std::uint64_t node) const {
  const std::optional<std::uint64_t> parent = nodes[node].parent;
  return (parent ? path(*parent) + "/" : "") + nodes[node].id;
}

std::string PlanReport::label(std::uint64_t node) const {
  std::string text = nodes[node].id;
  for (std::optional<std::uint64_t> above = nodes[node].parent; above; above = nodes[*above].parent) {
    if (!nodes[*above].generated) {
      text.insert(0, nodes[*above].id + "/");
    }
  }
  return nodes[node].place.empty() ? text : fmt::format("{} ({})", text, nodes[node].place);
}

std::size_t PlanReport::executed_nodes() const {
  return nodes.size() - static_cast<std::size_t>(std::ranges::count(nodes, 0U, &ReportedNode::cases));
}

bool PlanReport::has_new_trouble() const {
  return std::ranges::any_of(findings, [](const PlanFinding& finding) {
    return finding.trouble < Trouble::KnownFault && !finding.in_baseline;
  });
}

bool PlanReport::is_improved_by(const PlanFinding& finding) const {
  const auto place = std::ranges::lower_bound(findings, key_of(finding), {}, key_of);
  return place == findings.end() || key_of(*place) != key_of(finding) ||
         std::tie(finding.length, finding.case_number) < std::tie(place->length, place->case_number);
}

void PlanReport::add(PlanFinding finding) {
  if (!is_improved_by(finding)) {
    return;
  }
  const auto place = std::ranges::lower_bound(findings, key_of(finding), {}, key_of);
  if (place != findings.end() && key_of(*place) == key_of(finding)) {
    *place = std::move(finding);
  } else {
    findings.insert(place, std::move(finding));
  }
}

void PlanReport::add(std::uint64_t node, const Stall& stall) {
  Stall& kept = nodes[node].stall;
  if (stall.weight > kept.weight || (stall.weight == kept.weight && stall.reason < kept.reason)) {
    kept = stall;
  }
}

void PlanReport::add(const PlanReport& other) {
  if (!std::ranges::equal(nodes, other.nodes, {}, &ReportedNode::id, &ReportedNode::id)) {
    throw InputError("the reports on " + nodes.front().id + " and " + other.nodes.front().id + " are not on one plan");
  }
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    add(node, other.nodes[node].stall);
  }
  for (const PlanFinding& finding : other.findings) {
    add(finding);
  }
}

void PlanReport::mark_those_in(const PlanReport& baseline) {
  for (PlanFinding& finding : findings) {
    finding.in_baseline = std::ranges::any_of(baseline.findings, [&](const PlanFinding& earlier) {
      return earlier.trouble == finding.trouble && earlier.name == finding.name &&
             baseline.path(earlier.node) == path(finding.node);
    });
  }
}

PlanReport blank_plan_report(const Case& subject, const Program& program) {
  PlanReport report;
  const std::vector<WrittenNode> written = written_nodes(subject);
  std::map<const Node*, std::size_t> first_uses;
  for (std::size_t node = 0; node < program.nodes.size(); ++node) {
    const LinkedNode& linked = program.nodes[node];
    ReportedNode reported{.id = linked.id,
                          .type = linked.type,
                          .generated = written[node].node->source.generated,
                          .place = source_place_of(written[node]),
                          .written_as = first_uses.emplace(written[node].node, node).first->second};
    if (linked.parent != none) {
      reported.parent = linked.parent;
      reported.place = reported.place.empty() ? report.nodes[linked.parent].place : reported.place;
    }
    report.nodes.push_back(std::move(reported));
  }
  return report;
}

std::optional<PlanReport> load_plan_report(const std::filesystem::path& folder) {
  const std::filesystem::path file = plan_report_file(folder);
  if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
    return std::nullopt;
  }
  PlanReport stored;
  JsonPlace::read(read_file(file), file.string(), [&](const JsonPlace& document) { transfer(document, stored); });
  std::ranges::stable_sort(stored.findings, {}, key_of);
  return stored;
}

void save_plan_report(const PlanReport& report, const std::filesystem::path& folder) {
  PlanReport copy = report;
  std::filesystem::create_directories(folder / plan_folder_name);
  write_durably(plan_report_file(folder),
                JsonPlace::write([&](const JsonPlace& document) { transfer(document, copy); }, 1) + "\n");
}

}  // namespace plexdiff
