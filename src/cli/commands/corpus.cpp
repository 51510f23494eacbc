// `plexdiff corpus`: keeps a conformance corpus, and checks executives against it.
#include "store/corpus.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "campaign/corpus_growth.hpp"
#include "cli/campaign_output.hpp"
#include "cli/corpus_check.hpp"
#include "cli/trial_options.hpp"
#include "plan/walk.hpp"
#include "process/cancellation.hpp"
#include "reports/escape.hpp"
#include "store/corpus_cover.hpp"
#include "store/finding.hpp"

namespace plexdiff {
namespace {

struct CorpusOptions {
  TrialOptions trial;
  CaseOptions subject;
  std::string name;
  std::string about;
  std::string origin;
  bool keep = false;
  bool dry_run = false;
  std::string junit;
  std::optional<std::uint64_t> min_compared;
};

/// A corpus that cases are added to need not exist yet.
std::vector<CorpusCase> load_corpus_if_any(const std::filesystem::path& folder) {
  return std::filesystem::exists(folder) ? load_corpus(folder) : std::vector<CorpusCase>{};
}

CorpusCase corpus_case_of_finding(const std::filesystem::path& folder) {
  const Finding finding = load_finding(folder);
  const FindingRecord& record = finding.record;
  return {.name = case_name_from("finding-" + record.id),
          .about = record.explanations.empty() ? record.message
                                               : "Fails an executive that " + record.explanations.front().words + ".",
          .origin = fmt::format("the finding {}, under {}", record.id, finding.terms.dialect),
          .keep = true,
          .subject = finding.subject};
}

CorpusCase corpus_case_to_add(const CorpusOptions& options) {
  const std::filesystem::path given = options.subject.plan;
  if (std::filesystem::exists(given / finding_file_name)) {
    return corpus_case_of_finding(given);
  }
  Case subject = load_user_case(options.subject);
  std::string name = case_name_from(subject.plan.root.id);
  return {.name = std::move(name),
          .origin = "added from " + std::filesystem::canonical(given).filename().string(),
          .subject = std::move(subject)};
}

int add_to_corpus(const CorpusOptions& options) {
  if (!options.name.empty() && options.name != case_name_from(options.name)) {
    throw InputError(fmt::format("--name takes lower-case letters, digits and single dashes, as in \"{}\"",
                                 case_name_from(options.name)));
  }
  const std::filesystem::path folder = corpus_folder(options.trial);
  const std::vector<CorpusCase> corpus = load_corpus_if_any(folder);
  CorpusCase entry = corpus_case_to_add(options);
  if (const auto same = std::ranges::find(corpus, entry.subject, &CorpusCase::subject); same != corpus.end()) {
    fmt::print("already in the corpus as {}\n", visible_line(same->name));
    return exit_status::ok;
  }
  entry.name = unused_case_name(corpus, options.name.empty() ? entry.name : options.name);
  if (!options.name.empty() && entry.name != options.name) {
    throw InputError(fmt::format("the corpus has another case called {}; choose another --name", options.name));
  }
  entry.about = options.about.empty() ? entry.about : options.about;
  entry.origin = options.origin.empty() ? entry.origin : options.origin;
  entry.keep = entry.keep || options.keep;
  derive_from_reference(entry);
  save_corpus_case(entry, folder);
  fmt::print("added {}\n", entry.name);
  return exit_status::ok;
}

int list_corpus(const CorpusOptions& options) {
  for (const CorpusCase& entry : load_corpus(corpus_folder(options.trial))) {
    fmt::print("{}\t{}\t{}\t{}\n", visible_line(entry.name), node_count(entry.subject),
               visible_line(fmt::format("{}", fmt::join(entry.features, ","))), visible_line(entry.about));
  }
  return exit_status::ok;
}

int run_corpus_check(const CorpusOptions& options) {
  cancel_on_signals();
  const std::vector<CorpusCase> corpus = load_corpus(corpus_folder(options.trial));
  MatchOptions match = options.trial.match;
  match.executive = match.executive.empty() ? "reference" : match.executive;
  return check_corpus(corpus, make_match(match), options.junit, min_compared_of(options.min_compared));
}

int minimize_corpus(const CorpusOptions& options) {
  const std::filesystem::path folder = corpus_folder(options.trial);
  const std::vector<CorpusCase> corpus = load_corpus(folder);
  std::vector<MutantTrial> trials;
  for (const Dialect& dialect : dialects()) {
    trials.emplace_back(make_semantics(dialect.name));
  }
  if (!options.trial.match.executive.empty()) {
    const Match match = trial_match(options.trial);
    trials.emplace_back(match.semantics, match.at_most);
  }
  const std::vector<std::size_t> redundant = redundant_cases(corpus, trials);
  for (const std::size_t position : redundant) {
    if (!options.dry_run) {
      remove_corpus_case(corpus[position], folder);
    }
    fmt::print("{} {}\n", options.dry_run ? "would remove" : "removed", visible_line(corpus[position].name));
  }
  fmt::print("{} of {} cases are needed\n", corpus.size() - redundant.size(), corpus.size());
  return exit_status::ok;
}

int grow_corpus(const CorpusOptions& options) {
  const std::filesystem::path folder = corpus_folder(options.trial);
  std::vector<CorpusCase> corpus = load_corpus_if_any(folder);
  const Match match = trial_match(options.trial);
  const MutantTrial trial(match.semantics, match.at_most);
  const std::uint64_t seed = options.trial.seed.value_or(1);
  CorpusGrowth growth(corpus, trial, match.language());
  std::size_t saved = corpus.size();
  const auto harvest = [&](std::uint64_t number, const Case& subject) {
    growth.harvest(subject,
                   fmt::format("generated for {} with seed {} as case {}", match.semantics.dialect, seed, number));
    for (; saved < corpus.size(); ++saved) {
      save_corpus_case(corpus[saved], folder);
      fmt::print("added {}\n", corpus[saved].name);
    }
  };
  for_first_cases(*make_source(options.trial.source, seed, match), options.trial.cases.value_or(default_trial_cases),
                  harvest);
  fmt::print("{} cases kill {} mutants of {}, and {} survive\n", corpus.size(), growth.score().count(Fate::Killed),
             match.semantics.dialect, growth.score().count(Fate::Survived));
  return exit_status::ok;
}

int refresh_corpus(const CorpusOptions& options) {
  const std::filesystem::path folder = corpus_folder(options.trial);
  std::vector<CorpusCase> corpus = load_corpus(folder);
  std::ranges::for_each(corpus, derive_from_reference);
  for (const CorpusCase& entry : corpus) {
    if (save_corpus_case(entry, folder)) {
      fmt::print("renewed {}\n", visible_line(entry.name));
    }
  }
  return exit_status::ok;
}

}  // namespace

void add_corpus_command(Arguments& program) {
  const auto options = std::make_shared<CorpusOptions>();
  Arguments corpus = program.command("corpus", "Keep a conformance corpus, and check an executive against it");
  const auto subcommand = [&](const std::string& name, const std::string& summary, int (*run)(const CorpusOptions&)) {
    Arguments command = corpus.command(name, summary);
    add_corpus_option(command, options->trial);
    command.action([options, run] { return run(*options); });
    return command;
  };

  Arguments add = subcommand("add", "Add a plan and script, or a finding's folder", add_to_corpus);
  add_case_options(add, options->subject);
  add.text("--name NAME", options->name, "The name of the case; by default from the finding or the root node");
  add.text("--about TEXT", options->about, "What the case tests");
  add.text("--origin TEXT", options->origin, "Where the case came from");
  add.flag("--keep", options->keep, "Never let `minimize` remove it; a finding is always kept");

  subcommand("list", "Print each case's name, nodes, features and purpose, separated by tabs", list_corpus);

  Arguments check =
      subcommand("check", "Run every case on an executive, and print a table by feature", run_corpus_check);
  add_match_options(check, options->trial.match);
  add_min_compared_option(check, options->min_compared);
  check.text("--junit FILE", options->junit, "Also write the results as JUnit XML");

  Arguments minimize =
      subcommand("minimize", "Remove the cases that add no rule, feature or killed mutant", minimize_corpus);
  add_executive_options(minimize, options->trial.match);
  minimize.flag("--dry-run", options->dry_run, "Only say which would be removed");

  Arguments grow =
      subcommand("grow", "Generate and shrink a case for each mutant that survives the corpus", grow_corpus);
  add_executive_options(grow, options->trial.match);
  add_trial_case_options(grow, options->trial);

  subcommand("refresh", "Renew the expected traces and rules from the present reference", refresh_corpus);
}

}  // namespace plexdiff
