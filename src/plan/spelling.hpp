// Other ways to write the same plan or script, all of which the schemas allow.
//
// A plan's styles are named in the comment of its root, and the script has those of the main plan. They thus outlast
// reading, writing and shrinking, and the shrinker drops those that a fault does not need.
#pragma once

#include "plan/write.hpp"

namespace plexdiff {

enum class Style : std::uint8_t {
  DigitBooleans,        ///< 1 for true
  PlusSigns,            ///< +1
  Exponents,            ///< 1.5E0 and 1.5e+00
  ShortReals,           ///< .5, 2 and 2.
  CharacterReferences,  ///< &#97; for a
  CharacterData,        ///< a string in a CDATA section
  Remarks,              ///< comments before nodes, values, events and resources
  Reversed,             ///< parts whose order is free, last first
  Locators,             ///< the attributes FileName, LineNo and ColNo
  OptionalForms,        ///< named parameters, an array by its Name, Simultaneous around one event, a Param with no type
  LeadingZeros,         ///< 08 for 8 and 01.5 for 1.5, in a plan
  Padding,              ///< white space around a number or Boolean, in a plan
  WordParameters        ///< true for 1, as a parameter of a command in a script
};
template <>
struct Spelling<Style> {
  static constexpr auto names =
      spellings("digit-booleans", "plus-signs", "exponents", "short-reals", "character-references", "character-data",
                "remarks", "reversed", "locators", "optional-forms", "leading-zeros", "padding", "word-parameters");
};

EnumSet<Style> styles_of(const Plan& plan);

/// Replaces the comment of the root.
void set_styles(Plan& plan, EnumSet<Style> styles);

std::string write_script(const Script& script, Layout layout, EnumSet<Style> styles);
std::string write_resources(const std::vector<ResourceLimit>& resources, EnumSet<Style> styles);

}  // namespace plexdiff
