// Invalid plans: a valid case with exactly one defect that the documents forbid, which an executive must refuse.
//
// The case's tree stays valid. One Empty node of its main plan is marked with the name of a defect, and stands for a
// small invalid node that only the files hold. An invalid case is thus stored, shrunk and run like any other.
#pragma once

#include <filesystem>
#include <map>
#include <span>

#include "plan/language.hpp"
#include "plan/write.hpp"

namespace plexdiff {

struct Defect {
  /// The kind, a slash, and the form, as in `operand-type/ADD-String`.
  std::string name;
  /// What is wrong with a plan that has a defect of this kind, and the document that says so.
  std::string_view about;
  std::string_view source;
  /// XML: a node, with any declarations and library that it needs. `[[WRONG|RIGHT]]` marks the defect and its repair.
  std::string text;

  [[nodiscard]] std::string_view kind() const { return std::string_view(name).substr(0, name.find('/')); }
};

/// Those of one kind stand together.
std::span<const Defect> all_defects();

/// Null if there is none of that name.
const Defect* find_defect(std::string_view name);

/// What an executive must have to take the plan with the defect repaired, as far as releases differ in it.
EnumSet<Feature> features_of(const Defect& defect);

/// The Empty node that stands for the defect.
Node defective_node(std::string id, const Defect& defect);

/// Null for a valid case.
const Defect* defect_of(const Case& subject);

/// Lies beside an invalid `plan.plx`, and holds the valid plan with its marked node.
inline constexpr std::string_view marked_plan_file_name = "marked-plan.xml";

enum class Defective : std::uint8_t { Wrong, Repaired };

/// Changes the files of a case that has a marked node, so that they hold its defect, or the same node with the defect
/// repaired. `case_files` does the former.
void insert_defect(std::map<std::string, std::string>& files, const Defect& defect, Defective form, Layout layout);

/// The case with a plain Empty node for the marked one.
Case without_defect(Case subject);

/// The files of the case with its defect repaired.
std::map<std::string, std::string> repaired_files(const Case& subject);

/// The invalid case that `write_case` wrote there, if it did and the plan has not been changed since.
std::optional<Case> load_invalid_case(const std::filesystem::path& folder);

/// The defect for people, as lines of comment.
std::string print_defect(const Defect& defect);

}  // namespace plexdiff
