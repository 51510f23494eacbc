// A user's own files reach the executive as they are, and source files go through plexilc.
#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/standard/files.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// Behaves as upstream's script does, except that the "source" is XML already.
constexpr std::string_view mock_plexilc = R"(#!/bin/sh
status=0
while [ $# -gt 1 ]; do
  case $1 in -e) status=1;; -o) out=$2; shift;; -I) includes="$includes $2"; shift;; esac
  shift
done
if grep -q TYPO "$1"; then echo "line 3:3: expecting RBRACE in $1" >&2; echo "<PLEXILScript>" > "$out"; exit $status; fi
case $1 in
  *.plp) for folder in $includes; do [ -f "$folder/body.h" ] && cp "$folder/body.h" "${1%p}e"; done; cp "${1%p}e" "$out" || exit $status;;
  *) cp "$1" "$out";;
esac
)";

class Sources : public testing::Test {
 protected:
  void SetUp() override {
    std::filesystem::create_directories(home / "scripts");
    write_file(home / "scripts/plexilc", mock_plexilc);
    std::filesystem::permissions(home / "scripts/plexilc", std::filesystem::perms::owner_all);
    real_home = setting("PLEXIL_HOME");
    setenv("PLEXIL_HOME", home.path().c_str(), 1);
  }

  void TearDown() override { setenv("PLEXIL_HOME", real_home.value_or("").c_str(), 1); }

  [[nodiscard]] std::ptrdiff_t files_in_folder() const {
    return std::distance(std::filesystem::recursive_directory_iterator(folder.path()), {});
  }

  TemporaryFolder home;
  TemporaryFolder folder;
  std::optional<std::string> real_home;
};

TEST_F(Sources, ALibraryInSourceFormAndTheResourceFileAreFound) {
  Node lifting = commanding("Lib", "lift");
  std::get<CommandBody>(lifting.body).resources = {{literal(Value{std::string("arm")}), literal(Value{2.0})}};
  write_file(folder / "Lib.ple", write_plan({.root = lifting}));
  write_file(folder / "top.ple", write_plan({.root = {.id = "Top", .body = LibraryCallBody{"Lib"}}}));
  EXPECT_THAT(run_plexdiff({"run", folder / "top.ple"}).out, HasSubstr("deny lift"));
  write_file(folder / "resource.data", "arm 3\n");
  EXPECT_THAT(run_plexdiff({"run", folder / "top.ple"}).out, HasSubstr("command lift()"));
  EXPECT_EQ(files_in_folder(), 3);
}

TEST_F(Sources, IncludesAreFoundAndNothingIsWrittenBesideTheSource) {
  std::filesystem::create_directories(folder / "my headers");
  write_file(folder / "my headers/body.h", write_plan({.root = commanding("Root", "included")}));
  write_file(folder / "top.plp", "#include \"body.h\"\n");
  write_file(folder / "top.ple", "mine");
  EXPECT_EQ(run_plexdiff({"run", folder / "top.plp"}).status, 2);
  EXPECT_THAT(run_plexdiff({"run", folder / "top.plp", "-I", folder / "my headers"}).out, HasSubstr("included()"));
  EXPECT_EQ(read_file(folder / "top.ple"), "mine");
  EXPECT_EQ(files_in_folder(), 4);
}

TEST_F(Sources, TheCompilersOwnMessageNamesTheUsersFile) {
  write_file(folder / "top.plx", write_plan({.root = {.id = "Root"}}));
  write_file(folder / "wrong.pst", "TYPO");
  const Finished run = run_plexdiff({"run", folder / "top.plx", folder / "wrong.pst"});
  EXPECT_EQ(run.status, 2);
  EXPECT_THAT(run.err, AllOf(HasSubstr("line 3:3: expecting RBRACE in " + (folder / "wrong.pst").string()),
                             Not(HasSubstr("XML"))));
}

/// PLEXDIFF_PLEXIL_HOME is a PLEXIL distribution whose compilers are built.
class RealCompiler : public Sources {
 protected:
  void SetUp() override {
    Sources::SetUp();
    const std::optional<std::string> distribution = setting("PLEXDIFF_PLEXIL_HOME");
    if (!distribution) {
      GTEST_SKIP() << "PLEXDIFF_PLEXIL_HOME is not set";
    }
    setenv("PLEXIL_HOME", distribution->c_str(), 1);
  }
};

TEST_F(RealCompiler, AnErrorHasTheLineBeforePreprocessing) {
  write_file(folder / "long.h", "Command a();\nCommand b();\nCommand c();\nCommand d();\n");
  write_file(folder / "top.plp", "#include \"long.h\"\nRoot: {\n  missing = 1;\n}\n");
  EXPECT_THAT(run_plexdiff({"run", folder / "top.plp"}).err, HasSubstr("top.plp:3:"));
}

TEST_F(RealCompiler, APrintedCaseRunsAsItsXmlDoes) {
  const Expr open = operation(Op::Or, {boolean(false), unknown_literal(Type::Boolean), boolean(false)});
  Case subject = root_of({with(commanding("A", "go", {boolean(true)}), Condition::Start, lookup(Op::LookupNow, "on")),
                          {.id = "B", .body = UpdateBody{{{"v", open}}}}});
  subject.script.steps = {{changing("on", Value{true})},
                          {{Input::Ack, {"go", {Value{true}}}, Value{CommandHandle::Failed}, Type::String}}};
  write_case(subject, folder.path());
  for (const auto& [name, text] : standard_files(subject)) {
    write_file(folder / name, text);
  }
  const Finished compiled = run_plexdiff({"run", folder / "plan.ple", folder / "script.pst"});
  EXPECT_THAT(compiled.out, HasSubstr("go(true)")) << compiled.err;
  EXPECT_EQ(compiled.out, run_plexdiff({"run", folder.path()}).out);
}

TEST(OwnBytes, AreWhatTheExecutiveReads) {
  const TemporaryFolder folder;
  const std::string plan = "<PlexilPlan><!-- mine --><Node NodeType='Empty'><NodeId>Root</NodeId></Node></PlexilPlan>";
  write_file(folder / "mine.plx", plan);
  write_file(folder / "TestExec", "#!/bin/sh\ncp plan.plx '" + (folder / "seen").string() + "'\n");
  std::filesystem::permissions(folder / "TestExec", std::filesystem::perms::owner_all);
  run_plexdiff({"run", folder / "mine.plx", "--executive", "testexec:" + (folder / "TestExec").string()});
  EXPECT_EQ(read_file(folder / "seen"), plan);
}

}  // namespace
}  // namespace plexdiff::test
