#include "plan/link/tree.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plan/walk.hpp"

namespace plexdiff::linking {

namespace {

/// The names and strings that linking copies or looks up for a node. An empty one costs something too.
std::size_t text_bytes_of(const Node& node) {
  constexpr std::size_t overhead = 16;
  std::size_t bytes = 0;
  const auto count = [&](const std::string& text) { bytes += overhead + text.size(); };
  const auto count_names = [&](const auto& items) {
    for (const auto& item : items) {
      count(item.name);
    }
  };
  const auto count_string = [&](const Value& value) {
    bytes += value.get<std::string>() != nullptr ? value.get<std::string>()->size() : 0;
  };
  count_names(node.variables);
  std::ranges::for_each(node.mutexes, count);
  std::ranges::for_each(node.used_mutexes, count);
  if (const auto* update = std::get_if<UpdateBody>(&node.body)) {
    count_names(update->pairs);
  } else if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
    count(call->library);
    count_names(call->aliases);
  }
  for_each_expression(node, [&](const Expr& expression) {
    count(expression.name);
    count_string(expression.literal);
    if (const auto* array = expression.literal.get<Array>()) {
      bytes += array->items.size();
      std::ranges::for_each(array->items, count_string);
    }
  });
  return bytes;
}

}  // namespace

Tree::Tree(const Case& subject, Program& program) : program_(program) {
  for (const Plan& library : subject.libraries) {
    if (!libraries_.emplace(library.root.id, &library).second) {
      throw InputError(library.origin.file, library.root.line, "a second library is named " + library.root.id);
    }
  }
  program.roots.push_back({add(subject.plan.root, subject.plan, none, 1)});
  std::map<std::string, std::size_t> sendings;
  for_each_script_event(subject.script, [&](const ScriptEvent& event) {
    if (event.kind != Input::SendPlan) {
      return;
    }
    if (std::ranges::count(subject.sent, event.subject.name, &SentPlan::file) == 0) {
      throw InputError(subject.script.origin.file, event.line, "the case has no plan " + event.subject.name);
    }
    ++sendings[event.subject.name];
  });
  for (const SentPlan& sent : subject.sent) {
    for (std::size_t copy = 0; copy < std::max<std::size_t>(1, sendings[sent.file]); ++copy) {
      const Index root = add(sent.plan.root, sent.plan, none, 1);
      program.roots.push_back({root, sent.file, sent.wrapped});
    }
  }
}

Index Tree::add(const Node& node, const Plan& plan, Index parent, std::size_t depth) {
  const auto index = static_cast<Index>(program_.nodes.size());
  sources_.push_back({&node, &plan});
  program_.nodes.push_back({.id = node.id,
                            .path = parent == none ? node.id : program_.nodes[parent].path + "/" + node.id,
                            .type = node.type(),
                            .priority = node.priority,
                            .parent = parent});
  text_bytes_ += program_.nodes.back().path.size() + text_bytes_of(node);
  if (index >= limits::nodes) {
    refuse(index, fmt::format("with its libraries expanded, the plan exceeds the limit of {} nodes", limits::nodes));
  }
  if (depth > limits::node_depth) {
    refuse(index, fmt::format("with its libraries expanded, the plan is deeper than the limit of {} nodes",
                              limits::node_depth));
  }
  if (text_bytes_ > limits::file_bytes) {
    refuse(index,
           fmt::format("with its libraries expanded, the plan's paths, names and strings exceed the limit of {} MiB",
                       limits::file_bytes >> 20U));
  }
  if (parent != none) {
    program_.nodes[parent].children.push_back(index);
    if (!children_.emplace(std::pair<Index, std::string_view>(parent, node.id), index).second) {
      refuse(index, "a sibling has the same id");
    }
  }
  if (const auto* list = std::get_if<ListBody>(&node.body)) {
    for (const Node& child : list->children) {
      add(child, plan, index, depth + 1);
    }
  } else if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
    expand_call(index, *call, depth);
  }
  return index;
}

void Tree::expand_call(Index index, const LibraryCallBody& call, std::size_t depth) {
  const auto found = libraries_.find(call.library);
  if (found == libraries_.end()) {
    refuse(index, "there is no library " + call.library + "; give it with -l, or its folder with -L");
  }
  if (std::ranges::count(calling_, found->second) > 0) {
    refuse(index, "the library " + call.library + " calls itself");
  }
  calling_.push_back(found->second);
  add(found->second->root, *found->second, index, depth + 1);
  calling_.pop_back();
}

Index Tree::child_named(Index parent, const std::string& id) const {
  const auto found = children_.find({parent, id});
  return found == children_.end() ? none : found->second;
}

Index Tree::resolve(Index from, const Expr& reference) const {
  switch (reference.direction) {
    case Direction::Self:
      return from;
    case Direction::Parent:
      return program_.nodes[from].parent;
    case Direction::Child:
      return child_named(from, reference.name);
    case Direction::Sibling:
      return child_named(program_.nodes[from].parent, reference.name);
    case Direction::ById:
      break;
  }
  for (Index node = from; node != none; node = program_.nodes[node].parent) {
    if (program_.nodes[node].id == reference.name) {
      return node;
    }
    if (const Index child = child_named(node, reference.name); child != none) {
      return child;
    }
  }
  return none;
}

bool Tree::is_sent(Index node) const {
  return std::any_of(program_.roots.begin() + 1, program_.roots.end(),
                     [&](const Program::Root& root) { return sources_[root.node].plan == sources_[node].plan; });
}

void Tree::refuse(Index node, const std::string& cause) const {
  const Source& at = sources_[node];
  throw InputError(at.plan->origin.file, at.node->line, "node " + at.node->id + ": " + cause);
}

}  // namespace plexdiff::linking
