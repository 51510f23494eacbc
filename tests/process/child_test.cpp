// Children under limits, conversations, and scratch folders.
#include "process/child.hpp"

#include <fstream>
#include <thread>

#include <gmock/gmock.h>

#include "plan/text_file.hpp"
#include "process/conversation.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"
#include "support/files.hpp"

namespace plexdiff {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr ChildLimits generous{.time = 60s};

Invocation shell(const std::string& script) { return {"/bin/sh", {"-c", script}}; }

/// A killed process takes a moment to end, and an orphan stays a zombie until init comes to it.
bool comes_to_an_end(const std::string& process) {
  for (int attempt = 0; attempt < 1000; ++attempt) {
    std::ifstream file("/proc/" + std::string(trimmed(process)) + "/stat");
    if (std::string status; !std::getline(file, status) || status.find(") Z ") != std::string::npos) {
      return true;
    }
    std::this_thread::sleep_for(10ms);
  }
  return false;
}

bool is_dot(std::string_view line) { return line == "."; }

TEST(Child, KeepsItsStreamsApart) {
  const ChildResult result = run_child(shell("cat; echo trouble >&2; exit 3"), generous, "input");
  EXPECT_EQ(result.out, "input");
  EXPECT_EQ(result.err, "trouble\n");
  EXPECT_EQ(describe_end(result), "exited with status 3");
}

TEST(Child, SignalIsNotTakenForAnExitStatus) {
  EXPECT_EQ(describe_end(run_child(shell("kill -SEGV $$"), generous)), "was killed by SIGSEGV");
  EXPECT_EQ(describe_end(run_child(shell("exit 11"), generous)), "exited with status 11");
}

TEST(Child, PassesMoreThanAPipeHolds) {
  const std::string input(std::size_t{3} << 20U, 'x');
  EXPECT_TRUE(run_child(shell("cat"), generous, input).out == input);
  EXPECT_TRUE(run_child(shell("exit 0"), generous, input).succeeded());
}

TEST(Child, RunsInItsFolderWithItsEnvironment) {
  const ScratchFolder folder;
  folder.fill({{"file", "content "}});
  const Invocation invocation{"/bin/sh", {"-c", "cat file; echo $ADDED $PATH"}, folder.path(), {{"ADDED", "added"}}};
  EXPECT_EQ(run_child(invocation, generous).out, "content added " + test::setting("PATH").value_or("") + "\n");
}

TEST(Child, IsStoppedAtTheLimitOnTime) {
  EXPECT_EQ(run_child(shell("trap '' TERM; sleep 600"), {.time = 50ms}).end, ChildEnd::TimedOut);
  EXPECT_EQ(run_child(shell("exec >&- 2>&-; sleep 600"), {.time = 50ms}).end, ChildEnd::TimedOut);
}

TEST(Child, ThatWorksForEverIsStoppedToo) {
  EXPECT_EQ(run_child(shell("(while :; do :; done) & wait"), {.time = 100ms}).end, ChildEnd::TimedOut);
}

TEST(Child, IsStoppedAtTheLimitOnOutput) {
  for (const char* script : {"yes", "yes >&2"}) {
    const ChildResult result = run_child(shell(script), {.time = 60s, .output_bytes = 100'000});
    EXPECT_EQ(result.end, ChildEnd::Flooded);
    EXPECT_LT(result.out.size() + result.err.size(), 400'000U);
  }
}

TEST(Child, CannotTakeMoreMemoryThanItsLimit) {
  const Invocation hungry = shell("dd if=/dev/zero of=/dev/null bs=64M count=1");
  EXPECT_TRUE(run_child(hungry, generous).succeeded());
  EXPECT_FALSE(run_child(hungry, {.time = 60s, .memory_bytes = std::size_t{32} << 20U}).succeeded());
}

TEST(Child, TakesWhatItStartedWithIt) {
  const ChildResult result = run_child(shell("sleep 600 & echo $!"), generous);
  EXPECT_TRUE(result.succeeded());
  EXPECT_TRUE(comes_to_an_end(result.out));
}

TEST(Child, DescendantInAnotherGroupEndsWithIt) {
  const ChildResult result =
      run_child(shell("setsid sh -c 'echo $$; yes >&2; exec sleep 600' & wait"), {.time = 60s, .output_bytes = 1000});
  ASSERT_FALSE(result.out.empty());
  EXPECT_TRUE(comes_to_an_end(result.out));
}

TEST(Child, ThreadsLeakNoDescriptorsIntoEachOthersChildren) {
  const Invocation listing{require_program("ls"), {"/proc/self/fd"}};
  const std::string alone = run_child(listing, generous).out;
  std::array<std::jthread, 4> threads;
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] {
      for (int run = 0; run < 10; ++run) {
        EXPECT_EQ(run_child(listing, generous).out, alone);
      }
    });
  }
}

TEST(Programs, SaysWhyOneCannotBeStarted) {
  const test::TemporaryFolder folder;
  write_file(folder / "script", "#!/no/such/interpreter\n");
  const auto refused = [](const char* cause) { return ThrowsMessage<LaunchError>(HasSubstr(cause)); };
  EXPECT_THAT([&] { require_program(folder / "absent"); }, refused("there is no such file"));
  EXPECT_THAT([&] { require_program(folder.path()); }, refused("it is a folder"));
  EXPECT_THAT([&] { require_program(folder / "script"); }, refused("it is not executable"));
  EXPECT_THAT([&] { require_program("no-such-executive"); }, refused("it is not on PATH"));
  std::filesystem::permissions(folder / "script", std::filesystem::perms::owner_all);
  EXPECT_THAT([&] { run_child({folder / "script"}, generous); }, refused("its interpreter is missing"));
}

TEST(Conversation, OneProcessAnswersEveryRequest) {
  Conversation conversation(shell("n=0; while read -r word; do n=$((n+1)); echo $word $n; echo .; done"), 0);
  EXPECT_EQ(conversation.ask("first\n", is_dot, generous).out, "first 1\n.\n");
  EXPECT_EQ(conversation.ask("second\n", is_dot, generous).out, "second 2\n.\n");
  EXPECT_FALSE(conversation.over());
}

TEST(Conversation, IsOverWhenTheChildDiesOrHangs) {
  Conversation dying(shell("read -r _; echo half; exit 4"), 0);
  const ChildResult result = dying.ask("request\n", is_dot, generous);
  EXPECT_EQ(result.out, "half\n");
  EXPECT_EQ(result.code, 4);
  EXPECT_TRUE(dying.over());
  Conversation silent(shell("sleep 600"), 0);
  EXPECT_EQ(silent.ask("request\n", is_dot, {.time = 50ms}).end, ChildEnd::TimedOut);
  EXPECT_TRUE(silent.over());
}

TEST(Scratch, HoldsNothingOfTheLastCase) {
  std::filesystem::path path;
  {
    const test::TemporaryFolder outside;
    write_file(outside / "file", "kept");
    const ScratchFolder folder;
    path = folder.path();
    folder.fill({{"plan", "a longer text"}, {"library", "old"}});
    std::filesystem::create_directories(path / "left" / "behind");
    std::filesystem::create_symlink(outside / "file", path / "script");
    folder.fill({{"plan", "new"}, {"script", "new"}});
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(path), {}), 2);
    EXPECT_EQ(read_file(path / "plan"), "new");
    EXPECT_EQ(read_file(outside / "file"), "kept");
  }
  EXPECT_FALSE(std::filesystem::exists(path));
}

}  // namespace
}  // namespace plexdiff
