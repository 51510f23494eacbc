// plexdiff print: a case as Standard PLEXIL and Plexilscript.
#include "plan/print.hpp"

#include <fmt/format.h>

#include "cli/case_options.hpp"
#include "plan/verbatim.hpp"
#include "reports/escape.hpp"

namespace plexdiff {

void add_print_command(Arguments& program) {
  const auto files = std::make_shared<CaseOptions>();
  Arguments command = program.command("print", "Print a plan and script as Standard PLEXIL and Plexilscript");
  add_case_options(command, *files);
  command.action([files] {
    fmt::print("{}", visible_text(print_case(rewritten(load_user_case(*files)))));
    return exit_status::ok;
  });
}

}  // namespace plexdiff
