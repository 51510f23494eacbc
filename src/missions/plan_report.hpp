// What scripts have shown about a user's own plan, and its file `plan/plan.json`: see docs/your-plans.md.
#pragma once

#include <filesystem>

#include "plan/program.hpp"

namespace plexdiff {

inline constexpr int plan_report_version = 1;
inline constexpr std::string_view plan_folder_name = "plan";

/// Why a node did not start in a run in which its parent executed.
struct Stall {
  /// How much the reason says; 0 for none. The highest of all runs is kept.
  int weight = 0;
  std::string reason;
};

struct ReportedNode {
  std::string id;
  std::optional<std::uint64_t> parent;
  NodeType type = NodeType::Empty;
  /// A compiler made up its id.
  bool generated = false;
  /// "FILE:LINE" in the source, where the plan records that for it or for a node above it.
  std::string place;
  /// The first node that is written in the same place. It is another only in a library that is called more than once.
  std::uint64_t written_as = 0;
  /// The cases in which it executed.
  std::uint64_t cases = 0;
  Stall stall;
};

/// The gravest first.
enum class Trouble : std::uint8_t { NowHangs, EndsOtherwise, Spins, PlanError, KnownFault, NoLongerHangs, Timing };
template <>
struct Spelling<Trouble> {
  static constexpr auto names = spellings("now-hangs", "other-commands-or-end", "never-quiescent", "plan-error",
                                          "known-fault", "no-longer-hangs", "only-timing");
};

constexpr bool is_about_upgrade(Trouble trouble) { return trouble < Trouble::Spins || trouble > Trouble::KnownFault; }

struct PlanFinding {
  Trouble trouble = Trouble::Spins;
  std::uint64_t node = 0;
  /// Of a known fault.
  std::string name;
  /// What happens, in lines for people.
  std::vector<std::string> details;
  /// The changes of the language that bring it about: their names, and a line on each.
  std::vector<std::string> causes;
  std::vector<std::string> cause_details;
  /// A script that shows it, as XML, and the case that it comes from.
  std::string script;
  std::uint64_t case_number = 0;
  /// Of two examples, the one with less is kept.
  std::uint64_t length = 0;
  bool in_baseline = false;
};

struct PlanReport {
  /// With libraries expanded, in document order.
  std::vector<ReportedNode> nodes;
  /// Commands were given the elements of their arrays: see spread_arrays.hpp.
  bool arrays_spread = false;
  /// Both are empty unless two dialects were compared.
  std::string old_dialect;
  std::string new_dialect;
  std::uint64_t cases = 0;
  /// Those in which the root finished.
  std::uint64_t finished = 0;
  /// In the order of their trouble, name and node, with one for each.
  std::vector<PlanFinding> findings;

  /// The user's own ids from the root down, and its place in the source.
  [[nodiscard]] std::string label(std::uint64_t node) const;
  [[nodiscard]] std::string path(std::uint64_t node) const;
  [[nodiscard]] std::size_t executed_nodes() const;
  /// Whether a finding should fail the run.
  [[nodiscard]] bool has_new_trouble() const;

  /// Whether `add` would keep it.
  [[nodiscard]] bool is_improved_by(const PlanFinding& finding) const;
  void add(PlanFinding finding);
  void add(std::uint64_t node, const Stall& stall);
  /// Takes the findings and stalls of another report on the same plan. The order of additions does not matter.
  void add(const PlanReport& other);
  void mark_those_in(const PlanReport& baseline);
};

/// With nothing found yet.
PlanReport blank_plan_report(const Case& subject, const Program& program);

/// Both take the folder that holds `plan/`. Loading gives nothing if there is no report, and throws InputError for one
/// that is damaged or newer.
std::optional<PlanReport> load_plan_report(const std::filesystem::path& folder);
void save_plan_report(const PlanReport& report, const std::filesystem::path& folder);

}  // namespace plexdiff
