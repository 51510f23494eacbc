// Findings and summaries on disk: they come back as they were, and damage is named.
#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "store/durable.hpp"
#include "store/folder_lock.hpp"
#include "support/files.hpp"
#include "support/sample_campaign.hpp"

namespace plexdiff {
namespace {

class Stored : public testing::Test {
 protected:
  /// Why the summary is refused once a text in it is replaced.
  [[nodiscard]] std::string refusal(const std::string& old_text, const std::string& new_text) const {
    std::string text = write_summary(summary);
    try {
      read_summary(text.replace(text.find(old_text), old_text.size(), new_text), "summary.json");
    } catch (const InputError& error) {
      return error.what();
    }
    return "";
  }

  test::TemporaryFolder folder;
  Summary summary = test::save_sample_campaign(folder.path());
};

TEST_F(Stored, FindingComesBackAsItWas) {
  const Finding saved = test::sample_finding("fresh");
  const Finding loaded = load_finding(finding_folder(folder.path(), "fresh"));
  EXPECT_EQ(case_files(loaded.subject), case_files(saved.subject));
  EXPECT_EQ(case_files(loaded.original), case_files(saved.original));
  EXPECT_EQ(loaded.terms, saved.terms);
  EXPECT_EQ(loaded.record.explanations, saved.record.explanations);
  EXPECT_EQ(loaded.judgement.expected, saved.judgement.expected);
  EXPECT_EQ(loaded.judgement.actual, saved.judgement.actual);
  EXPECT_EQ(loaded.judgement.notes, saved.judgement.notes);
  EXPECT_EQ(loaded.judgement.log, saved.judgement.log);
}

TEST_F(Stored, SummaryComesBackAsItWas) {
  summary.settings.seed = UINT64_MAX;
  summary.recurrences["a symptom"] = {"fresh", 2, 3};
  save_summary(summary, folder.path());
  const Summary loaded = load_summary(folder.path());
  EXPECT_EQ(loaded.settings.seed, UINT64_MAX);
  EXPECT_EQ(loaded.recurrences.at("a symptom").passed_over, 3U);
  EXPECT_EQ(write_summary(loaded), write_summary(summary));
}

TEST_F(Stored, DamageIsNamed) {
  using testing::HasSubstr;
  EXPECT_THAT(refusal(R"("version": 1)", R"("version": 2)"), HasSubstr("use a newer plexdiff"));
  EXPECT_THAT(refusal("12345", "-1"), HasSubstr("cases: expected a whole number, found -1"));
  EXPECT_THAT(refusal("\"merged\"", "\"other\""), HasSubstr("the field merged is missing"));
  EXPECT_THAT(refusal("\"fresh\"", "\"../fresh\""), HasSubstr("findings[2].id: expected small letters"));
  EXPECT_THAT(refusal("\"complete\"", "complete"), HasSubstr("summary.json:4"));
}

TEST_F(Stored, FolderIsReplacedWholeOrNotAtAll) {
  write_folder_durably(folder / "one/target", {{"old", "1"}});
  EXPECT_THROW(write_folder_durably(folder / "one/target", {{"file", "2"}, {"file/below", "3"}}), std::system_error);
  EXPECT_EQ(read_file(folder / "one/target/old"), "1");
  write_folder_durably(folder / "one/target", {{"new", "4"}});
  EXPECT_EQ(read_file(folder / "one/target/new"), "4");
  EXPECT_EQ(std::distance(std::filesystem::recursive_directory_iterator(folder / "one"), {}), 2);
}

// Where two names cannot be exchanged, a kill may come after the old folder is set aside and before the new one is
// there.
TEST_F(Stored, FindingThatWasSetAsideIsNotLost) {
  const std::filesystem::path findings = folder / "findings";
  std::filesystem::rename(findings / "fresh", findings / ".replaced-fresh");
  std::filesystem::copy(findings / "old", findings / ".replaced-old");
  EXPECT_EQ(load_finding(findings / "fresh").record.id, "fresh");
  remove_unfinished_writes(findings);
  EXPECT_TRUE(std::filesystem::exists(findings / "fresh" / finding_file_name));
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(findings), {}), 3);
}

TEST_F(Stored, LogOfAFloodKeepsItsEnds) {
  const std::string log = bounded_log("first" + std::string(std::size_t{8} << 20U, 'y') + "last");
  EXPECT_LT(log.size(), std::size_t{2} << 20U);
  EXPECT_TRUE(log.starts_with("first") && log.ends_with("last"));
}

TEST_F(Stored, LockLastsAsLongAsItsHolder) {
  std::optional<FolderLock> lock(std::in_place, folder.path());
  EXPECT_THROW(FolderLock{folder.path()}, InputError);
  lock.reset();
  EXPECT_NO_THROW(FolderLock{folder.path()});
}

}  // namespace
}  // namespace plexdiff
