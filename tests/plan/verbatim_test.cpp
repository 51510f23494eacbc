// A case that keeps its files as they were written.
#include "plan/verbatim.hpp"

#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "refusal.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string sending_xml(const std::string& id, const std::string& number) {
  return plan_xml(node_xml("Update", id, "<Pair><Name>v</Name><IntegerValue>" + number + "</IntegerValue></Pair>"));
}

TEST(Verbatim, BytesCountUntilThatPartIsEdited) {
  Case subject;
  const std::string plan = sending_xml("Root", "007");
  const std::string script = "<PLEXILScript><!-- mine --><Script><Delay/></Script></PLEXILScript>";
  set_verbatim(subject, "plan.plx", plan);
  set_verbatim(subject, "script.psx", script);
  EXPECT_EQ(case_files(subject, Layout::Compact).at("plan.plx"), plan);
  EXPECT_THAT(respelled_files(subject), ElementsAre("plan.plx", "script.psx"));
  EXPECT_EQ(rewritten(subject), subject);
  EXPECT_THAT(case_files(rewritten(subject)).at("plan.plx"), HasSubstr(">7<"));

  subject.plan.root.id = "Other";
  EXPECT_EQ(case_files(subject).at("plan.plx"), write_plan(subject.plan));
  EXPECT_EQ(case_files(subject).at("script.psx"), script);
  subject.script.steps.clear();
  EXPECT_THAT(respelled_files(subject), IsEmpty());
  EXPECT_THAT(refusal_of([&] { set_verbatim(subject, "Lib.plx", plan); }), HasSubstr("no such file"));
}

TEST(Verbatim, EveryFileOfAFolderKeepsItsBytes) {
  const TemporaryFolder folder;
  std::map<std::string, std::string> files{
      {"plan.plx", plan_xml(node_xml("LibraryNodeCall", "Root", "<NodeId>Lib</NodeId>"))},
      {"Lib.plx", sending_xml("Lib", "+1")},
      {"later.plx", sending_xml("Later", "02")},
      {"resource.data", "% only a comment\n"},
      {"script.psx", "<PLEXILScript><Script><SendPlan  file = 'later.plx' /></Script></PLEXILScript>"}};
  for (const auto& [name, content] : files) {
    write_file(folder / name, content);
  }
  const Case subject = load_case_folder(folder.path());
  files["sent-1.xml"] = files.extract("later.plx").mapped();
  files["script.psx"] = "<PLEXILScript><Script><SendPlan  file = 'sent-1.xml' /></Script></PLEXILScript>";
  EXPECT_EQ(case_files(subject), files);

  write_case(rewritten(subject), folder / "ours");
  EXPECT_THAT(respelled_files(load_case_folder(folder / "ours")), IsEmpty());
}

}  // namespace
}  // namespace plexdiff::test
