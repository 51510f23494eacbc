#include <charconv>
#include <climits>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "plan/text_file.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

using nlohmann::json;

const json* field_of(const json& object, const char* key) {
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

[[noreturn]] void refuse_field(std::string_view key, std::string_view expected) {
  throw InputError(fmt::format("expected {} as \"{}\"", expected, key));
}

std::string text_field(const json& object, const char* key, bool required = false) {
  const json* field = field_of(object, key);
  if (field == nullptr ? required : !field->is_string()) {
    refuse_field(key, "a string");
  }
  return field == nullptr ? "" : field->get<std::string>();
}

int count_field(const json& object, const char* key) {
  const json* field = field_of(object, key);
  if (field != nullptr && (!field->is_number_unsigned() || field->get<std::uint64_t>() >= INT_MAX - 1)) {
    refuse_field(key, "a whole number");
  }
  return field == nullptr ? 0 : field->get<int>();
}

template <class Enum>
Enum named(const std::string& text, std::string_view key) {
  const std::optional<Enum> value = parse_enum<Enum>(text);
  if (!value) {
    throw InputError(fmt::format("found {} as \"{}\", expected a name such as {}", quoted_text(text.substr(0, 40)), key,
                                 name_of(Enum{})));
  }
  return *value;
}

template <class Enum>
std::optional<Enum> enum_field(const json& object, const char* key) {
  return field_of(object, key) != nullptr ? std::optional(named<Enum>(text_field(object, key), key)) : std::nullopt;
}

Value tagged_value(const json& object) {
  const std::string& tag = object.begin().key();
  switch (named<Type>(tag, "the type of a value")) {
    case Type::NodeState:
      return value_or_unknown(enum_field<NodeState>(object, tag.c_str()));
    case Type::Outcome:
      return value_or_unknown(enum_field<Outcome>(object, tag.c_str()));
    case Type::FailureType:
      return value_or_unknown(enum_field<FailureType>(object, tag.c_str()));
    case Type::CommandHandle:
      return value_or_unknown(enum_field<CommandHandle>(object, tag.c_str()));
    case Type::Real:
      return Value{std::strtod(text_field(object, "Real", true).c_str(), nullptr)};
    default:
      refuse_field(tag, "a plain JSON value, and no tag");
  }
}

Value scalar_from_json(const json& value) {
  if (value.is_null()) {
    return {};
  }
  if (value.is_boolean()) {
    return Value{value.get<bool>()};
  }
  if (value.is_number()) {
    const auto number = value.get<double>();
    const bool integer = value.is_number_integer() && number >= INT32_MIN && number <= INT32_MAX;
    return integer ? Value{static_cast<Integer>(number)} : Value{number};
  }
  if (value.is_string()) {
    return Value{value.get<std::string>()};
  }
  if (!value.is_object() || value.size() != 1) {
    throw InputError(R"(expected a value: null, a Boolean, a number, a string or an object such as {"RealArray":[]})");
  }
  return tagged_value(value);
}

Value value_from_json(const json& value) {
  const auto type = value.is_object() && value.size() == 1 ? parse_enum<Type>(value.begin().key()) : std::nullopt;
  if (!type || !is_array(*type) || !value.front().is_array()) {
    return scalar_from_json(value);
  }
  Array array{element_of(*type), {}};
  for (const json& item : value.front()) {
    array.items.push_back(promoted(scalar_from_json(item), array.element));
  }
  return Value{std::move(array)};
}

void read_values(const json& object, Event& event) {
  if (const auto value = object.find("value"); value != object.end()) {
    event.values.push_back(value_from_json(*value));
  }
  if (const json* arguments = field_of(object, "arguments")) {
    if (!arguments->is_array()) {
      refuse_field("arguments", "an array");
    }
    for (const json& argument : *arguments) {
      event.values.push_back(value_from_json(argument));
    }
  }
  if (const json* pairs = field_of(object, "pairs")) {
    if (!pairs->is_object() || !event.values.empty()) {
      refuse_field("pairs", "an object");
    }
    for (const auto& pair : pairs->items()) {
      event.keys.push_back(pair.key());
      event.values.push_back(value_from_json(pair.value()));
    }
  }
}

/// Most lines are transitions as `write_trace` gives them. Reading those in place is ten times as fast as parsing
/// JSON; any other line fails here and takes the general way.
class TransitionScanner {
 public:
  explicit TransitionScanner(std::string_view line) : rest_(line) {}

  bool scan(Event& event) {
    if (!(skip(R"({"event":"transition","macro":)") && number(event.step.macro) && skip(R"(,"micro":)") &&
          number(event.step.micro) && word(R"(,"node":")"))) {
      return false;
    }
    event.node = word_;
    std::optional<NodeState> from;
    std::optional<NodeState> to;
    const bool sound = name(R"(,"from":")", from) && name(R"(,"to":")", to) && name(R"(,"outcome":")", event.outcome) &&
                       name(R"(,"failure":")", event.failure);
    event.from = from.value_or(event.from);
    event.to = to.value_or(event.to);
    return sound && from && to && rest_ == "}";
  }

 private:
  bool skip(std::string_view text) {
    const bool found = rest_.starts_with(text);
    rest_.remove_prefix(found ? text.size() : 0);
    return found;
  }

  bool number(int& value) {
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
    return error == std::errc() && value >= 0 && value < INT_MAX - 1;
  }

  bool word(std::string_view opening) {
    if (!skip(opening)) {
      return false;
    }
    const auto is_plain = [](char letter) { return letter >= ' ' && letter != '"' && letter != '\\'; };
    word_ = {rest_.begin(), std::ranges::find_if_not(rest_, is_plain)};
    rest_.remove_prefix(word_.size());
    return skip("\"");
  }

  /// True also if the field is not there.
  template <class Enum>
  bool name(std::string_view opening, std::optional<Enum>& value) {
    if (!rest_.starts_with(opening)) {
      return true;
    }
    value = word(opening) ? parse_enum<Enum>(word_) : std::nullopt;
    return value.has_value();
  }

  std::string_view rest_;
  std::string_view word_;
};

void add_event(Trace& trace, Event event) {
  if (trace.ending != Ending::CutShort || !trace.reason.empty()) {
    throw InputError("an event follows the end of the trace");
  }
  if (!trace.events.empty() && event.step < trace.events.back().step) {
    throw InputError("the steps go backwards");
  }
  trace.events.push_back(std::move(event));
}

/// Whether the line ends the trace.
bool read_trace_line(std::string_view line, Trace& trace) {
  if (Event event; TransitionScanner(line).scan(event)) {
    add_event(trace, std::move(event));
    return false;
  }
  const json object = json::parse(line, nullptr, false);
  if (!object.is_object()) {
    throw InputError("expected a JSON object, found " + quoted_text(line.substr(0, 60)));
  }
  const std::string kind = text_field(object, "event", true);
  if (kind == "start") {
    if (const int version = count_field(object, "version"); version > trace_format_version) {
      throw InputError(fmt::format("the trace has format version {}, and this plexdiff reads up to {}", version,
                                   trace_format_version));
    }
    if (const json* shows = field_of(object, "shows")) {
      trace.shows = visibility_from_json(*shows, trace.shows);
    }
  } else if (kind == "end") {
    trace.ending = enum_field<Ending>(object, "ending").value_or(Ending::Quiescent);
    trace.reason = text_field(object, "reason");
    trace.stop = {count_field(object, "macro"), count_field(object, "micro")};
  } else if (parse_enum<EventKind>(kind)) {
    add_event(trace, event_from_json(object));
  }
  return kind == "end";
}

}  // namespace

Event event_from_json(const json& object) {
  Event event{.kind = named<EventKind>(text_field(object, "event", true), "event"),
              .outcome = enum_field<Outcome>(object, "outcome"),
              .failure = enum_field<FailureType>(object, "failure"),
              .step = {count_field(object, "macro"), count_field(object, "micro")},
              .rule = text_field(object, "rule")};
  event.node = text_field(object, "node", event.kind == EventKind::Transition);
  if (event.kind == EventKind::Transition) {
    event.from = named<NodeState>(text_field(object, "from", true), "from");
    event.to = named<NodeState>(text_field(object, "to", true), "to");
  } else {
    event.name = text_field(object, "name", event.kind != EventKind::Update);
    event.text = text_field(object, "text");
    read_values(object, event);
  }
  return event;
}

Visibility visibility_from_json(const json& object, Visibility assumed) {
  if (!object.is_object()) {
    refuse_field("shows", "an object");
  }
  assumed.level = enum_field<Level>(object, "level").value_or(assumed.level);
  assumed.notation = enum_field<Notation>(object, "notation").value_or(assumed.notation);
  if (const json* details = field_of(object, "details")) {
    assumed.details = {};
    for (const json& detail : *details) {
      if (!details->is_array() || !detail.is_string()) {
        refuse_field("details", "an array of names");
      }
      assumed.details.insert(named<Detail>(detail.get<std::string>(), "details"));
    }
  }
  return assumed;
}

Trace read_trace(std::string_view text, const std::string& file, const Visibility& assumed) {
  Trace trace{.shows = assumed, .ending = Ending::CutShort};
  bool ended = false;
  for (Line at{1}; !text.empty(); ++at.number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    try {
      ended = (!trimmed(line).empty() && read_trace_line(line, trace)) || ended;
    } catch (const InputError& error) {
      throw InputError(file, at, error.what());
    }
  }
  if (!ended) {
    trace.reason = "the trace has no end";
  }
  if (trace.ending != Ending::Quiescent && trace.stop == Step{} && !trace.events.empty()) {
    trace.stop = trace.events.back().step;
  }
  return trace;
}

}  // namespace plexdiff
