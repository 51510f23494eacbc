// Rewrites the XML of a plan or script in other styles.
#pragma once

#include <pugixml.hpp>

#include "plan/spelling.hpp"

namespace plexdiff::xml {

/// Stands in text for the ampersand of a character reference, which pugixml would escape. XML cannot hold it.
inline constexpr char reference_start = '\x01';
/// How pugixml writes that and the next character.
inline constexpr std::string_view written_reference_start = "&#01;#";

void respell(pugi::xml_node element, EnumSet<Style> styles);

}  // namespace plexdiff::xml
