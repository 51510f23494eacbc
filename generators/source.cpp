#include "generators/source.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "generators/avoidance.hpp"
#include "generators/cases.hpp"
#include "generators/coverage.hpp"
#include "generators/interfaces.hpp"
#include "generators/scripts.hpp"
#include "plan/case_files.hpp"
#include "plan/defects.hpp"

namespace plexdiff {
namespace {

/// Raise it with every change that gives other cases for the same settings, so that a campaign is not resumed across
/// it.
constexpr int generator_version = 3;
constexpr std::size_t cases_in_block = 25;

/// FNV-1a of the case's files.
std::uint64_t fingerprint_of(const Case& subject) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const auto& [name, content] : case_files(subject, Layout::Compact)) {
    for (const char byte : name + content) {
      hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    }
  }
  return hash;
}

/// No node but a root executes, and the plan does nothing to its variables or the outside.
bool is_trivial_run(const Trace& trace) {
  return std::ranges::none_of(trace.events, [](const Event& event) {
    return event.kind != EventKind::Transition ||
           (event.to == NodeState::Executing && event.node.find('/') != std::string::npos);
  });
}

/// Small cases are in the mix, since in a large one some assignment or command ends nearly every macro step at once.
std::size_t random_size(Dice& dice, std::size_t mean) {
  constexpr std::size_t small = 16;
  if (mean <= 2 * small) {
    return dice.between((mean + 1) / 2, mean + mean / 2);
  }
  constexpr std::size_t small_one_in = 8;
  const std::size_t large = (mean * small_one_in - small / 2) / (small_one_in - 1);
  return dice.one_in(small_one_in) ? dice.between(1, small) : dice.between(large / 2, large + large / 2);
}

class Generator : public CaseSource {
 public:
  explicit Generator(GeneratorSettings settings)
      : settings_(std::move(settings)),
        supported_(settings_.language & settings_.model.language),
        map_(settings_.model, settings_.plan || !settings_.seeds.empty()
                                  ? supported_
                                  : usable_language(supported_ & settings_.profile.language)) {
    settings_.profile.language = usable_language(supported_ & settings_.profile.language);
    if (settings_.plan) {
      check_plan();
    }
    keep_supported_seeds();
  }

  [[nodiscard]] std::size_t block_size() const override { return cases_in_block; }
  [[nodiscard]] std::vector<std::string> coverage_points() const override { return map_.names; }

  [[nodiscard]] std::vector<SourcedCase> block(std::uint64_t index, std::size_t count) const override {
    std::vector<SourcedCase> cases;
    while (cases.size() < std::min(count, cases_in_block)) {
      Dice dice(settings_.seed, index * cases_in_block + cases.size());
      const bool from_seed = !settings_.seeds.empty() && dice.one_in(2);
      cases.push_back(make_case(dice, from_seed ? &dice.pick(settings_.seeds) : nullptr));
    }
    return cases;
  }

  [[nodiscard]] std::string settings() const override {
    std::string text = fmt::format("generator = {}\nseed = {}\ndialect = {}\nvariants = {}\n", generator_version,
                                   settings_.seed, settings_.model.dialect, fmt::join(settings_.model.variants, ","));
    if (settings_.plan) {
      text += fmt::format("plan = {:016x}\n", fingerprint_of(*settings_.plan));
    }
    for (const Case& seed : settings_.seeds) {
      text += fmt::format("seed-plan = {:016x}\n", fingerprint_of(seed));
    }
    return text + profile_text(settings_.profile);
  }

 private:
  void check_plan() {
    settings_.plan->script = {};
    link(*settings_.plan);
    if (const std::string missing = missing_parts(language_of(*settings_.plan), supported_); !missing.empty()) {
      throw InputError(settings_.plan->plan.origin.file, {}, "the plan uses what is not supported here: " + missing);
    }
    // The profile limits what is generated, and the types of a given plan's states are not generated.
    settings_.profile.language = supported_;
  }

  void keep_supported_seeds() {
    std::string missing;
    const bool given = !settings_.seeds.empty();
    for (Case& seed : settings_.seeds) {
      seed.script = {};
      link(seed);
    }
    std::erase_if(settings_.seeds, [&](const Case& seed) {
      missing = missing_parts(language_of(seed), supported_);
      return !missing.empty();
    });
    if (given && settings_.seeds.empty()) {
      throw InputError("every seed plan uses something that is not supported here, such as " + missing);
    }
  }

