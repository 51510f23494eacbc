#include "cli/known_findings.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/installation.hpp"
#include "judge/witnesses.hpp"
#include "mutants/catalogue.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "process/scratch.hpp"

namespace plexdiff {
namespace {

std::vector<Case> shipped_witnesses(const KnownFault& fault) {
  std::vector<Case> witnesses;
  for (const char* suffix : {"", "-4-6", "-6-1"}) {
    if (const auto folder = data_folder() / "corpus" / ("finding-" + fault.name + suffix);
        std::filesystem::exists(folder)) {
      witnesses.push_back(load_case_folder(folder));
    }
  }
  return witnesses;
}

Case own_witness(const Expectation& expectation) {
  const ScratchFolder folder;
  folder.fill(expectation.witness);
  Case witness = load_case_folder(folder.path());
  link(witness);
  return witness;
}

void check_entry(const Match& match, const Expectation& expectation) {
  if (!expectation.fault.empty() && match.fault_of(expectation) == nullptr) {
    throw InputError("plexdiff knows no fault " + quoted_text(expectation.fault) + "; docs/findings.md lists them");
  }
  if (!expectation.variant.empty()) {
    with_variants(match.semantics, {expectation.variant}, variants_of(match.catalogue));
  }
  if (!expectation.witness.empty()) {
    own_witness(expectation);
  }
}

Expectations expectations_in(const std::filesystem::path& file, const Match& match) {
  Expectations expectations = read_expectations(read_file(file), file.string());
  for (const Expectation& expectation : expectations) {
    try {
      check_entry(match, expectation);
    } catch (const InputError& error) {
      throw InputError(file.string(), expectation.line, error.what());
    }
  }
  return expectations;
}

/// Those of every file that ships, each once.
Expectations all_shipped(const Match& match) {
  std::vector<std::filesystem::path> files{std::filesystem::directory_iterator(data_folder() / "expectations"), {}};
  std::ranges::sort(files, std::greater{});
  Expectations all;
  for (const std::filesystem::path& file : files) {
    for (Expectation& expectation : file.extension() == ".toml" ? expectations_in(file, match) : Expectations{}) {
      if (std::ranges::count(all, expectation.name, &Expectation::name) == 0) {
        all.push_back(std::move(expectation));
      }
    }
  }
  return all;
}

std::filesystem::path shipped_file(const std::string& kind, const Match& match) {
  return data_folder() / "expectations" / (kind + "-" + match.semantics.dialect + ".toml");
}

/// Another program around NASA's core has the entries of TestExec's file too.
Expectations inherited_by(const std::string& kind, const Match& match) {
  const std::filesystem::path core = shipped_file("testexec", match);
  return kind != "testexec" && std::filesystem::exists(core) ? expectations_in(core, match) : Expectations{};
}

/// Some of the inherited faults lie in TestExec's own code, so it is no news that another program lacks one.
void warn_of_witnesses(Match& match, const Expectations& inherited) {
  std::vector<std::string> fixed;
  std::vector<std::string> failing;
  for (const WitnessResult& result : match.witnesses) {
    if (result.presence == Presence::Fixed && std::ranges::count(inherited, result.name, &Expectation::name) == 0) {
      fixed.push_back(result.name);
    } else if (result.presence == Presence::Otherwise) {
      failing.push_back(result.name);
    }
  }
  if (!failing.empty()) {
    match.warnings.push_back(
        fmt::format("The witnesses of these known faults fail, but not as expected: {}.", fmt::join(failing, ", ")));
  }
  if (!fixed.empty()) {
    match.warnings.push_back(fmt::format("These known faults are fixed in this build, since their witnesses pass: {}.",
                                         fmt::join(fixed, ", ")));
  }
}

}  // namespace

void settle_expectations(Match& match, const ExpectationChoice& choice) {
  const std::string& name = match.executive_identity.name;
  const std::string kind = name.substr(0, name.find(':'));
  const std::filesystem::path shipped = shipped_file(kind, match);
  const bool has_file = !choice.file.empty() || std::filesystem::exists(shipped);
  if (choice.file == "none" || !(has_file || choice.has_nasa_core)) {
    return;
  }
  match.expectations = has_file
                           ? expectations_in(choice.file.empty() ? shipped : std::filesystem::path(choice.file), match)
                           : all_shipped(match);
  const Expectations inherited =
      has_file && choice.file.empty() && choice.has_nasa_core ? inherited_by(kind, match) : Expectations{};
  match.expectations.insert(match.expectations.begin(), inherited.begin(), inherited.end());
  const auto witnesses_of = [&](const Expectation& expectation) {
    const KnownFault* fault = match.fault_of(expectation);
    return !expectation.witness.empty() ? std::vector{own_witness(expectation)}
           : fault != nullptr           ? shipped_witnesses(*fault)
                                        : std::vector<Case>{};
  };
  try_witnesses(match, witnesses_of, has_file ? Listing::ForThisExecutive : Listing::ForOthers);
  if (has_file) {
    return warn_of_witnesses(match, inherited);
  }
  match.warnings.push_back(fmt::format(
      "No expectations ship for this executive as {}. It shows {} of the {} known faults of NASA's executive, "
      "and those count as known; `plexdiff probe` lists them.",
      match.semantics.dialect, match.expectations.size(), match.witnesses.size()));
}

}  // namespace plexdiff
