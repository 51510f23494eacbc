#include "missions/mission.hpp"

#include <algorithm>
#include <mutex>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generators/coverage.hpp"
#include "missions/diagnosis.hpp"
#include "missions/exploration.hpp"
#include "missions/spread_arrays.hpp"
#include "missions/upgrade.hpp"
#include "plan/case_files.hpp"
#include "store/hash.hpp"

namespace plexdiff {
namespace missions {
namespace {

/// Raise it with every change that gives other scripts for the same settings.
constexpr int grower_version = 1;
/// The scripts of a block build on each other, so it has to be large enough to get to the end of a mission's branches.
constexpr std::size_t scripts_in_block = 100;
constexpr std::string_view node_point = "node:";
constexpr std::string_view finish_point = "plan:finishes";

/// One run of a finished script.
struct Replay {
  Replay(const Influence& influence, const Semantics& model, const CoverageMap& map, Notation notation)
      : coverage(map, influence.program),
        course(influence, model, &coverage),
        run(influence.program, model, {.observer = &course, .event_limit = longest_mission_run, .notation = notation}) {
  }

  CoverageObserver coverage;
  Course course;
  Execution run;
};

/// What one block has shown. Changes are examined at its end, and then only the best example of each.
struct BlockReport {
  PlanReport report;
  std::map<std::pair<Trouble, Index>, std::pair<PlanFinding, Change>> changes;
};

MissionSettings prepared(MissionSettings settings) {
  Case& subject = settings.subject;
  if (!settings.goes_on_from_script) {
    subject.script = {};
  }
  if (settings.spread_arrays) {
    subject = with_arrays_spread(std::move(subject));
  }
  settings.language = settings.language & settings.model.language;
  if (settings.old_dialect == settings.new_dialect) {
    settings.old_dialect = settings.new_dialect = "";
  } else {
    settings.language = settings.language & make_semantics(settings.old_dialect).language &
                        make_semantics(settings.new_dialect).language;
  }
  if (const std::string missing = missing_parts(language_of(subject), settings.language); !missing.empty()) {
    throw InputError(subject.plan.origin.file, {}, "the plan uses what is not supported here: " + missing);
  }
  return settings;
}

class MissionSource final : public Mission {
 public:
  explicit MissionSource(MissionSettings settings)
      : settings_(prepared(std::move(settings))),
        program_(link(settings_.subject)),
        written_(written_nodes(settings_.subject)),
        influence_(settings_.subject, program_),
        stage_{influence_,
               settings_.ranges,
               {&settings_.model},
               settings_.language.features.contains(Feature::ArrayParameters)},
        map_(settings_.model, settings_.language),
        blank_(blank_plan_report(settings_.subject, program_)) {
    influence_.check(settings_.ranges);
    blank_.arrays_spread = settings_.spread_arrays;
    blank_.old_dialect = settings_.old_dialect;
    blank_.new_dialect = settings_.new_dialect;
    report_ = blank_;
    if (!settings_.old_dialect.empty()) {
      const bool models_new = settings_.model.dialect == settings_.new_dialect;
      other_side_ = make_semantics(models_new ? settings_.old_dialect : settings_.new_dialect);
      stage_.sides.push_back(&other_side_);
      upgrade_.emplace(influence_, blank_);
    }
    if (settings_.goes_on_from_script) {
      given_ = settings_.subject.script;
      const Trace trace = execute(program_, *given_, settings_.model, {.event_limit = longest_mission_run});
      if (trace.ending == Ending::Unrequested) {
        throw InputError(trace.reason);
      }
    }
    plan_marks_ = plan_marks(settings_.faults, settings_.subject, program_);
  }

  [[nodiscard]] std::size_t block_size() const override {
    return settings_.scripts ? settings_.scripts->block_size() : scripts_in_block;
  }

  [[nodiscard]] std::vector<std::string> coverage_points() const override {
    std::vector<std::string> points = map_.names;
    for (const LinkedNode& node : program_.nodes) {
      points.push_back(std::string(node_point) + node.path);
    }
    points.emplace_back(finish_point);
    return points;
  }

  [[nodiscard]] std::string settings() const override {
    std::string text =
        fmt::format("grower = {}\nseed = {}\ndialect = {}\nvariants = {}\nupgrade = {} {}\nranges = {}\n",
                    grower_version, settings_.seed, settings_.model.dialect, fmt::join(settings_.model.variants, ","),
                    settings_.old_dialect, settings_.new_dialect, hash_text(settings_.ranges.text));
    for (const auto& [name, content] : case_files(settings_.subject, Layout::Compact)) {
      text += fmt::format("{} = {}\n", name, hash_text(content));
    }
    return text + (settings_.scripts ? settings_.scripts->settings() : "");
  }

