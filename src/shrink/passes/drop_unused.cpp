// Drops the declarations, comments and script states that nothing names. Mostly they all go in one run.
#include <algorithm>

#include "plan/spelling.hpp"
#include "shrink/passes/passes.hpp"
#include "shrink/scope.hpp"

namespace plexdiff {
namespace {

/// The names of variables, mutexes and libraries in use, and every string, which may name a command, state or resource.
std::set<std::string> names_in_use(const Case& subject) {
  std::set<std::string> names;
  for_each_case_node(subject, [&](const Node& node) {
    names.insert(node.used_mutexes.begin(), node.used_mutexes.end());
    if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
      names.insert(call->library);
    }
  });
  for_each_case_expression(subject, [&](const Expr& expression) {
    if (const std::string* text = literal_text(expression)) {
      names.insert(*text);
    } else {
      names.insert(expression.op == Op::Timepoint ? "time" : expression.name);
    }
  });
  return names;
}

void take_unused(Case& candidate, const Survey& /*survey*/, Selection& selection) {
  const std::set<std::string> used = names_in_use(candidate);
  const auto goes = [&](const std::string& name) { return !used.contains(name) && selection.take(); };
  const auto drop_by_name = [&](auto& items) {
    std::erase_if(items, [&](const auto& item) { return goes(item.name); });
  };
  for_each_plan(candidate, [&](Plan& plan) {
    drop_by_name(plan.commands);
    drop_by_name(plan.lookups);
    drop_by_name(plan.libraries);
    std::erase_if(plan.mutexes, goes);
  });
  for_each_case_node(candidate, [&](Node& node) {
    drop_by_name(node.variables);
    std::erase_if(node.mutexes, goes);
    selection.erase_from(node.annotations);
    if (!node.comment.empty() && selection.take()) {
      node.comment.clear();
    }
  });
  for_each_plan(candidate, [&](Plan& plan) {
    for (const Style style : all_values<Style>()) {
      if (styles_of(plan).contains(style) && selection.take()) {
        set_styles(plan, styles_of(plan) - EnumSet<Style>{style});
      }
    }
  });
  drop_by_name(candidate.resources);
  const auto drop_states = [&](ScriptStep& step) {
    std::erase_if(step,
                  [&](const ScriptEvent& event) { return event.kind == Input::State && goes(event.subject.name); });
  };
  drop_states(candidate.script.initial);
  std::ranges::for_each(candidate.script.steps, drop_states);
}

}  // namespace

void drop_unused(Reducer& reducer) { reducer.try_chunks({take_unused}); }

}  // namespace plexdiff
