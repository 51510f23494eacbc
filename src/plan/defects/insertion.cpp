// From a marked node to the files that hold its defect, and back.
#include <sstream>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "plan/case_files.hpp"
#include "plan/defects/catalogue.hpp"
#include "plan/text_file.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view defect_mark = "plexdiff-defect ";

std::string text_with_defect(const pugi::xml_document& document, Layout layout) {
  std::ostringstream stream;
  document.save(stream, " ", layout == Layout::Indented ? pugi::format_indent : pugi::format_raw, pugi::encoding_utf8);
  std::string text = stream.str();
  if (const std::size_t at = text.find(fmt::format("<{}", defects::unclosed_element)); at != std::string::npos) {
    text.erase(text.find('/', at), 1);
  }
  return text;
}

void append_xml(pugi::xml_node parent, const std::string& text) { parent.append_buffer(text.data(), text.size()); }

bool defect_mentions(const Defect& defect, std::string_view name) {
  const auto mentions = [&](Defective form) {
    return defects::resolved(defect.text, form).find(fmt::format(">{}<", name)) != std::string::npos;
  };
  return mentions(Defective::Wrong) || mentions(Defective::Repaired);
}

std::string variables_for(const Defect& defect) {
  std::string declarations;
  for (const Type scalar : defects::scalar_types) {
    for (const Type type : {scalar, array_of(scalar)}) {
      if (defect_mentions(defect, defects::variable_name(type))) {
        declarations += defects::declaration(defects::variable_name(type), type, defects::value_of(type));
      }
    }
  }
  return declarations.empty() ? "" : defects::tag("VariableDeclarations", declarations);
}

std::string prototypes_for(const Defect& defect) {
  const auto prototype = [&](std::string_view element, std::string_view name) {
    using defects::tag;
    const std::string type = tag("Type", "Integer");
    return defect_mentions(defect, name)
               ? tag(element, tag("Name", name) + tag("Return", type) + tag("Parameter", type))
               : "";
  };
  return prototype("CommandDeclaration", defects::declared_command) +
         prototype("StateDeclaration", defects::declared_state);
}

}  // namespace

Node defective_node(std::string id, const Defect& defect) {
  return {.id = std::move(id), .comment = std::string(defect_mark) + defect.name};
}

const Defect* defect_of(const Case& subject) {
  const Defect* found = nullptr;
  for_each_node(subject.plan.root, [&](const Node& node) {
    if (found == nullptr && node.type() == NodeType::Empty && node.comment.starts_with(defect_mark)) {
      found = find_defect(std::string_view(node.comment).substr(defect_mark.size()));
    }
  });
  return found;
}

Case without_defect(Case subject) {
  for_each_node(subject.plan.root, [](Node& node) {
    if (node.comment.starts_with(defect_mark)) {
      node.comment.clear();
    }
  });
  return subject;
}

void insert_defect(std::map<std::string, std::string>& files, const Defect& defect, Defective form, Layout layout) {
  std::string& plan_text = files.at(std::string(plan_file_name));
  const std::string& marked = files.try_emplace(std::string(marked_plan_file_name), plan_text).first->second;
  pugi::xml_document plan;
  plan.load_buffer(marked.data(), marked.size(), pugi::parse_default | pugi::parse_ws_pcdata_single);
  const std::string comment = std::string(defect_mark) + defect.name;
  pugi::xml_node node = plan.find_node([&](pugi::xml_node each) {
    return each.child_value("Comment") == comment && std::string_view(each.attribute("NodeType").value()) == "Empty";
  });
  node.attribute("NodeType").set_value("NodeList");
  // Without these, the defect's node would not see its variables, or would have them twice.
  node.remove_child("Interface");
  node.remove_child("VariableDeclarations");
  append_xml(node, variables_for(defect));
  pugi::xml_node children = node.append_child("NodeBody").append_child("NodeList");
  pugi::xml_document parts;
  parts.load_string((defects::resolved(defect.text, form) + prototypes_for(defect)).c_str());
  for (const pugi::xml_node part : parts.children()) {
    if (std::string_view(part.name()) == "PlexilPlan") {
      pugi::xml_document library;
      library.append_copy(part);
      files[std::string(defects::library_id) + ".plx"] = text_with_defect(library, layout);
    } else if (std::string_view(part.name()) == "Node") {
      children.append_copy(part);
    } else {
      pugi::xml_node globals = plan.document_element().child("GlobalDeclarations");
      (globals.empty() ? plan.document_element().prepend_child("GlobalDeclarations") : globals).append_copy(part);
    }
  }
  plan_text = text_with_defect(plan, layout);
}

std::map<std::string, std::string> repaired_files(const Case& subject) {
  std::map<std::string, std::string> files = case_files(subject);
  if (const Defect* defect = defect_of(subject)) {
    insert_defect(files, *defect, Defective::Repaired, Layout::Indented);
    files.erase(std::string(marked_plan_file_name));
  }
  return files;
}

std::optional<Case> load_invalid_case(const std::filesystem::path& folder) {
  if (std::error_code error; !std::filesystem::is_regular_file(folder / marked_plan_file_name, error)) {
    return std::nullopt;
  }
  Case subject = load_case({.plan = folder / marked_plan_file_name, .script = folder / script_file_name});
  const std::string stored = read_file(folder / plan_file_name);
  const auto is_stored = [&](Layout layout) {
    return case_files(subject, layout).at(std::string(plan_file_name)) == stored;
  };
  const bool unchanged = defect_of(subject) != nullptr && (is_stored(Layout::Indented) || is_stored(Layout::Compact));
  return unchanged ? std::optional(std::move(subject)) : std::nullopt;
}

std::string print_defect(const Defect& defect) {
  pugi::xml_document parts;
  parts.load_string(
      (variables_for(defect) + prototypes_for(defect) + defects::resolved(defect.text, Defective::Wrong)).c_str());
  std::string text =
      fmt::format("// The plan is invalid by {}: {}.\n// The node that is marked {} stands for a list with:\n",
                  defect.source, defect.about, defect.name);
  std::istringstream lines(text_with_defect(parts, Layout::Indented));
  for (std::string line; std::getline(lines, line);) {
    text += line.starts_with("<?xml") ? "" : "//   " + line + "\n";
  }
  return text;
}

}  // namespace plexdiff
