// The deadlines that a plan sets: the times at which its comparisons with `time` change.
#include "maude/deadlines.hpp"

#include <set>

#include "maude/reads.hpp"
#include "plan/language.hpp"

namespace plexdiff {
namespace {

class DeadlineFinder {
 public:
  explicit DeadlineFinder(Program& program) : program_(program) {}

  void note_root(Index term) {
    if (term != none) {
      clock_.relative = clock_.relative && degree(term) == 0;
      find_in(term);
    }
  }

  [[nodiscard]] const Clock& clock() const { return clock_; }

 private:
  /// By how many seconds the term grows if all times are one second later. Nothing if it changes in another way.
  [[nodiscard]] std::optional<int> degree(Index index) const {
    const Term& term = program_.terms[index];
    if (term.op == Op::Timepoint || is_time_lookup(program_, term)) {
      return term.op != Op::LookupTolerance || degree(term.operands.back()) == 0 ? std::optional(1) : std::nullopt;
    }
    if (is_lookup(term.op) && !literal_name(program_.terms[term.operands[0]])) {
      return std::nullopt;
    }
    const bool ordering = is_ordering(term.op);
    int sum = 0;
    for (std::size_t i = 0; i < term.operands.size(); ++i) {
      const std::optional<int> part = degree(term.operands[i]);
      if (!part || (*part != 0 && !ordering && term.op != Op::Add && term.op != Op::Sub && term.op != Op::IsKnown)) {
        return std::nullopt;
      }
      sum += is_subtracted(term, i) ? -*part : *part;
    }
    if (ordering && sum != 0) {
      return std::nullopt;
    }
    return term.op == Op::IsKnown ? 0 : sum;
  }

  /// The lookups of the time in the term, or else its timepoints, which are the time as it once was.
  [[nodiscard]] std::vector<Index> readings_in(Index index) const {
    std::vector<Index> lookups;
    std::vector<Index> timepoints;
    for_each_read(program_, {&index, 1}, [&](const Term& read) {
      if (is_reading(read)) {
        (read.op == Op::Timepoint ? timepoints : lookups).push_back(program_.position_of(read));
      }
    });
    return lookups.empty() ? timepoints : lookups;
  }

  [[nodiscard]] bool is_reading(const Term& term) const {
    return term.op == Op::Timepoint || is_time_lookup(program_, term);
  }

  [[nodiscard]] bool contains(Index index, Index reading) const {
    return index == reading || std::ranges::any_of(program_.terms[index].operands,
                                                   [&](Index operand) { return contains(operand, reading); });
  }

  /// Adds the comparison's deadlines, and says whether they account for all that it reads of the time.
  bool solve_comparison(Index index, const Term& term) {
    const std::vector<Index> readings = readings_in(index);
    if (readings.empty() || (readings.size() > 1 && program_.terms[readings[0]].op != Op::Timepoint)) {
      return false;
    }
    bool solved = true;
    for (const Index reading : readings) {
      const bool left = contains(term.operands[0], reading);
      solved = solve(term.op, reading, term.operands[left ? 0 : 1], term.operands[left ? 1 : 0], !left) && solved;
    }
    return solved;
  }

  void find_in(Index index) {
    // A copy, since solving adds terms.
    const Term term = program_.terms[index];
    if (!seen_.insert(index).second || (is_numeric_comparison(term.op) && solve_comparison(index, term)) ||
        (term.op == Op::IsKnown && is_reading(program_.terms[term.operands[0]]))) {
      return;
    }
    clock_.read_elsewhere = clock_.read_elsewhere || is_reading(term);
    for (const Index operand : term.operands) {
      find_in(operand);
    }
  }

  /// Moves all but the reading from `side` to `other`. `mirrored` says that the comparison then reads the other way.
  bool solve(Op comparison, Index reading, Index side, Index other, bool mirrored) {
    const Term term = program_.terms[side];
    if (side == reading) {
      if (!is_ordering(comparison)) {
        clock_.deadlines.push_back({Deadline::Crossing::Exactly, other, side});
      }
      const bool reached = is_ordering(comparison) && (comparison == Op::Ge || comparison == Op::Lt) != mirrored;
      clock_.deadlines.push_back({reached ? Deadline::Crossing::Reached : Deadline::Crossing::Passed, other, side});
      return true;
    }
    if (term.op != Op::Add && term.op != Op::Sub) {
      return false;
    }
    std::size_t timed = 0;
    for (std::size_t i = 0; i < term.operands.size(); ++i) {
      if (contains(term.operands[i], reading)) {
        timed = i;
      } else {
        other = add(is_subtracted(term, i) ? Op::Add : Op::Sub, {other, term.operands[i]});
      }
    }
    const bool negated = is_subtracted(term, timed);
    return solve(comparison, reading, term.operands[timed], negated ? add(Op::Sub, {other}) : other,
                 mirrored != negated);
  }

  Index add(Op op, std::vector<Index> operands) {
    program_.terms.push_back({.op = op, .type = Type::Real, .operands = std::move(operands)});
    return static_cast<Index>(program_.terms.size() - 1);
  }

  Program& program_;
  Clock clock_;
  std::set<Index> seen_;
};

/// What is printed has no effect on the run.
bool only_prints(const Program& program, const LinkedNode& node) {
  return node.type == NodeType::Command && node.target == none && node.resources.empty() &&
         is_print_command(literal_name(program.terms[node.value]).value_or(""));
}

}  // namespace

std::optional<Clock> clock_of(Program& program, const std::vector<Index>& observed) {
  if (std::ranges::any_of(program.terms, [&](const Term& term) {
        return is_time_lookup(program, term) && term.type != Type::Real && term.type != Type::Any;
      })) {
    return std::nullopt;
  }
  DeadlineFinder finder(program);
  const auto note = [&](Index term) { finder.note_root(term); };
  for (const LinkedNode& node : program.nodes) {
    std::ranges::for_each(node.conditions.items, note);
    if (!only_prints(program, node)) {
      std::ranges::for_each(body_terms(node), note);
    }
  }
  for (const LinkedVariable& variable : program.variables) {
    note(variable.initial);
  }
  std::ranges::for_each(observed, note);
  return finder.clock();
}

}  // namespace plexdiff
