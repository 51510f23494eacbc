// The progress of a long search, on standard error.
#pragma once

#include <atomic>
#include <cstddef>
#include <thread>

namespace plexdiff {

/// While it lives it adds a line now and then, also when a single state takes Maude long. It says nothing of a quick
/// search, and then less and less often.
class SearchProgressLines {
 public:
  SearchProgressLines();

  void note(std::size_t states, std::size_t depth) {
    states_ = states;
    depth_ = depth;
  }

 private:
  void print_until(const std::stop_token& stop) const;

  std::atomic<std::size_t> states_ = 0;
  std::atomic<std::size_t> depth_ = 0;
  /// Last, so that it starts after the others and ends before them.
  std::jthread printer_;
};

}  // namespace plexdiff
