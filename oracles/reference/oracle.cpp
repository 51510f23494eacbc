// The worker reads the same files as any other executive, so it also checks the writers and readers on every case.
#include "reference/oracle.hpp"

#include <sstream>

#include "command/runner.hpp"
#include "known_faults/known_faults.hpp"
#include "mutants/catalogue.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "semantics/execution.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

class ReferenceOracle : public Oracle {
 public:
  ReferenceOracle(Identity identity, Invocation worker, const OracleSettings& settings)
      : identity_(std::move(identity)), runner_(std::move(worker), settings) {}

  Identity identity() override { return identity_; }
  OracleRun run(const Job& job) override { return runner_.run_served(job, identity_.shows); }

 private:
  Identity identity_;
  ProtocolRunner runner_;
};

std::string reply_to(const ServedCase& request, const Semantics& semantics) {
  try {
    const Case subject = load_case({.plan = request.plan, .script = request.script});
    return write_trace(execute(link(subject), subject.script, semantics, {.event_limit = request.event_limit}));
  } catch (const InputError& error) {
    return write_rejection(error.what());
  }
}

}  // namespace

Semantics reference_semantics(const std::string& variants, const std::string& dialect) {
  std::vector<std::string> names;
  std::istringstream list(variants);
  for (std::string name; std::getline(list, name, ',');) {
    names.emplace_back(trimmed(name));
  }
  return make_semantics(dialect.empty() ? newest_dialect : dialect, names, variants_of(known_faults()));
}

std::unique_ptr<Oracle> make_reference_oracle(const std::string& variants, const OracleSettings& settings,
                                              std::string_view version) {
  const Semantics semantics = reference_semantics(variants, settings.dialect);
  Identity identity{.name = variants.empty() ? "reference" : "reference:" + variants,
                    .file = settings.plexdiff,
                    .version = std::string(version),
                    .dialect = semantics.dialect,
                    .language = semantics.language,
                    .interface = InterfaceSupport::Modelled};
  Invocation worker{.program = settings.plexdiff, .arguments = {"worker", "--dialect", semantics.dialect}};
  if (!variants.empty()) {
    worker.arguments.push_back("--variants=" + variants);
  }
  return std::make_unique<ReferenceOracle>(std::move(identity), std::move(worker), settings);
}

void serve_cases(const Semantics& semantics, std::istream& requests, std::ostream& replies) {
  for (std::string line; std::getline(requests, line);) {
    replies << reply_to(read_request(line), semantics) << std::flush;
  }
}

}  // namespace plexdiff
