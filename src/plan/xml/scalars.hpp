// The spelling of scalar values in XML.
#pragma once

#include <optional>
#include <string>

#include "plan/value.hpp"

namespace plexdiff::xml {

/// The known value of a Boolean, numeric or internal type that the text spells, ignoring space around it.
std::optional<Value> parse_scalar(std::string_view text, Type type);

/// XML Schema's NaN, INF, +INF and -INF, which a plan may hold.
std::optional<Value> parse_special_real(std::string_view text);

/// What `parse_scalar` expects, for an error message.
std::string expected_spelling(Type type);

/// A string as it is, and anything else as `parse_scalar` reads it.
std::string scalar_text(const Value& value);

}  // namespace plexdiff::xml
