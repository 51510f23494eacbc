// What a plan does otherwise under another release of the language, and which change of the language is the cause.
#pragma once

#include "missions/influence.hpp"
#include "missions/plan_report.hpp"
#include "semantics/semantics.hpp"

namespace plexdiff::missions {

/// The first thing that differs between the runs of one script.
struct Change {
  Trouble trouble = Trouble::Timing;
  Index node = none;
  std::vector<std::string> details;
  /// The script that shows it, which may wait longer than the given one.
  Script script;
  /// One side hangs, and the other runs to the end. It is also set for what is no hang.
  bool clear = true;
};

class Upgrade {
 public:
  /// The report gives the dialects and the names of the nodes. Both must outlive it.
  Upgrade(const Influence& influence, const PlanReport& report);

  [[nodiscard]] std::optional<Change> compare(const Script& script) const;
  /// Cuts the change's script short, and finds the causes.
  [[nodiscard]] PlanFinding examine(Change change) const;

 private:
  struct Behaviour;

  [[nodiscard]] std::optional<Change> compare_with(const Semantics& later, const Script& script) const;
  [[nodiscard]] Behaviour behaviour_of(const Semantics& semantics, const Script& script) const;
  [[nodiscard]] std::optional<Change> hang_in(const Behaviour& before, const Behaviour& after) const;
  [[nodiscard]] std::optional<Change> difference_in(const Behaviour& before, const Behaviour& after) const;
  [[nodiscard]] std::optional<Change> reordering_in(const Behaviour& before, const Behaviour& after) const;
  [[nodiscard]] Script unhurried(const Semantics& later, const Script& script) const;
  /// The old dialect with only these changes made.
  [[nodiscard]] Semantics with_changes(const std::vector<const Variant*>& changes) const;

  const Influence& influence_;
  const PlanReport& report_;
  Semantics old_;
  Semantics new_;
  std::map<std::string, Index> nodes_by_path_;
};

}  // namespace plexdiff::missions
