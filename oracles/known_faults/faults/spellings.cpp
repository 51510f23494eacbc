// Spellings that the schemas allow, and that the executive misreads. The triggers see plexdiff's own styles, and not
// the bytes of a user's file.
#include "known_faults/describing.hpp"
#include "plan/spelling.hpp"
#include "plan/walk.hpp"

namespace plexdiff::faults {
namespace {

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

std::vector<Site> answers_with_true_parameter(const Case& subject, const Program& /*program*/) {
  bool found = false;
  if (styles_of(subject.plan).contains(Style::WordParameters)) {
    for_each_script_event(subject.script, [&](const ScriptEvent& event) {
      found = found || (event.kind != Input::State && std::ranges::count(event.subject.arguments, Value{true}) > 0);
    });
  }
  return found ? std::vector<Site>{{0}} : std::vector<Site>{};
}

}  // namespace

std::vector<KnownFault> spellings_faults() {
  return {refusal("padded-literal-refused", {"parseValue: \" "}, padded_literals),
          refusal("leading-zero-is-octal", {"08\" is an invalid value", "09\" is an invalid value"},
                  digits_that_are_not_octal),
          {.name = "true-parameter-is-false",
           .in_plan = answers_with_true_parameter,
           .stops = {{Verdict::Disagree, "No currently executing command", Timing::FromThatStep},
                     {Verdict::Disagree, "waiting for acknowledgement", Timing::FromThatStep}}}};
}

}  // namespace plexdiff::faults
