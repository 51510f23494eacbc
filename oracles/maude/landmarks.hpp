// The constants that something is compared with, and values that fall on each side of them.
#pragma once

#include <set>

#include "plan/value.hpp"

namespace plexdiff {

struct Landmarks {
  /// Where a comparison changes: between the number and what lies just below it, or just above.
  std::set<double> cuts_below;
  std::set<double> cuts_above;
  std::set<std::string> texts;
  /// What variables are set to. It matters only if they are compared with each other.
  std::vector<Value> held;
  bool compared_with_variables = false;
  /// It goes through arithmetic that has not been undone, so the cuts may be in the wrong places.
  bool distorted = false;
  bool tested_for_unknown = false;
  /// Of the smallest array variable that holds it.
  std::optional<std::size_t> size;

  /// As for a test of equality.
  void add(const Value& constant);
  void merge(const Landmarks& other);
  /// Known values of a scalar type, in ascending order, and at least one.
  [[nodiscard]] std::vector<Value> values(Type type) const;
};

}  // namespace plexdiff
