#include "cli/source_options.hpp"

#include <algorithm>
#include <iostream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/installation.hpp"
#include "generators/source.hpp"
#include "plan/case_files.hpp"

namespace plexdiff {
namespace {

std::vector<std::filesystem::path> files_below(const std::filesystem::path& folder, std::string_view extension) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().extension() == extension) {
      files.push_back(entry->path());
    }
  }
  if (error) {
    throw InputError(folder.string(), {}, "cannot read the folder: " + error.message());
  }
  std::ranges::sort(files);
  return files;
}

Profile named_profile(const std::string& name) {
  if (name.ends_with(".toml") || name.find('/') != std::string::npos) {
    return load_profile(name);
  }
  std::vector<std::string> shipped;
  for (const std::filesystem::path& file : files_below(data_folder() / "generators" / "profiles", ".toml")) {
    if (file.stem() == name) {
      return load_profile(file);
    }
    shipped.push_back(file.stem().string());
  }
  throw InputError(
      fmt::format("--profile: found \"{}\", expected a .toml file or one of {}", name, fmt::join(shipped, ", ")));
}

/// A folder of real plans also holds libraries that cannot run alone, so a plan that is refused is only reported.
std::vector<Case> seed_cases(const SourceOptions& options) {
  std::vector<Case> seeds;
  for (const std::filesystem::path& file : files_below(options.seeds, ".plx")) {
    CaseOptions seed = options.plan;
    seed.plan = file.string();
    seed.library_folders.push_back(options.seeds);
    try {
      seeds.push_back(load_user_case(seed));
    } catch (const InputError& error) {
      std::cerr << "plexdiff: not used as a seed: " << error.what() << '\n';
    }
  }
  if (seeds.empty()) {
    throw InputError(options.seeds, {}, "found no valid .plx file in this folder");
  }
  return seeds;
}

void check_source_options(const SourceOptions& options) {
  const CaseOptions& plan = options.plan;
  if (!plan.plan.empty() && (!options.seeds.empty() || options.nodes)) {
    throw InputError("--plan keeps the plan as it is, so it goes with neither --seeds nor --nodes");
  }
  const bool for_plans = !plan.libraries.empty() || !plan.library_folders.empty() || !plan.resources.empty();
  if (for_plans && plan.plan.empty() && options.seeds.empty()) {
    throw InputError("-l, -L and -r need --plan or --seeds");
  }
  const bool steers = !plan.script.empty() || !options.mission.ranges.empty() || options.mission.spread_arrays;
  if (steers && (plan.plan.empty() || options.unguided || !options.profile.empty())) {
    throw InputError(
        "--script, --ranges and --spread-arrays need --plan, and go with neither --profile nor --unguided");
  }
  if (options.nodes && (*options.nodes < 1 || *options.nodes > Profile::most_nodes)) {
    throw InputError(
        fmt::format("--nodes: found {}, expected a number from 1 to {}", *options.nodes, Profile::most_nodes));
  }
}

/// With a profile, or unguided, the scripts are those that a generated plan would get.
std::unique_ptr<CaseSource> source_for_plan(const SourceOptions& options, GeneratorSettings generator,
                                            const Match* upgrade) {
  MissionSettings settings = mission_settings(options.plan, options.mission);
  settings.seed = generator.seed;
  settings.language = generator.language;
  settings.model = generator.model;
  settings.faults = generator.faults;
  settings.notation = generator.notation;
  if (upgrade != nullptr) {
    std::tie(settings.old_dialect, settings.new_dialect) = dialects_of(*upgrade);
  }
  if (options.unguided || !options.profile.empty()) {
    generator.plan = settings.subject;
    settings.scripts = make_case_source(std::move(generator));
  }
  return make_mission(std::move(settings));
}

}  // namespace

void add_source_options(Arguments& command, SourceOptions& options) {
  command.text("--profile NAME|FILE", options.profile, "What cases are made of: a shipped profile or a .toml file");
  command.number("--nodes N", options.nodes, "The mean number of nodes in a case, instead of the profile's");
  command.flag("--unguided", options.unguided, "Plain random generation, without the techniques that guide it");
  command.text("--seeds DIR", options.seeds, "Make half of the cases by mutating the .plx plans below this folder");
  command.text("--plan FILE", options.plan.plan, "Keep this plan and generate only scripts");
  add_library_options(command, options.plan);
  add_mission_options(command, options.plan, options.mission);
}

std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Match& match) {
  SourceOptions sized = options;
  if (!options.nodes && options.profile.empty() && options.plan.plan.empty()) {
    for (const Identity* side : {&match.executive_identity, &match.against_identity}) {
      if (const std::optional<std::uint64_t> most = executive_kind(side->name).nodes) {
        sized.nodes = std::min(*most, sized.nodes.value_or(*most));
      }
    }
  }
  return make_source(sized,
                     {.seed = seed,
                      .language = match.language(),
                      .model = match.model(),
                      .faults = match.faults(),
                      .notation = match.executive_identity.shows.notation,
                      .varies_interface = match.varies_interface()},
                     &match);
}

std::unique_ptr<CaseSource> make_source(const SourceOptions& options, std::uint64_t seed, const Language& language,
                                        Semantics model) {
  return make_source(options, {.seed = seed, .language = language, .model = std::move(model)});
}

std::unique_ptr<CaseSource> make_source(const SourceOptions& options, GeneratorSettings settings,
                                        const Match* upgrade) {
  check_source_options(options);
  if (!options.profile.empty()) {
    settings.profile = named_profile(options.profile);
  }
  settings.profile.nodes = options.nodes.value_or(settings.profile.nodes);
  if (options.unguided) {
    settings.profile.techniques = {};
  }
  if (!options.seeds.empty()) {
    settings.seeds = seed_cases(options);
  }
  return options.plan.plan.empty() ? make_case_source(std::move(settings))
                                   : source_for_plan(options, std::move(settings), upgrade);
}

}  // namespace plexdiff
