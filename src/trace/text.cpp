#include "trace/text.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

namespace plexdiff {
namespace {

/// Strings too are rewritten, since a log does not tell them from the values that they spell.
std::string in_digits(std::string text) {
  using Change = std::pair<std::string_view, std::string_view>;
  // A name comes before those that are a part of it.
  static const std::vector<Change> changes{{"true", "1"},
                                           {"false", "0"},
                                           {"[unknown_value]", "UNKNOWN"},
                                           {"NO_OUTCOME", "UNKNOWN"},
                                           {"NO_FAILURE", "UNKNOWN"},
                                           {"NO_COMMAND_HANDLE", "UNKNOWN"},
                                           {"COMMAND_SENT_TO_SYSTEM", "49"},
                                           {"COMMAND_ACCEPTED", "50"},
                                           {"COMMAND_RCVD_BY_SYSTEM", "51"},
                                           {"COMMAND_FAILED", "52"},
                                           {"COMMAND_DENIED", "53"},
                                           {"COMMAND_SUCCESS", "54"},
                                           {"COMMAND_ABORTED", "55"},
                                           {"COMMAND_ABORT_FAILED", "56"},
                                           {"COMMAND_INTERFACE_ERROR", "57"},
                                           {"INACTIVE", "1"},
                                           {"WAITING", "2"},
                                           {"EXECUTING", "3"},
                                           {"ITERATION_ENDED", "4"},
                                           {"FINISHED", "5"},
                                           {"FAILING", "6"},
                                           {"FINISHING", "7"},
                                           {"SUCCESS", "17"},
                                           {"FAILURE", "18"},
                                           {"SKIPPED", "19"},
                                           {"INTERRUPTED", "20"},
                                           {"PRE_CONDITION_FAILED", "33"},
                                           {"POST_CONDITION_FAILED", "34"},
                                           {"INVARIANT_CONDITION_FAILED", "35"},
                                           {"PARENT_FAILED", "36"},
                                           {"PARENT_EXITED", "38"},
                                           {"EXITED", "37"}};
  for (const Change& change : changes) {
    std::string changed;
    std::size_t done = 0;
    for (std::size_t at = text.find(change.first); at != std::string::npos; at = text.find(change.first, done)) {
      changed.append(text, done, at - done).append(change.second);
      done = at + change.first.size();
    }
    if (done > 0) {
      text = std::move(changed.append(text, done));
    }
  }
  return text;
}

std::string in_words(const Value& value) {
  if (const auto* real = value.get<double>()) {
    return fmt::format("{:.15g}", *real);
  }
  if (const auto* text = value.get<std::string>()) {
    return *text;
  }
  if (const auto* array = value.get<Array>()) {
    std::string text = "#(";
    for (const Value& item : array->items) {
      text += &item == array->items.data() ? "" : " ";
      text += item.known() ? in_words(item) : "UNKNOWN";
    }
    return text + ")";
  }
  return value.known() ? to_text(value) : "[unknown_value]";
}

std::string joined_values(const Event& event, std::string (*render)(const Value&)) {
  std::vector<std::size_t> order(event.values.size());
  std::iota(order.begin(), order.end(), 0);
  const bool keyed = event.keys.size() == event.values.size();
  if (keyed) {
    std::ranges::sort(order, {}, [&](std::size_t i) { return std::string_view(event.keys[i]); });
  }
  std::string text = event.text;
  for (const std::size_t& i : order) {
    text += &i == order.data() ? "" : ", ";
    text += keyed ? event.keys[i] + " => " : "";
    text += render(event.values[i]);
  }
  return text;
}

std::string on_one_line(const std::string& text) {
  const bool plain = std::ranges::none_of(text, [](unsigned char letter) { return letter < ' ' || letter == 0x7f; });
  return plain ? text : quoted_text(text);
}

}  // namespace

std::string to_text(Step step) { return fmt::format("{}.{}", step.macro, step.micro); }

std::string typed_text(const Event& event) { return joined_values(event, to_text); }

std::string to_text(const Event& event) {
  const std::string node = on_one_line(event.node);
  const std::string name = on_one_line(event.name);
  const std::string values = on_one_line(typed_text(event));
  const std::string by = node.empty() ? "" : " by " + node;
  switch (event.kind) {
    case EventKind::Transition:
      return fmt::format("{} {} -> {}{}{}{}{}", node, name_of(event.from), name_of(event.to), event.outcome ? " " : "",
                         event.outcome ? name_of(*event.outcome) : "", event.failure ? " " : "",
                         event.failure ? name_of(*event.failure) : "");
    case EventKind::Assignment:
      return fmt::format("assign {} = {}{}", name, values, by);
    case EventKind::Retraction:
      return fmt::format("retract {}{}{}{}", name, values.empty() ? "" : " to ", values, by);
    case EventKind::Denial:
      return fmt::format("deny {}{}", name, by);
    case EventKind::Update:
      return fmt::format("update {}{}", values, by);
    case EventKind::Command:
    case EventKind::Abort:
      break;
  }
  return fmt::format("{} {}({}){}", name_of(event.kind), name, values, by);
}

std::string to_text(const Trace& trace) {
  constexpr std::size_t step_width = 7;
  std::string text;
  for (const Event& event : trace.events) {
    const std::string step = to_text(event.step);
    text.append(step).append(step_width - std::min(step_width, step.size()) + 1, ' ').append(to_text(event)) += '\n';
  }
  if (trace.ending == Ending::Quiescent) {
    return text + "end     quiescent\n";
  }
  return text +
         fmt::format("end     {} at {}: {}\n", name_of(trace.ending), to_text(trace.stop), on_one_line(trace.reason));
}

std::string lossy_text(const Value& value, Notation notation) {
  return notation == Notation::Digits ? in_digits(in_words(value)) : in_words(value);
}

std::string lossy_text(const Event& event, Notation notation) {
  std::string text = joined_values(event, in_words);
  return notation == Notation::Digits ? in_digits(std::move(text)) : text;
}

}  // namespace plexdiff
