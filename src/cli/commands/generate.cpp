// plexdiff generate: writes generated cases to folders.
#include <map>

#include <fmt/format.h>

#include "cli/match_options.hpp"
#include "cli/source_options.hpp"
#include "plan/case_files.hpp"

namespace plexdiff {
namespace {

struct GenerateOptions {
  SourceOptions source;
  MatchOptions match;
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> cases;
  std::string out;
  bool list_unreached = false;
};

std::unique_ptr<CaseSource> source_to_write(const GenerateOptions& options) {
  MatchOptions match = options.match;
  match.executive = match.executive.empty() ? "reference" : match.executive;
  return make_source(options.source, options.seed.value_or(1), make_match(match));
}

/// A case may take the place of one that was generated before. That one's resource file must not stay, since it would
/// be read with the new plan.
void write_generated_case(const Case& subject, const std::filesystem::path& folder) {
  try {
    std::filesystem::remove(folder / resource_file_name);
    write_case(subject, folder);
  } catch (const std::system_error& error) {
    throw InputError(folder.string(), {}, "cannot write the case: " + error.code().message());
  }
}

void print_reached_points(const std::vector<std::string>& points, const std::vector<bool>& reached,
                          bool list_unreached) {
  std::map<std::string, std::pair<std::size_t, std::size_t>> kinds;
  for (std::size_t i = 0; i < points.size(); ++i) {
    auto& [count, total] = kinds[points[i].substr(0, points[i].find(':'))];
    count += reached[i] ? 1U : 0U;
    ++total;
    if (list_unreached && !reached[i]) {
      fmt::print("not reached: {}\n", points[i]);
    }
  }
  for (const auto& [kind, counts] : kinds) {
    fmt::print("{} coverage: {} of {}\n", kind, counts.first, counts.second);
  }
}

int write_generated_cases(const GenerateOptions& options) {
  const std::unique_ptr<CaseSource> source = source_to_write(options);
  const std::vector<std::string> points = source->coverage_points();
  const std::uint64_t wanted = options.cases.value_or(10);
  std::vector<bool> reached(points.size());
  std::uint64_t number = 0;
  std::uint64_t trivial = 0;
  for (std::uint64_t block = 0; number < wanted; ++block) {
    for (const SourcedCase& made :
         source->block(block, std::min<std::uint64_t>(source->block_size(), wanted - number))) {
      const std::filesystem::path folder = std::filesystem::path(options.out) / fmt::format("case-{:06}", number++);
      write_generated_case(made.subject, folder);
      trivial += made.trivial ? 1U : 0U;
      for (const std::uint32_t point : made.coverage) {
        reached[point] = true;
      }
    }
  }
  fmt::print("cases written to {}: {} ({} trivial)\n", options.out, number, trivial);
  print_reached_points(points, reached, options.list_unreached);
  return exit_status::ok;
}

}  // namespace

void add_generate_command(Arguments& program) {
  const auto options = std::make_shared<GenerateOptions>();
  Arguments command = program.command("generate", "Write generated plans and scripts, one case to a folder");
  command.text("--out DIR", options->out, "The folder that gets the cases", Need::Required);
  command.number("--seed N", options->seed, "The same seed and settings give the same cases (default: 1)");
  command.number("--cases N", options->cases, "How many cases to write (default: 10)");
  command.flag("--unreached", options->list_unreached, "List the points of semantic coverage that no case reaches");
  add_source_options(command, options->source);
  add_match_options(command, options->match);
  command.action([options] { return write_generated_cases(*options); });
}

}  // namespace plexdiff
