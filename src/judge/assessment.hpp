// The verdict on one pair of runs, before choices and expectations are taken into account.
#pragma once

#include "judge/oracle.hpp"
#include "judge/verdict.hpp"

namespace plexdiff {

struct Assessment {
  Verdict verdict = Verdict::Agree;
  std::string message;
  std::string signature;
  Comparison comparison;
  /// How far the two runs agree. A crash or hang with no difference before it counts as further than any difference.
  Step reach;
};

Assessment assess(const Trace& expected, const OracleRun& actual, const Visibility& at_most);

/// Whether a run with this ending says nothing of what comes after it.
bool leaves_open(Ending ending);
/// "runs to its end", or where and why it stops.
std::string ending_text(const Trace& trace);

/// Whether two runs that both ended early did so at one point: neither completed a step that the other did not begin.
bool stop_together(const Trace& left, const Trace& right);

}  // namespace plexdiff
