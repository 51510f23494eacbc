#include "plan/xml/element.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/text_file.hpp"

namespace plexdiff::xml {
namespace {

/// An element takes up to fifty times as much memory as its shortest spelling, so a file's size is no bound enough.
constexpr std::size_t most_xml_elements = 3'000'000;

bool is_text(pugi::xml_node node) { return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata; }

/// Whether `&NAME;` is one of XML's five entities or a reference to a character.
bool is_reference(std::string_view name) {
  if (!name.starts_with('#')) {
    return name == "lt" || name == "gt" || name == "amp" || name == "quot" || name == "apos";
  }
  const bool hex = name.starts_with("#x");
  name.remove_prefix(hex ? 2 : 1);
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(name.begin(), name.end(), code, hex ? 16 : 10);
  return error == std::errc() && end == name.end() && code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

}  // namespace

Element::Element(pugi::xml_node node, const Document& document)
    : node_(node), document_(&document), name_(node.name()) {
  name_.remove_prefix(name_.find(':') + 1);
}

Line Element::line() const { return document_->line_at(node_.offset_debug()); }

void Element::refuse(const std::string& cause) const { throw InputError(document_->file(), line(), cause); }

void Element::refuse_unexpected(std::string_view expected) const {
  refuse(fmt::format("found <{}> in <{}>, expected {}", name_, node_.parent().name(), expected));
}

std::vector<Element> Element::children() const {
  std::vector<Element> elements;
  for (pugi::xml_node child = node_.first_child(); !child.empty(); child = child.next_sibling()) {
    if (child.type() == pugi::node_element) {
      elements.emplace_back(child, *document_);
    } else if (const std::string_view stray = trimmed(child.value()); is_text(child) && !stray.empty()) {
      refuse(fmt::format("found the text \"{:.40}\" in <{}>, expected only elements", stray, name_));
    }
  }
  return elements;
}

bool Element::has_child_elements() const {
  return !node_.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; }).empty();
}

Element Element::only_child() const {
  const std::vector<Element> elements = children();
  if (elements.size() != 1) {
    refuse(fmt::format("<{}> holds {} elements, expected one", name_, elements.size()));
  }
  return elements.front();
}

std::vector<Element> Element::children_named(std::string_view name) const { return Fields(*this, {name}).all(name); }

std::string Element::text() const {
  std::string content;
  for (pugi::xml_node child = node_.first_child(); !child.empty(); child = child.next_sibling()) {
    if (child.type() == pugi::node_element) {
      Element(child, *document_).refuse_unexpected("text");
    }
    content += is_text(child) ? child.value() : "";
  }
  return content;
}

std::string Element::word() const {
  std::string content(trimmed(text()));
  if (content.empty()) {
    refuse(fmt::format("<{}> is empty", name_));
  }
  return content;
}

std::optional<std::string> Element::attribute(const char* name) const {
  const pugi::xml_attribute found = node_.attribute(name);
  if (found.empty()) {
    return std::nullopt;
  }
  for (pugi::xml_attribute other = found.next_attribute(); !other.empty(); other = other.next_attribute()) {
    if (std::strcmp(other.name(), name) == 0) {
      refuse(fmt::format("<{}> has the attribute {} twice", name_, name));
    }
  }
  return std::string(trimmed(found.value()));
}

std::string Element::required_attribute(const char* name) const {
  std::optional<std::string> value = attribute(name);
  if (!value || value->empty()) {
    refuse(fmt::format("<{}> lacks its attribute {}", name_, name));
  }
  return *std::move(value);
}

bool Element::is_nil() const {
  const auto says_nil = [](pugi::xml_attribute attribute) {
    const std::string_view value = trimmed(attribute.value());
    return std::string_view(attribute.name()).ends_with(":nil") && (value == "true" || value == "1");
  };
  return !node_.find_attribute(says_nil).empty();
}

