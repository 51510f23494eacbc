// A walk over a plan that knows the variables in scope. The plan need not be valid.
#pragma once

#include <ranges>

#include "plan/walk.hpp"

namespace plexdiff::standard {

/// A node and its ancestors, outermost first.
class Ancestry {
 public:
  /// Calls `visit` on each node, parents first, while this object describes that node.
  template <class AnyNode, class Visit>
  void walk(AnyNode& node, const Visit& visit) {
    nodes_.push_back(&node);
    visit(node);
    if (auto* list = std::get_if<ListBody>(&node.body)) {
      for (auto& child : list->children) {
        walk(child, visit);
      }
    }
    nodes_.pop_back();
  }

  [[nodiscard]] const std::vector<const Node*>& nodes() const { return nodes_; }

  [[nodiscard]] const Declaration* find(const std::string& name) const {
    for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
      const auto found = std::ranges::find((*node)->variables, name, &Declaration::name);
      if (found != (*node)->variables.end()) {
        return &*found;
      }
    }
    return nullptr;
  }

  /// Of a variable or an element of one; `Any` if it is not declared.
  [[nodiscard]] Parameter type_of_place(const Expr& place) const {
    const bool element = place.op == Op::ArrayElement && !place.operands.empty();
    const Declaration* declared = find(element ? place.operands[0].name : place.name);
    if (declared == nullptr) {
      return {};
    }
    return element ? Parameter{element_of(declared->type)} : Parameter{declared->type, declared->max_size};
  }

 private:
  std::vector<const Node*> nodes_;
};

}  // namespace plexdiff::standard
