// Spellings that the schemas allow, and that the executive misreads. The triggers see plexdiff's own styles, and not
// the bytes of a user's file.
#include "known_faults/describing.hpp"
#include "plan/spelling.hpp"
#include "plan/walk.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view true_parameter = "true-parameter-is-false";
constexpr std::string_view empty_parameter = "empty-untyped-parameter";

/// The sites of such literals, also as the elements of arrays, if the plan has the style.
std::vector<Site> literals_in_style(const Case& subject, const Program& program, Style style,
                                    bool (*is_such)(const Value&)) {
  bool styled = false;
  for_each_plan(subject, [&](const Plan& plan) { styled = styled || styles_of(plan).contains(style); });
  if (!styled) {
    return {};
  }
  return sites_where(program, [&](const Term& term) {
    const auto* array = term.literal.get<Array>();
    return array != nullptr ? std::ranges::any_of(array->items, is_such) : is_such(term.literal);
  });
}

std::vector<Site> padded_literals(const Case& subject, const Program& program) {
  return literals_in_style(subject, program, Style::Padding,
                           [](const Value& value) { return value.number() || value.type() == Type::Boolean; });
}

std::vector<Site> digits_that_are_not_octal(const Case& subject, const Program& program) {
  return literals_in_style(subject, program, Style::LeadingZeros, [](const Value& value) {
    return value == Value{8} || value == Value{9} || value == Value{-8} || value == Value{-9};
  });
}

/// Trigger: the script names a command by the word true, or anything by an empty parameter that has no type.
struct MisreadParameters : FaultHook<MisreadParameters> {
  static bool is_needed(const Run& run) { return !run.program.styles.empty(); }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    const auto mark_if = [&](std::string_view fault, Style style, const Value& parameter) {
      if (has(fault) && run.program.styles.contains(style) &&
          std::ranges::count(event.subject.arguments, parameter) > 0) {
        run.mark(fault, {node != none ? node : 0}, false);
      }
    };
    mark_if(empty_parameter, Style::OptionalForms, Value{std::string()});
    if (event.kind != Input::State) {
      mark_if(true_parameter, Style::WordParameters, Value{true});
    }
  }
};

}  // namespace

std::vector<KnownFault> spellings_faults() {
  return {refusal("padded-literal-refused", {"parseValue: \" "}, padded_literals),
          refusal("leading-zero-is-octal", {"08\" is an invalid value", "09\" is an invalid value"},
                  digits_that_are_not_octal),
          // The answer goes to the command that has false there, if there is one, and anything may follow.
          stop<MisreadParameters>(true_parameter, {{Verdict::Disagree, "", Timing::FromThatStep}}),
          stop<MisreadParameters>(empty_parameter, {{Verdict::Crash, "Empty Param child"}})};
}

}  // namespace plexdiff::faults
