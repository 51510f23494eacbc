// The first half of linking: the tree of nodes, with each library call expanded.
#pragma once

#include <unordered_map>

#include "plan/program.hpp"

namespace plexdiff::linking {

class Tree {
 public:
  using Source = WrittenNode;

  /// Fills in the program's roots, and each node's id, path, type, priority, parent and children.
  Tree(const Case& subject, Program& program);

  [[nodiscard]] const Source& source(Index node) const { return sources_[node]; }
  [[nodiscard]] const std::vector<Source>& sources() const { return sources_; }
  /// The node that `reference` means when it stands in `from`, or `none`.
  [[nodiscard]] Index resolve(Index from, const Expr& reference) const;
  /// Whether the node is written in a plan that the script sends, and not in a library.
  [[nodiscard]] bool is_sent(Index node) const;

 private:
  Index add(const Node& node, const Plan& plan, Index parent, std::size_t depth);
  void expand_call(Index index, const LibraryCallBody& call, std::size_t depth);
  [[nodiscard]] Index child_named(Index parent, const std::string& id) const;
  [[noreturn]] void refuse(Index node, const std::string& cause) const;

  Program& program_;
  std::unordered_map<std::string, const Plan*> libraries_;
  std::vector<const Plan*> calling_;
  std::vector<Source> sources_;
  std::map<std::pair<Index, std::string_view>, Index> children_;
  std::size_t text_bytes_ = 0;
};

}  // namespace plexdiff::linking
