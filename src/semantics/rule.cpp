#include "semantics/rule.hpp"

#include <fmt/format.h>

namespace plexdiff {
namespace {

std::string test_text(const Test& test) {
  for (const Truth truth : all_values<Truth>()) {
    if (test.accepts == EnumSet<Truth>{truth}) {
      return fmt::format("{} {}", name_of(test.signal), name_of(truth));
    }
    if (test.accepts == EnumSet<Truth>::all() - EnumSet<Truth>{truth}) {
      return fmt::format("{} not {}", name_of(test.signal), name_of(truth));
    }
  }
  return fmt::format("{} {}", name_of(test.signal), test.accepts.empty() ? "never" : "anything");
}

}  // namespace

std::string rule_name(NodeType type, NodeState state, const Rule& rule) {
  return fmt::format("{}.{}.{}", name_of(type), name_of(state), rule.name);
}

std::string guard_text(const Rule& rule) {
  std::string text;
  for (const Test& test : rule.guard) {
    text += (text.empty() ? "" : " and ") + test_text(test);
  }
  return text.empty() ? "always" : text;
}

}  // namespace plexdiff