  /// A run that stops early tests little, so the case is made again unless it is one of the few that may have errors.
  SourcedCase make_case(Dice& dice, const Case* parent) const {
    constexpr int attempts = 6;
    std::size_t nodes = random_size(dice, settings_.profile.nodes);
    std::optional<GeneratorContext> blank(std::in_place, dice, settings_.profile, settings_.model);
    const bool avoids = !settings_.faults.empty() && !settings_.plan && !blank->has(RareForm::KnownFaults);
    for (int attempt = 1;; ++attempt) {
      GeneratorContext context = *blank;
      context.avoids_faults = avoids;
      const bool mutates = parent != nullptr && attempt <= attempts / 2;
      SourcedCase made{settings_.plan ? *settings_.plan
                       : mutates      ? mutated_case(context, *parent)
                                      : random_case(context, nodes)};
      // An invalid case has one thing wrong with it, so its script meets no known fault.
      context.avoids_faults = avoids || defect_of(made.subject) != nullptr;
      const std::optional<Ending> ending = add_script(context, made, mutates && !settings_.plan);
      if (ending && avoids && !made.triggers.empty() && attempt < attempts) {
        // What no redrawn part could clear comes from a form of the whole case.
        blank.emplace(dice, settings_.profile, settings_.model);
        continue;
      }
      const bool good = ending == Ending::Quiescent && (!made.trivial || attempt > 1 || settings_.plan);
      if (ending && (good || context.has(RareForm::Errors) || attempt == attempts)) {
        return made;
      }
      nodes = attempt > attempts / 2 ? (nodes + 1) / 2 : nodes;
    }
  }

  /// Grows the script. While the case is to avoid known faults and meets some, redraws those parts and grows it again.
  /// Nothing if the plan is not valid, which a mutation of a user's plan may be.
  std::optional<Ending> add_script(GeneratorContext& context, SourcedCase& made, bool may_be_invalid) const {
    constexpr int rounds = 8;
    Case& subject = made.subject;
    subject.script = {};
    if (settings_.varies_interface) {
      subject.script.interface = write_interface(random_interface(context, subject));
    }
    for (int round = 1;; ++round) {
      const bool redraws = context.avoids_faults && round < rounds && defect_of(subject) == nullptr;
      const std::optional<Program> program = linked_without_script(subject, may_be_invalid);
      if (!program) {
        return std::nullopt;
      }
      std::vector<Mark> marks = marks_in_plan(subject, *program);
      if (marks.empty() || !redraws) {
        CoverageObserver observer(map_, *program);
        const GrownRun run =
            grow_script(context, subject, *program, {.observer = &observer, .notation = settings_.notation});
        marks.insert(marks.end(), run.marks.begin(), run.marks.end());
        if (marks.empty() || !redraws) {
          describe(made, run.trace, observer, marks);
          return run.trace.ending;
        }
      }
      subject.script = {.interface = subject.script.interface};
      redraw_sites(context, subject, marks);
    }
  }

  static std::optional<Program> linked_without_script(const Case& subject, bool may_be_invalid) {
    try {
      return link(subject);
    } catch (const InputError&) {
      if (!may_be_invalid) {
        throw;
      }
      return std::nullopt;
    }
  }

  /// The script will send every plan.
  [[nodiscard]] std::vector<Mark> marks_in_plan(const Case& subject, const Program& program) const {
    std::vector<Mark> marks;
    for (const KnownFault& fault : settings_.faults) {
      for (const Site& site : fault.in_plan ? fault.in_plan(subject, program) : std::vector<Site>{}) {
        marks.push_back({.variant = fault.name, .site = site});
      }
    }
    return marks;
  }

  static void describe(SourcedCase& made, const Trace& trace, const CoverageObserver& observer,
                       const std::vector<Mark>& marks) {
    made.coverage = observer.points();
    for (const CoverageMap::Point point : made.coverage) {
      made.coverage_steps.push_back(observer.first_reached(point));
    }
    made.trivial = is_trivial_run(trace);
    for (const Mark& mark : marks) {
      if (std::ranges::count(made.triggers, mark.variant) == 0) {
        made.triggers.push_back(mark.variant);
      }
    }
  }

  GeneratorSettings settings_;
  /// By the executives and the model.
  Language supported_;
  CoverageMap map_;
};

}  // namespace

std::unique_ptr<CaseSource> make_case_source(GeneratorSettings settings) {
  return std::make_unique<Generator>(std::move(settings));
}

}  // namespace plexdiff
