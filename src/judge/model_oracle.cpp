#include "judge/invalid_plans.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {
namespace {

class ModelOracle final : public Oracle {
 public:
  explicit ModelOracle(Semantics semantics) : semantics_(std::move(semantics)) {}

  Identity identity() override {
    std::string name = "reference:" + semantics_.dialect;
    for (const std::string& variant : semantics_.variants) {
      name += "," + variant;
    }
    return {.name = name,
            .dialect = semantics_.dialect,
            .language = semantics_.language,
            .interface = InterfaceSupport::Modelled};
  }

  OracleRun run(const Job& job) override {
    if (const Defect* defect = defect_of(job.subject)) {
      return {.status = RunStatus::Rejected, .trace = trace_of_refusal(*defect), .message = std::string(defect->about)};
    }
    return {.trace = execute(job.program, job.subject.script, semantics_, {.event_limit = job.event_limit})};
  }

 private:
  Semantics semantics_;
};

}  // namespace

std::unique_ptr<Oracle> make_model_oracle(Semantics semantics) {
  return std::make_unique<ModelOracle>(std::move(semantics));
}

Match model_match(const Semantics& executive, const Semantics& reference) {
  return {.executive = [executive] { return make_model_oracle(executive); },
          .against = [reference] { return make_model_oracle(reference); },
          .executive_identity = ModelOracle(executive).identity(),
          .against_identity = ModelOracle(reference).identity(),
          .semantics = reference};
}

}  // namespace plexdiff
