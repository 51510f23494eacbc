// Values as plexdiff's traces write them: see docs/formats.md.
#pragma once

#include <string>

#include "Value.hh"

namespace plexdiff_plugin {

std::string json_string(const std::string& text);

/// With `as_real`, Integers are written as the Reals that they equal.
std::string json_value(const PLEXIL::Value& value, bool as_real = false);

}  // namespace plexdiff_plugin
