// Whatever a test's programs start inherits their TMPDIR, by which it is found again.
#include "nightly/night.hpp"

#include <fstream>
#include <thread>

#include <fmt/format.h>
#include <sys/wait.h>

#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "process/descriptor.hpp"
#include "process/launch.hpp"
#include "process/programs.hpp"

namespace plexdiff::test {

Words faulty_campaign(int cases) {
  return Words{"fuzz", "--executive", fmt::format("reference:{},{}", skip_mutant, post_mutant)} +
         Words{"--seed", "7", "--nodes", "6", "--cases", std::to_string(cases)};
}

bool eventually(const std::function<bool()>& holds) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(1);
  while (!holds()) {
    if (std::chrono::steady_clock::now() > deadline) {
      return false;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  }
  return true;
}

void Night::TearDown() {
  EXPECT_TRUE(eventually([&] { return leftovers().empty(); })) << testing::PrintToString(leftovers());
}

pid_t Night::start_program(const Words& words) {
  const std::string log = logs_ / std::to_string(log_names_.size());
  const auto open_log = [&](const char* suffix) {
    return Descriptor(open((log + suffix).c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, S_IRUSR | S_IWUSR));
  };
  const Descriptor in(open("/dev/null", O_RDONLY | O_CLOEXEC));
  const Descriptor out = open_log(".out");
  const Descriptor err = open_log(".err");
  const std::string path = program().parent_path().string() + ":" + setting("PATH").value_or("/usr/bin:/bin");
  const pid_t process = launch({require_program(words.front()),
                                {words.begin() + 1, words.end()},
                                folder.path(),
                                {{"TMPDIR", scratch_.path()}, {"PATH", path}}},
                               {.streams = {in.number(), out.number(), err.number()}});
  log_names_[process] = log;
  return process;
}

Finished Night::finish(pid_t process) {
  constexpr int signalled = 128;
  const int status = reap(process);
  const std::string& log = log_names_.at(process);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : signalled + WTERMSIG(status), read_file(log + ".out"),
          read_file(log + ".err")};
}

void Night::write_program(const std::string& name, const std::string& script) const {
  write_file(folder / name, "#!/bin/sh\n" + script + "\n");
  std::filesystem::permissions(folder / name, std::filesystem::perms::owner_all);
}

void Night::write_skipping_plan() const {
  ListBody list{{Node{.id = "First"}, Node{.id = "Skipped"}, Node{.id = "Last"}}};
  list.children[1].conditions[Condition::Skip] = literal(Value{true});
  write_case({.plan = {.root = {.id = "Root", .body = list}}}, folder.path());
}

std::map<std::string, std::string> Night::results_of(const std::string& campaign) const {
  std::map<std::string, std::string> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder / campaign)) {
    const std::string name = entry.path().lexically_relative(folder / campaign);
    files[name] = entry.is_regular_file() && name.starts_with("findings/") ? read_file(entry.path()) : "";
  }
  Summary summary = summary_of(campaign);
  summary.started.clear();
  summary.seconds = 0;
  summary.timeline.clear();
  for (CoveragePoint& point : summary.coverage) {
    point.seconds = 0;
  }
  for (ListedFinding& listed : summary.findings) {
    listed.seconds = 0;
  }
  files[std::string(summary_file_name)] = write_summary(summary);
  return files;
}

Words Night::leftovers() const {
  Words left;
  for (const auto& entry : std::filesystem::directory_iterator(scratch_.path())) {
    left.push_back(entry.path());
  }
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    std::ifstream environment(entry.path() / "environ");
    for (std::string variable; std::getline(environment, variable, '\0');) {
      if (variable == "TMPDIR=" + scratch_.path().string()) {
        left.push_back(entry.path());
      }
    }
  }
  return left;
}

}  // namespace plexdiff::test