  [[nodiscard]] std::vector<SourcedCase> block(std::uint64_t index, std::size_t count) const override {
    std::vector<SourcedCase> cases =
        settings_.scripts ? settings_.scripts->block(index, count) : std::vector<SourcedCase>{};
    cases.resize(std::min(count, block_size()));
    Exploration exploration(stage_, given_);
    BlockReport shown{blank_};
    for (std::size_t offset = 0; offset < cases.size(); ++offset) {
      const std::uint64_t number = index * block_size() + offset;
      Dice dice(settings_.seed, number);
      Grown grown = settings_.scripts ? Grown{cases[offset].subject.script}
                                      : grow_mission_script(stage_, exploration.next_recipe(dice), dice);
      const std::unique_ptr<Replay> replay = replay_of(grown.script);
      cases[offset] = described(grown.script, *replay);
      note_run(shown.report, grown.script, *replay, number);
      note_change(shown, grown.script, number);
      exploration.learn(std::move(grown), replay->course, replay->run);
    }
    keep(std::move(shown));
    return cases;
  }

  [[nodiscard]] PlanReport report() const override {
    const std::scoped_lock lock(mutex_);
    return report_;
  }

  void keep_report_in(const std::filesystem::path& folder, bool resumed) override {
    folder_ = folder;
    if (const std::optional<PlanReport> earlier = resumed ? load_plan_report(folder) : std::nullopt) {
      report_.add(*earlier);
    }
  }

 private:
  /// A fault's hook may take another course than while the script was grown. The script then ends where it stops
  /// fitting.
  [[nodiscard]] std::unique_ptr<Replay> replay_of(Script& script) const {
    for (;;) {
      auto replay = std::make_unique<Replay>(influence_, settings_.model, map_, settings_.notation);
      replay->course.last_input = last_step_of(script);
      replay->run.play(script);
      const Trace& trace = replay->run.trace();
      if (trace.ending != Ending::Unrequested || script.steps.empty()) {
        return replay;
      }
      script = script_until(script, std::min(trace.stop.macro, last_step_of(script)) - 1);
    }
  }

  [[nodiscard]] SourcedCase described(const Script& script, const Replay& replay) const {
    SourcedCase made{settings_.subject, replay.coverage.points()};
    made.subject.script = script;
    for (const CoverageMap::Point point : made.coverage) {
      made.coverage_steps.push_back(replay.coverage.first_reached(point));
    }
    const auto reach = [&](std::size_t point, Step step) {
      made.coverage.push_back(static_cast<std::uint32_t>(map_.names.size() + point));
      made.coverage_steps.push_back(step);
    };
    for (std::size_t node = 0; node < program_.nodes.size(); ++node) {
      if (const NodeCourse& course = replay.course.nodes[node]; !course.starts.empty()) {
        reach(node, course.first_start);
      }
    }
    const std::vector<Event>& events = replay.run.trace().events;
    if (replay.run.view().state_of(0) == NodeState::Finished && !replay.course.nodes[0].starts.empty()) {
      reach(program_.nodes.size(), events.back().step);
    }
    made.trivial = std::ranges::none_of(events, [](const Event& event) {
      return event.kind != EventKind::Transition ||
             (event.to == NodeState::Executing && event.node.find('/') != std::string::npos);
    });
    for (const std::vector<Mark>* marks : {&plan_marks_, &replay.run.marks()}) {
      for (const Mark& mark : *marks) {
        if (std::ranges::count(made.triggers, mark.variant) == 0) {
          made.triggers.push_back(mark.variant);
        }
      }
    }
    return made;
  }

  void note_run(PlanReport& report, const Script& script, const Replay& replay, std::uint64_t number) const {
    const auto note = [&](PlanFinding finding, int macro) {
      finding.case_number = number;
      finding.length = static_cast<std::uint64_t>(std::min(macro, last_step_of(script)));
      if (report.is_improved_by(finding)) {
        finding.script = write_script(script_until(script, macro));
        report.add(std::move(finding));
      }
    };
    Diagnosis diagnosis(stage_, written_, blank_, replay.run, replay.course);
    for (Index node = 0; node < program_.nodes.size(); ++node) {
      const Index parent = program_.nodes[node].parent;
      if (replay.course.nodes[node].starts.empty() && (parent == none || !replay.course.nodes[parent].starts.empty())) {
        report.add(node, diagnosis.stall_of(node));
      }
    }
    const Trace& trace = replay.run.trace();
    if (never_ends(trace)) {
      note({Trouble::Spins, replay.course.spinning_node(), "", {spin_text(trace, script)}}, trace.stop.macro);
    } else if (trace.ending == Ending::PlanError) {
      note({Trouble::PlanError, diagnosis.failing_node(), "", {trace.reason}}, trace.stop.macro);
    }
    for (const std::vector<Mark>* marks : {&plan_marks_, &replay.run.marks()}) {
      for (const Mark& mark : *marks) {
        const auto fault = std::ranges::find(settings_.faults, mark.variant, &KnownFault::name);
        if (fault != settings_.faults.end() && (mark.changed || !fault->stops.empty())) {
          note({Trouble::KnownFault,
                mark.site.node != none ? mark.site.node : 0,
                mark.variant,
                {fault_text(*fault, mark)}},
               mark.step.macro);
        }
      }
    }
  }

