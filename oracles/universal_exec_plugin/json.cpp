#include "json.hpp"

#include <cmath>
#include <cstdio>

namespace plexdiff_plugin {
namespace {

std::string tagged(const std::string& type, const std::string& json) { return "{\"" + type + "\":" + json + "}"; }

std::string json_real(double number) {
  char digits[32];
  std::snprintf(digits, sizeof digits, "%.17g", number);
  const std::string text = digits;
  if (!std::isfinite(number)) {
    return tagged("Real", json_string(text));
  }
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string json_array(const PLEXIL::Array& array, bool as_real) {
  std::string items;
  for (std::size_t i = 0; i < array.size(); ++i) {
    items += (i == 0 ? "" : ",") + json_value(array.getElementValue(i), as_real);
  }
  const PLEXIL::ValueType element = as_real ? PLEXIL::REAL_TYPE : array.getElementType();
  return tagged(PLEXIL::valueTypeName(element) + "Array", "[" + items + "]");
}

template <class Held>
Held held_by(const PLEXIL::Value& value) {
  Held held{};
  value.getValue(held);
  return held;
}

}  // namespace

std::string json_string(const std::string& text) {
  std::string json = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ') {
      char escape[8];
      std::snprintf(escape, sizeof escape, "\\u%04x", letter);
      json += escape;
    } else {
      json += letter;
    }
  }
  return json + '"';
}

std::string json_value(const PLEXIL::Value& value, bool as_real) {
  using namespace PLEXIL;
  if (!value.isKnown()) {
    return "null";
  }
  switch (value.valueType()) {
    case BOOLEAN_TYPE:
      return held_by<Boolean>(value) ? "true" : "false";
    case INTEGER_TYPE:
      return std::to_string(held_by<Integer>(value)) + (as_real ? ".0" : "");
    case REAL_TYPE:
    case DATE_TYPE:
    case DURATION_TYPE:
      return json_real(held_by<Real>(value));
    case STRING_TYPE:
      return json_string(held_by<String>(value));
    case NODE_STATE_TYPE:
      return tagged("NodeState", json_string(nodeStateName(held_by<NodeState>(value))));
    case OUTCOME_TYPE:
      return tagged("NodeOutcome", json_string(outcomeName(held_by<NodeOutcome>(value))));
    case FAILURE_TYPE:
      return tagged("NodeFailure", json_string(failureTypeName(held_by<FailureType>(value))));
    case COMMAND_HANDLE_TYPE:
      return tagged("NodeCommandHandle", json_string(commandHandleValueName(held_by<CommandHandleValue>(value))));
    default:
      const Array* array = nullptr;
      value.getValuePointer(array);
      return json_array(*array, as_real);
  }
}

}  // namespace plexdiff_plugin
