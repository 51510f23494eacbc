#include "judge/notes.hpp"

#include <set>

namespace plexdiff {
namespace {

/// Keeps how the named nodes stood before the last micro step up to `step` in which the reference tried its rules.
class NoteTaker final : public Observer {
 public:
  NoteTaker(const Program& program, const Semantics& semantics, const std::optional<Difference>& difference)
      : program_(program), semantics_(semantics) {
    if (!difference) {
      return;
    }
    step_ = difference->step;
    // Where only the order of outputs is compared, the two sides' events lie in different steps. The reference's state
    // then says nothing about the other side's node.
    const bool apart = !difference->expected.empty() && !difference->actual.empty() &&
                       difference->expected[0].step != difference->actual[0].step;
    step_ = apart ? difference->expected[0].step : step_;
    std::set<std::string_view> paths;
    for (const auto* side : {&difference->expected, &difference->actual}) {
      for (const Event& event : *side) {
        if (!apart || side == &difference->expected) {
          paths.insert(event.node);
        }
      }
    }
    constexpr std::size_t most_notes = 20;
    for (Index node = 0; node < program.nodes.size() && nodes_.size() < most_notes; ++node) {
      if (paths.contains(program.nodes[node].path)) {
        nodes_.push_back(node);
      }
    }
  }

  void on_micro_step(const View& view) override {
    if (view.step().macro != step_.macro || step_ < view.step()) {
      return;
    }
    notes.clear();
    for (const Index node : nodes_) {
      notes.push_back(note_on(view, node));
    }
  }

  void on_fired(const View& view, Index node, Index rule) override {
    for (std::size_t i = 0; i < notes.size() && view.step() == step_; ++i) {
      if (NodeNote& note = notes[i]; nodes_[i] == node) {
        note.rule = rule_name(note.type, note.state, semantics_.rules[note.type][note.state][rule]);
      }
    }
  }

  std::vector<NodeNote> notes;

 private:
  [[nodiscard]] NodeNote note_on(const View& view, Index node) const {
    NodeNote note{program_.nodes[node].path, program_.nodes[node].type, view.state_of(node)};
    EnumSet<Signal> noted;
    for (const Rule& rule : semantics_.rules[note.type][note.state]) {
      for (const Test& test : rule.guard) {
        if (!noted.contains(test.signal)) {
          noted.insert(test.signal);
          note.conditions.emplace_back(name_of(test.signal), name_of(view.signal(node, test.signal)));
        }
      }
    }
    return note;
  }

  const Program& program_;
  const Semantics& semantics_;
  Step step_;
  std::vector<Index> nodes_;
};

}  // namespace

void add_notes(Judgement& judgement, const Program& program, const Script& script, const Semantics& semantics,
               std::size_t event_limit) {
  NoteTaker taker(program, semantics, judgement.difference);
  judgement.expected =
      execute(program, script, semantics,
              {.follow = &judgement.actual, .observer = &taker, .annotate = true, .event_limit = event_limit});
  judgement.notes = std::move(taker.notes);
}

}  // namespace plexdiff
