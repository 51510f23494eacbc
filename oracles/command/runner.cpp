// Writes the case into a scratch folder, and runs the program there.
#include "command/runner.hpp"

#include "plan/case_files.hpp"
#include "process/diagnosis.hpp"
#include "process/programs.hpp"

namespace plexdiff {

ProtocolRunner::ProtocolRunner(Invocation invocation, const OracleSettings& settings)
    : invocation_(std::move(invocation)),
      limits_{.time = settings.timeout,
              .memory_bytes = uses_sanitizer(invocation_.program) ? 0 : settings.memory_bytes,
              .output_bytes = settings.output_bytes} {
  invocation_.folder = folder_.path();
}

Invocation ProtocolRunner::prepared_alone(const Job& job) {
  folder_.fill(job.files);
  Invocation invocation = invocation_;
  invocation.arguments.push_back(folder_.path() / plan_file_name);
  invocation.arguments.push_back(folder_.path() / script_file_name);
  return invocation;
}

OracleRun ProtocolRunner::run_alone(const Job& job, const Visibility& shows) {
  const Invocation invocation = prepared_alone(job);
  try {
    const auto run_once = [&] { return run_child(invocation, limits_for(job)); };
    ChildResult result = allowing_sanitizer(limits_.memory_bytes, run_once);
    require_loaded(invocation, result);
    return interpret_reply(std::move(result), shows, folder_.path());
  } catch (const LaunchError& error) {
    throw CannotStart(error.what());
  }
}

std::vector<std::string> ProtocolRunner::stack_of(const Job& job) {
  return crash_stack(prepared_alone(job), limits_for(job));
}

Conversation& ProtocolRunner::server() {
  if (!server_ || server_->over()) {
    Invocation invocation = invocation_;
    invocation.arguments.emplace_back("--serve");
    try {
      server_.emplace(invocation, limits_.memory_bytes);
    } catch (const LaunchError& error) {
      throw CannotStart(error.what());
    }
  }
  return *server_;
}

OracleRun ProtocolRunner::run_served(const Job& job, const Visibility& shows) {
  folder_.fill(job.files);
  const std::string request = write_request({.plan = folder_.path() / plan_file_name,
                                             .script = folder_.path() / script_file_name,
                                             .event_limit = job.event_limit});
  const auto ask = [&] { return server().ask(request, ends_reply, limits_for(job)); };
  OracleRun run = interpret_reply(allowing_sanitizer(limits_.memory_bytes, ask), shows, folder_.path());
  if (run.status == RunStatus::Garbled) {
    // The rest of this reply would be taken for the next.
    server_.reset();
  }
  return run;
}

ChildLimits ProtocolRunner::limits_for(const Job& job) const {
  // Far more than the events of interest need, but it spares reading a whole flood.
  constexpr std::size_t spare_bytes = std::size_t{8} << 20U;
  constexpr std::size_t event_bytes = 1024;
  ChildLimits limits = limits_;
  limits.time = job.time_limit(limits.time);
  if (job.event_limit < limits.output_bytes / event_bytes) {
    limits.output_bytes = std::min(limits.output_bytes, spare_bytes + job.event_limit * event_bytes);
  }
  return limits;
}

}  // namespace plexdiff
