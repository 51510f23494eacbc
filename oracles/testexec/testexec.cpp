#include "testexec/testexec.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/ranges.h>

#include "plan/case_files.hpp"
#include "process/diagnosis.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"
#include "testexec/ending.hpp"
#include "testexec/log.hpp"

namespace plexdiff {
namespace {

std::filesystem::path locate_testexec(const std::string& path) {
  if (std::filesystem::path(path).filename() == "plexiltest") {
    throw CannotStart(path +
                      " is a script around TestExec that takes other options. Name TestExec itself, which is in "
                      "$PLEXIL_HOME/bin or $PLEXIL_HOME/src/apps/TestExec");
  }
  if (!path.empty()) {
    try {
      return require_program(path);
    } catch (const LaunchError& error) {
      throw CannotStart(error.what());
    }
  }
  std::vector<std::string> places;
  if (const char* home = std::getenv("PLEXIL_HOME")) {
    places = {std::string(home) + "/bin/TestExec", std::string(home) + "/src/apps/TestExec/TestExec"};
  }
  places.emplace_back("TestExec");
  for (const std::string& place : places) {
    if (const auto found = find_program(place)) {
      return *found;
    }
  }
  throw CannotStart("TestExec is neither under PLEXIL_HOME nor on PATH; name it as testexec:PATH");
}

class TestExec final : public Oracle {
 public:
  TestExec(const std::string& path, OracleSettings settings)
      : program_(locate_testexec(path)), settings_(std::move(settings)) {
    settings_.memory_bytes = uses_sanitizer(program_) ? 0 : settings_.memory_bytes;
  }

  Identity identity() override {
    return {.name = "testexec:" + program_.string(),
            .file = program_,
            .language = {Language().features - EnumSet<Feature>{Feature::ArrayParameters}},
            .shows = testexec::log_visibility(),
            .libraries = own_libraries(program_)};
  }

  OracleRun run(const Job& job) override {
    if (std::ranges::any_of(job.files, [](const auto& file) { return testexec::holds_marker(file.second); })) {
      return {
          .status = RunStatus::Unsupported,
          .trace = {.ending = Ending::CutShort},
          .message = "the case holds text such as [Name:name], which TestExec's log cannot tell from its own markers"};
    }
    const Invocation invocation = prepared(job);
    try {
      ChildResult result =
          allowing_sanitizer(settings_.memory_bytes, [&] { return run_child(invocation, limits_for(job)); });
      require_loaded(invocation, result);
      return testexec::interpret(std::move(result), job.program);
    } catch (const LaunchError& error) {
      throw CannotStart(error.what());
    }
  }

  std::vector<std::string> stack_of(const Job& job) override { return crash_stack(prepared(job), limits_for(job)); }

  std::string commands_for(const Case& subject) override {
    return fmt::format("cat > Debug.cfg <<END\n{}END\nTestExec {}", testexec::debug_configuration,
                       fmt::join(arguments_for(subject), " "));
  }

 private:
  static std::vector<std::string> arguments_for(const Case& subject) {
    std::vector<std::string> arguments{
        "-p", std::string(plan_file_name), "-s", std::string(script_file_name), "-d", "Debug.cfg"};
    if (subject.resources.empty()) {
      arguments.emplace_back("+r");
    } else {
      arguments.insert(arguments.end(), {"-r", std::string(resource_file_name)});
    }
    return arguments;
  }

  /// Writes the case's files, and gives the command that runs them.
  Invocation prepared(const Job& job) {
    folder_.fill(job.files);
    folder_.add("Debug.cfg", testexec::debug_configuration);
    return {program_, arguments_for(job.subject), folder_.path()};
  }

  [[nodiscard]] ChildLimits limits_for(const Job& job) const {
    // An event takes about 400 bytes of log.
    constexpr std::size_t bytes_for_event = 1024;
    return {job.time_limit(settings_.timeout), settings_.memory_bytes,
            std::min(settings_.output_bytes, job.event_limit * bytes_for_event)};
  }

  std::filesystem::path program_;
  OracleSettings settings_;
  ScratchFolder folder_;
};

}  // namespace

std::unique_ptr<Oracle> make_testexec_oracle(const std::string& path, const OracleSettings& settings) {
  return std::make_unique<TestExec>(path, settings);
}

}  // namespace plexdiff
