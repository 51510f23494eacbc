// The constants that something is compared with, and values that fall on each side of them.
#include "maude/landmarks.hpp"

#include <cmath>
#include <limits>

namespace plexdiff {
namespace {

std::set<double> integers_around(const Landmarks& marks) {
  std::set<double> numbers;
  for (const double cut : marks.cuts_below) {
    numbers.insert({std::ceil(cut) - 1, std::ceil(cut)});
  }
  for (const double cut : marks.cuts_above) {
    numbers.insert({std::floor(cut), std::floor(cut) + 1});
  }
  return numbers;
}

/// Beside a cut lies the middle between it and the next one, which both then share.
std::set<double> reals_around(const Landmarks& marks) {
  std::set<double> cuts = marks.cuts_below;
  cuts.insert(marks.cuts_above.begin(), marks.cuts_above.end());
  std::set<double> numbers = cuts;
  for (auto cut = cuts.begin(); cut != cuts.end(); ++cut) {
    const double step = std::max(1.0, std::abs(*cut) / 1e9);
    if (marks.cuts_below.contains(*cut)) {
      numbers.insert(cut == cuts.begin() ? *cut - step : (*std::prev(cut) + *cut) / 2);
    }
    if (marks.cuts_above.contains(*cut)) {
      numbers.insert(std::next(cut) == cuts.end() ? *cut + step : (*cut + *std::next(cut)) / 2);
    }
  }
  return numbers;
}

std::vector<Value> numbers_for(const Landmarks& marks, Type type) {
  std::set<double> numbers = type == Type::Integer ? integers_around(marks) : reals_around(marks);
  if (marks.distorted && !numbers.empty()) {
    const double far = 10 * (std::max(std::abs(*numbers.begin()), std::abs(*numbers.rbegin())) + 1);
    numbers.insert({-far, 0, far});
  }
  const double largest =
      type == Type::Integer ? std::numeric_limits<Integer>::max() : std::numeric_limits<double>::max();
  std::erase_if(numbers, [&](double number) { return number > largest || number < -largest - 1; });
  // Where nothing tells, 1 is the least likely to make arithmetic fail.
  if (numbers.empty()) {
    numbers.insert(1);
  }
  std::vector<Value> values;
  values.reserve(numbers.size());
  for (const double number : numbers) {
    values.push_back(type == Type::Integer ? Value{static_cast<Integer>(number)} : Value{number + 0.0});
  }
  return values;
}

}  // namespace

void Landmarks::add(const Value& constant) {
  if (const auto number = constant.number(); number && std::isfinite(*number)) {
    cuts_below.insert(*number);
    cuts_above.insert(*number);
  } else if (const auto* text = constant.get<std::string>()) {
    texts.insert(*text);
  } else if (const auto* array = constant.get<Array>()) {
    for (const Value& item : array->items) {
      add(item);
    }
  }
}

void Landmarks::merge(const Landmarks& other) {
  cuts_below.insert(other.cuts_below.begin(), other.cuts_below.end());
  cuts_above.insert(other.cuts_above.begin(), other.cuts_above.end());
  texts.insert(other.texts.begin(), other.texts.end());
  held.insert(held.end(), other.held.begin(), other.held.end());
  compared_with_variables |= other.compared_with_variables;
  distorted |= other.distorted;
  tested_for_unknown |= other.tested_for_unknown;
  size = size && other.size ? std::min(size, other.size) : std::max(size, other.size);
}

std::vector<Value> Landmarks::values(Type type) const {
  if (type == Type::Boolean) {
    return {Value{false}, Value{true}};
  }
  Landmarks all = *this;
  if (compared_with_variables) {
    for (const Value& constant : held) {
      all.add(constant);
    }
    // Two unknowns need more than one value between them to be unequal.
    if (all.cuts_below.empty() && all.cuts_above.empty() && all.texts.empty()) {
      all.add(type == Type::String ? Value{std::string("some")} : Value{1});
    }
  }
  if (type != Type::String) {
    return numbers_for(all, type);
  }
  std::string other = "other";
  while (!all.texts.insert(other).second) {
    other += '_';
  }
  std::vector<Value> strings;
  for (const std::string& text : all.texts) {
    strings.push_back(Value{text});
  }
  return strings;
}

}  // namespace plexdiff
