// Progress is written without checks: a campaign goes on if its standard error is gone.
#include "cli/progress.hpp"

#include <algorithm>
#include <cstdio>

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "reports/wording.hpp"

namespace plexdiff {
namespace {

constexpr const char* clear_line = "\r\x1b[K";

bool moves_cursor() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

std::string progress_text(const Progress& progress) {
  const double rate = progress.seconds > 0 ? static_cast<double>(progress.cases) / progress.seconds : 0;
  return fmt::format("{}{} cases, {:.0f} a second, {}; findings: {} new, {} other{}", progress.cases,
                     progress.total ? fmt::format("/{}", *progress.total) : "", rate, elapsed_text(progress.seconds),
                     progress.new_findings, progress.other_findings, progress.shrinking ? "; shrinking" : "");
}

ProgressLine::ProgressLine() : on_terminal_(moves_cursor()) {}

ProgressLine::~ProgressLine() {
  if (on_terminal_) {
    std::fputs(clear_line, stderr);
  }
}

void ProgressLine::show(const Progress& progress) {
  if (on_terminal_) {
    // A line that wraps could not be overwritten.
    winsize size{};
    const bool sized = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    std::fputs((clear_line + progress_text(progress).substr(0, sized ? size.ws_col - 1U : 79U)).c_str(), stderr);
  } else if (progress.seconds >= next_log_seconds_) {
    constexpr double shortest_gap = 10;
    constexpr double longest_gap = 300;
    next_log_seconds_ = progress.seconds + std::clamp(progress.seconds / 4, shortest_gap, longest_gap);
    std::fputs(("plexdiff: " + progress_text(progress) + "\n").c_str(), stderr);
  }
}

}  // namespace plexdiff
