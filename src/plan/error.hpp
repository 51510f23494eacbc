// Bad input, and the limits on input.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace plexdiff {

/// Where something stood in its file; 0 if it was never in one. It takes no part in equality.
struct Line {
  int number = 0;

  bool operator==(const Line& /*other*/) const { return true; }
};

/// The file that something was read from. It takes no part in equality.
struct Origin {
  std::string file;

  bool operator==(const Origin& /*other*/) const { return true; }
};

/// What a compiler has recorded of a node's source. It takes no part in equality.
struct SourcePlace {
  /// Empty, and 0, where it has recorded none.
  std::string file;
  int line = 0;
  /// The compiler made up the node's id.
  bool generated = false;

  bool operator==(const SourcePlace& /*other*/) const { return true; }
};

/// Bad input or usage. The message reads `FILE:LINE: CAUSE`.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message) : std::runtime_error(message) {}
  InputError(const std::string& file, Line line, const std::string& cause)
      : std::runtime_error(file + (line.number > 0 ? ":" + std::to_string(line.number) : "") + ": " + cause) {}
};

namespace limits {
inline constexpr std::size_t file_bytes = std::size_t{64} << 20U;
inline constexpr std::size_t node_depth = 500;
inline constexpr std::size_t expression_depth = 500;
/// Nodes of a case once its library calls are expanded.
inline constexpr std::size_t nodes = 100'000;
/// Terms of a case once its library calls and aliases are expanded.
inline constexpr std::size_t terms = 2'000'000;
inline constexpr std::size_t array_size = 100'000;
/// Elements of all array variables together.
inline constexpr std::size_t array_elements = 2'000'000;
/// Resources that one resource depends on, counted along every path of the hierarchy.
inline constexpr std::size_t resource_paths = 10'000;
}  // namespace limits

}  // namespace plexdiff
