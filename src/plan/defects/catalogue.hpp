// What the lists of defects share: pieces of XML, and the places where an expression can stand.
//
// A defect may use the variables flag, count, level and text (Boolean, Integer, Real, String), the arrays flags,
// counts, levels and texts of three elements, and the command and state below. Those that it names are declared for it.
#pragma once

#include <functional>

#include "plan/defects.hpp"

namespace plexdiff::defects {

/// Both take an Integer and give one.
inline constexpr std::string_view declared_command = "known_command";
inline constexpr std::string_view declared_state = "known_state";
inline constexpr std::string_view library_id = "FaultyLibrary";
/// This element is written without its end.
inline constexpr std::string_view unclosed_element = "Unclosed";

inline constexpr std::array scalar_types{Type::Boolean, Type::Integer, Type::Real, Type::String};

class Catalogue {
 public:
  /// The defects that are added from now on are of this kind.
  void begin_kind(std::string_view kind, std::string_view about, std::string_view source);
  void add(std::string_view form, std::string text);

  std::vector<Defect> defects;

 private:
  Defect kind_;
};

void add_type_defects(Catalogue& catalogue);
void add_scope_defects(Catalogue& catalogue);
void add_form_defects(Catalogue& catalogue);

/// The wrong text, and what repairs it.
std::string wrong(std::string_view defect, std::string_view repair);
/// The text with each marked place in that form.
std::string resolved(std::string_view text, Defective form);

std::string tag(std::string_view name, std::string_view content);
std::string value_of(Type type);
std::string variable_name(Type type);
std::string variable_of(Type type);
std::string variable_called(std::string_view name, Type type);
std::string element_at(std::string_view array, std::string_view index);
std::string declaration(std::string_view name, Type type, std::string_view initial = "");
/// The wrapper of a value of that type in an assignment.
std::string right_side(Type type, std::string_view value);
std::string state_lookup(std::string_view arguments, std::string_view tolerance = "");

/// `parts` are conditions and declarations.
std::string empty_node(std::string_view parts, std::string_view id = "Faulty");
/// A node with a RepeatCondition is skipped, so that it cannot spin.
std::string node_with_condition(Condition condition, std::string_view expression);
std::string node_with(NodeType type, std::string_view body, std::string_view parts = "",
                      std::string_view id = "Faulty");
std::string command_node(std::string_view name, std::string_view arguments, std::string_view before_name = "");
/// A call, and the library whose root has these parts.
std::string call_node(std::string_view aliases, std::string_view library_parts);
std::string alias(std::string_view name, std::string_view value);
/// `access` is In or InOut.
std::string interface_of(std::string_view access, std::string_view declarations);
std::string library_of(std::string_view root);

struct Place {
  std::string name;
  /// Makes a node that holds the Boolean expression there.
  std::function<std::string(const std::string& expression)> node;
};

/// An executive may check each with code of its own. The eight conditions come first.
const std::vector<Place>& boolean_places();
/// A node that holds an expression of that type at one of those places. The expression's text chooses the place, so
/// that a stored case keeps its meaning when the catalogue grows.
std::string somewhere(const std::string& expression, Type type);

}  // namespace plexdiff::defects
