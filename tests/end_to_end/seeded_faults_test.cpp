// scripts/seed-faults and scripts/score-faults, on a program of a few lines.
#include <cstdlib>

#include <gmock/gmock.h>

#include "plan/shell_word.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

constexpr std::string_view tiny_source = R"(#include <stdio.h>
static int unseen;
int main(int count, char**) {
  puts("seen");
  unseen = 1;
  if (count == 0) puts("never");
  return 0;
}
)";

TEST(SeededFaults, EachGetsTheFateThatItsEffectCallsFor) {
  const TemporaryFolder folder;
  const auto succeeds = [&](const std::string& command) {
    return std::system(("cd " + shell_word(folder.path().string()) + " && " + command).c_str()) == 0;
  };
  const std::string scripts = shell_word((source_folder() / "scripts").string());
  write_file(folder / "tiny.cc", tiny_source);
  ASSERT_TRUE(succeeds(scripts + "/seed-faults --table sites.tsv tiny.cc > log && c++ tiny.cc -o tiny"));
  EXPECT_FALSE(succeeds(scripts + "/seed-faults --table sites.tsv tiny.cc 2> log"));
  ASSERT_TRUE(succeeds("mkdir -p suite/one && touch suite/one/plan.plx && " + scripts +
                       "/score-faults ./tiny ./tiny sites.tsv suite --unconfirmed --out fates.tsv > log"));
  const std::string fates = read_file(folder / "fates.tsv");
  for (const char* line : {"drop\tputs(\"seen\");\tsuite\tnoticed", "drop\tunseen = 1;\tsuite\tsurvived",
                           "false\tcount == 0\tsuite\tunreached", "true\tcount == 0\tsuite\tnoticed",
                           "drop\tputs(\"never\");\tsuite\tunreached"}) {
    EXPECT_THAT(fates, testing::HasSubstr(line));
  }
}

}  // namespace
}  // namespace plexdiff::test
