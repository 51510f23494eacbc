#include "universal_exec/universal_exec.hpp"

#include "universal_exec/reply.hpp"
#include "universal_exec/server.hpp"

namespace plexdiff {
namespace {

class UniversalExec final : public Oracle {
 public:
  UniversalExec(const std::string& prefix, const OracleSettings& settings)
      : server_(universal_exec::find_installation(prefix), settings) {}

  Identity identity() override {
    server_.start();
    const universal_exec::Installation& installation = server_.installation();
    return {.name = "universal-exec:" + installation.prefix.string(),
            .file = installation.program,
            .libraries = installation.libraries,
            .interface = InterfaceSupport::Real};
  }

  OracleRun run(const Job& job) override { return universal_exec::interpret(server_.run(job), job.program); }

 private:
  universal_exec::Server server_;
};

}  // namespace

std::unique_ptr<Oracle> make_universal_exec_oracle(const std::string& prefix, const OracleSettings& settings) {
  return std::make_unique<UniversalExec>(prefix, settings);
}

}  // namespace plexdiff
