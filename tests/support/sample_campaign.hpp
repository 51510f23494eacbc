// A small campaign for the tests of the reports, with markup and control characters wherever text can go.
#pragma once

#include "semantics/execution.hpp"
#include "store/summary.hpp"

namespace plexdiff::test {

/// What would break out of HTML, a script element, XML, Markdown, a template and a terminal.
inline std::string markup() { return "<img src=x onerror=document.title='hit'>\"&amp;]]><!--{{id}}|```[a](b)"; }
inline std::string controls() {
  return "\x1b[2J\x07\r\xff\xe2\x80\xae\xef\xbf\xbe</script></pre>";
}  // NOLINT(*-bidirectional)

/// Root holds a node that assigns `text` to `s`. Its PostCondition is false.
inline Case sample_case(const std::string& id, const std::string& text) {
  Node leaf{.id = id, .body = AssignmentBody{variable("s", Type::String), literal(Value{text})}};
  leaf.conditions[Condition::Post] = literal(Value{false});
  return {.plan = {.root = {.id = "Root", .variables = {{"s", Type::String}}, .body = ListBody{{leaf}}}},
          .script = {.steps = {{{Input::State, {"go"}, Value{true}, Type::Boolean}}}}};
}

/// The executive lets the assignment succeed.
inline Finding sample_finding(const std::string& id) {
  Finding finding{.subject = sample_case("Set", markup())};
  finding.original = finding.subject;
  finding.terms = {.tool = {"plexdiff", "0.1"},
                   .executive = {"command:" + markup(), "v" + markup()},
                   .against = {"reference"},
                   .dialect = "plexil-6.0"};
  finding.record = {.id = id,
                    .message = "outcomes differ " + markup(),
                    .explanations = {{"no-post", "behaves as if " + markup()}},
                    .reduction = Reduction::Minimal,
                    .seed = 7,
                    .case_number = 12,
                    .nodes = 2,
                    .original_nodes = 40,
                    .shrink_runs = 1234};
  Judgement& judgement = finding.judgement;
  judgement = {.verdict = Verdict::Disagree, .message = finding.record.message, .log = markup() + controls()};
  judgement.expected =
      execute(link(finding.subject), finding.subject.script, make_semantics("plexil-6.0"), {.annotate = true});
  judgement.actual = judgement.expected;
  for (Event& event : judgement.actual.events) {
    event.rule.clear();
    if (event.failure) {
      event.outcome = Outcome::Success;
      event.failure.reset();
    }
  }
  judgement.difference = compare_traces(judgement.expected, judgement.actual).difference;
  judgement.notes = {{"Root/Set", NodeType::Assignment, NodeState::Executing, "the-rule", {{"Post", "false"}}}};
  return finding;
}

/// Saves the findings `old` (known), `lasting` (still present) and `fresh` (new); `gone` is fixed.
inline Summary save_sample_campaign(const std::filesystem::path& folder) {
  Summary summary{.status = CampaignStatus::Complete,
                  .warnings = {"beware " + markup()},
                  .started = "2026-01-31T22:00:00Z",
                  .seconds = 200,
                  .cases = 12345,
                  .transitions = 1000000,
                  .verdicts = {{12340, 4, 0, 0, 0, 1}},
                  .fixed = {{{.id = "gone", .message = "it was here"}, Standing::Fixed}},
                  .expectations = {{"met", markup(), 2}, {"unmet", "", 0}},
                  .coverage = {{"rule:Empty.WAITING.start", 9}, {"rule:Empty.WAITING.skip", 0}, {"operator:ADD", 0}},
                  .timeline = {{100, 6000, 1, 1}, {200, 12345, 3, 1}},
                  .doubts = {{markup(), 1, 5}},
                  .compared_cases = 12340};
  std::filesystem::create_directories(folder / "findings");
  for (const auto& [id, standing] : {std::pair("old", Standing::Known), std::pair("lasting", Standing::StillPresent),
                                     std::pair("fresh", Standing::New)}) {
    Finding finding = sample_finding(id);
    finding.record.known = standing == Standing::Known ? "met" : "";
    save_finding(finding, finding_folder(folder, id));
    summary.settings.terms = finding.terms;
    summary.findings.push_back({finding.record, standing, 1, 10});
  }
  save_summary(summary, folder);
  return summary;
}

}  // namespace plexdiff::test
