// An executive's known findings: see docs/formats.md.
#pragma once

#include <filesystem>
#include <map>

#include "judge/verdict.hpp"
#include "plan/error.hpp"

namespace plexdiff {

struct Expectation {
  std::string name;
  std::string note;
  /// A variant of the reference. A disagreement is known if switching it on makes the traces agree.
  std::string variant;
  /// Or a crash, hang or refusal, known by a part of its message and by its context: the case must use all these
  /// features and operators. With a `variant` too, the reference under that variant must halt, and no later than the
  /// executive.
  std::optional<Verdict> verdict;
  std::string message;
  std::vector<std::string> context;
  /// Or a disagreement that no variant models, known by its whole `Judgement::signature` and its context.
  std::string signature;
  Line line;
  /// Or a `KnownFault`, which has a trigger.
  std::string fault;
  /// The files of a minimal case that shows it, by name. A `KnownFault` has its own.
  std::map<std::string, std::string> witness;

  bool operator==(const Expectation&) const = default;
};

using Expectations = std::vector<Expectation>;

/// Throws InputError, naming `file`, the line and the cause.
Expectations read_expectations(std::string_view text, const std::string& file);

/// The lowest version of the format that can hold the entry.
int version_needed(const Expectation& expectation);

/// The first lines of a new file, and the text to append to a file for one entry.
std::string expectations_header(int version = 1);
std::string expectation_entry(const Expectation& expectation);

}  // namespace plexdiff
