#include "plan/print_names.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

/// The words of Standard PLEXIL, each between spaces, but for the names of types, conditions, values and functions.
constexpr std::string_view reserved_words =
    " Comment Command Lookup Mutex Returns Resource Name UpperBound ReleaseAtTermination Priority Using In InOut Date"
    " Duration Update LibraryCall LibraryAction LibraryNode true false START END LookupOnChange LookupNow AND OR NOT"
    " Child Parent Self Sibling NodeInvariantFailed NodeIterationFailed NodeIterationSucceeded NodeParentFailed"
    " NodePreconditionFailed Concurrence OnCommand OnMessage SynchronousCommand Timeout Checked Try UncheckedSequence"
    " CheckedSequence Sequence Wait do else elseif endif for if while MessageReceived Start Repeat Skip Pre Post"
    " Invariant End Exit Any Boolean Integer Real String ";

constexpr std::string_view reserved_script_words =
    " initial-state simultaneous script update-ack state function-call command command-abort command-ack"
    " command-accepted command-denied command-sent-to-system command-rcvd-by-system command-success command-failed "
    "delay"
    " true false int real bool string int-array real-array bool-array string-array ";

bool is_among(std::string_view words, std::string_view name) {
  return words.find(" " + std::string(name) + " ") != std::string_view::npos;
}

bool is_ascii_letter(char letter) { return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z'); }
bool is_word_letter(char letter) {
  return is_ascii_letter(letter) || letter == '_' || (letter >= '0' && letter <= '9');
}

bool is_keyword(std::string_view name) {
  return is_among(reserved_words, name) || parse_enum<Condition>(name) || parse_enum<NodeState>(name) ||
         parse_enum<Outcome>(name) || parse_enum<FailureType>(name) || parse_enum<CommandHandle>(name) ||
         std::ranges::any_of(all_values<Op>(), [name](Op op) { return signature_of(op).symbol == name; });
}

/// Whether `name(...)` would read as an operator that goes by its Core name.
bool names_an_operator(std::string_view name) {
  const std::optional<Op> op = parse_enum<Op>(name);
  return op && signature_of(*op).infix;
}

}  // namespace

bool is_identifier(std::string_view name) {
  return !name.empty() && (is_ascii_letter(name.front()) || name.front() == '_') &&
         std::ranges::all_of(name, is_word_letter) && !is_keyword(name);
}

bool is_script_identifier(std::string_view name) {
  const auto is_part = [](char letter) { return is_word_letter(letter) || letter == '-' || letter == '.'; };
  return !name.empty() && is_ascii_letter(name.front()) && std::ranges::all_of(name, is_part) &&
         !is_among(reserved_script_words, name);
}

std::string print_name(std::string_view name) { return is_identifier(name) ? std::string(name) : quoted_text(name); }

bool is_bare_callee(std::string_view name) { return is_identifier(name) && !names_an_operator(name); }

}  // namespace plexdiff
