// A campaign and a finding as text for a terminal or a log.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/print.hpp"
#include "reports/campaign.hpp"
#include "reports/coverage.hpp"
#include "reports/escape.hpp"
#include "reports/terminal.hpp"
#include "reports/wording.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t most_listed_findings = 25;
constexpr std::size_t most_case_bytes = 16'000;

std::string listed_text(const ListedFinding& listed, bool colour) {
  constexpr EnumMap<Standing, Ink> inks{{Ink::Red, Ink::Yellow, Ink::Yellow, Ink::Faint, Ink::Green}};
  const FindingRecord& record = listed.record;
  std::string facts = fmt::format("{}, {}", name_of(record.verdict), count_text(record.nodes, "node"));
  facts += listed.standing == Standing::Fixed ? "" : ", " + count_text(listed.occurrences, "case");
  facts += record.flaky ? ", flaky" : "";
  facts += record.reduction == Reduction::Pending ? ", not shrunk yet" : "";
  facts += listed.obstacle.empty() ? "" : "; " + visible_line(listed.obstacle);
  if (is_grouped_under_another(listed)) {
    return fmt::format("      probably the same cause: {} ({})\n", visible_line(record.id), facts);
  }
  const std::string standing = listed.standing == Standing::Known ? "known" : standing_text(listed);
  return fmt::format("  {}  {} ({})\n      {}\n", painted(standing, inks[listed.standing], colour),
                     painted(visible_line(record.id), Ink::Bold, colour), facts, finding_title(record));
}

std::string absent_expectations_text(const Summary& summary) {
  std::vector<std::string> names;
  for (const ExpectationCount& expectation : summary.expectations) {
    if (expectation.occurrences == 0 && expectation.witness == Presence::Untried) {
      names.push_back(visible_line(expectation.name));
    }
  }
  return names.empty() ? ""
                       : fmt::format("Expected, but {}: {}\n", expectation_status({}, summary), fmt::join(names, ", "));
}

}  // namespace

std::string summary_text(const Summary& summary, const std::filesystem::path& campaign, bool colour) {
  const Terms& terms = summary.settings.terms;
  std::string text =
      fmt::format("{} against {}; {}\n{}: {}\n", build_text(terms.executive), visible_line(terms.against.name),
                  campaign_terms(summary), campaign_extent(summary), verdict_counts_text(summary));
  const std::string rules = rule_coverage_text(summary);
  text += evidence_text(summary) + (rules.empty() ? "" : "; " + rules) + "\n";
  const Ink ink = count_findings(summary, Standing::New) > 0 ? Ink::Red : is_pass(summary) ? Ink::Green : Ink::Yellow;
  text += "\n" + painted(campaign_headline(summary), ink, colour) + "\n";
  const std::vector<ListedFinding> findings = findings_in_report_order(summary);
  for (std::size_t i = 0; i < std::min(findings.size(), most_listed_findings); ++i) {
    text += listed_text(findings[i], colour);
  }
  if (findings.size() > most_listed_findings) {
    text += fmt::format("  and {} more\n", findings.size() - most_listed_findings);
  }
  text += "\n" + absent_expectations_text(summary);
  for (const std::string& warning : campaign_warnings(summary)) {
    text += painted("Warning: ", Ink::Yellow, colour) + warning + "\n";
  }
  return text + "Report: " + visible_line((campaign / "index.html").string()) + "\n";
}

std::string finding_text(const Finding& finding, const std::filesystem::path& folder, bool colour) {
  const FindingRecord& record = finding.record;
  std::string text = fmt::format("{}: {}{}\n\n", painted(visible_line(record.id), Ink::Bold, colour),
                                 reduction_text(record), record.flaky ? "; flaky" : "");
  text += visible_text(abridged(print_case(finding.subject), most_case_bytes)) + "\n";
  text += judgement_text(finding.judgement, finding.terms.against.name, finding.terms.executive.name, colour) + "\n";
  for (const Explanation& explanation : record.explanations) {
    text +=
        fmt::format("{} {} (reference:{}).\n", &explanation == record.explanations.data() ? "The executive" : "Or it",
                    visible_line(explanation.words), visible_line(explanation.variant));
  }
  if (!record.note.empty()) {
    text += "Known as " + finding_title(record) + "\n";
  }
  text += record.stack.empty() ? "" : "The stack, innermost first:\n";
  for (const std::string& frame : record.stack) {
    text += "  " + visible_line(frame) + "\n";
  }
  return text + "To reproduce: " + visible_line(reproduce_command(finding.terms, folder)) + "\n";
}

}  // namespace plexdiff
