#include "plan/defects/catalogue.hpp"

#include <numeric>

#include <fmt/format.h>

namespace plexdiff {
namespace defects {

void Catalogue::begin_kind(std::string_view kind, std::string_view about, std::string_view source) {
  kind_ = {std::string(kind), about, source};
}

void Catalogue::add(std::string_view form, std::string text) {
  defects.push_back({fmt::format("{}/{}", kind_.name, form), kind_.about, kind_.source, std::move(text)});
}

std::string wrong(std::string_view defect, std::string_view repair) { return fmt::format("[[{}|{}]]", defect, repair); }

std::string resolved(std::string_view text, Defective form) {
  std::string result;
  for (std::size_t open = text.find("[["); open != std::string_view::npos; open = text.find("[[")) {
    const std::size_t bar = text.find('|', open);
    const std::size_t close = text.find("]]", bar);
    result += text.substr(0, open);
    result += form == Defective::Wrong ? text.substr(open + 2, bar - open - 2) : text.substr(bar + 1, close - bar - 1);
    text.remove_prefix(close + 2);
  }
  return result.append(text);
}

std::string tag(std::string_view name, std::string_view content) {
  return fmt::format("<{0}>{1}</{0}>", name, content);
}

std::string value_of(Type type) {
  if (is_array(type)) {
    return fmt::format("<ArrayValue Type='{}'>{}</ArrayValue>", name_of(element_of(type)), value_of(element_of(type)));
  }
  const char* text = type == Type::Boolean ? "true" : type == Type::Integer ? "1" : type == Type::Real ? "1.5" : "a";
  return tag(fmt::format("{}Value", name_of(type)), text);
}

std::string variable_name(Type type) {
  if (is_array(type)) {
    return variable_name(element_of(type)) + "s";
  }
  return type == Type::Boolean ? "flag" : type == Type::Integer ? "count" : type == Type::Real ? "level" : "text";
}

std::string variable_called(std::string_view name, Type type) {
  return tag(fmt::format("{}Variable", is_array(type) ? "Array" : name_of(type)), name);
}

std::string variable_of(Type type) { return variable_called(variable_name(type), type); }

std::string element_at(std::string_view array, std::string_view index) {
  return tag("ArrayElement", std::string(array) + tag("Index", index));
}

std::string declaration(std::string_view name, Type type, std::string_view initial) {
  const std::string parts = tag("Name", name) + tag("Type", name_of(is_array(type) ? element_of(type) : type)) +
                            (is_array(type) ? tag("MaxSize", "3") : "") +
                            (initial.empty() ? "" : tag("InitialValue", initial));
  return tag(is_array(type) ? "DeclareArray" : "DeclareVariable", parts);
}

std::string right_side(Type type, std::string_view value) {
  return tag(fmt::format("{}RHS", is_array(type) ? "Array" : is_numeric(type) ? "Numeric" : name_of(type)), value);
}

std::string state_lookup(std::string_view arguments, std::string_view tolerance) {
  return tag(tolerance.empty() ? "LookupNow" : "LookupOnChange",
             tag("Name", tag("StringValue", declared_state)) + (tolerance.empty() ? "" : tag("Tolerance", tolerance)) +
                 std::string(arguments));
}

std::string empty_node(std::string_view parts, std::string_view id) {
  return fmt::format("<Node NodeType='Empty'>{}{}</Node>", tag("NodeId", id), parts);
}

std::string node_with_condition(Condition condition, std::string_view expression) {
  const std::string skip = condition == Condition::Repeat ? tag("SkipCondition", variable_of(Type::Boolean)) : "";
  return empty_node(tag(name_of(condition), expression) + skip);
}

std::string node_with(NodeType type, std::string_view body, std::string_view parts, std::string_view id) {
  return fmt::format("<Node NodeType='{}'>{}{}{}</Node>", name_of(type), tag("NodeId", id), parts,
                     tag("NodeBody", tag(name_of(type), body)));
}

std::string command_node(std::string_view name, std::string_view arguments, std::string_view before_name) {
  const bool has_resources = before_name.starts_with("<ResourceList>");
  return node_with(NodeType::Command,
                   fmt::format("{}{}{}", before_name, tag("Name", tag("StringValue", name)), arguments),
                   has_resources ? tag("Priority", "1") : "");
}

std::string library_of(std::string_view root) { return tag("PlexilPlan", root); }

std::string call_node(std::string_view aliases, std::string_view library_parts) {
  return node_with(NodeType::LibraryNodeCall, tag("NodeId", library_id) + std::string(aliases)) +
         library_of(empty_node(library_parts, library_id));
}

std::string alias(std::string_view name, std::string_view value) {
  return tag("Alias", tag("NodeParameter", name) + std::string(value));
}

std::string interface_of(std::string_view access, std::string_view declarations) {
  return tag("Interface", tag(access, declarations));
}

const std::vector<Place>& boolean_places() {
  using Text = const std::string&;
  static const std::vector<Place> places = [] {
    std::vector<Place> all;
    for (const Condition condition : all_values<Condition>()) {
      all.push_back({std::string(name_of(condition)), [=](Text it) { return node_with_condition(condition, it); }});
    }
    all.push_back({"assignment", [](Text it) {
                     return node_with(NodeType::Assignment, variable_of(Type::Boolean) + right_side(Type::Boolean, it));
                   }});
    all.push_back({"argument", [](Text it) { return command_node("other_command", tag("Arguments", it)); }});
    all.push_back(
        {"update", [](Text it) { return node_with(NodeType::Update, tag("Pair", tag("Name", "key") + it)); }});
    all.push_back({"alias", [](Text it) {
                     return call_node(alias("given", it), interface_of("In", declaration("given", Type::Boolean)));
                   }});
    all.push_back({"lookup-argument", [](Text it) {
                     const std::string name = tag("Name", tag("StringValue", "other_state"));
                     return empty_node(tag("PostCondition", tag("LookupNow", name + tag("Arguments", it))));
                   }});
    return all;
  }();
  return places;
}

std::string somewhere(const std::string& expression, Type type) {
  const std::size_t sum = std::accumulate(expression.begin(), expression.end(), std::size_t{0});
  const Place& place = boolean_places()[sum % boolean_places().size()];
  if (type == Type::Boolean) {
    return place.node(expression);
  }
  return place.node(is_numeric(type) ? tag("LT", expression + value_of(Type::Integer)) : tag("IsKnown", expression));
}

}  // namespace defects

std::span<const Defect> all_defects() {
  static const std::vector<Defect> all = [] {
    defects::Catalogue catalogue;
    defects::add_type_defects(catalogue);
    defects::add_scope_defects(catalogue);
    defects::add_form_defects(catalogue);
    return std::move(catalogue.defects);
  }();
  return all;
}

EnumSet<Feature> features_of(const Defect& defect) {
  EnumSet<Feature> features{Feature::InvalidPlans, Feature::Lists};
  for (const auto& [word, feature] : {std::pair{"Mutex>", Feature::Mutexes}, {"<Resource>", Feature::NodePriorities}}) {
    if (defect.text.find(word) != std::string::npos) {
      features.insert(feature);
    }
  }
  return features;
}

const Defect* find_defect(std::string_view name) {
  const auto found = std::ranges::find(all_defects(), name, &Defect::name);
  return found != all_defects().end() ? &*found : nullptr;
}

}  // namespace plexdiff
