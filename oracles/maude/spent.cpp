// What a run may forget once a node and all below it have finished, because nothing can read it again.
//
// Only a node's parent and the nodes below that parent can refer to it. When they have all finished, they run again
// only after the parent has been WAITING, which resets the node. So what they read is then spent, with three
// exceptions: what the parent reads while it is WAITING, a command handle, which no reset clears, and the variables
// from which those of the same node get their initial values.
#include "maude/spent.hpp"

#include "maude/reads.hpp"

namespace plexdiff {
namespace {

/// Until when something has to be kept, from the shortest to the longest.
enum class Needed : std::uint8_t { UntilItsNodeEnds, UntilTheParentEnds, Always };

class Liveness {
 public:
  Liveness(const Program& program, const std::vector<Index>& observed) : program_(program) {
    for (Index node = 0; node < program.nodes.size(); ++node) {
      note_node(node);
    }
    for_each_read(program, observed, [&](const Term& term) {
      for (const Spent& item : read_by(term)) {
        need(item, Needed::Always);
      }
    });
  }

  [[nodiscard]] SpentByNode spent() const {
    SpentByNode result;
    for (const auto& [item, needed] : needed_) {
      const Index node = item.kind == Spent::Kind::Variable ? program_.variables[item.target].owner : item.target;
      Needed longest = needed;
      if (item.kind == Spent::Kind::Outcome) {
        longest = std::max(needed, needed_.at({Spent::Kind::OutcomeUnlessFailure, node}));
      }
      if (item.kind == Spent::Kind::OutcomeUnlessFailure) {
        const bool helps =
            needed != Needed::UntilItsNodeEnds && needed_.at({Spent::Kind::Outcome, node}) == Needed::UntilItsNodeEnds;
        longest = helps ? Needed::UntilItsNodeEnds : Needed::Always;
      }
      if (longest != Needed::Always) {
        result[longest == Needed::UntilItsNodeEnds ? node : program_.nodes[node].parent].push_back(item);
      }
    }
    return result;
  }

 private:
  void need(const Spent& item, Needed needed) { needed_[item] = std::max(needed_[item], needed); }

  [[nodiscard]] std::vector<Spent> read_by(const Term& term) const {
    switch (term.op) {
      case Op::Variable:
        return {{Spent::Kind::Variable, term.target}};
      case Op::OutcomeOf:
      case Op::FailureOf:
      case Op::Succeeded:
      case Op::Skipped:
      case Op::PostconditionFailed:
        return {{Spent::Kind::Outcome, term.target}};
      case Op::Failed:
        return {{Spent::Kind::OutcomeUnlessFailure, term.target}};
      case Op::HandleOf:
        return {{Spent::Kind::Handle, term.target}};
      case Op::Timepoint:
        return {{Spent::Kind::Timepoint, term.target, term.state, term.at_end}};
      case Op::NoChildFailed: {
        std::vector<Spent> outcomes;
        for (const Index child : program_.nodes[term.target].children) {
          outcomes.push_back({Spent::Kind::OutcomeUnlessFailure, child});
        }
        return outcomes;
      }
      default:
        return {};
    }
  }

  void note_node(Index index) {
    const LinkedNode& node = program_.nodes[index];
    need({Spent::Kind::Outcome, index}, Needed::UntilItsNodeEnds);
    need({Spent::Kind::OutcomeUnlessFailure, index}, Needed::UntilItsNodeEnds);
    if (node.type == NodeType::Command) {
      need({Spent::Kind::Handle, index}, Needed::UntilItsNodeEnds);
    }
    for (const Index variable : node.variables) {
      need({Spent::Kind::Variable, variable}, Needed::UntilItsNodeEnds);
      note_reads(index, {program_.variables[variable].initial}, When::Initializing);
    }
    const auto& conditions = node.conditions;
    note_reads(index,
               {conditions[Condition::Skip], conditions[Condition::Start], conditions[Condition::Pre],
                conditions[Condition::Exit]},
               When::Waiting);
    note_reads(index, body_terms(node), When::Waiting);
    note_reads(index, {conditions[Condition::Invariant], conditions[Condition::End], conditions[Condition::Post]},
               When::Started);
    note_reads(index, {conditions[Condition::Repeat]}, When::Ended);
  }

  enum class When : std::uint8_t { Initializing, Waiting, Started, Ended };

  void note_reads(Index reader, const std::vector<Index>& terms, When when) {
    for_each_read(program_, terms, [&](const Term& term) {
      for (const Spent& item : read_by(term)) {
        need(item, needed_for(item, reader, when));
      }
    });
  }

  [[nodiscard]] Needed needed_for(const Spent& item, Index reader, When when) const {
    if (item.kind == Spent::Kind::Variable) {
      const bool own = program_.variables[item.target].owner == reader;
      return own && when == When::Initializing ? Needed::Always : Needed::UntilItsNodeEnds;
    }
    const Index parent = program_.nodes[item.target].parent;
    const bool fresh = reader == item.target && when == When::Started;
    if ((item.kind == Spent::Kind::Handle && !fresh && may_run_again(parent)) || !is_within(reader, parent) ||
        (reader == parent && when <= When::Waiting)) {
      return Needed::Always;
    }
    return is_within(reader, item.target) ? Needed::UntilItsNodeEnds : Needed::UntilTheParentEnds;
  }

  /// Every node is within `none`.
  [[nodiscard]] bool is_within(Index node, Index ancestor) const {
    while (node != ancestor && node != none) {
      node = program_.nodes[node].parent;
    }
    return node == ancestor;
  }

  [[nodiscard]] bool may_run_again(Index node) const {
    return node != none &&
           (program_.nodes[node].conditions[Condition::Repeat] != none || may_run_again(program_.nodes[node].parent));
  }

  const Program& program_;
  std::map<Spent, Needed> needed_;
};

}  // namespace

SpentByNode spent_by_node(const Program& program, const std::vector<Index>& observed) {
  return Liveness(program, observed).spent();
}

}  // namespace plexdiff
