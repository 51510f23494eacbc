// How the printer writes names, some of which Core PLEXIL allows and Standard PLEXIL does not.
#pragma once

#include "plan/expression.hpp"

namespace plexdiff {

/// Whether it can stand as a name in a `.ple` file, and in a `.pst` file. A keyword cannot.
bool is_identifier(std::string_view name);
bool is_script_identifier(std::string_view name);
/// Whether `name(...)` reads as a call of the command or state of that name.
bool is_bare_callee(std::string_view name);

/// The name itself if it is an identifier, and otherwise in quotes, so that it cannot pass for syntax.
std::string print_name(std::string_view name);

/// The name of a command or state: bare if it is a String literal that reads as a name, and otherwise in parentheses.
std::string print_callee(const Expr& name);

/// What `print` gives for each item, separated by commas.
template <class Items, class Print>
std::string print_list(const Items& items, Print print) {
  std::string text;
  const char* separator = "";
  for (const auto& item : items) {
    text += separator;
    text += print(item);
    separator = ", ";
  }
  return text;
}

}  // namespace plexdiff
