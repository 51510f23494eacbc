// Defects of form: what the schema, or XML itself, does not allow.
#include <set>
#include <sstream>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "plan/defects/catalogue.hpp"

namespace plexdiff::defects {
namespace {

constexpr std::string_view by_schema = "the schema";

void add_bad_words(Catalogue& catalogue) {
  catalogue.begin_kind("bad-literal", "a literal is not a value of its type", by_schema);
  const auto add_literals = [&](Type type, std::string_view right, std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts) {
      const std::string literal = tag(fmt::format("{}Value", name_of(type)), wrong(text, right));
      const std::string form = fmt::format("{}-{}", name_of(type), text.empty() ? "empty" : text);
      catalogue.add(form, somewhere(literal, type));
      const std::string array = fmt::format("<ArrayValue Type='{}'>{}</ArrayValue>", name_of(type), literal);
      catalogue.add(form + "-element",
                    empty_node(tag("VariableDeclarations", declaration("own", array_of(type), array))));
    }
  };
  add_literals(Type::Boolean, "true", {"", "maybe", "2", "10", "truer", "fals"});
  add_literals(Type::Integer, "1", {"", "one", "1.5", "1x", "--1"});
  add_literals(Type::Real, "1.5", {"", "one", "1.2.3", "1.5x", "1e"});

