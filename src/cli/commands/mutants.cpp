// `plexdiff mutants`: how many seeded faults a campaign or a corpus notices.
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "campaign/mutation_score.hpp"
#include "cli/trial_options.hpp"
#include "store/corpus.hpp"

namespace plexdiff {
namespace {

struct MutantsOptions {
  TrialOptions trial;
  bool from_corpus = false;
  bool list = false;
};

double percentage(std::size_t part, std::size_t whole) {
  return whole == 0 ? 100 : 100 * static_cast<double>(part) / static_cast<double>(whole);
}

void print_every_mutant(const MutantTrial& trial, const MutationScore& score) {
  for (std::size_t i = 0; i < trial.mutants().size(); ++i) {
    const Variant& variant = trial.mutants()[i].variant;
    const MutantResult& result = score.results()[i];
    fmt::print("{}\t{}\t{}\t{}\t{}\n", variant.name, name_of(result.fate()), result.cases_needed, variant.description,
               result.equivalence ? result.equivalence->reason : "");
  }
}

/// For one family, or for all if it is empty.
void print_family_row(const MutantTrial& trial, const MutationScore& score, const std::string& family) {
  EnumMap<Fate, std::size_t> counts{};
  std::vector<std::uint64_t> needed;
  for (std::size_t i = 0; i < trial.mutants().size(); ++i) {
    const MutantResult& result = score.results()[i];
    if (family.empty() || trial.mutants()[i].family == family) {
      ++counts[result.fate()];
      if (result.fate() == Fate::Killed) {
        needed.push_back(result.cases_needed);
      }
    }
  }
  std::ranges::sort(needed);
  fmt::print("{:<20}{:>12}{:>14}{:>12}\n", family.empty() ? "all" : family, fmt::join(counts.items, ""),
             needed.empty() ? 0 : needed[needed.size() / 2], needed.empty() ? 0 : needed.back());
}

void print_score(const MutantTrial& trial, const MutationScore& score) {
  std::vector<std::string> families;
  for (std::size_t i = 0; i < trial.mutants().size(); ++i) {
    const Mutant& mutant = trial.mutants()[i];
    if (score.results()[i].fate() == Fate::Survived) {
      fmt::print("survived  {}: {}\n", mutant.variant.name, mutant.variant.description);
    }
    if (std::ranges::count(families, mutant.family) == 0) {
      families.push_back(mutant.family);
    }
  }
  fmt::print("{}{:<20}{:>12}{:>12}{:>12}{:>12}{:>14}{:>12}\n", score.count(Fate::Survived) > 0 ? "\n" : "", "family",
             "killed", "survived", "equivalent", "argued", "median cases", "most cases");
  for (const std::string& family : families) {
    print_family_row(trial, score, family);
  }
  print_family_row(trial, score, "");
  const std::size_t killed = score.count(Fate::Killed);
  const std::size_t killable = killed + score.count(Fate::Survived);
  fmt::print("\n{} cases kill {} of the {} non-equivalent mutants of {}: {:.1f}%\n", score.cases(), killed, killable,
             trial.semantics().dialect, percentage(killed, killable));
}

/// Says whether there are any.
bool report_wrong_arguments(const MutantTrial& trial, const MutationScore& score) {
  bool any = false;
  for (std::size_t i = 0; i < trial.mutants().size(); ++i) {
    if (const MutantResult& result = score.results()[i]; result.fate() == Fate::Killed && result.equivalence) {
      fmt::print(stderr, "{} is listed as equivalent, but case {} kills it\n", trial.mutants()[i].variant.name,
                 result.cases_needed - 1);
      any = true;
    }
  }
  return any;
}

int score_mutants(const MutantsOptions& options) {
  const Match match = trial_match(options.trial);
  const MutantTrial trial(match.semantics, match.at_most);
  MutationScore score(trial);
  if (options.from_corpus || !options.trial.corpus.empty()) {
    for (const CorpusCase& entry : load_corpus(corpus_folder(options.trial))) {
      score.add(entry.subject);
    }
  } else {
    for_first_cases(*make_source(options.trial.source, options.trial.seed.value_or(1), match),
                    options.trial.cases.value_or(default_trial_cases),
                    [&](std::uint64_t /*number*/, const Case& subject) { score.add(subject); });
  }
  if (options.list) {
    print_every_mutant(trial, score);
  } else {
    print_score(trial, score);
  }
  return report_wrong_arguments(trial, score) ? exit_status::new_finding : exit_status::ok;
}

}  // namespace

void add_mutants_command(Arguments& program) {
  const auto options = std::make_shared<MutantsOptions>();
  Arguments command = program.command("mutants", "Measure how many seeded faults generated cases or a corpus notice");
  add_trial_case_options(command, options->trial);
  command.flag("--from-corpus", options->from_corpus, "Take the cases of the corpus, as --corpus also does");
  add_corpus_option(command, options->trial);
  add_executive_options(command, options->trial.match);
  command.flag(
      "--list", options->list,
      "Print each mutant's name, fate, cases needed, description and reason for equivalence, separated by tabs");
  command.action([options] { return score_mutants(*options); });
}

}  // namespace plexdiff
