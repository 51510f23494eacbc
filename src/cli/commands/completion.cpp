// `plexdiff completion`, hidden: prints the completion script for bash, made from the commands as they are declared.
#include <iostream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/command_tree.hpp"
#include "plan/shell_word.hpp"

namespace plexdiff {
namespace {

/// Where nothing is offered, `-o default` completes the names of files.
constexpr std::string_view completion_function = R"bash(  )
  local command=plexdiff word current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} offered
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ " ${commands[$command]} " == *" $word "* ]]; then
      command+=" $word"
    fi
  done
  if [[ " ${options[$command]} " == *" $previous "* && -n ${values[$command $previous]+takes one} ]]; then
    offered=${values[$command $previous]}
  elif [[ $current == -* ]]; then
    offered=${options[$command]}
  else
    offered=${commands[$command]}
  fi
  mapfile -t COMPREPLY < <(compgen -W "$offered" -- "$current")
}
complete -o default -F _plexdiff plexdiff
)bash";

std::string completion_entry(const std::string& key, const std::vector<std::string>& words) {
  return fmt::format("    [{}]={}\n", shell_word(key), shell_word(fmt::format("{}", fmt::join(words, " "))));
}

std::string completion_script(const std::vector<CommandHelp>& all) {
  std::string commands;
  std::string options;
  std::string values;
  for (const CommandHelp& command : all) {
    std::vector<std::string> names;
    for (const ArgumentHelp& argument : command.arguments) {
      for (const std::string& name : argument.positional ? std::vector<std::string>{} : argument.names) {
        names.push_back(name);
        values += argument.value.empty() ? "" : completion_entry(command.path + " " + name, argument.choices);
      }
    }
    commands += completion_entry(command.path, command.commands);
    options += completion_entry(command.path, names);
  }
  return "# shellcheck shell=bash\n# Completion of plexdiff for bash, made by `plexdiff completion`.\n"
         "_plexdiff() {\n  local -A commands=(\n" +
         commands + "  )\n  local -A options=(\n" + options + "  )\n  local -A values=(\n" + values +
         std::string(completion_function);
}

}  // namespace

void add_completion_command(Arguments& program) {
  program.hidden_command("completion", "Print the completion script for bash").action([&app = program.app()] {
    std::cout << completion_script(describe_commands(app));
    return exit_status::ok;
  });
}

}  // namespace plexdiff