Fields::Fields(const Element& parent, std::initializer_list<std::string_view> allowed)
    : parent_(parent), children_(parent.children()) {
  for (const Element& child : children_) {
    if (std::ranges::find(allowed, child.name()) == allowed.end()) {
      child.refuse_unexpected(fmt::format("<{}>", fmt::join(allowed.begin(), allowed.end(), ">, <")));
    }
  }
}

std::optional<Element> Fields::optional(std::string_view name) const {
  std::optional<Element> found;
  for (const Element& child : children_) {
    if (child.name() == name) {
      if (found) {
        child.refuse(fmt::format("<{}> has a second <{}>", parent_.name(), name));
      }
      found = child;
    }
  }
  return found;
}

Element Fields::required(std::string_view name) const {
  const std::optional<Element> found = optional(name);
  if (!found) {
    parent_.refuse(fmt::format("<{}> lacks its <{}>", parent_.name(), name));
  }
  return *found;
}

std::vector<Element> Fields::all(std::string_view name) const {
  std::vector<Element> found;
  std::ranges::copy_if(children_, std::back_inserter(found), [&](const Element& each) { return each.name() == name; });
  return found;
}

Document::Document(std::string bytes, std::string file)
    : file_(std::move(file)), text_(decode_text(std::move(bytes), file_)) {
  line_ends_.reserve(static_cast<std::size_t>(std::ranges::count(text_, '\n')));
  for (std::size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1)) {
    line_ends_.push_back(static_cast<std::uint32_t>(at));
  }
  if (!trimmed(text_).starts_with('<')) {
    throw InputError(file_, {1},
                     trimmed(text_).empty()
                         ? "the file is empty, expected XML"
                         : "this is not XML; if it is Standard PLEXIL or a Plexilscript, compile it with plexilc");
  }
  check_element_count();
  check_references();
  // As a fragment, text beside the root is kept, so that it can be refused.
  const pugi::xml_parse_result result =
      tree_.load_buffer(text_.data(), text_.size(),
                        pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_fragment, pugi::encoding_utf8);
  if (!result) {
    throw InputError(file_, line_at(result.offset), fmt::format("malformed XML: {}", result.description()));
  }
  if (tree_.document_element().empty()) {
    throw InputError(file_, {1}, "the file holds no XML element");
  }
  for (const pugi::xml_node node : tree_.children()) {
    if (node != tree_.document_element() && (!is_text(node) || !trimmed(node.value()).empty())) {
      throw InputError(file_, line_at(node.offset_debug()), "malformed XML: content outside the one root element");
    }
  }
}

Line Document::line_at(std::ptrdiff_t offset) const {
  const auto after = std::ranges::lower_bound(line_ends_, static_cast<std::size_t>(offset));
  return {1 + static_cast<int>(after - line_ends_.begin())};
}

void Document::check_element_count() const {
  std::size_t count = 0;
  for (std::size_t at = text_.find('<'); at != std::string::npos; at = text_.find('<', at + 1)) {
    if (text_[at + 1] != '/' && ++count > most_xml_elements) {
      throw InputError(file_, line_at(static_cast<std::ptrdiff_t>(at)),
                       fmt::format("the file exceeds the limit of {} XML elements", most_xml_elements));
    }
  }
}

void Document::check_references() const {
  const std::string_view text = text_;
  if (text.find('&') == std::string_view::npos) {
    return;
  }
  for (std::size_t at = 0; (at = text.find_first_of("<&", at)) != std::string_view::npos;) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with('&')) {
      const std::size_t end = rest.substr(0, 32).find(';');
      if (end == std::string_view::npos || !is_reference(rest.substr(1, end - 1))) {
        throw InputError(file_, line_at(static_cast<std::ptrdiff_t>(at)),
                         "malformed XML: an & that begins no known entity; write &amp; for the sign itself");
      }
    }
    const std::string_view closer = rest.starts_with("<!--")        ? "-->"
                                    : rest.starts_with("<![CDATA[") ? "]]>"
                                    : rest.starts_with("<?")        ? "?>"
                                                                    : "";
    at = text.find(closer, at + 1);
  }
}

}  // namespace plexdiff::xml
