#include "universal_exec/reply.hpp"

#include <nlohmann/json.hpp>

#include "plan/interface.hpp"
#include "plan/text_file.hpp"
#include "testexec/ending.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff::universal_exec {
namespace {

/// The last line of the plug-in's trace.
struct Stop {
  Step step{1, 0};
  std::string cause;
  std::string reason;
};

Stop read_stop(std::string_view text) {
  text = trimmed(text);
  const auto line = nlohmann::json::parse(text.substr(text.rfind('\n') + 1), nullptr, false);
  try {
    return {{line.at("macro"), line.at("micro")}, line.at("cause"), line.value("reason", "")};
  } catch (const nlohmann::json::exception&) {
    return {};
  }
}

void fail(OracleRun& run, RunStatus status, const std::string& message) {
  run.status = status;
  run.message = run.trace.reason = message;
}

/// The core is TestExec's, so its complaints are read in the same way. Where TestExec would end with one, the plug-in
/// gives a cause, and that is put in TestExec's words.
void read_complaint(ChildResult result, const std::string& cause, const Program& program, OracleRun& run) {
  result.out.clear();
  result.err += cause == "refused"      ? "\nError parsing plan XML\n"
                : cause == "plan-error" ? "\nPLEXIL::PlanError\n"
                                        : "";
  const bool lost_thread = result.succeeded() && (cause == "plan-error" || cause == "thread-ended");
  result.code = lost_thread ? 1 : result.code;
  const std::string end = describe_end(result);
  const OracleRun complaint = testexec::interpret(std::move(result), program);
  run.trace.ending = complaint.trace.ending;
  run.trace.reason = complaint.trace.reason;
  run.symptom = complaint.symptom;
  if (lost_thread && cause == "plan-error" && program.interface.contains(InterfaceSetting::OutlastsErrors)) {
    run.status = RunStatus::Stalled;
    run.message = "has lost the thread that reads its input to an error of the plan";
  } else if (complaint.status != RunStatus::Completed) {
    const bool reworded = lost_thread && complaint.message.starts_with(end);
    fail(run, complaint.status,
         reworded ? "lost its thread" + complaint.message.substr(end.size()) : complaint.message);
  }
}

void take_cause(const Stop& stop, OracleRun& run) {
  if (stop.cause == "quiescent") {
    run.trace.ending = Ending::Quiescent;
    run.trace.reason.clear();
    run.trace.stop = {};
  } else if (stop.cause == "unrequested") {
    run.trace.ending = Ending::Unrequested;
    run.trace.reason = stop.reason;
  } else if (stop.cause == "flooded") {
    fail(run, RunStatus::Flooded, "went past the limit on output");
  } else if (stop.cause == "open") {
    fail(run, RunStatus::Unsupported, stop.reason);
  } else if (stop.cause == "unread") {
    fail(run, RunStatus::Stalled, stop.reason);
  } else if (stop.cause == "violation") {
    fail(run, RunStatus::Crashed, stop.reason);
  } else {
    fail(run, RunStatus::Garbled, "ended before the script did");
  }
}

}  // namespace

OracleRun interpret(ChildResult result, const Program& program) {
  OracleRun run{.trace = {.ending = Ending::CutShort}, .log = result.out + result.err};
  const Stop stop = read_stop(result.out);
  std::string flaw;
  try {
    // A process that was killed may have been in the middle of a line.
    run.trace = read_trace(std::string_view(result.out).substr(0, result.out.rfind('\n') + 1), "the plug-in's trace");
  } catch (const InputError& error) {
    flaw = error.what();
  }
  run.trace.ending = Ending::CutShort;
  run.trace.stop = stop.step;
  const bool sanitized =
      result.err.find("Sanitizer") != std::string::npos || result.err.find("runtime error:") != std::string::npos;
  if (!result.succeeded() || sanitized || stop.cause == "refused" || stop.cause == "plan-error" ||
      stop.cause == "thread-ended") {
    read_complaint(std::move(result), sanitized ? "" : stop.cause, program, run);
  } else if (!flaw.empty()) {
    fail(run, RunStatus::Garbled, "reported something that is not a trace: " + flaw);
  } else {
    take_cause(stop, run);
  }
  return run;
}

}  // namespace plexdiff::universal_exec
