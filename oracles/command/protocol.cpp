// Reads what a `command:` executive prints, and never takes a broken run for a whole one.
#include "command/protocol.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "plan/text_file.hpp"
#include "process/diagnosis.hpp"
#include "semantics/semantics.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

using nlohmann::json;

json parse_line(std::string_view line) { return json::parse(line, nullptr, false); }

std::string text_in(const json& object, const char* key) {
  const auto found = object.find(key);
  return found != object.end() && found->is_string() ? found->get<std::string>() : "";
}

std::string_view last_line_of(std::string_view text) {
  text = trimmed(text);
  return text.substr(text.rfind('\n') + 1);
}

template <class Enum>
void read_names(const json& start, const char* key, EnumSet<Enum>& members) {
  const auto names = start.find(key);
  if (names == start.end()) {
    return;
  }
  members = {};
  if (!names->is_array() || !std::ranges::all_of(*names, &json::is_string)) {
    throw InputError(fmt::format("expected an array of names as \"{}\"", key));
  }
  for (const json& name : *names) {
    const auto member = parse_enum<Enum>(name.get<std::string>());
    if (!member) {
      throw InputError(fmt::format("{} is not one of the \"{}\"", name.dump(-1, ' ', true), key));
    }
    members.insert(*member);
  }
}

/// One short line of printable ASCII, without the scratch folder and the addresses that differ from run to run.
std::string steady_line(std::string_view text, const std::filesystem::path& folder) {
  constexpr std::size_t longest = 200;
  const std::string prefix = folder.string() + "/";
  std::string line;
  while (!text.empty() && line.size() < longest) {
    if (text.starts_with(prefix)) {
      text.remove_prefix(prefix.size());
    } else if (text.starts_with("0x")) {
      line += "ADDRESS";
      text.remove_prefix(std::min(text.size(), text.find_first_not_of("0123456789abcdefABCDEF", 2)));
    } else {
      line += text.front() >= ' ' && text.front() <= '~' ? text.front() : '?';
      text.remove_prefix(1);
    }
  }
  return line;
}

/// The line of standard error that best says what went wrong: a sanitizer's summary, or else the last.
std::string_view telling_line(std::string_view errors) {
  const std::size_t summary = errors.rfind("SUMMARY: ");
  return summary == std::string_view::npos ? last_line_of(errors)
                                           : errors.substr(summary, errors.find('\n', summary) - summary);
}

struct Failure {
  RunStatus status;
  std::string message;
};

/// `flaw` is why the output is not a trace, if it is not.
std::optional<Failure> failure_of(const ChildResult& reply, const Trace& trace, const std::string& flaw) {
  if (reply.end == ChildEnd::TimedOut || reply.end == ChildEnd::Flooded) {
    return Failure{reply.end == ChildEnd::TimedOut ? RunStatus::TimedOut : RunStatus::Flooded, describe_end(reply)};
  }
  if (reply.end != ChildEnd::Signalled && trace.ending == Ending::CutShort) {
    const json last = parse_line(last_line_of(reply.out));
    if (const std::string kind = text_in(last, "event"); kind == "rejected") {
      return Failure{RunStatus::Rejected, text_in(last, "reason")};
    } else if (kind == "unsupported") {
      return Failure{RunStatus::Unsupported, text_in(last, "reason")};
    }
  }
  // An executive may well exit with a failure after it has reported an error in the plan.
  const bool excused = reply.end == ChildEnd::Exited && trace.ending == Ending::PlanError;
  if (reply.end != ChildEnd::Replied && !reply.succeeded() && !excused) {
    const std::string_view cause = telling_line(reply.err);
    return Failure{RunStatus::Crashed, fmt::format("{}{}{}", describe_end(reply), cause.empty() ? "" : ": ", cause)};
  }
  if (trimmed(reply.out).empty()) {
    return Failure{RunStatus::Garbled, "printed nothing"};
  }
  if (!flaw.empty()) {
    return Failure{RunStatus::Garbled, "printed something that is not a trace: " + flaw};
  }
  if (trace.ending == Ending::CutShort) {
    return Failure{RunStatus::Garbled, "printed a trace that has no end"};
  }
  return std::nullopt;
}

}  // namespace

Declared read_declaration(std::string_view output) {
  output = trimmed(output);
  const json start = parse_line(output.substr(0, output.find('\n')));
  Declared declared;
  if (text_in(start, "event") != "start") {
    return declared;
  }
  declared.version = text_in(start, "executive");
  declared.dialect = text_in(start, "dialect");
  // That form of script is plexdiff's own, so an executive has it only if it says so.
  declared.language.features.erase(Feature::ArrayParameters);
  read_names(start, "features", declared.language.features);
  read_names(start, "operators", declared.language.operators);
  if (start.contains("shows")) {
    declared.shows = visibility_from_json(start["shows"]);
  }
  if (!declared.dialect.empty()) {
    declared.dialect = make_semantics(declared.dialect).dialect;
  }
  if (start.contains("serve") && !start["serve"].is_boolean()) {
    throw InputError("expected true or false as \"serve\"");
  }
  declared.serves = start.value("serve", false);
  return declared;
}

std::string write_request(const ServedCase& request) {
  const json object{
      {"plan", request.plan.string()}, {"script", request.script.string()}, {"event_limit", request.event_limit}};
  return object.dump() + "\n";
}

ServedCase read_request(std::string_view line) {
  const json object = parse_line(line);
  ServedCase request{.plan = text_in(object, "plan"), .script = text_in(object, "script")};
  const auto limit = object.find("event_limit");
  if (request.plan.empty() || request.script.empty() || limit == object.end() || !limit->is_number_unsigned()) {
    throw InputError(R"(expected a request with "plan", "script" and "event_limit")");
  }
  limit->get_to(request.event_limit);
  return request;
}

std::string write_rejection(const std::string& reason) {
  return json{{"event", "rejected"}, {"reason", reason}}.dump(-1, ' ', false, json::error_handler_t::replace) + "\n";
}

bool ends_reply(std::string_view line) {
  line = trimmed(line);
  if (!line.starts_with('{')) {
    return !line.empty();
  }
  // Few lines have one of the words at all, and only those are parsed.
  return std::ranges::any_of(std::array{"end", "rejected", "unsupported"}, [&](const char* kind) {
    return line.find(kind) != std::string_view::npos && text_in(parse_line(line), "event") == kind;
  });
}

OracleRun interpret_reply(ChildResult reply, const Visibility& shows, const std::filesystem::path& folder) {
  OracleRun run{.trace = {.shows = shows, .ending = Ending::CutShort}};
  // A child that was stopped may have been in the middle of a line.
  const std::size_t whole = reply.end == ChildEnd::Exited ? reply.out.size() : reply.out.rfind('\n') + 1;
  std::string flaw;
  try {
    run.trace = read_trace(std::string_view(reply.out).substr(0, whole), "output", shows);
  } catch (const InputError& error) {
    flaw = error.what();
  }
  if (const auto failure = failure_of(reply, run.trace, flaw)) {
    run.status = failure->status;
    run.message = steady_line(failure->message, folder);
    run.trace.ending = Ending::CutShort;
    run.trace.reason = run.message;
    run.symptom = place_in_source(run.message);
    run.trace.stop = run.trace.events.empty() ? Step{} : run.trace.events.back().step;
  }
  run.log = std::move(reply.out) + reply.err;
  return run;
}

}  // namespace plexdiff
