// Reads the terms that Maude prints back into values, events and script elements.
#include "maude/decoding.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "maude/vocabulary.hpp"

namespace plexdiff {

void TermReader::fail(std::string_view expected) const {
  throw UnreadableTerm(fmt::format("Maude printed `{}` where {} was expected", rest_.substr(0, 40), expected));
}

bool TermReader::next_is(std::string_view text) {
  rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
  return rest_.starts_with(text);
}

bool TermReader::skip(std::string_view text) {
  if (!next_is(text)) {
    return false;
  }
  rest_.remove_prefix(text.size());
  return true;
}

void TermReader::expect(std::string_view text) {
  if (!skip(text)) {
    fail(fmt::format("`{}`", text));
  }
}

bool TermReader::at_list_end() { return next_is(",") || next_is(")") || rest_.empty(); }

std::string_view TermReader::word() {
  skip("");
  const std::string_view found = rest_.substr(0, rest_.find_first_of(" (),"));
  if (found.empty()) {
    fail("a word");
  }
  rest_.remove_prefix(found.size());
  return found;
}

template <class Number>
Number TermReader::parsed(std::string_view digits) const {
  Number result{};
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), result);
  if (error != std::errc() || end != digits.data() + digits.size()) {
    fail("a number");
  }
  return result;
}

int TermReader::number() { return parsed<int>(word()); }

double TermReader::real() { return parsed<double>(word()); }

std::string TermReader::string() {
  constexpr std::string_view escapes = "abfnrtv\"\\";
  constexpr std::string_view escaped = "\a\b\f\n\r\t\v\"\\";
  expect("\"");
  std::string text;
  while (rest_.size() > 1 && rest_.front() != '"') {
    std::size_t length = 1;
    if (rest_.front() != '\\') {
      text += rest_.front();
    } else if (const std::size_t which = escapes.find(rest_[1]); which != std::string_view::npos) {
      text += escaped[which];
      length = 2;
    } else {
      const std::string_view digits = rest_.substr(1, 3);
      unsigned char code = 0;
      if (std::from_chars(digits.data(), digits.data() + digits.size(), code, 8).ptr != digits.data() + 3) {
        fail("an escape");
      }
      text += static_cast<char>(code);
      length = 4;
    }
    rest_.remove_prefix(length);
  }
  expect("\"");
  return text;
}

Value TermReader::value() {
  const std::string_view head = word();
  if (head == "unknown") {
    return {};
  }
  if (head == "minusZero") {
    return Value{-0.0};
  }
  if (auto named = value_of_maude_constant(head)) {
    return *named;
  }
  expect("(");
  Value result;
  if (head == "bool") {
    result = Value{word() == "true"};
  } else if (head == "int") {
    result = Value{parsed<Integer>(word())};
  } else if (head == "real") {
    result = Value{real()};
  } else if (head == "str") {
    result = Value{string()};
  } else if (head == "array") {
    result = Value{array()};
  } else {
    fail("a value");
  }
  expect(")");
  return result;
}

Array TermReader::array() {
  const auto element = scalar_of_maude_type(word());
  if (!element) {
    fail("the type of an array's elements");
  }
  expect(",");
  Array result{*element, {}};
  while (!skip("nil") && !at_list_end()) {
    if (next_is("array")) {
      fail("an element");
    }
    result.items.push_back(value());
  }
  return result;
}

std::vector<Value> TermReader::values() {
  std::vector<Value> all;
  while (!skip("nil") && !at_list_end()) {
    all.push_back(value());
  }
  return all;
}

Call TermReader::call() {
  expect("call(");
  Call result{string(), {}};
  expect(",");
  result.arguments = values();
  expect(")");
  return result;
}

ScriptStep TermReader::inputs() {
  ScriptStep events;
  while (!skip("noInputs") && !at_list_end() && !next_is("order(")) {
    ScriptEvent event;
    if (!skip("state(")) {
      expect("answer(");
      const auto kind = input_of_maude_answer(word());
      if (!kind) {
        fail("a kind of answer");
      }
      event.kind = *kind;
      expect(",");
    }
    event.subject = call();
    expect(",");
    event.value = value();
    event.type = event.value.type();
    expect(")");
    events.push_back(std::move(event));
  }
  return events;
}

template <class Constant>
std::optional<Constant> TermReader::constant() {
  const Value given = value();
  const auto* found = given.get<Constant>();
  return found == nullptr ? std::nullopt : std::optional(*found);
}

template <class Item>
const Item& TermReader::object(std::string_view prefix, const std::vector<Item>& table) {
  expect(prefix);
  const auto index = parsed<std::size_t>(word());
  if (index >= table.size()) {
    fail("an object of the plan");
  }
  expect(",");
  return table[index];
}

void TermReader::transition(Event& event) {
  const auto from = constant<NodeState>();
  expect(",");
  const auto to = constant<NodeState>();
  expect(",");
  const auto outcome = constant<Outcome>();
  expect(",");
  const auto failure = constant<FailureType>();
  if (!from || !to) {
    fail("a status");
  }
  event.from = *from;
  event.to = *to;
  if (event.to == NodeState::IterationEnded || event.to == NodeState::Finished) {
    event.outcome = outcome;
    event.failure = failure;
  }
}

Event TermReader::event(const Program& program) {
  const std::string_view head = word();
  expect("(");
  const LinkedNode& node = object("'n", program.nodes);
  Event result;
  result.node = node.path;
  if (head == "moved") {
    transition(result);
  } else if (head == "assign" || head == "retract") {
    result.kind = head == "assign" ? EventKind::Assignment : EventKind::Retraction;
    const bool element = skip("at(");
    result.name = object("'v", program.variables).name;
    if (element) {
      result.name += fmt::format("[{}]", number());
      expect(")");
      expect(",");
    }
    result.values = {value()};
  } else if (head == "send" || head == "abort") {
    result.kind = head == "send" ? EventKind::Command : EventKind::Abort;
    Call command = call();
    result.name = std::move(command.name);
    result.values = std::move(command.arguments);
  } else if (head == "deny") {
    result.kind = EventKind::Denial;
    result.name = call().name;
  } else if (head == "report") {
    result.kind = EventKind::Update;
    string();
    expect(",");
    result.values = values();
    result.keys = node.keys;
  } else {
    fail("an event");
  }
  expect(")");
  return result;
}

}  // namespace plexdiff
