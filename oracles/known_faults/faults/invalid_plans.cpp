// Invalid plans that the parser does not refuse. Each trigger is a list of defects: see plan/defects.hpp.
#include "judge/invalid_plans.hpp"

#include <fmt/format.h>

#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

/// Defects of one kind, and what the executive does with them.
struct Overlooked {
  std::string_view kind;
  std::vector<std::string_view> forms;
  /// Disagree if it runs the plan.
  Verdict verdict = Verdict::Disagree;
  /// If given, other releases refuse them.
  std::string dialect;
};

KnownFault overlooking(std::string_view name, const std::vector<Overlooked>& groups) {
  KnownFault fault{.name = std::string(name)};
  std::set<std::string> defects;
  for (const Overlooked& group : groups) {
    for (const std::string_view form : group.forms) {
      const std::string& defect = *defects.insert(fmt::format("{}/{}", group.kind, form)).first;
      fault.stops.push_back({.verdict = group.verdict, .message = defect_in_message(defect), .dialect = group.dialect});
    }
  }
  fault.in_plan = [defects](const Case& subject, const Program& /*program*/) {
    const Defect* defect = defect_of(subject);
    return defect != nullptr && defects.contains(defect->name) ? std::vector<Site>{{0}} : std::vector<Site>{};
  };
  return fault;
}

}  // namespace

std::vector<KnownFault> invalid_plans_faults() {
  constexpr Verdict runs = Verdict::Disagree;
  const std::string old = "plexil-4.6";
  return {
      overlooking("in-array-is-written",
                  {{"write-to-in", {"element", "library-element", "result-element", "library-result-element"}}}),
      overlooking("alias-not-checked", {{"operand-count", {"ArraySize-many", "NEBoolean-many", "NEString-many"}},
                                        {"operand-type", {"NOT-first", "OR-last"}},
                                        {"repeated-element", {"Alias-IntegerValue"}},
                                        {"operand-count", {"ROUND-few"}, Verdict::Crash},
                                        {"repeated-element", {"Alias-NodeParameter"}, Verdict::Crash},
                                        {"unknown-element", {"Alias-IntegerValue"}, Verdict::Crash}}),
      overlooking("comparison-type-ignored",
                  {{"comparison-type",
                    {"EQBoolean", "NEBoolean", "EQNumeric", "NENumeric", "EQString", "NEString", "EQArray", "NEArray",
                     "LT", "LE", "GT", "GE"}},
                   {"operand-type", {"EQArray-first", "EQArray-last", "NEArray-first", "NEArray-last"}, runs, old}}),
      overlooking("surplus-element-ignored", {{"repeated-element",
                                               {"ArrayElement-Index",
                                                "Assignment-NumericRHS",
                                                "Command-Arguments",
                                                "CommandDeclaration-Name",
                                                "CommandDeclaration-Return",
                                                "DeclareArray-InitialValue",
                                                "DeclareMutex-Name",
                                                "DeclareVariable-InitialValue",
                                                "EndCondition-BooleanVariable",
                                                "ExitCondition-BooleanVariable",
                                                "Index-IntegerValue",
                                                "InitialValue-IntegerValue",
                                                "Interface-In",
                                                "Interface-InOut",
                                                "InvariantCondition-BooleanVariable",
                                                "LibraryNodeDeclaration-Name",
                                                "LookupNow-Arguments",
                                                "LookupOnChange-Arguments",
                                                "Name-StringValue",
                                                "NodeBody-Assignment",
                                                "NodeBody-Command",
                                                "NodeBody-LibraryNodeCall",
                                                "NodeBody-NodeList",
                                                "NodeBody-Update",
                                                "NodeStateVariable-NodeRef",
                                                "NodeTimepointValue-Timepoint",
                                                "NumericRHS-IntegerValue",
                                                "Pair-IntegerValue",
                                                "PostCondition-BooleanVariable",
                                                "PostCondition-IsKnown",
                                                "PreCondition-BooleanVariable",
                                                "RepeatCondition-BooleanVariable",
                                                "Resource-ResourceReleaseAtTermination",
                                                "Resource-ResourceUpperBound",
                                                "ResourceName-StringValue",
                                                "ResourceReleaseAtTermination-BooleanValue",
                                                "ResourceUpperBound-IntegerValue",
                                                "SkipCondition-BooleanVariable",
                                                "StartCondition-BooleanVariable",
                                                "Tolerance-IntegerValue"}},
                                              {"repeated-element", {"InitialValue-ArrayValue"}, runs, old},
                                              {"unknown-element", {"CommandDeclaration-Return"}}}),
      overlooking("absent-arguments-not-counted", {{"argument-count", {"command-few"}}}),
      overlooking("result-without-return", {{"result-type", {"command-none"}}}),
      overlooking("list-body-not-checked", {{"wrong-body", {"NodeList"}}}),
      overlooking("division-operands-not-counted", {{"operand-count", {"DIV-few", "DIV-many"}}}),
      overlooking("interface-declared-twice", {{"duplicate-variable", {"In-twice", "InOut-twice", "InOut-and-local"}}}),
      overlooking("node-reference-not-checked",
                  {{"unknown-node", {"outcome", "timepoint"}, Verdict::Crash},
                   {"missing-element", {"NodeTimepointValue-NodeRef"}, Verdict::Crash},
                   {"unknown-element", {"NodeStateVariable-NodeRef", "NodeTimepointValue-NodeRef"}, Verdict::Crash}})};
}

}  // namespace plexdiff::faults
