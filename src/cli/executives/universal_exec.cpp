// --executive universal-exec[:PREFIX]
#include "universal_exec/universal_exec.hpp"

#include "cli/match_options.hpp"

namespace plexdiff {

ExecutiveKind universal_exec_executive() { return {"universal-exec", make_universal_exec_oracle, true}; }

}  // namespace plexdiff
