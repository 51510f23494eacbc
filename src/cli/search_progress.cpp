#include "cli/search_progress.hpp"

#include <algorithm>
#include <condition_variable>
#include <mutex>

#include <fmt/format.h>

namespace plexdiff {

SearchProgressLines::SearchProgressLines() : printer_([this](const std::stop_token& stop) { print_until(stop); }) {}

void SearchProgressLines::print_until(const std::stop_token& stop) const {
  constexpr std::chrono::seconds shortest_gap{2};
  constexpr std::chrono::seconds longest_gap{30};
  std::mutex mutex;
  std::condition_variable_any stopped;
  std::unique_lock lock(mutex);
  const auto start = std::chrono::steady_clock::now();
  for (auto next = shortest_gap; !stopped.wait_until(lock, stop, start + next, [&] { return stop.stop_requested(); });
       next += std::clamp(next / 2, shortest_gap, longest_gap)) {
    const std::string line = fmt::format("plexdiff: {} s, {} states; every run of {} macro steps is checked\n",
                                         next.count(), states_.load(), depth_.load());
    static_cast<void>(std::fputs(line.c_str(), stderr));
  }
}

}  // namespace plexdiff