  catalogue.begin_kind("bad-word", "a word is not one of those that may stand there", by_schema);
  const std::string self = "<NodeRef dir='self'/>";
  for (const auto& [field, right] : {std::pair{"State", "WAITING"},
                                     {"Outcome", "SUCCESS"},
                                     {"Failure", "EXITED"},
                                     {"CommandHandle", "COMMAND_SUCCESS"}}) {
    const std::string test = tag("EQInternal", tag(fmt::format("Node{}Variable", field), self) +
                                                   tag(fmt::format("Node{}Value", field), wrong("OTHER", right)));
    catalogue.add(field, node_with(NodeType::Command, tag("Name", value_of(Type::String)), tag("PostCondition", test)));
  }
  const auto timepoint = [&](const std::string& state, const std::string& end) {
    return somewhere(tag("NodeTimepointValue", self + tag("NodeStateValue", state) + tag("Timepoint", end)),
                     Type::Real);
  };
  catalogue.add("timepoint-state", timepoint(wrong("OTHER", "WAITING"), "START"));
  catalogue.add("timepoint-end", timepoint("WAITING", wrong("MIDDLE", "END")));
  catalogue.add("direction", somewhere(tag("Waiting", "<NodeRef dir='[[cousin|self]]'/>"), Type::Boolean));
  catalogue.add("node-type", "<Node NodeType='[[Other|Empty]]'><NodeId>Faulty</NodeId></Node>");
  catalogue.add("no-node-type", "<Node[[| NodeType='Empty']]><NodeId>Faulty</NodeId></Node>");
  for (const std::string_view text : {"high", "-1", "1.5"}) {
    catalogue.add(
        fmt::format("priority-{}", text),
        node_with(NodeType::Assignment, variable_of(Type::Real) + right_side(Type::Real, value_of(Type::Real)),
                  tag("Priority", wrong(text, "1"))));
    const std::string array = tag("Name", "own") + tag("Type", "Real") + tag("MaxSize", wrong(text, "1"));
    catalogue.add(fmt::format("size-{}", text), empty_node(tag("VariableDeclarations", tag("DeclareArray", array))));
  }
  const std::string type = tag("Type", wrong("Other", "Real"));
  const std::string own = tag("Name", "own") + type;
  catalogue.add("variable-type", empty_node(tag("VariableDeclarations", tag("DeclareVariable", own))));
  catalogue.add("array-type", empty_node(tag("VariableDeclarations", tag("DeclareArray", own + tag("MaxSize", "1")))));
  catalogue.add("interface-type", empty_node(interface_of("In", tag("DeclareVariable", tag("Name", "level") + type))));
  catalogue.add("return-type", empty_node("") + tag("StateDeclaration", tag("Name", "own") + tag("Return", type)));
  catalogue.add("parameter-type",
                empty_node("") + tag("CommandDeclaration", tag("Name", "own") + tag("Parameter", type)));
  for (const auto& [form, attribute] : {std::pair{"literal-type", " Type='Other'"}, {"no-literal-type", ""}}) {
    const std::string array =
        fmt::format("<ArrayValue{}>{}</ArrayValue>", wrong(attribute, " Type='Real'"), value_of(Type::Real));
    catalogue.add(form, somewhere(array, Type::RealArray));
  }
}

/// Valid texts that together hold nearly every element.
std::vector<std::string> specimens() {
  const std::string one = value_of(Type::Integer);
  const std::string yes = value_of(Type::Boolean);
  const std::string self = "<NodeRef dir='self'/>";
  const std::string real = tag("Type", "Real");
  const auto tested = [](const std::string& expression) {
    return empty_node(tag("PostCondition", tag("IsKnown", expression)));
  };
  std::vector<std::string> texts{
      node_with(NodeType::Assignment, variable_of(Type::Integer) + right_side(Type::Integer, one),
                tag("Priority", "1")),
      node_with(NodeType::Update, tag("Pair", tag("Name", "key") + one)),
      command_node("other_command", tag("Arguments", one)),
      command_node("other_command", "",
                   tag("ResourceList",
                       tag("Resource", tag("ResourceName", value_of(Type::String)) + tag("ResourceUpperBound", one) +
                                           tag("ResourceReleaseAtTermination", yes)))),
      node_with(NodeType::NodeList, empty_node("", "Inner")),
      call_node(alias("given", one), interface_of("In", declaration("given", Type::Integer, one))),
      empty_node(tag("VariableDeclarations", declaration("own", Type::Integer, one))),
      empty_node(tag("VariableDeclarations", declaration("own", Type::RealArray, value_of(Type::RealArray)))),
      empty_node(interface_of("In", declaration("count", Type::Integer))),
      empty_node(interface_of("InOut", declaration("count", Type::Integer))),
      empty_node(tag("VariableDeclarations", tag("DeclareMutex", tag("Name", "lock"))) +
                 tag("UsingMutex", tag("Name", "lock"))),
      tested(element_at(variable_of(Type::RealArray), one)),
      tested(tag("LookupNow", tag("Name", value_of(Type::String)) + tag("Arguments", one))),
      tested(state_lookup(tag("Arguments", one), one)),
      tested(tag("NodeTimepointValue", self + tag("NodeStateValue", "WAITING") + tag("Timepoint", "END"))),
      tested(tag("NodeStateVariable", self)),
      tested(tag("Succeeded", self)),
      empty_node("") + tag("StateDeclaration", tag("Name", "own") + tag("Return", real) + tag("Parameter", real)),
      empty_node("") + tag("CommandDeclaration", tag("Name", "own") + tag("Return", real)),
      empty_node("") + tag("LibraryNodeDeclaration", tag("Name", "own"))};
  for (const Condition condition : all_values<Condition>()) {
    texts.push_back(node_with_condition(condition, variable_of(Type::Boolean)));
  }
  return texts;
}

std::string raw_text(pugi::xml_node node) {
  std::ostringstream text;
  node.print(text, "", pugi::format_raw | pugi::format_attribute_single_quote);
  return text.str();
}

/// Edits each element of the specimens, once for each pair of a parent's and a child's name.
class ElementEditor {
 public:
  /// `edit` gives what stands in the place of an element, or nothing if that would be no defect.
  using Edit = std::function<std::optional<std::string>(pugi::xml_node element)>;

  ElementEditor(Catalogue& catalogue, Edit edit) : catalogue_(catalogue), edit_(std::move(edit)) {}

  void add_all() {
    for (const std::string& specimen : specimens()) {
      pugi::xml_document document;
      document.load_string(specimen.c_str());
      for (const pugi::xml_node top : document.children()) {
        if (std::string_view(top.name()) != "PlexilPlan") {
          visit_children(top);
        }
      }
    }
  }

