// The program is first run on the smallest of plans, to read what its trace declares. It need not know of that.
#include "command/oracle.hpp"

#include "command/command_line.hpp"
#include "command/runner.hpp"
#include "plan/case_files.hpp"
#include "process/diagnosis.hpp"

namespace plexdiff {
namespace {

Invocation told_dialect(Invocation invocation, const std::string& dialect) {
  if (!dialect.empty()) {
    invocation.environment.emplace("PLEXDIFF_DIALECT", dialect);
  }
  return invocation;
}

/// A file as the first argument is taken for an interpreter's script, which is what tells one build from another.
std::filesystem::path defining_file(const Invocation& invocation) {
  std::error_code ignored;
  const bool has_script = !invocation.arguments.empty() && invocation.arguments.front().starts_with('/') &&
                          std::filesystem::is_regular_file(invocation.arguments.front(), ignored);
  return has_script ? std::filesystem::path(invocation.arguments.front()) : invocation.program;
}

class CommandOracle : public Oracle {
 public:
  CommandOracle(Invocation invocation, const OracleSettings& settings)
      : invocation_(std::move(invocation)), runner_(told_dialect(invocation_, settings.dialect), settings) {}

  Identity identity() override {
    const Declared& said = declared();
    return {.name = name(),
            .file = defining_file(invocation_),
            .version = said.version,
            .dialect = said.dialect,
            .language = said.language,
            .shows = said.shows,
            .libraries = own_libraries(defining_file(invocation_))};
  }

  OracleRun run(const Job& job) override {
    const Declared& said = declared();
    return said.serves ? runner_.run_served(job, said.shows) : runner_.run_alone(job, said.shows);
  }

  std::vector<std::string> stack_of(const Job& job) override { return runner_.stack_of(job); }

 private:
  [[nodiscard]] std::string name() const { return "command:" + write_command_line(invocation_); }

  const Declared& declared() {
    if (!declared_) {
      Case smallest;
      smallest.plan.root.id = "Hello";
      const OracleRun run = runner_.run_alone({smallest, link(smallest), case_files(smallest)}, {});
      try {
        declared_ = read_declaration(run.log);
      } catch (const InputError& error) {
        throw CannotStart(name() + ": in the start line of its trace, " + error.what());
      }
    }
    return *declared_;
  }

  Invocation invocation_;
  ProtocolRunner runner_;
  std::optional<Declared> declared_;
};

}  // namespace

std::unique_ptr<Oracle> make_command_oracle(const std::string& command_line, const OracleSettings& settings) {
  return std::make_unique<CommandOracle>(read_command_line(command_line), settings);
}

}  // namespace plexdiff
