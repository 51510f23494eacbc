#include "testexec/ending.hpp"

#include <algorithm>
#include <cctype>

#include "plan/text_file.hpp"
#include "process/diagnosis.hpp"
#include "testexec/log.hpp"

namespace plexdiff::testexec {
namespace {

bool mentions(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

std::string_view line_with(std::string_view text, std::string_view part) {
  const std::size_t at = text.find(part);
  if (at == std::string_view::npos) {
    return {};
  }
  const std::size_t start = text.rfind('\n', at) + 1;
  return text.substr(start, text.find('\n', at) - start);
}

/// Without the folders of the executive's sources, and without addresses.
std::string portable(std::string_view line) {
  constexpr std::size_t longest = 300;
  std::string text;
  while (!line.empty() && text.size() < longest) {
    std::string_view word = line.substr(0, line.find(' '));
    line.remove_prefix(std::min(line.size(), word.size() + 1));
    if (mentions(word, ".cc:") || mentions(word, ".hh:") || mentions(word, ".h:")) {
      word.remove_prefix(word.rfind('/') + 1);
    }
    if (!word.empty() && !mentions(word, "0x") && !word.starts_with("==") && !word.starts_with("ERROR:")) {
      text.append(text.empty() ? "" : " ").append(word.substr(0, longest));
    }
  }
  return text;
}

/// Built without assertions, TestExec runs off the end of the function that reports a failed check. What UBSan says of
/// that is the same for every check, and is cut off.
std::string_view without_fall_through(std::string_view errors) {
  const std::string_view line = line_with(errors, "runtime error: execution reached an unreachable");
  return mentions(line, "Error.cc:") ? errors.substr(0, static_cast<std::size_t>(line.data() - errors.data())) : errors;
}

std::string first_error(std::string_view errors) {
  for (const std::string_view sign : {"runtime error:", "SUMMARY: ", "ERROR:", "what():", "Assertion", "Error"}) {
    if (const std::string_view line = line_with(errors, sign); !line.empty()) {
      return portable(line);
    }
  }
  errors = trimmed(errors);
  return portable(errors.substr(0, errors.find('\n')));
}

/// Whether the word is the node's id, or the name of its command or of one of its aliases.
bool names(const Program& program, const LinkedNode& node, std::string_view word) {
  return node.id == word || std::ranges::count(node.keys, word) > 0 ||
         (node.type == NodeType::Command && program.terms[node.value].literal == Value{std::string(word)});
}

/// The parser's message goes on after a line that ends in a colon. The plan's own names are put in quotes, since a
/// signature leaves out what is quoted.
std::string refusal_of(std::string_view errors, const Program& program) {
  std::string_view line = line_with(errors, "ERROR:");
  std::string text = first_error(errors);
  if (line.ends_with(':')) {
    line = errors.substr(static_cast<std::size_t>(line.end() - errors.begin()));
    text += " " + first_error(line.substr(0, line.find('\n', 1)));
  }
  std::string quoted;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view word = rest.substr(0, std::max<std::size_t>(1, rest.find_first_of(" ,:")));
    const bool is_name =
        std::ranges::count(program.variables, word, &LinkedVariable::name) > 0 ||
        std::ranges::any_of(program.nodes, [&](const LinkedNode& node) { return names(program, node, word); });
    quoted += is_name ? quoted_text(word) : std::string(word);
    rest.remove_prefix(word.size());
  }
  return quoted;
}

bool is_unrequested_answer(std::string_view errors) {
  const auto mentioned = [&](std::string_view part) { return mentions(errors, part); };
  return std::ranges::any_of(std::array{"No currently executing command", "waiting for acknowledgement"}, mentioned);
}

/// Release 4.6 reports a tie of priorities, which its manual calls an error of the plan, as a failed check.
bool is_plan_error(std::string_view errors) {
  const auto mentioned = [&](std::string_view part) { return mentions(errors, part); };
  return std::ranges::any_of(
      std::array{"PLEXIL::PlanError", "/PlanError.cc:", "and have equal priority", "in conflict map"}, mentioned);
}

void classify(const ChildResult& result, const Log& log, const Program& program, OracleRun& run) {
  const std::string_view errors = without_fall_through(result.err);
  const std::string error = first_error(errors);
  const bool sanitized = mentions(errors, "Sanitizer") || mentions(errors, "runtime error:");
  const auto fail = [&](RunStatus status, const std::string& message) {
    run.status = status;
    run.message = message;
    run.trace.reason = message;
  };
  // It goes on without a plan that the script sends and that it refuses.
  const bool refused = mentions(result.err, "Error parsing plan XML") ||
                       (result.end == ChildEnd::Exited && !result.succeeded() && !log.began &&
                        (mentions(result.err, "Error parsing") || mentions(result.err, "Error reading XML file")));
  if (refused) {
    fail(RunStatus::Rejected, refusal_of(errors.substr(0, errors.find("\n=====")), program));
  } else if (result.end == ChildEnd::TimedOut || result.end == ChildEnd::Flooded) {
    fail(result.end == ChildEnd::TimedOut ? RunStatus::TimedOut : RunStatus::Flooded, describe_end(result));
  } else if (!log.unreadable.empty()) {
    fail(RunStatus::Garbled, "printed a transition that cannot be read: " + portable(log.unreadable));
  } else if (result.succeeded() && !sanitized && !log.began) {
    fail(RunStatus::Garbled, result.out.empty() ? "printed nothing; was it built with debug messages?"
                                                : "printed something that is not TestExec's log");
  } else if (result.succeeded() && !sanitized && !log.between_steps) {
    fail(RunStatus::Garbled, "ended in the middle of a macro step");
  } else if (result.succeeded() && !sanitized) {
    run.trace.ending = Ending::Quiescent;
    run.trace.stop = {};
  } else if (!sanitized && (is_plan_error(result.err) || is_unrequested_answer(result.err))) {
    run.trace.ending = is_unrequested_answer(result.err) ? Ending::Unrequested : Ending::PlanError;
    run.trace.reason = error;
  } else {
    fail(RunStatus::Crashed, describe_end(result) + (error.empty() ? "" : ": " + error));
  }
}

}  // namespace

OracleRun interpret(ChildResult result, const Program& program) {
  Log log = read_log(result.out, program);
  OracleRun run{.trace = std::move(log.trace), .guessed_paths = true};
  classify(result, log, program, run);
  run.symptom = place_in_source(run.status == RunStatus::Completed ? run.trace.reason : run.message);
  if (run.status == RunStatus::Garbled && !log.unreadable.empty()) {
    run.symptom = "printed a transition that cannot be read";
  }
  run.log = std::move(result.out) + result.err;
  return run;
}

}  // namespace plexdiff::testexec
