// The theory's names for the language's constants, and the part of the language that it covers.
#include "maude/vocabulary.hpp"

#include <fmt/format.h>

namespace plexdiff {
namespace {

// Each is in the order of its enumeration.
constexpr auto status_words =
    spellings("Inactive", "Waiting", "Executing", "Finishing", "Failing", "IterationEnded", "Finished");
constexpr auto outcome_words = spellings("Success", "Failure", "Skipped", "Interrupted");
constexpr auto failure_words =
    spellings("PreFailed", "PostFailed", "InvariantFailed", "ParentFailed", "Exited", "ParentExited");
constexpr auto handle_words =
    spellings("CommandSuccess", "CommandSent", "CommandAccepted", "CommandReceived", "CommandFailed", "CommandDenied",
              "CommandInterfaceError", "CommandAborted", "CommandAbortFailed");
constexpr auto answer_words = spellings("", "Result", "Ack", "AbortAck", "UpdateAck", "");
constexpr auto type_words = spellings("AnyType", "BoolType", "IntType", "RealType", "StringType");

}  // namespace

Language maude_language() {
  const Language whole;
  return {whole.features - EnumSet<Feature>{Feature::ResourcePriorities, Feature::SendPlan, Feature::InvalidPlans,
                                            Feature::ArrayParameters},
          whole.operators};
}

std::string maude_type(Type type, std::optional<std::size_t> size) {
  if (is_array(type)) {
    return fmt::format("ArrayOf({}, {})", maude_type(element_of(type)), size ? std::to_string(*size) : "-1");
  }
  return std::string(type_words[is_scalar(type) ? index_of(type) : 0]);
}

std::optional<Type> scalar_of_maude_type(std::string_view name) {
  const auto* found = std::find(type_words.begin() + 1, type_words.end(), name);
  return found == type_words.end() ? std::nullopt : std::optional(static_cast<Type>(found - type_words.begin()));
}

std::string_view maude_constant(const Value& value) {
  if (const auto* state = value.get<NodeState>()) {
    return status_words[index_of(*state)];
  }
  if (const auto* outcome = value.get<Outcome>()) {
    return outcome_words[index_of(*outcome)];
  }
  if (const auto* failure = value.get<FailureType>()) {
    return failure_words[index_of(*failure)];
  }
  return handle_words[index_of(std::get<CommandHandle>(value.data))];
}

std::optional<Value> value_of_maude_constant(std::string_view name) {
  if (const auto state = enumerator_named<NodeState>(status_words, name)) {
    return Value{*state};
  }
  if (const auto outcome = enumerator_named<Outcome>(outcome_words, name)) {
    return Value{*outcome};
  }
  if (const auto failure = enumerator_named<FailureType>(failure_words, name)) {
    return Value{*failure};
  }
  if (const auto handle = enumerator_named<CommandHandle>(handle_words, name)) {
    return Value{*handle};
  }
  return std::nullopt;
}

std::string_view maude_answer(Input kind) { return answer_words[index_of(kind)]; }

std::optional<Input> input_of_maude_answer(std::string_view name) {
  return enumerator_named<Input>(answer_words, name);
}

}  // namespace plexdiff
