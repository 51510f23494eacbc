#include "semantics/run/run.hpp"

#include <algorithm>

#include "semantics/operators.hpp"
#include "semantics/run/agenda.hpp"

namespace plexdiff::run {
namespace {

constexpr std::size_t name_mebibytes = 256;

/// A limit on events alone bounds no memory: a loop that lengthens a string records the square of its length.
/// A comparison holds several traces at once, so it allows fewer events, and with them fewer values.
std::size_t value_mebibytes(std::size_t event_limit) {
  constexpr std::size_t least = 16;
  constexpr std::size_t events_for_each = 1'000'000 / 64;
  return std::max(least, event_limit / events_for_each);
}

/// The same on every platform, so that a run is cut at the same step everywhere.
std::size_t bytes_in(const std::vector<Value>& values) {
  constexpr std::size_t bytes_of_value = 32;
  std::size_t bytes = bytes_of_value * values.size();
  for (const Value& value : values) {
    if (const auto* text = value.get<std::string>()) {
      bytes += text->size();
    } else if (const auto* array = value.get<Array>()) {
      bytes += bytes_in(array->items);
    }
  }
  return bytes;
}

void check_size(std::size_t bytes, std::size_t mebibytes, const char* what) {
  if (bytes > mebibytes << 20U) {
    throw Halt{Ending::Limit, "the run has more than " + std::to_string(mebibytes) + " MiB of " + what};
  }
}

}  // namespace

Run::Run(const Program& linked, const Semantics& meaning, const RunOptions& chosen)
    : program(linked),
      semantics(meaning),
      policy(meaning.policy),
      options(chosen),
      wiring(std::make_shared<Wiring>(linked)),
      ancestors(linked.nodes.size()) {
  state.nodes.resize(program.nodes.size());
  state.variables.resize(program.variables.size());
  state.holders.resize(program.variables.size() + program.mutexes.size(), none);
  state.external["time"] = Value{0.0};
  state.loaded.resize(program.roots.size());
  state.loaded[0] = true;
  agenda.is_woken.resize(program.nodes.size());
  agenda.left_children.resize(program.nodes.size());
  for (const NodeType type : all_values<NodeType>()) {
    for (const NodeState each : all_values<NodeState>()) {
      for (const Rule& rule : meaning.rules[type][each]) {
        for (const Test& test : rule.guard) {
          agenda.tested[type][each].insert(test.signal);
        }
      }
    }
  }
  agenda.blocked.resize(state.holders.size());
  trace.events.reserve(5 * program.nodes.size());
  hooks.start(*this);
  wake(*this, program.roots[0].node);
}

void Run::mark(std::string_view variant, Site site, bool changed) const {
  constexpr std::size_t most_marks = 10'000;
  const auto is_alike = [&](const Mark& other) { return other.variant == variant && other.changed == changed; };
  const auto of_this_step =
      std::ranges::find_if(marks.rbegin(), marks.rend(), [&](const Mark& other) { return other.step != step; });
  const bool repeated = std::any_of(marks.rbegin(), of_this_step,
                                    [&](const Mark& other) { return is_alike(other) && other.site == site; });
  if (!repeated && (marks.size() < most_marks || std::ranges::none_of(marks, is_alike))) {
    marks.push_back({std::string(variant), step, site, changed});
  }
}

void Run::record(Event event, Index node) {
  event.step = step;
  event.node = program.nodes[node].path;
  value_bytes += bytes_in(event.values);
  name_bytes += event.node.size() + event.name.size();
  for (const std::string& key : event.keys) {
    name_bytes += key.size();
  }
  check_size(value_bytes, value_mebibytes(options.event_limit), "values");
  check_size(name_bytes, name_mebibytes, "paths and names");
  trace.events.push_back(std::move(event));
}

}  // namespace plexdiff::run
