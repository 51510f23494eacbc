#include "semantics/description.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace plexdiff {
namespace {

void append_listed(std::string& list, std::string_view item) { list.append(list.empty() ? "" : ", ").append(item); }

std::string rule_row(const Rule& rule) {
  std::string result(name_of(rule.target));
  if (rule.outcome) {
    append_listed(result, name_of(*rule.outcome));
  }
  if (rule.failure) {
    append_listed(result, name_of(*rule.failure));
  }
  std::string effects;
  for (const Effect effect : all_values<Effect>()) {
    if (rule.effects.contains(effect)) {
      append_listed(effects, name_of(effect));
    }
  }
  return fmt::format("| {} | {} | {} | {} | {} |\n", rule.name, guard_text(rule), result, effects, rule.source);
}

}  // namespace

std::string describe_rules(const RuleTable& rules) {
  std::string text;
  for (const NodeState state : all_values<NodeState>()) {
    std::vector<std::pair<RuleList, std::string>> groups;
    for (const NodeType type : all_values<NodeType>()) {
      const RuleList& list = rules[type][state];
      const auto group = std::ranges::find(groups, list, &std::pair<RuleList, std::string>::first);
      if (group != groups.end()) {
        append_listed(group->second, name_of(type));
      } else if (!list.empty()) {
        groups.emplace_back(list, name_of(type));
      }
    }
    for (const auto& [list, types] : groups) {
      text += fmt::format("### {}: {}\n\n| rule | when | to | effects | source |\n|---|---|---|---|---|\n",
                          name_of(state), types);
      for (const Rule& rule : list) {
        text += rule_row(rule);
      }
      text += '\n';
    }
  }
  return text;
}

std::string describe_dialects() {
  std::string text = "| dialect | basis | its edits of plexil-6.0 |\n|---|---|---|\n";
  for (const Dialect& dialect : dialects()) {
    std::string edits;
    for (const std::string& name : dialect.variants) {
      append_listed(edits, name);
    }
    text += fmt::format("| {} | {} | {} |\n", dialect.name, dialect.basis, edits);
  }
  return text;
}

std::string describe_variants(const std::vector<Variant>& variants) {
  std::string text = "| variant | kind | behaves as if | source |\n|---|---|---|---|\n";
  for (const Variant& variant : variants) {
    text += fmt::format("| {} | {} | {} | {} |\n", variant.name, name_of(variant.kind), variant.description,
                        variant.source);
  }
  return text;
}

}  // namespace plexdiff
