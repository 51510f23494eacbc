// Where the parts of an XML text lie, byte for byte. A parser would not say, and would lose the spelling.
#pragma once

#include <string_view>
#include <vector>

namespace plexdiff {

struct XmlSpan {
  std::size_t begin = 0;
  std::size_t end = 0;
  /// Of an element. Empty for an attribute, a comment or an instruction.
  std::string_view name;
  /// How many elements are around it.
  std::size_t depth = 0;

  [[nodiscard]] bool holds(const XmlSpan& other) const { return begin < other.begin && other.end < end; }
};

/// In the order of their beginnings. The text must be well formed.
std::vector<XmlSpan> xml_spans(std::string_view text);

}  // namespace plexdiff
