// The cases whose runs on universalExec 6.0 are in recorded.jsonl, and how a recorded run is judged.
#pragma once

#include <map>

#include "judge/judge.hpp"
#include "plan/interface.hpp"
#include "process/child.hpp"

namespace plexdiff::test {

Case corpus_case(const std::string& name);
Case with_settings(Case subject, InterfaceSettings settings);

/// A counter runs to 3. When the script's first element has come, another node copies it.
Case counter_and_copy();
/// A command that is aborted, a command that ends and an update, none of which the script answers.
Case unanswered_requests();

/// Settings under which the manual promises the same behaviour as under none.
std::vector<InterfaceSettings> harmless_settings();
/// The name in `recorded_cases` of a case with lookups, answers and a library that has these settings.
std::string name_for(InterfaceSettings settings);

std::map<std::string, Case> recorded_cases();
std::filesystem::path recording_file();
std::map<std::string, ChildResult> recorded_runs();

/// Of a file in expectations/, without its ending.
Expectations expectations_named(const std::string& name);

/// Judges the run as if an executive of that dialect had just given it.
Judgement judge_run(const Case& subject, const OracleRun& run, const std::string& dialect, Expectations expectations);

}  // namespace plexdiff::test
