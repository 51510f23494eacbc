// Markdown: a campaign for a CI summary, and a finding for a bug report.
#include "reports/markdown.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/case_files.hpp"
#include "plan/print.hpp"
#include "reports/coverage.hpp"
#include "reports/escape.hpp"
#include "reports/step_rows.hpp"
#include "reports/wording.hpp"
#include "trace/text.hpp"

namespace plexdiff {
namespace {

// Issue trackers and CI summaries refuse long texts.
constexpr std::size_t most_markdown_rows = 100;
constexpr std::size_t most_markdown_block_bytes = 12'000;

std::string markdown_row(const std::vector<std::string>& cells) {
  return fmt::format("| {} |\n", fmt::join(cells, " | "));
}

std::string markdown_table(const std::vector<std::string>& headings, const std::vector<std::string>& rows) {
  if (rows.empty()) {
    return "";
  }
  std::string text = "\n" + markdown_row(headings) + markdown_row(std::vector<std::string>(headings.size(), "---"));
  for (std::size_t i = 0; i < std::min(rows.size(), most_markdown_rows); ++i) {
    text += rows[i];
  }
  if (rows.size() > most_markdown_rows) {
    text += "\nAnd " + grouped_digits(rows.size() - most_markdown_rows) + " more.\n";
  }
  return text;
}

std::string folded_block(const std::string& title, const std::string& text, std::string_view language) {
  return fmt::format("\n<details><summary>{}</summary>\n\n{}\n</details>\n", title,
                     markdown_block(abridged(text, most_markdown_block_bytes), language));
}

std::string difference_markdown(const Finding& finding) {
  const Judgement& judgement = finding.judgement;
  if (!judgement.difference) {
    return "";
  }
  const auto cell = [](const Event* event) {
    return event != nullptr ? markdown_cell_code(to_text(*event)) : "nothing";
  };
  std::vector<std::string> rows;
  for (const StepRow& row : differing_rows(*judgement.difference)) {
    rows.push_back(markdown_row({cell(row.expected), cell(row.actual)}));
  }
  std::string text =
      "\n## First difference, in " + step_title(judgement.difference->step, shared_level(judgement)) + "\n";
  text += markdown_table({"Expected, by " + markdown_text(finding.terms.against.name),
                          "Actual, by " + markdown_text(finding.terms.executive.name)},
                         rows);
  rows.clear();
  for (const NodeNote& note : judgement.notes) {
    rows.push_back(markdown_row({markdown_cell_code(note.node), std::string(name_of(note.state)),
                                 note.rule.empty() ? "none applies" : markdown_cell_code(note.rule),
                                 markdown_text(conditions_text(note))}));
  }
  return text + markdown_table({"Node", "State just before", "The reference's rule", "Conditions"}, rows);
}

std::string reproduction_markdown(const Finding& finding) {
  std::string text = "\n## To reproduce\n\nIn the finding's folder:\n\n";
  text += markdown_block(reproduce_command(finding.terms, "."), "sh");
  if (!finding.commands.empty()) {
    text += "\nOr with the executive alone, in a folder that holds the files below:\n\n" +
            markdown_block(finding.commands, "sh");
  }
  for (const auto& [name, content] : case_files(finding.subject)) {
    // Markdown's escapes do not work inside <summary>, so a name that the plan chose goes in a paragraph.
    text += "\n" + markdown_cell_code(name) + "\n";
    text += folded_block("Contents", content, name == resource_file_name ? "text" : "xml");
  }
  return text;
}

std::string what_happens(const ListedFinding& listed) {
  const std::string group =
      is_grouped_under_another(listed) ? "Probably the cause of " + markdown_cell_code(listed.group) + " again: " : "";
  return group + markdown_text(finding_title(listed.record) +
                               (listed.obstacle.empty() ? "" : "; " + visible_line(listed.obstacle)));
}

std::string build_markdown(const std::string& role, const Build& build) {
  return markdown_row({role, markdown_cell_code(build_text(build)), markdown_cell_code(build.hash)});
}

}  // namespace

std::string summary_markdown(const Summary& summary) {
  const Terms& terms = summary.settings.terms;
  std::string text = "## plexdiff: " + campaign_headline(summary) + "\n\n";
  text += fmt::format("{} against {}; {}.\n\n", markdown_cell_code(build_text(terms.executive)),
                      markdown_cell_code(terms.against.name), markdown_text(campaign_terms(summary)));
  text += campaign_extent(summary) + ": " + verdict_counts_text(summary) + ". " + evidence_text(summary) + ".";
  if (const std::string rules = rule_coverage_text(summary); !rules.empty()) {
    text += " " + rules + ".";
  }
  text += "\n";
  for (const std::string& warning : campaign_warnings(summary)) {
    text += "\n> **Warning:** " + markdown_text(warning) + "\n";
  }
  std::vector<std::string> rows;
  for (const ListedFinding& listed : findings_in_report_order(summary)) {
    const FindingRecord& record = listed.record;
    rows.push_back(markdown_row({listed.standing == Standing::New ? "**new**" : markdown_text(standing_text(listed)),
                                 markdown_cell_code(record.id),
                                 std::string(name_of(record.verdict)) + (record.flaky ? ", flaky" : ""),
                                 what_happens(listed), grouped_digits(record.nodes),
                                 listed.standing == Standing::Fixed ? "" : grouped_digits(listed.occurrences)}));
  }
  text += markdown_table({"Standing", "Finding", "Verdict", "What happens", "Nodes", "Cases"}, rows);
  rows.clear();
  for (const ExpectationCount& expectation : summary.expectations) {
    rows.push_back(markdown_row({markdown_cell_code(expectation.name), expectation_status(expectation, summary)}));
  }
  return text + markdown_table({"Expectation", "In this campaign"}, rows);
}

std::string finding_markdown(const Finding& finding) {
  const FindingRecord& record = finding.record;
  std::string text = fmt::format("# {}: {}\n", name_of(record.verdict),
                                 markdown_text(record.known.empty() ? record.message : finding_title(record)));
  for (const Explanation& explanation : record.explanations) {
    text += fmt::format("\n{} {} ({}).\n", &explanation == record.explanations.data() ? "The executive" : "Or it",
                        markdown_text(explanation.words), markdown_cell_code("reference:" + explanation.variant));
  }
  if (record.flaky) {
    text += "\n**Flaky:** it did not show every time that the case was run.\n";
  }
  if (!record.known.empty()) {
    text += "\nKnown as " + markdown_cell_code(record.known) + ".\n";
  }
  text += "\n## The case\n\n" + reduction_text(record) + ".\n\n";
  text += markdown_block(abridged(print_case(finding.subject), most_markdown_block_bytes));
  if (!record.stack.empty()) {
    text += "\n## The stack, innermost first\n\n" +
            markdown_block(fmt::format("{}", fmt::join(record.stack, "\n")), "text");
  }
  text += difference_markdown(finding) + reproduction_markdown(finding);
  text += "\n## Circumstances\n";
  text += markdown_table({"Role", "Program", "Hash"}, {build_markdown("Executive", finding.terms.executive),
                                                       build_markdown("Compared with", finding.terms.against),
                                                       build_markdown("Found by", finding.terms.tool)});
  const std::string origin = finding_origin(record);
  text += "\nDialect " + markdown_text(finding.terms.dialect) + (origin.empty() ? "" : ", " + origin) + ".\n";
  return finding.judgement.log.empty()
             ? text
             : text + folded_block("What the executive printed", finding.judgement.log, "text");
}

}  // namespace plexdiff
