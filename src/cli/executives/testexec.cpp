#include "testexec/testexec.hpp"

#include "cli/match_options.hpp"

namespace plexdiff {

ExecutiveKind testexec_executive() { return {"testexec", make_testexec_oracle, true}; }

}  // namespace plexdiff
