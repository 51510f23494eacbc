// `plexdiff manual`, hidden: prints the manual page, made from the commands as they are declared.
#include <iostream>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/command_tree.hpp"
#include "cli/installation.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view manual_head = R"(.TH PLEXDIFF 1 "" "plexdiff {}" "User Commands"
.SH NAME
plexdiff \- differential conformance tester for PLEXIL executives
.SH SYNOPSIS
.B plexdiff
.IR COMMAND " [" ARGUMENT ]...
.br
.B plexdiff
.RI [ COMMAND ]
.B \-\-help
.br
.B plexdiff \-\-version
.SH DESCRIPTION
.B plexdiff
generates plans and scripts, runs them on its own reference semantics and on the executive under test,
and shrinks each disagreement to a minimal plan.
Results go to standard output, and progress and errors to standard error.
.SH COMMANDS
)";

constexpr std::string_view manual_tail = R"(.SH EXIT STATUS
.TP
0
Agreement, or only known findings.
.TP
1
A new finding.
.TP
2
Bad usage, bad input, or an executive that cannot be started.
.TP
125
It could not judge.
.SH ENVIRONMENT
.TP
.B NO_COLOR
If it is set and not empty, nothing is coloured.
.TP
.B PLEXIL_HOME
Where TestExec is looked for, before PATH, and the installation that holds universalExec.
.TP
.B PLEXDIFF_DATA
The folder to use in place of
.IR share/plexdiff .
.SH FILES
.TP
.I plexdiff.toml
Settings and named executives, in the working folder.
.TP
.I share/plexdiff
Under the installation's prefix: the corpus, the expectations, the Maude theory, profiles and examples.
.TP
.I share/doc/plexdiff
The full manual.
.SH EXAMPLE
.EX
plexdiff fuzz \-\-executive testexec \-\-time 10m \-\-out tonight
plexdiff report tonight \-\-show 1
.EE
)";

std::string roff_text(std::string_view text) {
  std::string escaped = text.starts_with('.') || text.starts_with('\'') ? "\\&" : "";
  for (const char letter : text) {
    escaped += letter == '\\' ? "\\e" : letter == '-' ? "\\-" : letter == '\n' ? "\n\\&" : std::string(1, letter);
  }
  return escaped;
}

std::string roff_argument(const ArgumentHelp& argument) {
  if (argument.positional) {
    return "\\fI" + roff_text(argument.names.front()) + (argument.repeats ? "\\fR..." : "\\fR");
  }
  const std::string names = "\\fB" + roff_text(fmt::format("{}", fmt::join(argument.names, ", "))) + "\\fR";
  const std::string value =
      argument.choices.empty() ? argument.value : fmt::format("{}", fmt::join(argument.choices, "|"));
  return value.empty() ? names : names + " \\fI" + roff_text(value) + "\\fR";
}

std::string roff_command(const CommandHelp& command) {
  std::string usage = "\\fB" + roff_text(command.path) + (command.commands.empty() ? "\\fR" : "\\fR \\fICOMMAND\\fR");
  std::string entries;
  bool has_options = false;
  for (const ArgumentHelp& argument : command.arguments) {
    if (argument.names.back() == "--help") {
      continue;
    }
    entries += ".TP\n" + roff_argument(argument) + "\n" + roff_text(argument.help) + "\n";
    if (argument.required || argument.positional) {
      usage += argument.required ? " " + roff_argument(argument) : " [" + roff_argument(argument) + "]";
    } else {
      has_options = true;
    }
  }
  return fmt::format(".SS {}\n{}{}\n.PP\n{}\n{}", roff_text(command.path.substr(command.path.find(' ') + 1)), usage,
                     has_options ? " [\\fIOPTION\\fR]..." : "", roff_text(command.summary), entries);
}

}  // namespace

void add_manual_command(Arguments& program) {
  program.hidden_command("manual", "Print the manual page").action([&app = program.app()] {
    const std::vector<CommandHelp> commands = describe_commands(app);
    std::cout << fmt::format(manual_head, version());
    for (const CommandHelp& command : std::span(commands).subspan(1)) {
      std::cout << roff_command(command);
    }
    std::cout << manual_tail;
    return exit_status::ok;
  });
}

}  // namespace plexdiff
