#include "process/diagnosis.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <csignal>
#include <sstream>

#include "process/programs.hpp"

namespace plexdiff {
namespace {

bool holds(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

/// Up to the parenthesis that opens the arguments.
std::string_view function_name(std::string_view text) {
  constexpr std::array parts_of_names{std::string_view("(anonymous namespace)"), std::string_view("operator()")};
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto* const part =
        std::ranges::find_if(parts_of_names, [&](std::string_view one) { return text.substr(at).starts_with(one); });
    if (part != parts_of_names.end()) {
      at += part->size() - 1;
    } else if (text[at] == '<' || text[at] == '>') {
      const bool is_operator = text.substr(0, at).ends_with("operator") || text.substr(0, at).ends_with("operator<");
      depth = text[at] == '>' ? std::max(0, depth - 1) : depth + (is_operator ? 0 : 1);
    } else if (depth == 0 &&
               (text[at] == '(' || text.substr(at).starts_with(" (") || text.substr(at).starts_with(" /"))) {
      return text.substr(0, at);
    }
  }
  return text;
}

/// Both write "#3 0x... in NAME(ARGUMENTS) ... FILE:LINE", and gdb leaves the address out of an inlined frame.
std::string frame_of(std::string_view line) {
  line.remove_prefix(std::min(line.size(), line.find_first_not_of("#0123456789")));
  line.remove_prefix(std::min(line.size(), line.find_first_not_of(' ')));
  if (line.starts_with("0x")) {
    const std::size_t in = line.find(" in ");
    line.remove_prefix(in == std::string_view::npos ? line.size() : in + 4);
  }
  const std::string_view name = function_name(line);
  const auto is_runtime = [&](std::string_view library) { return holds(line, library); };
  if (name.empty() || name.starts_with('_') || name == "??" || name == "abort" || name == "raise" ||
      name.starts_with("std::terminate") ||
      std::ranges::any_of(
          std::array{"libc.so", "libstdc++.so", "libgcc_s.so", "libasan", "libubsan", "libsanitizer", "sysdeps/",
                     "malloc/malloc.c", "nptl/", "stdlib/abort.c", "assert/assert.c", "<signal handler"},
          is_runtime)) {
    return "";
  }
  const std::string_view last = line.substr(line.rfind(' ') + 1);
  const std::string_view place = last.substr(last.rfind('/') + 1);
  const bool is_place = holds(place, ".") && holds(place, ":") && !holds(place, ")");
  return std::string(name) + (is_place ? " at " + std::string(place) : "");
}

void kill_group_named_in(std::string_view out) {
  constexpr std::string_view label = "plexdiff: group ";
  pid_t group = 0;
  if (const std::size_t at = out.find(label); at != std::string_view::npos) {
    std::from_chars(out.data() + at + label.size(), out.data() + out.size(), group);
  }
  if (group > 1) {
    kill(-group, SIGKILL);
  }
}

}  // namespace

std::string place_in_source(std::string_view message) {
  const std::size_t place = message.find(".cc:");
  if (place == std::string_view::npos) {
    return "";
  }
  const std::size_t start = message.rfind(' ', place) + 1;
  return std::string(message.substr(start, message.find(':', place + 4) - start));
}

void require_loaded(const Invocation& invocation, const ChildResult& result) {
  constexpr int cannot_execute = 126;
  constexpr int not_found = 127;
  if (result.end != ChildEnd::Exited || result.code == 0 || !result.out.empty()) {
    return;
  }
  std::istringstream lines(result.err);
  for (std::string line; std::getline(lines, line);) {
    const bool by_shell = (result.code == cannot_execute || result.code == not_found) && !line.empty();
    if (by_shell || holds(line, "error while loading shared libraries") ||
        (holds(line, "version `") && holds(line, "not found"))) {
      throw LaunchError("cannot start " + invocation.program.string() + ": " + line);
    }
  }
}

std::vector<std::filesystem::path> own_libraries(const std::filesystem::path& program) {
  std::vector<std::filesystem::path> libraries;
  const std::optional<std::filesystem::path> ldd = find_program("ldd");
  std::istringstream lines(ldd ? run_child({*ldd, {program.string()}}, {}).out : "");
  for (std::string line; std::getline(lines, line);) {
    const std::size_t arrow = line.find(" => ");
    const std::size_t address = line.rfind(" (0x");
    if (arrow == std::string::npos || address == std::string::npos || address <= arrow + 4) {
      continue;
    }
    // The system's libraries differ between the machines of one campaign, and are not the executive.
    const std::filesystem::path library = line.substr(arrow + 4, address - arrow - 4);
    const std::string name = library.filename().string();
    const auto is_named = [&](std::string_view stem) { return name.starts_with(stem); };
    if (std::ranges::none_of(std::array{"libc.so", "libm.so", "libstdc++.", "libc++", "libgcc_s.", "libpthread.",
                                        "libdl.", "librt.", "ld-"},
                             is_named)) {
      libraries.push_back(library);
    }
  }
  std::ranges::sort(libraries, {}, &std::filesystem::path::filename);
  return libraries;
}

std::vector<std::string> read_stack(std::string_view report) {
  constexpr std::size_t most_frames = 24;
  std::vector<std::string> stack;
  bool began = false;
  std::istringstream lines{std::string(report)};
  for (std::string line; std::getline(lines, line) && stack.size() < most_frames;) {
    const std::string_view text = std::string_view(line).substr(std::min(line.size(), line.find_first_not_of(' ')));
    const bool is_first = text.starts_with("#0 ");
    if (began && is_first) {
      break;
    }
    began = began || is_first;
    if (std::string frame = began && text.starts_with('#') ? frame_of(text) : ""; !frame.empty()) {
      stack.push_back(std::move(frame));
    }
  }
  return stack;
}

std::vector<std::string> crash_stack(const Invocation& invocation, const ChildLimits& limits) {
  const std::optional<std::filesystem::path> gdb = find_program("gdb");
  const ChildResult alone = run_child(invocation, limits);
  if (std::vector<std::string> stack = read_stack(alone.err);
      !stack.empty() || !gdb || alone.end != ChildEnd::Signalled) {
    return stack;
  }
  constexpr std::string_view marker = "plexdiff: the stack";
  Invocation debugged = invocation;
  debugged.program = *gdb;
  debugged.environment["SHELL"] = "/bin/sh";
  // It reads no settings and no scripts, and asks no server for symbols.
  debugged.arguments = {"-nx", "-batch", "-iex", "set debuginfod enabled off", "-iex", "set auto-load off"};
  for (const std::string& command : std::vector<std::string>{"set width 0", "set print frame-arguments none", "run",
                                                             "echo " + std::string(marker) + "\\n", "backtrace 64"}) {
    debugged.arguments.insert(debugged.arguments.end(), {"-ex", command});
  }
  // Through a shell, since the program may be a script. gdb gives it a process group of its own, which the shell names.
  debugged.arguments.insert(
      debugged.arguments.end(),
      {"--args", "/bin/sh", "-c", R"(echo "plexdiff: group $$" && exec "$0" "$@")", invocation.program.string()});
  debugged.arguments.insert(debugged.arguments.end(), invocation.arguments.begin(), invocation.arguments.end());
  constexpr int slowdown = 6;
  const std::string out = run_child(debugged, {limits.time * slowdown, 0, 2 * limits.output_bytes}).out;
  kill_group_named_in(out);
  const std::size_t start = out.rfind(marker);
  return start == std::string::npos ? std::vector<std::string>{} : read_stack(std::string_view(out).substr(start));
}

}  // namespace plexdiff
