// Maude's breadth-first search of a plan's states, taken in portions.
#pragma once

#include "maude/session.hpp"
#include "maude/state_graph.hpp"

namespace plexdiff {

/// Maude gave no answer. The message says why.
class NoAnswer : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class StateSearch {
 public:
  /// `modules` define PLAN-VERIFY. The search has the time of the settings, from now. Throws CannotStart.
  StateSearch(const Theory& theory, const std::string& modules, const OracleSettings& settings);

  /// Searches for about as long again as it has so far, and returns all that is known then. `pausing` is called now
  /// and then with the number of states. Throws NoAnswer once time or memory have run out, and UnreadableTerm.
  StateGraph grow(const std::function<void(std::size_t states)>& pausing);

 private:
  /// The number of states afterwards.
  std::size_t take_portion();
  std::string ask(const std::string& command, std::chrono::milliseconds time);
  [[nodiscard]] std::chrono::milliseconds elapsed() const;

  MaudeSession session_;
  std::chrono::milliseconds time_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::size_t portion_ = 4;
  bool begun_ = false;
  bool exhausted_ = false;
};

}  // namespace plexdiff
