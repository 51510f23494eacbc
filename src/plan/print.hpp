// Plans and scripts as Standard PLEXIL, for people.
#pragma once

#include "plan/case.hpp"

namespace plexdiff {

std::string print_expression(const Expr& expression);
/// The plan as it stands. For a text that compiles, see standard/files.hpp.
std::string print_plan(const Plan& plan);
/// One element of a script, without a final line break. Its later lines begin with `indent`.
std::string print_script_step(const ScriptStep& step, const std::string& indent = "");
/// The text of a `.pst` file.
std::string print_script(const Script& script);
/// The texts of `standard_files`, each under a comment that names its XML file. An empty script is left out. A short
/// file with a spelling of its own is shown as it is too.
std::string print_case(const Case& subject);

}  // namespace plexdiff
