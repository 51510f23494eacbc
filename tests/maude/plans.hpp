// Small plans for the tests of the theory, and ways to run them.
#pragma once

#include <gmock/gmock.h>

#include "maude/maude_oracle.hpp"
#include "maude/verification.hpp"
#include "mutants/catalogue.hpp"
#include "plan/case_files.hpp"
#include "semantics/execution.hpp"
#include "support/files.hpp"
#include "support/plans.hpp"
#include "trace/difference.hpp"
#include "trace/text.hpp"

namespace plexdiff::test {

inline OracleSettings theory_settings() {
  return {.timeout = std::chrono::seconds(60), .data_folder = source_folder()};
}

inline Case safe_drive(const std::string& script = "script.psx") {
  const auto folder = source_folder() / "examples" / "safe-drive";
  return load_case({folder / "plan.plx", folder / script});
}

/// What `Wait seconds, tolerance` is compiled to.
inline Node waiting(std::string id, double seconds, double tolerance) {
  Expr start = about_node(Op::Timepoint, Direction::Self);
  start.state = NodeState::Executing;
  return with({.id = std::move(id)}, Condition::End,
              operation(Op::Ge, {lookup(Op::LookupTolerance, "time", {literal(Value{tolerance})}),
                                 operation(Op::Add, {literal(Value{seconds}), start})}));
}

inline Case timed_root_of(std::vector<Node> children) {
  Case subject = root_of(std::move(children));
  subject.plan.lookups = {{"time", Parameter{Type::Real}}};
  return subject;
}

inline OracleRun run_on(Oracle& oracle, const Case& subject, std::size_t event_limit = 10'000) {
  return oracle.run({subject, link(subject), {}, event_limit});
}

/// Runs the case on Maude and on the reference, requires one trace of both, and returns it.
inline Trace on_both_sides(const Case& subject, const std::string& dialect, const std::string& fault = "") {
  const OracleRun run =
      run_on(*make_maude_oracle(dialect + (fault.empty() ? "" : "," + fault), theory_settings()), subject);
  EXPECT_EQ(run.status, RunStatus::Completed) << run.message << run.log;
  const Semantics semantics = fault.empty() ? make_semantics(dialect) : make_semantics(dialect, {fault});
  const Trace expected = execute(link(subject), subject.script, semantics);
  EXPECT_FALSE(compare_traces(expected, run.trace).difference) << to_text(expected) << "but:\n" << to_text(run.trace);
  EXPECT_EQ(run.trace.ending, expected.ending);
  return run.trace;
}

inline Verification checked(const Case& subject, PropertyKind kind, const std::string& property,
                            const EnvironmentOptions& options = {}, const std::string& dialect = "plexil-6.0") {
  return verify_property(subject, kind, property, options, choose_theory(dialect, theory_settings()),
                         theory_settings());
}

inline Trace replayed(const Case& subject, const Script& script, const std::string& dialect = "plexil-6.0") {
  return execute(link(subject), script, make_semantics(dialect));
}

}  // namespace plexdiff::test
