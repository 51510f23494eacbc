// The verdict on a case whose plan has a defect: see plan/defects.hpp. The executive must refuse it, and do no more.
#pragma once

#include "judge/judge.hpp"
#include "plan/defects.hpp"

namespace plexdiff {

/// How the message of a finding names the defect.
std::string defect_in_message(std::string_view name);

/// `job` holds an invalid case, and `actual` is the executive's run of it. After a refusal the executive is run again
/// with the defect repaired, since it may have refused something else. With `with_texts`, an expectation may match by
/// its text alone.
Judgement judge_invalid_case(const Match& match, const Job& job, OracleRun actual, Oracle& executive, bool with_texts);

/// What is expected of an invalid case: no event.
Trace trace_of_refusal(const Defect& defect);

}  // namespace plexdiff
