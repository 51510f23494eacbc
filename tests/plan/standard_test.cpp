// The source files of a case. Each expected text was compiled with release 6.0's plexilc when the test was written.
#include <gmock/gmock.h>

#include "plan/print.hpp"
#include "plan/standard/files.hpp"
#include "plan/verbatim.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::StartsWith;

std::string source_of(const Node& root) { return standard_files({.plan = {.root = root}}).at("plan.ple"); }
Node sending(Expr value) { return {.id = "Root", .body = UpdateBody{{{"v", std::move(value)}}}}; }

TEST(Standard, DeclaresWhatThePlanCalls) {
  Node asking = commanding("B", "ask", {integer(3)});
  std::get<CommandBody>(asking.body).result = x();
  Case subject =
      root_of({commanding("A", "go"), asking, {.id = "C", .body = LibraryCallBody{"Lib", {{"p", integer(4)}}}}});
  subject.libraries = {{.root = {.id = "Lib", .variables = {{"p", Type::Real, Access::In}}}}};
  const auto files = standard_files(subject);
  EXPECT_THAT(files.at("plan.ple"),
              StartsWith("Command go();\nInteger Command ask(...);\nLibraryNode Lib(In Real p);\n"));
  // plexilc would make the literal a Real.
  EXPECT_THAT(files.at("plan.ple"), HasSubstr("LibraryCall Lib(p = 4 + 0);"));
  EXPECT_EQ(files.at("Lib.ple"), "Lib: { In Real p; }\n");
}

TEST(Standard, KeepsOperatorsThatTheCompilerWouldDrop) {
  EXPECT_EQ(
      source_of(sending(operation(Op::Or, {boolean(false), unknown_literal(Type::Boolean), boolean(true)}))),
      "Root: {\n  Boolean no = false;\n  Boolean unknownBoolean;\n  Update v = no || unknownBoolean || true;\n}\n");
  Node taken = sending(operation(Op::Mul, {variable("oneInteger", Type::Integer), integer(1)}));
  taken.variables = {{"oneInteger"}};
  EXPECT_THAT(source_of(taken), HasSubstr("v = oneInteger * oneInteger_;"));
}

TEST(Standard, GetsLookupsPastTheTypeCheck) {
  EXPECT_EQ(source_of(with({.id = "Root"}, Condition::Exit, lookup(Op::LookupNow, "s"))),
            "Root: { ExitCondition LookupNow(s) == true; }\n");
  const Case subject{.plan = {.lookups = {{"s", Parameter{Type::Integer}}},
                              .root = sending(lookup(Op::LookupTolerance, "s", {literal(Value{0.5})}))}};
  EXPECT_THAT(standard_files(subject).at("plan.ple"), HasSubstr("LookupOnChange((\"s\"), 0.5)"));
  EXPECT_THAT(source_of(sending(operation(Op::Max, {integer(1), integer(2), integer(3)}))),
              HasSubstr("max(max(1, 2), 3)"));
}

TEST(Standard, SaysInTheFirstLineWhatItCannotSay) {
  const std::string mark(inexact_mark);
  const Expr no = boolean(false);
  const std::vector<std::pair<Node, std::string>> inexact{
      {sending(operation(Op::Xor, {no, no, no})), "XOR of more than two operands"},
      {sending(operation(Op::Concat, {})), "an operator with fewer than two operands"},
      {sending(lookup(Op::LookupNow, "s", {unknown_literal(Type::Real)})), "the constant Unknown in a lookup"},
      {{.id = "Start"}, "a name that is a keyword or no identifier"},
      {{.id = "Root", .body = ListBody{}}, "a list without children"},
      {{.id = "Root", .variables = {{"x"}, {.name = "y", .initial = x()}}}, "an initial value that is not a literal"},
      {{.id = "Root", .variables = {{"x"}}, .body = AssignmentBody{x(), operation(Op::Div, {x(), x()})}},
       "a quotient where an Integer is needed"}};
  for (const auto& [root, reason] : inexact) {
    EXPECT_THAT(source_of(root), StartsWith(mark + reason + ".\n"));
  }
  const Case sends{.plan = {.root = {.id = "Root"}},
                   .script = {.steps = {{{Input::SendPlan, {"sent-1.xml"}}}}},
                   .sent = {{"sent-1.xml", {.root = {.id = "Later"}}}}};
  EXPECT_THAT(standard_files(sends).at("plan.ple"), StartsWith(mark + "SendPlan"));
  EXPECT_THAT(standard_files(sends).at("script.pst"), StartsWith(mark + "SendPlan"));
  EXPECT_EQ(standard_files(sends).at("sent-1.ple"), "Later: {}\n");
}

TEST(Standard, ShowsASpellingOfTheFilesOwn) {
  Case subject;
  set_verbatim(subject, "plan.plx", "<PlexilPlan><Node NodeType='Empty'><NodeId> Root </NodeId></Node></PlexilPlan>");
  EXPECT_THAT(print_case(subject), AllOf(StartsWith(std::string(inexact_mark)), HasSubstr("<NodeId> Root </NodeId>")));
  EXPECT_EQ(print_case(rewritten(subject)), "// plan.plx\nRoot: {}\n");
}

TEST(Standard, WritesScriptValuesThatSurviveTheCompiler) {
  const Call call{"set-mode", {Value{true}, Value{std::string("a<\"b\"\n\xC3\xA9")}}};
  EXPECT_EQ(print_script_step({{Input::State, call, Value{1e30}, Type::Real}}),
            "state set-mode(1 : bool, \"a&#60;&#34;b&#34;&#10;&#233;\" : string) = \"1e+30\" : real;");
}

}  // namespace
}  // namespace plexdiff::test
