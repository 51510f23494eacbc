// Faults that lie in how a file is spelled.
#include "plan/spelling.hpp"

#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/defects.hpp"
#include "plan/verbatim.hpp"
#include "plan/walk.hpp"
#include "shrink/shrink.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Six commands with their answers. Both files are respelled, and `name` has `spelled` in the place of `plain`.
Case respelled_case(const std::string& name, const std::string& plain, const std::string& spelled) {
  std::vector<Node> children;
  Script script;
  for (int i = 0; i < 6; ++i) {
    children.push_back(commanding("N" + std::to_string(i), "go", {operation(Op::Abs, {integer(40 + i)})}));
    script.steps.push_back({{Input::Ack, {"go", {Value{40 + i}}}, Value{CommandHandle::Success}, Type::String}});
  }
  Case subject = root_of(children);
  subject.script = script;
  for (auto& [file, text] : case_files(subject)) {
    if (file == name) {
      text.replace(text.find(plain), plain.size(), spelled);
    }
    set_verbatim(subject, file, text + "<!-- mine -->\n");
  }
  return subject;
}

Shrunk shrunk_while_it_holds(const Case& subject, const std::string& name, const std::string& text) {
  return shrink(subject, make_semantics("plexil-6.0"),
                [&](const Case& candidate) { return case_files(candidate).at(name).find(text) != std::string::npos; });
}

TEST(Spelling, OnlyTheStyleThatMattersIsKept) {
  Case subject = root_of({assigning("A", x(), integer(3)), commanding("B", "go")});
  set_styles(subject.plan, {Style::PlusSigns, Style::Remarks, Style::Reversed});
  const Case small = shrunk_while_it_holds(subject, "plan.plx", ">+").subject;
  EXPECT_EQ(node_count(small), 1U);
  EXPECT_TRUE(styles_of(small.plan) == EnumSet<Style>{Style::PlusSigns});
}

TEST(Spelling, AnInvalidPlanShrinksToItsDefect) {
  const Defect& defect = *find_defect("unknown-variable/assignment");
  const Case subject = root_of({assigning("A", x(), integer(3)), defective_node("B", defect), commanding("C", "go")});
  const Case small = shrunk_while_it_holds(subject, "plan.plx", ">nowhere<").subject;
  EXPECT_EQ(node_count(small), 1U);
  EXPECT_EQ(defect_of(small), &defect);
}

TEST(Spelling, APlanIsCutAsTextAndKeepsTheSpellingThatMatters) {
  const Shrunk shrunk = shrunk_while_it_holds(respelled_case("plan.plx", ">43<", ">043<"), "plan.plx", ">043<");
  EXPECT_TRUE(shrunk.minimal);
  EXPECT_EQ(node_count(shrunk.subject), 1U);
  EXPECT_THAT(respelled_files(shrunk.subject), ElementsAre("plan.plx"));
  const std::string plan = case_files(shrunk.subject).at("plan.plx");
  EXPECT_THAT(plan, HasSubstr(">043<"));
  EXPECT_THAT(plan, testing::Not(testing::AnyOf(HasSubstr("ABS"), HasSubstr("mine"))));
  EXPECT_THAT(shrunk.subject.script.steps, IsEmpty());
}

TEST(Spelling, AnEventKeepsItsSpellingWhileThePlanShrinks) {
  const Shrunk shrunk = shrunk_while_it_holds(respelled_case("script.psx", ">43<", "> +43<"), "script.psx", "> +43<");
  EXPECT_EQ(node_count(shrunk.subject), 1U);
  EXPECT_EQ(shrunk.subject.script.steps.size(), 1U);
  EXPECT_THAT(respelled_files(shrunk.subject), ElementsAre("script.psx"));
}

TEST(Spelling, OneThatDoesNotMatterIsDropped) {
  const Shrunk shrunk = shrunk_while_it_holds(respelled_case("plan.plx", ">43<", ">043<"), "plan.plx", "<ABS>");
  EXPECT_EQ(node_count(shrunk.subject), 1U);
  EXPECT_THAT(respelled_files(shrunk.subject), IsEmpty());
}

}  // namespace
}  // namespace plexdiff::test
