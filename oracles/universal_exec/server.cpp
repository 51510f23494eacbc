#include "universal_exec/server.hpp"

#include <cstdlib>
#include <sstream>

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "process/programs.hpp"
#include "universal_exec/plugin.hpp"
#include "universal_exec/request.hpp"

namespace plexdiff::universal_exec {
namespace {

bool is_from_plugin(std::string_view line) { return line.starts_with("plexdiff "); }

/// What this process has in the variable stays, after `first`.
std::string prepended(const std::string& first, const char* variable) {
  const char* present = std::getenv(variable);
  return present == nullptr || *present == '\0' ? first : first + ":" + present;
}

Invocation server_invocation(const Installation& installation, const std::filesystem::path& folder) {
  Invocation invocation{installation.program, {"-c", "plexdiff.config", "+d", "+r"}, folder};
  if (!installation.libraries.empty()) {
    invocation.environment["LD_LIBRARY_PATH"] =
        prepended(installation.libraries.front().parent_path().string(), "LD_LIBRARY_PATH");
  }
  // Freed memory is overwritten at once, so that a use after free shows in every run and not by chance.
  invocation.environment["GLIBC_TUNABLES"] =
      prepended("glibc.malloc.tcache_count=0:glibc.malloc.perturb=165", "GLIBC_TUNABLES");
  return invocation;
}

/// Turns the reply "plexdiff status N" or "plexdiff signal N" into the end of the process that ran the case.
void take_end_of_case(ChildResult& reply) {
  std::istringstream words(reply.out.substr(reply.out.rfind("plexdiff ")));
  std::string kind;
  words >> kind >> kind >> reply.code;
  reply.end = kind == "signal" ? ChildEnd::Signalled : ChildEnd::Exited;
}

/// Empty if the run did not get as far as that, or if one step made it too large to read.
std::string trace_in(const std::filesystem::path& folder) {
  try {
    return read_file(folder / "plexdiff.trace");
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace

Server::Server(Installation installation, OracleSettings settings)
    : installation_(std::move(installation)),
      settings_(std::move(settings)),
      plugin_(plugin_for(installation_, settings_.data_folder)) {
  settings_.memory_bytes = uses_sanitizer(installation_.program) ? 0 : settings_.memory_bytes;
}

void Server::start() {
  if (program_ && !program_->over()) {
    return;
  }
  folder_.add("plexdiff.config", interface_configuration(plugin_));
  const auto start_once = [&] {
    program_ = std::make_unique<Conversation>(server_invocation(installation_, folder_.path()), settings_.memory_bytes);
    return program_->ask("", is_from_plugin,
                         {.time = std::max<std::chrono::milliseconds>(settings_.timeout, std::chrono::minutes(1))});
  };
  try {
    if (const ChildResult greeting = allowing_sanitizer(settings_.memory_bytes, start_once); program_->over()) {
      throw CannotStart(fmt::format(
          "{} {} before it had loaded {}. It must be a build with shared libraries, or be linked with -rdynamic.\n{}",
          installation_.program.string(), describe_end(greeting), plugin_.string(),
          trimmed(greeting.err).substr(0, 2000)));
    }
  } catch (const LaunchError& error) {
    throw CannotStart(error.what());
  }
}

ChildResult Server::run(const Job& job) {
  start();
  folder_.fill(job.files);
  // The plug-in stops only after the step that goes past the limit.
  folder_.add("plexdiff.request", write_request(job, std::min(settings_.output_bytes, limits::file_bytes) / 2));
  ChildResult result = program_->ask(
      "\n", is_from_plugin, {.time = job.time_limit(settings_.timeout), .output_bytes = settings_.output_bytes});
  if (result.end == ChildEnd::Replied) {
    take_end_of_case(result);
  }
  result.out = trace_in(folder_.path());
  return result;
}

}  // namespace plexdiff::universal_exec
