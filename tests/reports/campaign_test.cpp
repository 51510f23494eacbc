// The files and the text that report a campaign.
#include "reports/campaign.hpp"

#include <gmock/gmock.h>
#include <pugixml.hpp>

#include "plan/text_file.hpp"
#include "reports/escape.hpp"
#include "reports/junit.hpp"
#include "reports/wording.hpp"
#include "support/files.hpp"
#include "support/sample_campaign.hpp"

namespace plexdiff {
namespace {

using testing::HasSubstr;
using testing::Not;

class Reports : public testing::Test {
 protected:
  std::string written(const std::string& name) {
    EXPECT_THAT(write_reports(summary, folder.path()), testing::IsEmpty());
    return read_file(folder / name);
  }

  test::TemporaryFolder folder;
  Summary summary = test::save_sample_campaign(folder.path());
};

/// What is left of Markdown outside fenced blocks, code spans and backslash escapes.
std::string live_markdown(std::string_view text) {
  std::string live;
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] == '`') {
      const std::string fence(text.find_first_not_of('`', at) - at, '`');
      const std::size_t end = text.find(fence, at + fence.size());
      at = end == std::string_view::npos ? text.size() : end + fence.size();
    } else if (text[at] == '\\') {
      at += 2;
    } else {
      live += text[at++];
    }
  }
  return live;
}

TEST_F(Reports, EveryFormatPutsNewFindingsFirst) {
  for (const std::string& text : {written("index.html"), written("junit.xml"), written("summary.md"),
                                  summary_text(summary, folder.path(), false)}) {
    EXPECT_LT(text.find("fresh"), text.find("lasting"));
    EXPECT_LT(text.find("lasting"), text.find("it was here"));
    EXPECT_THAT(text, HasSubstr("it was here"));
  }
}

TEST_F(Reports, TheTerminalSummarySaysWhatIsNewAndWhatIsFixed) {
  summary.status = CampaignStatus::Interrupted;
  const std::string text = summary_text(summary, "night", false);
  EXPECT_THAT(text, HasSubstr("12,345 cases and 1,000,000 transitions in 3 min 20 s: 12,340 agree, 4 disagree, 1 inc"));
  EXPECT_THAT(text, HasSubstr("1 of 2 rules fired"));
  EXPECT_THAT(text, HasSubstr("1 new finding, 1 still present, 1 known, 1 fixed\n"));
  EXPECT_THAT(text, HasSubstr("fixed, or not reached in 12,345 cases: unmet\n"));
  EXPECT_THAT(text, HasSubstr("was interrupted"));
  EXPECT_THAT(text, HasSubstr("night/index.html"));
}

TEST_F(Reports, OnlyNewFindingsFailInJunit) {
  pugi::xml_document document;
  ASSERT_TRUE(document.load_string(written("junit.xml").c_str()));
  const pugi::xml_node suite = document.child("testsuites").child("testsuite");
  EXPECT_EQ(suite.attribute("tests").as_int(), 5);
  EXPECT_EQ(suite.attribute("failures").as_int(), 1);
  EXPECT_EQ(suite.attribute("skipped").as_int(), 2);
  EXPECT_EQ(suite.select_nodes("testcase/failure").size(), 1U);
  const pugi::xml_node failure = suite.find_child_by_attribute("name", "fresh").child("failure");
  EXPECT_EQ(failure.attribute("message").value(), "new: behaves as if " + test::markup());
  EXPECT_THAT(failure.child_value(), HasSubstr("Root: Concurrence {\n  String s;"));
  EXPECT_THAT(failure.child_value(), HasSubstr("plexdiff replay findings/fresh"));
}

TEST(Junit, AnyTextStaysText) {
  const std::string nasty = test::markup() + test::controls() + std::string(1, '\0');
  const std::string xml = junit_xml(nasty, {{nasty, JunitStatus::Error, nasty, nasty}}, 1);
  EXPECT_EQ(visible_text(xml), xml);
  pugi::xml_document document;
  ASSERT_TRUE(document.load_string(xml.c_str()));
  EXPECT_EQ(document.select_nodes("//*").size(), 4U);
  EXPECT_EQ(document.select_node("//error").node().child_value(), visible_text(nasty));
  EXPECT_EQ(document.select_node("//testcase/@name").attribute().value(), visible_line(nasty));
}

TEST_F(Reports, MarkupStaysTextInMarkdown) {
  for (const std::string& text : {written("summary.md"), written("findings/fresh/report.md")}) {
    EXPECT_THAT(text, HasSubstr("img src"));
    EXPECT_EQ(visible_text(text), text);
    for (const char* markup : {"<img", "<!--", "[a]", "&amp;", "</script>", "}}|"}) {
      EXPECT_THAT(live_markdown(text), Not(HasSubstr(markup)));
    }
  }
}

TEST_F(Reports, ABugReportStandsAlone) {
  const std::string text = written("findings/fresh/report.md");
  for (const char* part : {"PostCondition false;", "First difference, in step 2.0", "FAILURE POST_CONDITION_FAILED",
                           "`the-rule`", "<PlexilPlan>", "<PLEXILScript>", "plexdiff replay .", "seed 7, case 12"}) {
    EXPECT_THAT(text, HasSubstr(part));
  }
}

TEST_F(Reports, ThePageHoldsNoMarkupFromOutside) {
  const std::string page = written("index.html");
  EXPECT_THAT(page, HasSubstr("&lt;img src"));
  EXPECT_THAT(page, Not(HasSubstr("<img")));
  EXPECT_THAT(page, Not(HasSubstr("<!--")));
  EXPECT_THAT(page, Not(HasSubstr("://")));
  EXPECT_EQ(visible_text(page), page);
}

TEST_F(Reports, ADamagedFindingDoesNotCostTheReport) {
  write_file(folder / "findings/fresh/finding.json", "{");
  EXPECT_THAT(write_reports(summary, folder.path()), testing::ElementsAre(HasSubstr("fresh/finding.json")));
  EXPECT_THAT(read_file(folder / "index.html"), HasSubstr("Its folder cannot be read"));
  EXPECT_THAT(read_file(folder / "junit.xml"), HasSubstr("failures=\"1\""));
  EXPECT_TRUE(exists(folder / "findings/old/report.md"));
}

TEST_F(Reports, ACampaignWithoutCasesHasReports) {
  summary = {};
  EXPECT_THAT(written("index.html"), HasSubstr("No verdict"));
  EXPECT_THAT(written("junit.xml"), HasSubstr("the campaign is not complete"));
}

TEST(Warnings, TellOfAKnownFaultThatShowsFarMoreOftenThanInTheBaseline) {
  const auto warnings = [](std::uint64_t now, std::uint64_t before) {
    return campaign_warnings({.status = CampaignStatus::Complete,
                              .cases = 1000,
                              .expectations = {{.name = "old", .occurrences = now, .baseline_occurrences = before}},
                              .compared_cases = 900,
                              .baseline_cases = 10'000});
  };
  EXPECT_THAT(warnings(40, 50), testing::ElementsAre(testing::HasSubstr("old shows far more often")));
  EXPECT_THAT(warnings(12, 100), testing::IsEmpty());
  EXPECT_THAT(warnings(3, 0), testing::IsEmpty());
}

}  // namespace
}  // namespace plexdiff
