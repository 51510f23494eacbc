#include "cli/match_options.hpp"

#include <fmt/format.h>

#include "PLEXDIFF_EXECUTIVES.hpp"
#include "cli/installation.hpp"
#include "cli/known_findings.hpp"
#include "cli/settings.hpp"
#include "judge/probe.hpp"
#include "known_faults/known_faults.hpp"
#include "mutants/catalogue.hpp"
#include "reports/escape.hpp"
#include "store/corpus.hpp"

namespace plexdiff {

#define DECLARE_EXECUTIVE(name) ExecutiveKind name##_executive();
PLEXDIFF_EXECUTIVES(DECLARE_EXECUTIVE)

namespace {

/// The variants of `reference:A,B`; nothing for another executive.
std::optional<std::vector<std::string>> reference_variants(const std::string& executive) {
  if (executive != "reference" && !executive.starts_with("reference:")) {
    return std::nullopt;
  }
  std::vector<std::string> variants;
  for (std::size_t at = executive.find(':'); at != std::string::npos;) {
    const std::size_t end = executive.find(',', at + 1);
    variants.push_back(executive.substr(at + 1, end == std::string::npos ? end : end - at - 1));
    at = end;
  }
  std::erase(variants, "");
  return variants;
}

std::string dialect_of(Oracle& executive, Match& match) {
  if (!match.executive_identity.dialect.empty()) {
    return match.executive_identity.dialect;
  }
  const DialectProbe probe = probe_dialect(executive);
  if (probe.agreeing < probe.cases) {
    match.warnings.push_back(fmt::format("{} matches no dialect in full; taking {}. --dialect chooses another.",
                                         match.executive_identity.name, probe.dialect));
  }
  return probe.dialect;
}

std::vector<Case> shipped_cases() {
  std::vector<Case> cases;
  for (CorpusCase& entry : load_corpus(data_folder() / "corpus")) {
    cases.push_back(std::move(entry.subject));
  }
  return cases;
}

/// The path of a program stands for the kind of executive that has its name.
std::string with_prefix(const std::string& executive) {
  const bool is_path = executive.find('/') < executive.find(':') || executive == "TestExec";
  return is_path ? "testexec:" + executive : executive;
}

}  // namespace

void add_executive_options(Arguments& command, MatchOptions& options) {
  command.text("--executive E", options.executive,
               "reference[:VARIANT,...], testexec[:PATH], universal-exec[:PREFIX], maude[:VARIANT,...], plexil-v:DIR "
               "or command:PROGRAM ARG...");
  command.text("--dialect D", options.dialect,
               "paper, plexil-4.6, plexil-6.0 or plexil-6.1 (default: the executive's, else the newest)");
  command.duration("--timeout TIME", options.timeout, "For one run of an executive (default: 5s)");
  command.text("--config FILE", options.config, "Defaults and named executives, or none (default: ./plexdiff.toml)");
}

void add_match_options(Arguments& command, MatchOptions& options) {
  add_executive_options(command, options);
  command.text("--against E", options.against, "What the executive is compared with (default: reference)");
  command.text("--expect FILE", options.expect, "Known findings, or none (default: those that ship for the executive)");
  command.choice("--level LEVEL", options.level, {"micro", "macro", "outputs"},
                 "How finely to compare (default: as finely as both executives show)");
}

OracleSettings oracle_settings(const MatchOptions& options) {
  OracleSettings settings{.dialect = options.dialect, .plexdiff = own_program(), .data_folder = data_folder()};
  settings.timeout = options.timeout.value_or(settings.timeout);
  if (!options.dialect.empty()) {
    settings.dialect = make_semantics(options.dialect).dialect;
  }
  return settings;
}

ExecutiveKind executive_kind(const std::string& executive) {
  const std::string name = with_prefix(executive);
  std::string prefixes;
#define LIST_EXECUTIVE(name) name##_executive(),
  for (const ExecutiveKind& kind : {PLEXDIFF_EXECUTIVES(LIST_EXECUTIVE)}) {
    if (kind.prefix == name.substr(0, name.find(':'))) {
      return kind;
    }
    prefixes += (prefixes.empty() ? "" : ", ") + kind.prefix;
  }
  throw InputError("there is no executive " + quoted_text(executive) + "; its name must begin with one of " + prefixes);
}

OracleFactory oracle_factory(const std::string& executive, const OracleSettings& settings) {
  const std::string name = with_prefix(executive);
  const std::size_t colon = name.find(':');
  return [kind = executive_kind(name), argument = colon == std::string::npos ? "" : name.substr(colon + 1), settings] {
    return kind.make(argument, settings);
  };
}

Match make_match(const MatchOptions& given) {
  const MatchOptions options = with_settings(given);
  if (options.executive.empty()) {
    throw InputError("--executive is required");
  }
  OracleSettings settings = oracle_settings(options);
  Match match{.executive = oracle_factory(options.executive, settings)};
  const std::unique_ptr<Oracle> executive = match.executive();
  match.executive_identity = executive->identity();
  if (settings.dialect.empty()) {
    settings.dialect = dialect_of(*executive, match);
  }
  const std::string against = options.against.empty() ? "reference" : options.against;
  const auto variants = reference_variants(against);
  match.against = oracle_factory(against, settings);
  match.against_identity = match.against()->identity();
  match.against_reference = variants.has_value();
  match.catalogue = known_faults();
  match.trial_cases = shipped_cases;
  match.semantics =
      make_semantics(settings.dialect, variants.value_or(std::vector<std::string>{}), variants_of(match.catalogue));
  match.at_most.level = parse_enum<Level>(options.level).value_or(Level::Micro);
  settle_expectations(match,
                      {options.expect, given.tries_all_faults || executive_kind(options.executive).has_nasa_core});
  for (const std::string& warning : match.warnings) {
    fmt::print(stderr, "plexdiff: {}\n", visible_line(warning));
  }
  return match;
}

int status_of(const Judgement& judgement) {
  if (judgement.verdict == Verdict::Inconclusive) {
    return exit_status::cannot_judge;
  }
  return is_finding(judgement.verdict) && judgement.known.empty() ? exit_status::new_finding : exit_status::ok;
}

}  // namespace plexdiff
