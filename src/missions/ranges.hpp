// The values that a user allows for lookups and for the results of commands: see docs/your-plans.md.
#pragma once

#include <filesystem>

#include "plan/case.hpp"

namespace plexdiff {

struct Range {
  std::optional<double> least;
  std::optional<double> most;
  /// If there are any, only these.
  std::vector<Value> choices;
  Line line;

  /// The nearest value that it allows, with the given type. It applies to each element of an array.
  [[nodiscard]] Value nearest(const Value& value, Type type) const;
  /// Whether it allows some value of the type.
  [[nodiscard]] bool suits(Type type) const;
};

struct Ranges {
  /// By the name of the state or command.
  std::map<std::string, Range> lookups;
  std::map<std::string, Range> results;
  Origin origin;
  /// As it was written.
  std::string text;
};

/// Both throw InputError, naming the file, the line and the cause.
Ranges read_ranges(std::string text, const std::string& file);
Ranges load_ranges(const std::filesystem::path& file);

}  // namespace plexdiff
