// plexdiff probe: which dialect an executive has, and which known deviations it shows.
#include <set>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "cli/installation.hpp"
#include "cli/match_options.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "store/finding.hpp"

namespace plexdiff {
namespace {

struct ProbeResult {
  /// For expectations that have no witness.
  std::set<std::string> matched;
  /// The cases whose finding no expectation explains, each with its message.
  std::map<std::string, std::string> unexplained;
  std::size_t cases = 0;
};

/// The corpus has a minimal case for each finding.
ProbeResult try_finding_cases(const Match& match) {
  ProbeResult result;
  Judge judge(match);
  for (const auto& entry : std::filesystem::directory_iterator(data_folder() / "corpus")) {
    const std::string name = entry.path().filename();
    if (!name.starts_with("finding-")) {
      continue;
    }
    const Case subject = load_case_folder(entry.path());
    try {
      const Judgement judgement = judge.judge(subject);
      result.cases += judgement.verdict == Verdict::Inconclusive ? 0 : 1;
      result.matched.insert(judgement.known.begin(), judgement.known.end());
      if (is_finding(judgement.verdict) && judgement.known.empty()) {
        result.unexplained[name] = judgement.message;
      }
    } catch (const InputError&) {
      continue;  // Its script answers a request that this dialect does not make.
    }
  }
  return result;
}

struct ProbeCommand {
  MatchOptions terms;
  std::string format = "text";
  std::string write;

  [[nodiscard]] int run() const {
    MatchOptions options = terms;
    options.tries_all_faults = true;
    const Match match = make_match(options);
    const ProbeResult result = try_finding_cases(match);
    std::set<std::string> shown;
    std::vector<std::string> absent;
    std::string listing;
    for (const WitnessResult& witness : match.witnesses) {
      if (witness.presence == Presence::Shown || result.matched.contains(witness.name)) {
        shown.insert(witness.name);
        listing += fmt::format("  {}: {}\n", witness.name, witness.note);
      } else {
        absent.push_back(witness.name);
      }
    }
    std::string text = fmt::format("executive: {}\ndialect: {}\ndeviations: {} of {} known ones, in {} cases\n{}",
                                   match.executive_identity.name, match.semantics.dialect, shown.size(),
                                   match.witnesses.size(), result.cases, listing);
    for (const auto& [name, message] : result.unexplained) {
      text += fmt::format("not explained, in the corpus case {}: {}\n", name, message);
    }
    const nlohmann::json object{{"executive", match.executive_identity.name},
                                {"dialect", match.semantics.dialect},
                                {"deviations", shown},
                                {"absent", absent},
                                {"unexplained", result.unexplained},
                                {"cases", result.cases}};
    fmt::print("{}",
               format == "json" ? object.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n" : text);
    if (!write.empty()) {
      Expectations kept = match.expectations;
      std::erase_if(kept, [&](const Expectation& expectation) { return !shown.contains(expectation.name); });
      write_file(write, expectations_text(kept));
    }
    if (result.cases == 0) {
      return exit_status::cannot_judge;
    }
    return result.unexplained.empty() ? exit_status::ok : exit_status::new_finding;
  }
};

}  // namespace

void add_probe_command(Arguments& program) {
  const auto options = std::make_shared<ProbeCommand>();
  Arguments command = program.command("probe", "Report an executive's dialect and the known deviations that it shows");
  add_executive_options(command, options->terms);
  command.text("--expect FILE", options->terms.expect,
               "The deviations to look for (default: those that ship for the executive, else all that ship)");
  command.choice("--format FORMAT", options->format, {"text", "json"}, "Of the report (default: text)");
  command.text("--write FILE", options->write, "Save the deviations that it shows as an expectations file");
  command.action([options] { return options->run(); });
}

}  // namespace plexdiff
