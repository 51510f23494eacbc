// NASA's PLEXIL-V as an executive.
#include "plexil_v/plexil_v_oracle.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "maude/session.hpp"
#include "maude/short_run.hpp"
#include "plan/case_files.hpp"
#include "plexil_v/capabilities.hpp"
#include "plexil_v/output.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"

namespace plexdiff {
namespace {

/// A generous size for what it prints about one event, and for the state that it prints last.
constexpr std::size_t bytes_for_an_event = 1000;
constexpr std::size_t bytes_for_the_result = std::size_t{4} << 20U;

std::filesystem::path semantics_in(const std::filesystem::path& checkout) {
  std::filesystem::path file = checkout / "semantics" / "src" / "plexil-v.maude";
  if (!std::filesystem::is_regular_file(file)) {
    throw CannotStart(
        fmt::format("{} is not a checkout of PLEXIL-V: it has no semantics/src/plexil-v.maude", checkout.string()));
  }
  return file;
}

std::filesystem::path translator(const std::filesystem::path& checkout, const std::string& name) {
  for (const std::string& candidate : {(checkout / "bin" / name).string(), name}) {
    if (const auto found = find_program(candidate)) {
      return *found;
    }
  }
  throw CannotStart(fmt::format("PLEXIL-V's {} is neither in {} nor on PATH; its README says how to install it", name,
                                (checkout / "bin").string()));
}

class PlexilVOracle final : public Oracle {
 public:
  PlexilVOracle(const std::string& checkout, OracleSettings settings)
      : checkout_(std::filesystem::absolute(checkout).lexically_normal()),
        semantics_(semantics_in(checkout_)),
        plan_translator_(translator(checkout_, "plx2maude")),
        script_translator_(translator(checkout_, "psx2maude")),
        settings_(std::move(settings)),
        maude_(semantics_, plexil_v_module(), settings_) {}

  Identity identity() override {
    // A broken installation would otherwise make every case inconclusive, without a word.
    Case trivial;
    trivial.plan.root.id = "Root";
    if (const OracleRun probe = run({trivial, link(trivial), case_files(trivial), 100, 10});
        probe.status != RunStatus::Completed) {
      throw CannotStart(
          fmt::format("PLEXIL-V cannot run a plan of one node: {}\n{}", probe.message, probe.log.substr(0, 400)));
    }
    return {"plexil-v:" + checkout_.string(),
            semantics_.parent_path() / "reductions" / "atomic.maude",
            "PLEXIL-V on Maude " + maude_version(),
            "plexil-6.0",
            plexil_v_language(),
            plexil_v_visibility()};
  }

  OracleRun run(const Job& job) override {
    OracleRun refusal;
    refusal.trace.shows = plexil_v_visibility();
    if (const std::string obstacle = plexil_v_obstacle(job.subject, job.program); !obstacle.empty()) {
      return cut_short(std::move(refusal), RunStatus::Unsupported, "PLEXIL-V cannot be given " + obstacle);
    }
    // plx2maude reads every plan beside the one that it is given, so the folder holds this case alone.
    folder_.fill(job.files);
    std::vector<std::string> terms;
    for (const auto& [program, file] :
         {std::pair(plan_translator_, plan_file_name), std::pair(script_translator_, script_file_name)}) {
      const ChildResult result = translate(program, file, job);
      const std::string name = program.filename().string();
      refusal.log = result.out + result.err;
      if (result.end == ChildEnd::TimedOut) {
        return cut_short(std::move(refusal), name, result);
      }
      std::optional<std::string> term = translated_term(result);
      if (!term) {
        return cut_short(std::move(refusal), RunStatus::Unsupported, name + " cannot translate the case");
      }
      terms.push_back(std::move(*term));
    }
    const std::size_t events = std::min(job.event_limit, settings_.output_bytes / bytes_for_an_event);
    const ChildLimits limits{job.time_limit(settings_.timeout), 0, bytes_for_the_result + events * bytes_for_an_event};
    return read_plexil_v_run(maude_.ask(plexil_v_command(terms[0], terms[1]), limits), job.program);
  }

 private:
  [[nodiscard]] ChildResult translate(const std::filesystem::path& program, std::string_view file,
                                      const Job& job) const {
    try {
      // Haskell's runtime reserves more address space than any limit allows.
      return run_child({program, {std::string(file)}, folder_.path()},
                       {job.time_limit(settings_.timeout), 0, settings_.output_bytes});
    } catch (const LaunchError& error) {
      throw CannotStart(error.what());
    }
  }

  std::filesystem::path checkout_;
  std::filesystem::path semantics_;
  std::filesystem::path plan_translator_;
  std::filesystem::path script_translator_;
  OracleSettings settings_;
  KeptMaude maude_;
  ScratchFolder folder_;
};

}  // namespace

std::unique_ptr<Oracle> make_plexil_v_oracle(const std::string& checkout, const OracleSettings& settings) {
  if (checkout.empty()) {
    throw InputError("plexil-v needs the folder of a checkout, as in --executive plexil-v:DIR");
  }
  return std::make_unique<PlexilVOracle>(checkout, settings);
}

}  // namespace plexdiff
