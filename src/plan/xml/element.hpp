// A strict view of pugixml's trees: it knows lines, and refuses what pugixml lets pass.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

#include <pugixml.hpp>

#include "plan/error.hpp"

namespace plexdiff::xml {

class Document;

class Element {
 public:
  Element(pugi::xml_node node, const Document& document);

  /// Without a namespace prefix.
  [[nodiscard]] std::string_view name() const { return name_; }
  [[nodiscard]] Line line() const;
  [[noreturn]] void refuse(const std::string& cause) const;
  /// Refuses this element as out of place; `expected` says what may stand there.
  [[noreturn]] void refuse_unexpected(std::string_view expected) const;

  /// The child elements. Text among them is refused.
  [[nodiscard]] std::vector<Element> children() const;
  [[nodiscard]] bool has_child_elements() const;
  [[nodiscard]] Element only_child() const;
  /// The child elements, all of which must have this name.
  [[nodiscard]] std::vector<Element> children_named(std::string_view name) const;

  /// All text and CDATA, exactly. A child element is refused.
  [[nodiscard]] std::string text() const;
  /// The text without surrounding space, which must not be empty.
  [[nodiscard]] std::string word() const;
  [[nodiscard]] std::optional<std::string> attribute(const char* name) const;
  [[nodiscard]] std::string required_attribute(const char* name) const;
  /// Whether it has XML Schema's attribute `nil`, set to true.
  [[nodiscard]] bool is_nil() const;

 private:
  pugi::xml_node node_;
  const Document* document_;
  std::string_view name_;
};

/// The children of an element, by name, in any order. Other names are refused.
class Fields {
 public:
  Fields(const Element& parent, std::initializer_list<std::string_view> allowed);

  /// Refuses a second one.
  [[nodiscard]] std::optional<Element> optional(std::string_view name) const;
  [[nodiscard]] Element required(std::string_view name) const;
  [[nodiscard]] std::vector<Element> all(std::string_view name) const;

 private:
  Element parent_;
  std::vector<Element> children_;
};

class Document {
 public:
  /// Decodes and parses. Throws InputError, naming `file`.
  Document(std::string bytes, std::string file);

  [[nodiscard]] Element root() const { return {tree_.document_element(), *this}; }
  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] Line line_at(std::ptrdiff_t offset) const;

 private:
  void check_references() const;
  void check_element_count() const;

  std::string file_;
  std::string text_;
  std::vector<std::uint32_t> line_ends_;
  pugi::xml_document tree_;
};

}  // namespace plexdiff::xml
