// `suite`: every plan of a regression folder, each with its script.
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/case_options.hpp"
#include "cli/match_options.hpp"
#include "cli/plexil_compiler.hpp"
#include "cli/suite_pairs.hpp"
#include "plan/case_files.hpp"
#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "reports/escape.hpp"
#include "reports/junit.hpp"
#include "reports/terminal.hpp"
#include "reports/wording.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

enum class SuiteResult : std::uint8_t { Agree, Known, Refused, New, BadInput, Inconclusive, NotRun };
template <>
struct Spelling<SuiteResult> {
  static constexpr auto names = spellings("agree", "known", "refused", "new", "bad-input", "inconclusive", "not-run");
};

namespace {

struct SuiteOptions {
  std::string folder;
  CaseOptions files;
  MatchOptions match;
  std::string pairs;
  std::string junit;
};

struct SuiteRow {
  std::string name;
  SuiteResult result = SuiteResult::Agree;
  std::string message;
  std::string details;
  std::size_t transitions = 0;
};

class Suite {
 public:
  Suite(const SuiteOptions& options, SuiteLayout layout, const Match& match)
      : layout_(std::move(layout)),
        files_(options.files),
        match_(match),
        judge_(match),
        compiler_(files_.include_folders) {
    files_.library_folders.push_back(layout_.plan_folder);
    if (const auto resources = std::filesystem::path(options.folder) / resource_file_name;
        files_.resources.empty() && std::filesystem::exists(resources)) {
      files_.resources = resources;
    }
  }

  std::vector<SuiteRow> run() {
    read_plans();
    std::vector<SuiteRow> rows;
    for (const std::filesystem::path& script : layout_.loose_scripts) {
      if (!pair_by_content(script)) {
        rows.push_back({script.filename(), SuiteResult::NotRun, "no plan has this script's name, and it moves none"});
      }
    }
    for (const SuitePair& pair : layout_.pairs) {
      rows.push_back(pair.must_be_refused ? check_refusal(pair) : compare(pair));
    }
    std::ranges::stable_sort(rows, {}, &SuiteRow::name);
    return rows;
  }

 private:
  Case read(const SuitePair& pair) {
    CaseOptions files = files_;
    files.plan = pair.plan;
    files.script = pair.script.value_or("");
    return read_user_case(files, compiler_);
  }

  /// Notes the libraries, and the plans that can run alone.
  void read_plans() {
    for (const SuitePair& pair : layout_.pairs) {
      try {
        const Case subject = pair.must_be_refused ? Case{} : read({pair.plan});
        for (const Plan& library : subject.libraries) {
          libraries_.insert(library.root.id);
        }
        if (!pair.must_be_refused) {
          programs_.emplace(pair.plan, link(subject));
        }
      } catch (const InputError&) {
        // The plan's own row says why.
      }
    }
  }

