// Verdicts as text for a terminal or a log.
#include "reports/terminal.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include "reports/escape.hpp"
#include "reports/step_rows.hpp"
#include "trace/text.hpp"

namespace plexdiff {
namespace {

/// A longer cell of the left column pushes its neighbour to the next line.
constexpr std::size_t widest_column = 72;
constexpr std::size_t most_differing_rows = 20;
constexpr std::size_t most_common_rows = 4;

struct TerminalRow {
  std::string left;
  std::string right;
  bool differs = false;
};

std::string terminal_cell(const Event* event) { return event != nullptr ? visible_line(to_text(*event)) : "(nothing)"; }

std::vector<TerminalRow> terminal_rows(const Difference& difference) {
  std::vector<TerminalRow> rows;
  const std::vector<StepRow> differing = differing_rows(difference);
  for (std::size_t i = 0; i < std::min(differing.size(), most_differing_rows); ++i) {
    rows.push_back({terminal_cell(differing[i].expected), terminal_cell(differing[i].actual), true});
  }
  if (differing.size() > most_differing_rows) {
    rows.push_back({fmt::format("and {} more that differ", differing.size() - most_differing_rows)});
  }
  for (std::size_t i = 0; i < std::min(difference.common.size(), most_common_rows); ++i) {
    rows.push_back({terminal_cell(&difference.common[i]), "the same"});
  }
  if (difference.common.size() > most_common_rows) {
    rows.push_back({fmt::format("and {} more", difference.common.size() - most_common_rows), "the same"});
  }
  return rows;
}

std::string side_by_side(const TerminalRow& heading, const std::vector<TerminalRow>& rows, bool colour) {
  std::size_t width = std::min(text_width(heading.left), widest_column);
  for (const TerminalRow& row : rows) {
    width = text_width(row.left) <= widest_column ? std::max(width, text_width(row.left)) : width;
  }
  const auto line = [&](const TerminalRow& row, Ink left, Ink right) {
    const std::size_t used = text_width(row.left);
    const std::string gap = used <= width ? std::string(width - used, ' ') : "\n" + std::string(width + 4, ' ');
    return fmt::format("  {} {}{} | {}\n", row.differs ? '!' : ' ', painted(row.left, left, colour), gap,
                       painted(row.right, right, colour));
  };
  std::string text = line(heading, Ink::Bold, Ink::Bold);
  for (const TerminalRow& row : rows) {
    text += row.differs ? line(row, Ink::Green, Ink::Red) : line(row, Ink::Faint, Ink::Faint);
  }
  return text;
}

std::string note_text(const NodeNote& note, bool colour) {
  std::string text = fmt::format("\n  {} ({}) was {}\n", painted(visible_line(note.node), Ink::Bold, colour),
                                 name_of(note.type), name_of(note.state));
  text += "    rule:       ";
  text += note.rule.empty() ? "none applies" : painted(visible_line(note.rule), Ink::Cyan, colour);
  return text + (note.conditions.empty() ? "" : "\n    conditions: " + visible_line(conditions_text(note))) + "\n";
}

std::string verdict_line(const Judgement& judgement, bool colour) {
  Ink ink = judgement.verdict == Verdict::Agree ? Ink::Green : Ink::Yellow;
  if (is_finding(judgement.verdict) && judgement.known.empty()) {
    ink = Ink::Red;
  }
  std::string text = painted(std::string(name_of(judgement.verdict)), ink, colour);
  if (!judgement.known.empty()) {
    text += visible_line(
        fmt::format(" (known{}: {})", judgement.by_text ? " by text alone" : "", fmt::join(judgement.known, ", ")));
  }
  if (!judgement.message.empty()) {
    text += ": " + visible_line(judgement.message);
  } else if (judgement.verdict == Verdict::Agree) {
    text += fmt::format(": {} transitions compared", judgement.transitions);
  }
  return text + "\n";
}

}  // namespace

bool use_colour(std::FILE* stream) {
  const char* refused = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (refused == nullptr || *refused == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb") &&
         isatty(fileno(stream)) != 0;
}

std::string painted(const std::string& text, Ink ink, bool colour) {
  constexpr std::array codes{"1", "2", "1;31", "32", "33", "36"};
  return colour ? fmt::format("\x1b[{}m{}\x1b[0m", codes[index_of(ink)], text) : text;
}

std::string judgement_text(const Judgement& judgement, const std::string& expected_name, const std::string& actual_name,
                           bool colour) {
  std::string text = verdict_line(judgement, colour);
  if (const auto& difference = judgement.difference) {
    text += "\nFirst difference, in " + step_title(difference->step, shared_level(judgement)) + ":\n";
    text += side_by_side({visible_line(expected_name), visible_line(actual_name)}, terminal_rows(*difference), colour);
  }
  if (!judgement.notes.empty()) {
    text += "\nAs the reference saw it just before:";
  }
  for (std::size_t i = 0; i < std::min(judgement.notes.size(), most_differing_rows); ++i) {
    text += note_text(judgement.notes[i], colour);
  }
  return text;
}

}  // namespace plexdiff
