#include "cli/suite_pairs.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

#include "plan/error.hpp"
#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

using FilesByName = std::map<std::string, std::filesystem::path>;

/// Of files with one name, that with the earliest of the endings counts.
FilesByName files_by_name(const std::filesystem::path& folder, std::initializer_list<std::string_view> endings) {
  FilesByName files;
  for (const std::string_view ending : endings) {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(folder, absent)) {
      if (entry.path().extension() == ending && entry.is_regular_file()) {
        files.emplace(entry.path().stem(), entry.path());
      }
    }
  }
  return files;
}

std::filesystem::path subfolder_or_itself(const std::filesystem::path& folder, const char* name) {
  if (std::error_code error; !std::filesystem::is_directory(folder, error)) {
    throw InputError(folder.string(), {}, "there is no such folder");
  }
  return std::filesystem::is_directory(folder / name) ? folder / name : folder;
}

std::set<std::string> words_of_driver(const std::filesystem::path& driver) {
  std::string text = read_file(driver);
  std::ranges::replace_if(
      text, [](char letter) { return std::string_view("'\"=;").find(letter) != std::string_view::npos; }, ' ');
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

/// Upstream keeps the expected output of a run as `valid/RUN_PLAN_SCRIPT-script.valid`.
std::set<std::pair<std::string, std::string>> recorded_pairs(const std::filesystem::path& folder,
                                                             const FilesByName& plans, const FilesByName& scripts) {
  std::set<std::pair<std::string, std::string>> pairs;
  for (const auto& [stem, file] : files_by_name(folder / "valid", {".valid"})) {
    for (std::size_t split = stem.find('_', 4);
         stem.starts_with("RUN_") && stem.ends_with("-script") && split != std::string::npos;
         split = stem.find('_', split + 1)) {
      const std::string plan = stem.substr(4, split - 4);
      const std::string script = stem.substr(split + 1, stem.rfind('-') - split - 1);
      if (plans.contains(plan) && scripts.contains(script)) {
        pairs.emplace(plan, script);
      }
    }
  }
  return pairs;
}

}  // namespace

std::string SuitePair::name() const {
  const std::string own = (must_be_refused ? "parser-tests/" : "") + plan.stem().string();
  return script && script->stem() != plan.stem() ? own + "+" + script->stem().string() : own;
}

SuiteLayout read_suite_layout(const std::filesystem::path& folder) {
  SuiteLayout layout{subfolder_or_itself(folder, "plans")};
  const FilesByName plans = files_by_name(layout.plan_folder, {".plx", ".plp", ".ple"});
  FilesByName scripts = files_by_name(subfolder_or_itself(folder, "scripts"), {".psx", ".pst"});
  scripts.merge(files_by_name(layout.plan_folder, {".psx", ".pst"}));
  if (plans.empty()) {
    throw InputError(layout.plan_folder.string(), {}, "found no .plx, .ple or .plp file in this folder");
  }
  const bool has_driver = std::filesystem::is_regular_file(folder / "run-tests");
  const std::set<std::string> named = has_driver ? words_of_driver(folder / "run-tests") : std::set<std::string>{};
  const auto recorded = recorded_pairs(folder, plans, scripts);
  FilesByName loose = scripts;
  loose.erase("empty");
  for (const auto& [name, plan] : plans) {
    const bool spare = has_driver && !named.contains(name);
    const std::size_t before = layout.pairs.size();
    for (const auto& [script_name, script] : scripts) {
      if (script_name == name || recorded.contains({name, script_name})) {
        layout.pairs.push_back({plan, script_name == "empty" ? std::nullopt : std::optional(script), false, spare});
        loose.erase(script_name);
      }
    }
    if (layout.pairs.size() == before) {
      layout.pairs.push_back({plan, std::nullopt, false, spare});
    }
  }
  for (const auto& [name, plan] : files_by_name(layout.plan_folder / "parser-tests", {".plx"})) {
    layout.pairs.push_back({plan, std::nullopt, true});
  }
  for (const auto& [name, script] : loose) {
    layout.loose_scripts.push_back(script);
  }
  return layout;
}

SuiteLayout read_suite_pairs(const std::filesystem::path& folder, const std::filesystem::path& file) {
  SuiteLayout layout{subfolder_or_itself(folder, "plans")};
  std::istringstream lines(decode_text(read_file(file), file.string()));
  Line line;
  for (std::string text; std::getline(lines, text);) {
    ++line.number;
    std::istringstream stream(text.substr(0, text.find('#')));
    const std::vector<std::string> words{std::istream_iterator<std::string>(stream), {}};
    if (words.size() > 2) {
      throw InputError(file.string(), line, "found more than two words, expected a plan and perhaps a script");
    }
    if (!words.empty()) {
      layout.pairs.push_back({folder / words[0], words.size() > 1 ? std::optional(folder / words[1]) : std::nullopt});
    }
  }
  if (layout.pairs.empty()) {
    throw InputError(file.string(), {}, "it names no plan");
  }
  return layout;
}

}  // namespace plexdiff
