#include "cli/arguments.hpp"

#include <algorithm>
#include <charconv>
#include <span>

#include <CLI/CLI.hpp>

#include "PLEXDIFF_COMMANDS.hpp"
#include "cli/installation.hpp"
#include "judge/oracle.hpp"

namespace plexdiff {

#define DECLARE_COMMAND(name) void add_##name##_command(Arguments& program);
PLEXDIFF_COMMANDS(DECLARE_COMMAND)

namespace {

std::string option_name(const std::string& name) { return name.substr(0, name.find(' ')); }

CLI::Option* described(CLI::Option* option, const std::string& name, Need need = Need::Optional) {
  const std::size_t space = name.find(' ');
  return option->type_name(space == std::string::npos ? "" : name.substr(space + 1))->required(need == Need::Required);
}

std::uint64_t parse_count(const std::string& name, const std::string& text) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw InputError(option_name(name) + ": expected a whole number, found \"" + text + "\"");
  }
  return count;
}

}  // namespace

Arguments Arguments::command(const std::string& name, const std::string& summary) {
  app_->require_subcommand(1);
  return {*app_->add_subcommand(name, summary)->require_subcommand(0, 1), *status_};
}

Arguments Arguments::hidden_command(const std::string& name, const std::string& summary) {
  Arguments hidden = command(name, summary);
  hidden.app_->group("");
  return hidden;
}

void Arguments::action(std::function<int()> run) {
  app_->callback([status = status_, run = std::move(run)] { *status = run(); });
}

void Arguments::flag(const std::string& name, bool& value, const std::string& help) {
  app_->add_flag(name, value, help);
}

void Arguments::text(const std::string& name, std::string& value, const std::string& help, Need need) {
  described(app_->add_option(option_name(name), value, help), name, need);
}

void Arguments::texts(const std::string& name, std::vector<std::string>& values, const std::string& help, Need need) {
  described(app_->add_option(option_name(name), values, help), name, need)->allow_extra_args(!name.starts_with('-'));
}

void Arguments::choice(const std::string& name, std::string& value, const std::vector<std::string>& choices,
                       const std::string& help) {
  described(app_->add_option(option_name(name), value, help), name)->check(CLI::IsMember(choices));
}

void Arguments::number(const std::string& name, std::optional<std::uint64_t>& value, const std::string& help) {
  const auto store = [&value, name](const std::string& text) { value = parse_count(name, text); };
  described(app_->add_option_function<std::string>(option_name(name), store, help), name);
}

void Arguments::duration(const std::string& name, std::optional<std::chrono::milliseconds>& value,
                         const std::string& help) {
  const auto store = [&value](const std::string& text) { value = parse_duration(text); };
  described(app_->add_option_function<std::string>(option_name(name), store, help), name);
}

std::chrono::milliseconds parse_duration(const std::string& text) {
  const std::map<std::string, double> units{{"ms", 1}, {"", 1e3}, {"s", 1e3}, {"m", 6e4}, {"h", 36e5}, {"d", 864e5}};
  constexpr double longest = 1e12;
  double total = 0;
  const char* const end = text.data() + text.size();
  for (const char* at = text.data(); at != end && total >= 0;) {
    double amount = 0;
    const auto [unit, error] = std::from_chars(at, end, amount, std::chars_format::fixed);
    at = std::find_if(unit, end, [](char letter) { return letter < 'a' || letter > 'z'; });
    const auto found = units.find(std::string(unit, at));
    total = error != std::errc() || found == units.end() || amount < 0 ? -1 : total + amount * found->second;
  }
  if (!(total >= 1 && total <= longest)) {
    throw InputError("expected a duration such as 500ms, 5s, 10m or 8h, found \"" + text + "\"");
  }
  return std::chrono::milliseconds(static_cast<std::int64_t>(total));
}

int run_program(int argc, char** argv) {
  CLI::App app("Tests a PLEXIL executive against a reference semantics.", "plexdiff");
  app.set_version_flag("--version", "plexdiff " + std::string(version()));
  int status = exit_status::ok;
  Arguments program(app, status);
#define ADD_COMMAND(name) add_##name##_command(program);
  PLEXDIFF_COMMANDS(ADD_COMMAND)
  // git bisect would take the status of a mistake, or of a build that cannot be started, for a bad commit.
  const bool bisects =
      std::ranges::count(std::span(argv, static_cast<std::size_t>(argc)), std::string_view("--bisect")) > 0;
  const int mistake = bisects ? exit_status::cannot_judge : exit_status::bad_input;
  const auto report = [](const std::exception& error, int code) {
    std::cerr << "plexdiff: " << error.what() << '\n';
    return code;
  };
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? exit_status::ok : mistake;
  } catch (const InputError& error) {
    return report(error, mistake);
  } catch (const CannotStart& error) {
    return report(error, mistake);
  } catch (const std::exception& error) {
    return report(error, exit_status::cannot_judge);
  }
  if (!std::cout.flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    return report(std::runtime_error("cannot write to standard output"), exit_status::cannot_judge);
  }
  return status;
}

}  // namespace plexdiff
