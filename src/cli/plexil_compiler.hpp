// Runs the PLEXIL distribution's plexilc on a user's source files.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "plan/case.hpp"

namespace plexdiff {

/// It compiles a copy in a private folder, so nothing is written beside the user's files.
class PlexilCompiler {
 public:
  explicit PlexilCompiler(std::vector<std::string> include_folders) : include_folders_(std::move(include_folders)) {}

  /// The XML of a `.ple`, `.plp` or `.pst` file. Throws InputError, with the compiler's own message if it has one.
  std::string compile(const std::filesystem::path& source);

  /// plexilc counts the lines of a `.plp` file after preprocessing. This gives each node its line in the user's file.
  void restore_source_lines(Case& subject) const;

 private:
  std::vector<std::string> include_folders_;
  /// By the path of the source.
  std::map<std::string, std::string> compiled_;
  std::map<std::string, std::vector<SourcePlace>> preprocessed_lines_;
};

}  // namespace plexdiff
