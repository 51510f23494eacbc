// The HTML reports of a campaign and of a finding. Each is one file that opens from disk.
#include "reports/html.hpp"

#include <algorithm>

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include "plan/print.hpp"
#include "reports/coverage.hpp"
#include "reports/escape.hpp"
#include "reports/templates.hpp"
#include "reports/viewer_data.hpp"
#include "reports/wording.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t section_event_limit = 10'000;
constexpr std::size_t section_log_bytes = 20'000;

nlohmann::json record_view(const FindingRecord& record) {
  nlohmann::json view{{"id", record.id},
                      {"verdict", name_of(record.verdict)},
                      {"flaky", record.flaky},
                      {"title", finding_title(record)},
                      {"message", visible_line(record.message)},
                      {"nodes", count_text(record.nodes, "node")},
                      {"reduction", reduction_text(record)},
                      {"origin", finding_origin(record)},
                      {"stack", fmt::format("{}", fmt::join(record.stack, "\n"))}};
  for (const Explanation& explanation : record.explanations) {
    view["explanations"].push_back({{"variant", explanation.variant}, {"words", explanation.words}});
  }
  return view;
}

void add_case_view(const Finding& finding, const std::filesystem::path& folder, nlohmann::json& view) {
  const Judgement& judgement = finding.judgement;
  const std::vector<ViewerSide> sides{{finding.terms.against.name, judgement.expected},
                                      {finding.terms.executive.name, judgement.actual}};
  view["folder"] = folder.string();
  view["command"] = reproduce_command(finding.terms, folder);
  view["plan"] = print_case(finding.subject);
  view["viewer"] = embeddable_json(viewer_data(finding.subject, sides, &judgement, section_event_limit));
  view["log"] = abridged(judgement.log, section_log_bytes);
}

nlohmann::json terms_view(const Terms& terms) {
  return {{"executive", build_text(terms.executive)},
          {"hash", terms.executive.hash},
          {"against", visible_line(terms.against.name)},
          {"tool", build_text(terms.tool)}};
}

}  // namespace

std::string finding_section(const ListedFinding& listed, const Finding* finding, bool open, const std::string& remark) {
  constexpr EnumMap<Standing, std::string_view> styles{{"new", "present", "present", "known", "fixed"}};
  nlohmann::json view = record_view(listed.record);
  view["open"] = open;
  view["remark"] = remark;
  view["obstacle"] = listed.obstacle;
  view["group"] = is_grouped_under_another(listed) ? listed.group : "";
  view["style"] = styles[listed.standing];
  view["standing"] = listed.standing == Standing::Known ? "known" : standing_text(listed);
  view["known"] = listed.record.known;
  if (listed.standing != Standing::Fixed) {
    view["cases"] = listed.occurrences == 0 ? "baseline's case" : count_text(listed.occurrences, "case");
    view["first"] = elapsed_text(listed.seconds);
  }
  if (finding != nullptr) {
    add_case_view(*finding, finding_folder("", listed.record.id), view);
  }
  return render_template("finding.html", view);
}

std::string campaign_page(const Summary& summary, const std::string& sections) {
  nlohmann::json view = terms_view(summary.settings.terms);
  view.update({{"headline", campaign_headline(summary)},
               {"alarm", !is_pass(summary)},
               {"compared", grouped_digits(summary.compared_cases)},
               {"terms", campaign_terms(summary)},
               {"started", summary.started},
               {"warnings", campaign_warnings(summary)},
               {"cases", grouped_digits(summary.cases)},
               {"transitions", grouped_digits(summary.transitions)},
               {"elapsed", elapsed_text(summary.seconds)},
               {"sections", sections},
               {"coverage", coverage_view(summary)},
               {"charts", chart_views(summary)}});
  for (const VerdictShare& share : verdict_shares(summary)) {
    if (share.cases > 0) {
      view["verdicts"].push_back({{"style", share.known ? "known" : name_of(share.verdict)},
                                  {"weight", share.cases},
                                  {"text", share_text(share)}});
    }
  }
  for (const ExpectationCount& expectation : summary.expectations) {
    view["expectations"]["rows"].push_back({{"name", expectation.name},
                                            {"note", expectation.note},
                                            {"gone", expectation.witness == Presence::Fixed},
                                            {"status", expectation_status(expectation, summary)}});
  }
  for (const Doubt& doubt : summary.doubts) {
    view["doubts"]["rows"].push_back(
        {{"reason", doubt.reason}, {"count", count_text(doubt.cases, "case")}, {"first", doubt.first_case}});
  }
  view["own_plan"] =
      std::ranges::any_of(summary.coverage, [](const CoveragePoint& point) { return point.name.starts_with("node:"); });
  return render_page(campaign_headline(summary) + " - plexdiff", "campaign.html", view);
}

std::string finding_page(const Finding& finding) {
  nlohmann::json view = record_view(finding.record);
  view.update(terms_view(finding.terms));
  view["open"] = true;
  view["known"] = finding.record.known;
  add_case_view(finding, ".", view);
  return render_page(finding.record.id + " - plexdiff", "lone-finding.html", view);
}

}  // namespace plexdiff
