// Maude's breadth-first search of a plan's states, taken in portions.
#include "maude/search.hpp"

#include <fmt/format.h>

#include "maude/decoding.hpp"

namespace plexdiff {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t graph_bytes = std::size_t{1} << 30U;
constexpr auto portion_time = 400ms;
/// A portion that has begun may end this much after the time is up, since stopping Maude loses what it has found.
constexpr auto portion_grace = 2s;
constexpr auto graph_time = 5min;

}  // namespace

StateSearch::StateSearch(const Theory& theory, const std::string& modules, const OracleSettings& settings)
    : session_(theory.main_file(), modules + "set print conceal on .\nprint conceal stepping resting .\n", settings),
      time_(settings.timeout) {}

std::chrono::milliseconds StateSearch::elapsed() const {
  return std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start_);
}

std::string StateSearch::ask(const std::string& command, std::chrono::milliseconds time) {
  ChildResult reply = session_.ask(command, {time, 0, graph_bytes}, "PLAN-VERIFY");
  if (reply.end == ChildEnd::TimedOut) {
    throw NoAnswer("the time ran out");
  }
  if (reply.end != ChildEnd::Replied) {
    throw NoAnswer(fmt::format("Maude {}, perhaps for lack of memory", describe_end(reply)));
  }
  return std::move(reply.out);
}

std::size_t StateSearch::take_portion() {
  const auto before = elapsed();
  const std::string command =
      begun_ ? fmt::format("continue {} .\n", portion_)
             : fmt::format("search [{}] in PLAN-VERIFY : initial(root) =>* {{ V:Vertex }} .\n", portion_);
  begun_ = true;
  const std::string reply = ask(command, std::max(time_ - before, 0ms) + portion_grace);
  std::size_t states = 0;
  for (const std::string_view line : whole_lines(reply)) {
    TermReader reader(line);
    states = reader.skip("states:") ? static_cast<std::size_t>(reader.number()) : states;
    exhausted_ = exhausted_ || line == "No more solutions.";
  }
  if (states == 0) {
    throw UnreadableTerm("Maude's search gave no result");
  }
  portion_ = elapsed() - before < portion_time ? 2 * portion_ : (portion_ + 1) / 2;
  return states;
}

StateGraph StateSearch::grow(const std::function<void(std::size_t states)>& pausing) {
  if (begun_ && elapsed() >= time_) {
    throw NoAnswer("the time ran out");
  }
  const auto until = std::min(2 * elapsed(), time_);
  do {
    pausing(take_portion());
  } while (!exhausted_ && elapsed() < until);
  return read_search_graph(ask("show search graph .\n", graph_time), exhausted_);
}

}  // namespace plexdiff
