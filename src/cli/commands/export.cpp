// plexdiff export: a plan as Maude modules.
#include <iostream>
#include <memory>

#include "cli/case_options.hpp"
#include "cli/theory_options.hpp"
#include "maude/modules.hpp"
#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

struct ExportOptions {
  CaseOptions subject;
  TheoryOptions theory;
  std::string out;
};

int export_plan(const ExportOptions& options) {
  const Case subject = load_user_case(options.subject);
  const Theory theory = options.theory.theory();
  Program program = link_for_theory(subject, theory);
  Environment environment = read_environment(options.theory.environment, subject.plan, program);
  add_clock(environment, program, {});
  const std::string text = exported_file(program, subject.script, environment, theory);
  if (options.out.empty()) {
    std::cout << text;
  } else {
    write_file(options.out, text);
  }
  return exit_status::ok;
}

}  // namespace

void add_export_command(Arguments& program) {
  const auto options = std::make_shared<ExportOptions>();
  Arguments command = program.command("export", "Write a plan and script as Maude modules");
  add_case_options(command, options->subject);
  add_theory_options(command, options->theory);
  command.text("--out FILE", options->out, "Where to write them (default: standard output)");
  command.action([options] { return export_plan(*options); });
}

}  // namespace plexdiff
