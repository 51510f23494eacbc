// One Maude process with the theory loaded.
#include "maude/session.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "maude/vocabulary.hpp"
#include "plan/text_file.hpp"
#include "process/programs.hpp"
#include "semantics/semantics.hpp"

namespace plexdiff {
namespace {

struct TheoryModule {
  std::string_view variant;
  std::string_view module;
};

constexpr std::array<TheoryModule, 3> dialect_modules{
    {{"paper", "PAPER"}, {"plexil-6.0", "PLEXIL-6"}, {"plexil-6.1", "PLEXIL-6-1"}}};
constexpr std::array<TheoryModule, 2> fault_modules{
    {{"non-atomic-assignment", "NON-ATOMIC-ASSIGNMENT"}, {"spurious-loop", "SPURIOUS-LOOP"}}};

/// Empty if there is none.
std::string_view module_for(std::span<const TheoryModule> modules, std::string_view variant) {
  const auto found =
      std::find_if(modules.begin(), modules.end(), [&](const TheoryModule& entry) { return entry.variant == variant; });
  return found == modules.end() ? "" : found->module;
}

/// Loading takes a fraction of a second; a short limit on runs must not make a busy machine look broken.
constexpr std::chrono::milliseconds least_start_time{60'000};

/// Maude never forgets a token, so a process is replaced after this many runs.
constexpr int runs_per_process = 50'000;

}  // namespace

Invocation maude_invocation(const std::filesystem::path& folder, const std::vector<std::string>& files) {
  const auto program = find_program("maude");
  if (!program) {
    throw CannotStart("there is no `maude` on PATH; on Debian, install the package maude");
  }
  Invocation invocation{
      *program, {"-no-banner", "-no-advise", "-no-wrap", "-no-ansi-color", "-no-tecla", "-batch"}, folder};
  invocation.arguments.insert(invocation.arguments.end(), files.begin(), files.end());
  // Maude takes its working folder from this variable.
  invocation.environment["PWD"] = std::filesystem::absolute(folder).string();
  return invocation;
}

std::string Theory::imports() const {
  std::string text = fmt::format("including {} .", module_for(dialect_modules, dialect));
  for (const std::string& fault : faults) {
    text += fmt::format(" including {} .", module_for(fault_modules, fault));
  }
  return text;
}

Language Theory::language() const { return maude_language() & make_semantics(dialect).language; }

Theory choose_theory(std::string_view variants, const OracleSettings& settings) {
  Theory theory{settings.data_folder / "oracles" / "maude", settings.dialect};
  while (!variants.empty()) {
    const std::string name(variants.substr(0, variants.find(',')));
    variants.remove_prefix(std::min(name.size() + 1, variants.size()));
    if (!module_for(dialect_modules, name).empty()) {
      theory.dialect = name;
    } else if (!module_for(fault_modules, name).empty()) {
      theory.faults.push_back(name);
    } else {
      throw InputError(
          fmt::format("the Maude theory has no variant '{}'; it has paper, plexil-6.0, plexil-6.1, {} and {}", name,
                      fault_modules[0].variant, fault_modules[1].variant));
    }
  }
  if (theory.dialect.empty()) {
    theory.dialect = theory.faults.empty() ? "plexil-6.0" : "paper";
  }
  if (theory.dialect != "paper" && std::ranges::count(theory.faults, "non-atomic-assignment") > 0) {
    throw InputError("in the Maude theory, non-atomic-assignment is a fault of rules that only the dialect paper has");
  }
  if (module_for(dialect_modules, theory.dialect).empty()) {
    throw InputError(
        fmt::format("the Maude theory has no dialect '{}'; it has paper, plexil-6.0 and plexil-6.1", theory.dialect));
  }
  if (!std::filesystem::exists(theory.main_file())) {
    throw CannotStart(fmt::format("{}: the Maude theory is not there", theory.main_file().string()));
  }
  return theory;
}

MaudeSession::MaudeSession(const std::filesystem::path& file, const std::string& modules,
                           const OracleSettings& settings) {
  const Invocation invocation = maude_invocation(file.parent_path(), {file.filename().string()});
  try {
    conversation_ = std::make_unique<Conversation>(invocation, settings.memory_bytes);
  } catch (const LaunchError& error) {
    throw CannotStart(error.what());
  }
  const ChildResult reply =
      ask("set show command off .\nset show timing off .\n" + modules, {std::max(settings.timeout, least_start_time)});
  if (reply.end != ChildEnd::Replied || !reply.err.empty()) {
    throw CannotStart(fmt::format("Maude cannot load {}: {}", file.string(),
                                  reply.err.empty() ? "it " + describe_end(reply) : reply.err.substr(0, 400)));
  }
}

ChildResult MaudeSession::ask(const std::string& commands, const ChildLimits& limits, std::string_view module) {
  // Maude gives no sign that it has finished a command, so each request ends with one whose reply is known.
  return conversation_->ask(
      fmt::format("{}parse in {} : 'end-of-reply .\n", commands, module),
      [](std::string_view line) { return line == "Qid: 'end-of-reply"; }, limits);
}

KeptMaude::KeptMaude(std::filesystem::path file, std::string modules, OracleSettings settings)
    : file_(std::move(file)), modules_(std::move(modules)), settings_(std::move(settings)) {}

ChildResult KeptMaude::ask(const std::string& commands, const ChildLimits& limits) {
  if (!session_ || session_->over() || ++runs_ >= runs_per_process) {
    runs_ = 0;
    session_.emplace(file_, "set print attribute on .\nset show stats off .\n" + modules_, settings_);
  }
  return session_->ask(commands, limits);
}

std::string maude_version() {
  try {
    return std::string(trimmed(run_child({maude_invocation(".", {}).program, {"--version"}}, {least_start_time}).out));
  } catch (const LaunchError& error) {
    throw CannotStart(error.what());
  }
}

std::vector<std::string_view> whole_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
    lines.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  return lines;
}

}  // namespace plexdiff
