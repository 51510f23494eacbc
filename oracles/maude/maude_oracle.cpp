// The rewrite theory as an executive.
#include "maude/maude_oracle.hpp"

#include <fmt/format.h>

#include "maude/encoding.hpp"
#include "maude/reply.hpp"
#include "maude/session.hpp"
#include "maude/short_run.hpp"

namespace plexdiff {
namespace {

class MaudeOracle final : public Oracle {
 public:
  MaudeOracle(std::string_view variants, OracleSettings settings)
      : name_(variants.empty() ? "maude" : fmt::format("maude:{}", variants)),
        settings_(std::move(settings)),
        theory_(choose_theory(variants, settings_)),
        language_(theory_.language()),
        maude_(theory_.main_file(), fmt::format("mod CASE is including PLEXIL-RUN . {} endm\n", theory_.imports()),
               settings_) {}

  Identity identity() override {
    return {name_, theory_.folder / (theory_.dialect == "paper" ? "rules-paper.maude" : "rules-plexil-6.maude"),
            "Maude " + maude_version(), theory_.dialect, language_};
  }

  OracleRun run(const Job& job) override {
    std::string command;
    try {
      if (const std::string missing = missing_parts(language_of(job.subject), language_); !missing.empty()) {
        throw OutsideTheory(missing);
      }
      command = fmt::format("rewrite in CASE : run({}, {}, {}) .\n",
                            ProgramEncoder(job.program, ObjectNames::Numbered).plan(spent_by_node(job.program, {})),
                            maude_script(job.subject.script), job.event_limit);
    } catch (const OutsideTheory& error) {
      return cut_short({}, RunStatus::Unsupported, fmt::format("the Maude theory lacks {}", error.what()));
    }
    return read_maude_reply(maude_.ask(command, {job.time_limit(settings_.timeout), 0, settings_.output_bytes}),
                            job.program);
  }

 private:
  std::string name_;
  OracleSettings settings_;
  Theory theory_;
  Language language_;
  KeptMaude maude_;
};

}  // namespace

std::unique_ptr<Oracle> make_maude_oracle(std::string_view variants, const OracleSettings& settings) {
  return std::make_unique<MaudeOracle>(variants, settings);
}

}  // namespace plexdiff
