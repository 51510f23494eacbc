// Writes traces directly, without a JSON tree: it lies on the path of every case.
#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

/// Bytes that are not UTF-8, as a log may hold, become U+FFFD.
void append_string(std::string& out, std::string_view text) {
  const auto is_plain = [](char letter) { return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\'; };
  if (std::ranges::all_of(text, is_plain)) {
    out.append(1, '"').append(text).append(1, '"');
    return;
  }
  std::string valid;
  for (std::size_t bad = find_invalid_utf8(text); bad != std::string_view::npos; bad = find_invalid_utf8(text)) {
    valid.append(text.substr(0, bad)).append("\xEF\xBF\xBD");
    text.remove_prefix(bad + 1);
  }
  out += quoted_text(valid.append(text));
}

void append_field(std::string& out, std::string_view key, std::string_view text) {
  out.append(",\"").append(key).append("\":");
  append_string(out, text);
}

void append_step(std::string& out, Step step) {
  out.append(",\"macro\":").append(std::to_string(step.macro)).append(",\"micro\":").append(std::to_string(step.micro));
}

void append_value(std::string& out, const Value& value);

void append_values(std::string& out, const std::vector<Value>& values) {
  out += '[';
  for (const Value& value : values) {
    out += &value == values.data() ? "" : ",";
    append_value(out, value);
  }
  out += ']';
}

void append_value(std::string& out, const Value& value) {
  const auto* real = value.get<double>();
  if (const auto* text = value.get<std::string>()) {
    append_string(out, *text);
  } else if (const auto* array = value.get<Array>()) {
    out += fmt::format("{{\"{}\":", name_of(value.type()));
    append_values(out, array->items);
    out += '}';
  } else if (is_internal(value.type()) || (real != nullptr && !std::isfinite(*real))) {
    out += fmt::format(R"({{"{}":"{}"}})", name_of(value.type()), to_text(value));
  } else {
    out += value.known() ? to_text(value) : "null";
  }
}

void append_action(std::string& out, const Event& event) {
  if (event.kind != EventKind::Update) {
    append_field(out, "name", event.name);
  }
  if (!event.text.empty()) {
    append_field(out, "text", event.text);
  } else if (event.kind == EventKind::Update) {
    out += ",\"pairs\":{";
    for (std::size_t i = 0; i < std::min(event.keys.size(), event.values.size()); ++i) {
      out += i == 0 ? "" : ",";
      append_string(out, event.keys[i]);
      out += ':';
      append_value(out, event.values[i]);
    }
    out += '}';
  } else if (event.kind == EventKind::Command || event.kind == EventKind::Abort) {
    out += ",\"arguments\":";
    append_values(out, event.values);
  } else if (!event.values.empty()) {
    out += ",\"value\":";
    append_value(out, event.values[0]);
  }
}

void append_event(std::string& out, const Event& event) {
  out.append(R"({"event":")").append(name_of(event.kind)).append(1, '"');
  append_step(out, event.step);
  if (!event.node.empty() || event.kind == EventKind::Transition) {
    append_field(out, "node", event.node);
  }
  if (event.kind == EventKind::Transition) {
    append_field(out, "from", name_of(event.from));
    append_field(out, "to", name_of(event.to));
  } else {
    append_action(out, event);
  }
  if (event.outcome) {
    append_field(out, "outcome", name_of(*event.outcome));
  }
  if (event.failure) {
    append_field(out, "failure", name_of(*event.failure));
  }
  if (!event.rule.empty()) {
    append_field(out, "rule", event.rule);
  }
  out += '}';
}

}  // namespace

std::string event_json(const Event& event) {
  std::string out;
  append_event(out, event);
  return out;
}

std::string visibility_json(const Visibility& shows) {
  std::string details;
  for (const Detail detail : all_values<Detail>()) {
    if (shows.details.contains(detail)) {
      details += fmt::format("{}\"{}\"", details.empty() ? "" : ",", name_of(detail));
    }
  }
  return fmt::format(R"({{"level":"{}","notation":"{}","details":[{}]}})", name_of(shows.level),
                     name_of(shows.notation), details);
}

std::string write_trace(const Trace& trace) {
  std::string out = fmt::format(R"({{"event":"start","version":{})", trace_format_version);
  out += trace.shows == Visibility{} ? "}\n" : ",\"shows\":" + visibility_json(trace.shows) + "}\n";
  for (const Event& event : trace.events) {
    append_event(out, event);
    out += '\n';
  }
  out += R"({"event":"end")";
  append_field(out, "ending", name_of(trace.ending));
  if (trace.ending != Ending::Quiescent) {
    append_step(out, trace.stop);
    append_field(out, "reason", trace.reason);
  }
  return out + "}\n";
}

}  // namespace plexdiff
