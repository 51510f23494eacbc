#include "plan/xml/respelling.hpp"

#include <sstream>

#include <fmt/format.h>

#include "plan/script_types.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view style_mark = "plexdiff-spelling";

class Respeller {
 public:
  explicit Respeller(EnumSet<Style> styles) : styles_(styles) {}

  void visit(pugi::xml_node element) {
    const std::vector<pugi::xml_node> children(element.begin(), element.end());
    for (const pugi::xml_node child : children) {
      if (child.type() == pugi::node_element) {
        visit(child);
      }
    }
    const std::string_view name = element.name();
    const bool in_script = name == "Value" || name == "Result" || name == "Param";
    if (const Type type = in_script ? script_type_of(element) : literal_type_of(name); type != Type::Any) {
      respell_value(element, type, in_script);
    }
    if (has(Style::Reversed) && (name == "Node" || name == "Resource" || name == "Interface")) {
      for (const pugi::xml_node child : children) {
        element.prepend_move(child);
      }
    }
    if (has(Style::Remarks) && (name == "Node" || name.ends_with("Value") || name.starts_with("Command"))) {
      element.parent().insert_child_before(pugi::node_comment, element).set_value(" <Node> ");
    }
    if (has(Style::Locators) && (name == "Node" || name == "DeclareVariable" || name.ends_with("Condition"))) {
      element.append_attribute("FileName").set_value("plan.ple");
      element.append_attribute("LineNo").set_value(++turn_);
      element.append_attribute("ColNo").set_value(0);
    }
    if (has(Style::OptionalForms)) {
      use_optional_form(element, name);
    }
  }

 private:
  [[nodiscard]] bool has(Style style) const { return styles_.contains(style); }

  /// Where a style has two forms, they take turns.
  bool alternate() { return ++turn_ % 2 == 0; }

  static Type literal_type_of(std::string_view name) {
    const auto type = name.ends_with("Value") ? parse_enum<Type>(name.substr(0, name.rfind('V'))) : std::nullopt;
    return type && is_scalar(*type) ? *type : Type::Any;
  }

  static Type script_type_of(pugi::xml_node value) {
    const pugi::xml_node typed = std::string_view(value.name()) == "Param" ? value : value.parent();
    const auto* found = std::ranges::find(script_type_names, std::string_view(typed.attribute("type").value()));
    const Type type =
        found == script_type_names.end() ? Type::Any : static_cast<Type>(found - script_type_names.begin() + 1);
    return is_array(type) ? element_of(type) : type;
  }

  void respell_value(pugi::xml_node element, Type type, bool in_script) {
    std::string text = element.text().get();
    if (type == Type::String) {
      respell_string(element, text);
      return;
    }
    const std::optional<Value> value = xml::parse_scalar(text, type);
    if (!value) {
      return;
    }
    if (const bool* truth = value->get<bool>()) {
      const bool of_state = std::string_view(element.parent().name()) == "State";
      const bool digit = std::string_view(element.name()) == "Param" ? of_state || !has(Style::WordParameters)
                                                                     : has(Style::DigitBooleans);
      text = digit ? fmt::format("{:d}", *truth) : fmt::format("{}", *truth);
    } else {
      text = respelled_number(std::move(text), type, in_script);
    }
    element.text().set((has(Style::Padding) && !in_script ? " " + text + "\n" : text).c_str());
  }

  std::string respelled_number(std::string text, Type type, bool in_script) {
    const bool negative = text.starts_with('-');
    text.erase(0, negative ? 1 : 0);
    if (type == Type::Real && text.find('e') == std::string::npos) {
      if (has(Style::ShortReals) && text.ends_with(".0")) {
        text.resize(text.size() - (alternate() ? 1 : 2));
      } else if (has(Style::ShortReals) && text.starts_with("0.")) {
        text.erase(0, 1);
      }
      text += !has(Style::Exponents) ? "" : alternate() ? "E0" : "e+00";
    }
    // Whoever takes the zero for the mark of an octal number then refuses 08, where it would misread 010 in silence.
    if (has(Style::LeadingZeros) && !in_script && (type == Type::Real || text.size() == 1)) {
      text.insert(0, "0");
    }
    return (negative ? "-" : has(Style::PlusSigns) ? "+" : "") + text;
  }

  void respell_string(pugi::xml_node element, const std::string& text) {
    if (text.empty() || text.find_first_of("]\r") != std::string::npos) {
      return;
    }
    if (has(Style::CharacterData) && (!has(Style::CharacterReferences) || alternate())) {
      element.remove_children();
      element.append_child(pugi::node_cdata).set_value(text.c_str());
    } else if (has(Style::CharacterReferences) && text[0] >= 'a' && text[0] <= 'z') {
      const int code = static_cast<unsigned char>(text[0]);
      const std::string number = alternate() ? fmt::format("{}", code) : fmt::format("x{:X}", code);
      element.text().set(fmt::format("{}#{};{}", xml::reference_start, number, text.substr(1)).c_str());
    }
  }

  void use_optional_form(pugi::xml_node element, std::string_view name) {
    pugi::xml_node parent = element.parent();
    if (name == "Parameter" || name == "Return") {
      element.prepend_child("Name").text().set(fmt::format("part{}", ++turn_).c_str());
    } else if (name == "ArrayVariable" && std::string_view(parent.name()) == "ArrayElement") {
      element.set_name("Name");
    } else if (name == "Param" && script_type_of(element) == Type::String) {
      element.remove_attribute("type");
    } else if (std::string_view(parent.name()) == "Script" && name != "Simultaneous" && name != "SendPlan") {
      pugi::xml_node group = parent.insert_child_before("Simultaneous", element);
      if (name == "Delay") {
        parent.remove_child(element);
      } else {
        group.append_move(element);
      }
    }
  }

  EnumSet<Style> styles_;
  int turn_ = 0;
};

}  // namespace

void xml::respell(pugi::xml_node element, EnumSet<Style> styles) {
  if (styles != EnumSet<Style>{}) {
    Respeller(styles).visit(element);
  }
}

EnumSet<Style> styles_of(const Plan& plan) {
  EnumSet<Style> styles;
  if (plan.root.comment.starts_with(style_mark)) {
    std::istringstream words(plan.root.comment);
    for (std::string word; words >> word;) {
      if (const std::optional<Style> style = parse_enum<Style>(word)) {
        styles.insert(*style);
      }
    }
  }
  return styles;
}

void set_styles(Plan& plan, EnumSet<Style> styles) {
  std::string names;
  for (const Style style : all_values<Style>()) {
    names += styles.contains(style) ? fmt::format(" {}", name_of(style)) : "";
  }
  plan.root.comment = names.empty() ? "" : std::string(style_mark) + names;
}

}  // namespace plexdiff
