// Writes the report files of a campaign, holding one finding in memory at a time.
#include "plan/error.hpp"
#include "reports/campaign.hpp"
#include "reports/html.hpp"
#include "reports/junit.hpp"
#include "reports/markdown.hpp"
#include "reports/wording.hpp"
#include "store/durable.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view page_file_name = "index.html";
constexpr std::string_view bug_report_file_name = "report.md";
/// Past this size, further findings go into the page without their viewers.
constexpr std::size_t campaign_page_bytes = std::size_t{16} << 20U;

JunitCase junit_case_of(const ListedFinding& listed) {
  constexpr EnumMap<Standing, JunitStatus> statuses{
      {JunitStatus::Failed, JunitStatus::Skipped, JunitStatus::Skipped, JunitStatus::Skipped, JunitStatus::Passed}};
  const std::string message =
      (listed.standing == Standing::Known ? "known" : standing_text(listed)) + ": " + finding_title(listed.record);
  return {listed.record.id, statuses[listed.standing], message, message};
}

/// The campaign itself is a test, so that a night without findings is not an empty suite.
JunitCase junit_case_of(const Summary& summary) {
  JunitCase test{.name = "campaign", .details = campaign_extent(summary) + ": " + verdict_counts_text(summary) + "\n"};
  for (const std::string& warning : campaign_warnings(summary)) {
    test.details += warning + "\n";
  }
  if (summary.status != CampaignStatus::Complete) {
    test.status = JunitStatus::Skipped;
    test.message = "the campaign is not complete";
  } else if (!is_pass(summary) && count_findings(summary, Standing::New) == 0) {
    test.status = JunitStatus::Error;
    test.message = lack_of_evidence(summary);
  }
  return test;
}

}  // namespace

std::vector<std::string> write_reports(const Summary& summary, const std::filesystem::path& campaign) {
  std::vector<std::string> problems;
  std::vector<JunitCase> tests{junit_case_of(summary)};
  std::string sections;
  for (const ListedFinding& listed : findings_in_report_order(summary)) {
    tests.push_back(junit_case_of(listed));
    if (listed.standing == Standing::Fixed) {
      sections += finding_section(listed, nullptr, false, "It is gone; its case is in the baseline's folder.");
      continue;
    }
    const std::filesystem::path folder = finding_folder(campaign, listed.record.id);
    const std::filesystem::path relative = finding_folder("", listed.record.id);
    try {
      const Finding finding = load_finding(folder);
      write_durably(folder / bug_report_file_name, finding_markdown(finding));
      tests.back().details = finding_text(finding, relative, false);
      sections +=
          sections.size() < campaign_page_bytes
              ? finding_section(listed, &finding, sections.empty() && listed.standing == Standing::New)
              : finding_section(listed, nullptr, false,
                                "This page is full. For a page of its own: plexdiff report " + relative.string());
    } catch (const InputError& error) {
      problems.emplace_back(error.what());
      sections += finding_section(listed, nullptr, false, "Its folder cannot be read: " + problems.back());
    }
  }
  write_durably(campaign / "junit.xml", junit_xml("plexdiff.fuzz", tests, summary.seconds));
  write_durably(campaign / "summary.md", summary_markdown(summary));
  write_durably(campaign / page_file_name, campaign_page(summary, sections));
  return problems;
}

void write_finding_reports(const Finding& finding, const std::filesystem::path& folder) {
  write_durably(folder / bug_report_file_name, finding_markdown(finding));
  write_durably(folder / page_file_name, finding_page(finding));
}

}  // namespace plexdiff
