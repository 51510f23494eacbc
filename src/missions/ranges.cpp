#include "missions/ranges.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <toml++/toml.h>

#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

constexpr std::int64_t ranges_version = 1;

class RangesReader {
 public:
  explicit RangesReader(std::string file) : file_(std::move(file)) {}

  [[noreturn]] void refuse(const toml::source_region& where, const std::string& cause) const {
    throw InputError(file_, {static_cast<int>(where.begin.line)}, cause);
  }

  void read(const toml::table& document, Ranges& ranges) const {
    for (const auto& [key, value] : document) {
      if (key == "version") {
        if (value.value_exact<std::int64_t>() != ranges_version) {
          refuse(value.source(), fmt::format("this plexdiff reads only version {} of the format", ranges_version));
        }
      } else if ((key == "lookups" || key == "results") && value.is_table()) {
        for (const auto& [name, range] : *value.as_table()) {
          (key == "lookups" ? ranges.lookups : ranges.results).emplace(name.str(), read_range(range));
        }
      } else {
        refuse(value.source(), fmt::format("found {}, expected version, [lookups] or [results]", quoted_text(key)));
      }
    }
  }

 private:
  [[nodiscard]] Range read_range(const toml::node& given) const {
    Range range{.line = {static_cast<int>(given.source().begin.line)}};
    if (const toml::table* bounds = given.as_table()) {
      for (const auto& [key, bound] : *bounds) {
        const std::optional<double> number = bound.is_number() ? read_choice(bound).number() : std::nullopt;
        if ((key != "min" && key != "max") || !number) {
          refuse(bound.source(), fmt::format("found {}, expected min or max with a number", quoted_text(key)));
        }
        (key == "min" ? range.least : range.most) = number;
      }
    } else if (const toml::array* choices = given.as_array()) {
      for (const toml::node& choice : *choices) {
        range.choices.push_back(read_choice(choice));
      }
    } else {
      range.choices.push_back(read_choice(given));
    }
    const bool crossed = range.least && range.most && *range.least > *range.most;
    if (crossed || (!range.least && !range.most && range.choices.empty())) {
      refuse(given.source(), "expected a value, a list of values, or a min that is not above the max");
    }
    return range;
  }

  [[nodiscard]] Value read_choice(const toml::node& given) const {
    if (const auto truth = given.value_exact<bool>()) {
      return Value{*truth};
    }
    if (const auto whole = given.value_exact<std::int64_t>()) {
      return std::in_range<Integer>(*whole) ? Value{static_cast<Integer>(*whole)} : Value{static_cast<double>(*whole)};
    }
    if (const auto real = given.value_exact<double>(); real && std::isfinite(*real)) {
      return Value{*real};
    }
    if (const auto text = given.value_exact<std::string>()) {
      return Value{*text};
    }
    refuse(given.source(), "expected true, false, a finite number or a string");
  }

  std::string file_;
};

/// The bounds of a range for numbers of the type.
std::pair<double, double> bounds_for(const Range& range, Type type) {
  const double least = range.least.value_or(-HUGE_VAL);
  const double most = range.most.value_or(HUGE_VAL);
  if (type != Type::Integer) {
    return {least, most};
  }
  return {std::max<double>(std::ceil(least), INT32_MIN), std::min<double>(std::floor(most), INT32_MAX)};
}

}  // namespace

Value Range::nearest(const Value& value, Type type) const {
  if (const auto* array = value.get<Array>()) {
    Array allowed = *array;
    for (Value& item : allowed.items) {
      item = nearest(item, allowed.element);
    }
    return Value{std::move(allowed)};
  }
  const double number = value.number().value_or(0);
  if (!choices.empty()) {
    const auto distance = [&](const Value& choice) {
      return same_value(choice, value) ? -1 : std::fabs(choice.number().value_or(0) - number);
    };
    return promoted(*std::ranges::min_element(choices, {}, distance), type);
  }
  const auto [low, high] = bounds_for(*this, type);
  const double allowed = std::min(std::max(number, low), high);
  return type == Type::Integer ? Value{static_cast<Integer>(allowed)} : Value{allowed};
}

bool Range::suits(Type type) const {
  const Type scalar = is_array(type) ? element_of(type) : type;
  if (!choices.empty()) {
    return std::ranges::all_of(choices, [&](const Value& choice) { return fits(choice.type(), scalar); });
  }
  const auto [low, high] = bounds_for(*this, scalar);
  return is_numeric(scalar) && low <= high;
}

Ranges read_ranges(std::string text, const std::string& file) {
  Ranges ranges{.origin = {file}, .text = decode_text(std::move(text), file)};
  const RangesReader reader(file);
  try {
    reader.read(toml::parse(ranges.text), ranges);
  } catch (const toml::parse_error& error) {
    reader.refuse(error.source(), std::string(error.description()));
  }
  return ranges;
}

Ranges load_ranges(const std::filesystem::path& file) { return read_ranges(read_file(file), file.string()); }

}  // namespace plexdiff