  static std::string spin_text(const Trace& trace, const Script& script) {
    if (trace.ending == Ending::Limit) {
      return "it was still repeating when plexdiff gave up, since " + trace.reason;
    }
    return trace.stop.macro <= last_step_of(script)
               ? fmt::format("it repeats without end in macro step {}, and no input is read again", trace.stop.macro)
               : "it goes on repeating for as long as no input comes";
  }

  static std::string fault_text(const KnownFault& fault, const Mark& mark) {
    const std::string where = mark.site.condition ? fmt::format("in its {}, ", name_of(*mark.site.condition)) : "";
    if (!fault.stops.empty() && (!mark.changed || !fault.variant)) {
      const bool refuses = fault.stops.front().verdict == Verdict::Rejected;
      return where + (refuses ? "the executive refuses the plan" : "the executive may stop with an error");
    }
    return where + (fault.variant ? "the executive behaves as if " + fault.variant->description
                                  : "the executive does otherwise than the language says");
  }

  void note_change(BlockReport& shown, const Script& script, std::uint64_t number) const {
    std::optional<Change> change = upgrade_ ? upgrade_->compare(script) : std::nullopt;
    if (!change) {
      return;
    }
    const PlanFinding rank{.trouble = change->trouble,
                           .node = change->node,
                           .case_number = number,
                           .length = change->script.steps.size() + (change->clear ? 0 : longest_mission_run)};
    const auto [entry, fresh] = shown.changes.try_emplace({change->trouble, change->node});
    if (fresh || rank.length < entry->second.first.length) {
      entry->second = {rank, *std::move(change)};
    }
  }

  void keep(BlockReport shown) const {
    const PlanReport so_far = report();
    for (auto& [key, example] : shown.changes) {
      if (upgrade_ && so_far.is_improved_by(example.first)) {
        PlanFinding finding = upgrade_->examine(std::move(example.second));
        finding.case_number = example.first.case_number;
        finding.length = example.first.length;
        shown.report.add(std::move(finding));
      }
    }
    const std::scoped_lock lock(mutex_);
    report_.add(shown.report);
    if (folder_) {
      save_plan_report(report_, *folder_);
    }
  }

  MissionSettings settings_;
  Program program_;
  std::vector<WrittenNode> written_;
  Influence influence_;
  Stage stage_;
  CoverageMap map_;
  PlanReport blank_;
  Semantics other_side_;
  std::optional<Upgrade> upgrade_;
  std::optional<Script> given_;
  std::vector<Mark> plan_marks_;
  std::optional<std::filesystem::path> folder_;
  mutable std::mutex mutex_;
  mutable PlanReport report_;
};

}  // namespace
}  // namespace missions

std::unique_ptr<Mission> make_mission(MissionSettings settings) {
  return std::make_unique<missions::MissionSource>(std::move(settings));
}

void count_cases(PlanReport& report, std::uint64_t cases,
                 const std::vector<std::pair<std::string, std::uint64_t>>& points) {
  report.cases = cases;
  std::size_t node = 0;
  for (const auto& [name, count] : points) {
    if (name.starts_with(missions::node_point) && node < report.nodes.size()) {
      report.nodes[node++].cases = count;
    } else if (name == missions::finish_point) {
      report.finished = count;
    }
  }
}

PlanReport upgrade_report(const Case& subject, const std::string& old_dialect, const std::string& new_dialect) {
  const Program program = link(subject);
  PlanReport report = blank_plan_report(subject, program);
  report.old_dialect = old_dialect;
  report.new_dialect = new_dialect;
  const missions::Influence influence(subject, program);
  const missions::Upgrade upgrade(influence, report);
  if (std::optional<missions::Change> change = upgrade.compare(subject.script)) {
    report.add(upgrade.examine(*std::move(change)));
  }
  return report;
}

}  // namespace plexdiff
