#include "semantics/run/input_queue.hpp"

namespace plexdiff::run {

bool reads_at_quiescence(const Run& run) {
  return run.policy.reads_at_quiescence || run.program.interface.contains(InterfaceSetting::ReadsAtQuiescence);
}

bool answers_in_handler(Run& run, InterfaceSetting setting, Index node, ScriptEvent answer) {
  const bool answers = run.program.interface.contains(setting) && !run.script_has_ended;
  if (answers) {
    run.queue.push_back({node, std::move(answer), run.step});
  }
  return answers;
}

}  // namespace plexdiff::run