 private:
  void visit_children(pugi::xml_node parent) {
    for (pugi::xml_node element = parent.first_child(); element.type() == pugi::node_element;
         element = element.next_sibling()) {
      const std::string form = fmt::format("{}-{}", parent.name(), element.name());
      if (const auto edited = seen_.contains(form) ? std::nullopt : edit_(element)) {
        seen_.insert(form);
        const std::string right = raw_text(element);
        const pugi::xml_node mark = parent.insert_child_before("Here", element);
        std::string text = raw_text(element.root());
        const std::string marked = raw_text(mark) + right;
        parent.remove_child(mark);
        catalogue_.add(form, text.replace(text.find(marked), marked.size(), wrong(*edited, right)));
      }
      visit_children(element);
    }
  }

  Catalogue& catalogue_;
  Edit edit_;
  std::set<std::string> seen_;
};

bool is_named(pugi::xml_node element, std::initializer_list<std::string_view> names) {
  return std::ranges::count(names, std::string_view(element.name())) > 0;
}

bool may_be_left_out(pugi::xml_node element) {
  const bool optional_part = is_named(element.parent(), {"Node"}) && !is_named(element, {"NodeId", "NodeBody"});
  const bool result = is_named(element, {"Return"}) && is_named(element.parent(), {"CommandDeclaration"});
  return optional_part || result ||
         is_named(element,
                  {"Node", "Pair", "Alias", "Arguments", "ResourceList", "Resource", "ResourceUpperBound",
                   "ResourceReleaseAtTermination", "InitialValue", "MaxSize", "Tolerance", "Parameter", "In", "InOut"});
}

bool may_be_repeated(pugi::xml_node element) {
  return is_named(element, {"Node", "Pair", "Alias", "Resource", "Parameter"}) ||
         is_named(element.parent(), {"Arguments", "ArrayValue", "VariableDeclarations", "In", "InOut", "UsingMutex"});
}

/// The schema wants at least one item in each list, but an empty one has a plain meaning, and readers take it.
bool is_item_of_list(pugi::xml_node element) { return may_be_repeated(element) || is_named(element, {"ArrayValue"}); }

void add_edited_elements(Catalogue& catalogue) {
  using Edited = std::optional<std::string>;
  catalogue.begin_kind("missing-element", "an element lacks a part that it must have", by_schema);
  ElementEditor(catalogue, [](pugi::xml_node element) {
    return may_be_left_out(element) || is_item_of_list(element) ? Edited() : "";
  }).add_all();
  catalogue.begin_kind("repeated-element", "an element has a part twice that it may have once", by_schema);
  ElementEditor(catalogue, [](pugi::xml_node element) {
    return may_be_repeated(element) ? Edited() : raw_text(element) + raw_text(element);
  }).add_all();
  catalogue.begin_kind("unknown-element", "an element stands where the language has none of that name", by_schema);
  ElementEditor(catalogue, [](pugi::xml_node element) {
    return Edited("<Other>1</Other>" + std::string(may_be_left_out(element) ? raw_text(element) : ""));
  }).add_all();
  catalogue.begin_kind("empty-element", "a name, word or number is empty", by_schema);
  ElementEditor(catalogue, [](pugi::xml_node element) {
    const bool word =
        element.first_child().type() == pugi::node_pcdata && !std::string_view(element.name()).ends_with("Value");
    return word ? tag(element.name(), "") : Edited();
  }).add_all();
}

void add_wrong_bodies(Catalogue& catalogue) {
  catalogue.begin_kind("wrong-body", "a node's body is not of the node's type",
                       "the manual's reference, on node types");
  for (const NodeType type : all_values<NodeType>()) {
    const bool update = type == NodeType::Update;
    const std::string_view body = update ? "NodeList" : "Update";
    catalogue.add(name_of(type), fmt::format("<Node NodeType='{}'><NodeId>Faulty</NodeId>{}</Node>",
                                             wrong(name_of(type), body), tag("NodeBody", tag(body, ""))));
  }
  catalogue.begin_kind("malformed-xml", "a file is not well-formed XML", "the XML standard");
  const std::string unclosed = wrong(fmt::format("<{}/>", unclosed_element), "");
  catalogue.add("plan", empty_node(unclosed));
  catalogue.add("library", call_node("", unclosed));
}

}  // namespace

void add_form_defects(Catalogue& catalogue) {
  add_bad_words(catalogue);
  add_edited_elements(catalogue);
  add_wrong_bodies(catalogue);
}

}  // namespace plexdiff::defects