  /// Gives the script to the plan that it takes furthest beyond what an empty script does, among those that request all
  /// that it answers.
  bool pair_by_content(const std::filesystem::path& file) {
    constexpr RunOptions bounded{.event_limit = 20'000};
    Script script;
    try {
      script = read_script(is_source_file(file) ? compiler_.compile(file) : read_file(file), file.string());
    } catch (const InputError&) {
      return false;
    }
    std::optional<std::filesystem::path> best;
    std::size_t best_gain = 0;
    for (const auto& [plan, program] : programs_) {
      const Trace with = execute(program, script, match_.semantics, bounded);
      const std::size_t without = execute(program, {}, match_.semantics, bounded).events.size();
      if (with.ending == Ending::Quiescent && with.events.size() > without + best_gain) {
        best = plan;
        best_gain = with.events.size() - without;
      }
    }
    if (best) {
      layout_.pairs.push_back({*best, file});
    }
    return best.has_value();
  }

  SuiteRow compare(const SuitePair& pair) {
    SuiteRow row{pair.name()};
    try {
      const Judgement judgement = judge_.judge(read(pair));
      const int status = status_of(judgement);
      row.transitions = judgement.transitions;
      row.result = status == exit_status::new_finding    ? SuiteResult::New
                   : status == exit_status::cannot_judge ? SuiteResult::Inconclusive
                   : is_finding(judgement.verdict)       ? SuiteResult::Known
                                                         : SuiteResult::Agree;
      if (row.result != SuiteResult::Agree) {
        row.message =
            row.result == SuiteResult::Known ? fmt::format("{}", fmt::join(judgement.known, ", ")) : judgement.message;
        row.details = judgement_text(judgement, match_.against_identity.name, match_.executive_identity.name, false);
      }
    } catch (const InputError& error) {
      const bool is_library = !pair.script && libraries_.contains(pair.plan.stem());
      row.result = is_library || pair.spare ? SuiteResult::NotRun : SuiteResult::BadInput;
      row.message = is_library ? "a library that cannot run alone" : error.what();
    }
    return row;
  }

  /// Both plexdiff and the executive have to refuse the plan.
  SuiteRow check_refusal(const SuitePair& pair) {
    std::string cause;
    try {
      link(load_case({.plan = pair.plan}));
    } catch (const InputError& error) {
      cause = error.what();
    }
    const Case stand_in{.plan = {.root = {.id = "Root"}}};
    std::map<std::string, std::string> files = case_files(stand_in);
    files[std::string(plan_file_name)] = read_file(pair.plan);
    const OracleRun run = match_.executive()->run({stand_in, link(stand_in), files});
    if (run.status == RunStatus::Unsupported) {
      return {pair.name(), SuiteResult::Inconclusive, run.message};
    }
    if (run.status != RunStatus::Rejected) {
      const std::string how = run.status == RunStatus::Crashed ? ": it " + run.message : "";
      return {pair.name(), SuiteResult::New, "the executive does not refuse it" + how, cause};
    }
    return cause.empty() ? SuiteRow{pair.name(), SuiteResult::New,
                                    "the executive refuses it, but plexdiff finds it valid", run.message}
                         : SuiteRow{pair.name(), SuiteResult::Refused};
  }

  SuiteLayout layout_;
  CaseOptions files_;
  const Match& match_;
  Judge judge_;
  PlexilCompiler compiler_;
  std::set<std::string> libraries_;
  std::map<std::filesystem::path, Program> programs_;
};

EnumMap<SuiteResult, std::size_t> print_suite_table(const std::vector<SuiteRow>& rows) {
  std::size_t width = 4;
  for (const SuiteRow& row : rows) {
    width = std::max(width, text_width(visible_line(row.name)));
  }
  fmt::print("{:<{}}  {:<12}  transitions\n", "case", width, "result");
  EnumMap<SuiteResult, std::size_t> counts{};
  for (const SuiteRow& row : rows) {
    ++counts[row.result];
    fmt::print("{:<{}}  {:<12}  {:>11}{}{}\n", visible_line(row.name), width, name_of(row.result), row.transitions,
               row.message.empty() ? "" : "  ", visible_line(row.message));
  }
  std::vector<std::string> totals;
  for (const SuiteResult result : all_values<SuiteResult>()) {
    if (counts[result] > 0) {
      totals.push_back(fmt::format("{} {}", counts[result], name_of(result)));
    }
  }
  fmt::print("\n{}: {}\n", count_text(rows.size(), "case"), fmt::join(totals, ", "));
  return counts;
}

void write_suite_junit(const std::vector<SuiteRow>& rows, const SuiteOptions& options, double seconds) {
  using enum JunitStatus;
  constexpr EnumMap<SuiteResult, JunitStatus> statuses{{Passed, Passed, Passed, Failed, Error, Skipped, Skipped}};
  std::vector<JunitCase> cases;
  cases.reserve(rows.size());
  for (const SuiteRow& row : rows) {
    cases.push_back({row.name, statuses[row.result], row.message, row.details});
  }
  write_file(options.junit, junit_xml(options.folder, cases, seconds));
}

int run_suite(const SuiteOptions& options) {
  const auto start = std::chrono::steady_clock::now();
  SuiteLayout layout =
      options.pairs.empty() ? read_suite_layout(options.folder) : read_suite_pairs(options.folder, options.pairs);
  const Match match = make_match(options.match);
  const std::vector<SuiteRow> rows = Suite(options, std::move(layout), match).run();
  const EnumMap<SuiteResult, std::size_t> counts = print_suite_table(rows);
  if (!options.junit.empty()) {
    write_suite_junit(rows, options, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  if (counts[SuiteResult::New] > 0) {
    return exit_status::new_finding;
  }
  if (counts[SuiteResult::BadInput] > 0) {
    return exit_status::bad_input;
  }
  const std::size_t compared = counts[SuiteResult::Agree] + counts[SuiteResult::Known];
  return compared > counts[SuiteResult::Inconclusive] ? exit_status::ok : exit_status::cannot_judge;
}

}  // namespace

void add_suite_command(Arguments& program) {
  const auto options = std::make_shared<SuiteOptions>();
  Arguments command = program.command("suite", "Compare every plan of a regression folder, each with its script");
  command.text("FOLDER", options->folder, "Holds the plans and scripts, or the folders plans and scripts",
               Need::Required);
  add_library_options(command, options->files);
  add_match_options(command, options->match);
  command.text("--pairs FILE", options->pairs, "Run these instead: a plan and perhaps a script on each line");
  command.text("--junit FILE", options->junit, "Also write the results as JUnit XML");
  command.action([options] { return run_suite(*options); });
}

}  // namespace plexdiff
