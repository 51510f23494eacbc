// The execution relation: a plan run against a script, one macro step for each element, and then to quiescence.
#pragma once

#include <memory>

#include "plan/program.hpp"
#include "semantics/semantics.hpp"

namespace plexdiff {

/// Reads the state of a running plan. Reading changes nothing and never halts the run: an error reads as Unknown.
class View {
 public:
  virtual ~View() = default;
  [[nodiscard]] virtual Step step() const = 0;
  [[nodiscard]] virtual NodeState state_of(Index node) const = 0;
  [[nodiscard]] virtual Truth signal(Index node, Signal signal) const = 0;
  [[nodiscard]] virtual Value value_of(Index term) const = 0;
  [[nodiscard]] virtual Value variable(Index variable) const = 0;
};

/// Is told what a run does, for coverage and for explanations.
class Observer {
 public:
  virtual ~Observer() = default;
  /// Before the rules of a micro step are tried, also when none will apply.
  virtual void on_micro_step(const View& /*view*/) {}
  /// The node's rules were tried, and the one at position `rule` of its list applies, or `none`.
  virtual void on_tried(const View& /*view*/, Index /*node*/, Index /*rule*/) {}
  /// The node takes the rule in this micro step. The view still shows the old state.
  virtual void on_fired(const View& /*view*/, Index /*node*/, Index /*rule*/) {}
  /// The node has to wait for something that `holder` has, or its command is denied (`holder` is then `none`).
  virtual void on_contention(Index /*node*/, Index /*holder*/, Holding /*holding*/) {}
  virtual void on_operator(Op /*op*/, std::span<const Value> /*operands*/, const Value& /*result*/) {}
};

/// The part of a plan that a mark is about.
struct Site {
  Index node = none;
  /// Without one, the node's body or declarations.
  std::optional<Condition> condition;

  bool operator==(const Site&) const = default;
};

/// A hook's note that the run has come to where its variant can matter. Up to the first mark of a run, a hook that
/// leaves marks has changed nothing that a trace shows.
struct Mark {
  std::string variant;
  Step step;
  Site site;
  /// The hook did change the run. Otherwise it only might have, or an executive might stop here.
  bool changed = true;

  bool operator==(const Mark&) const = default;
};

struct RunOptions {
  /// Where the language leaves a choice, take the one that this trace took, if it is permitted. Without it, document
  /// order decides.
  const Trace* follow = nullptr;
  Observer* observer = nullptr;
  /// Fill in `Event::rule`.
  bool annotate = false;
  /// Try every node's rules in every micro step, and not only those of the nodes that a change has woken.
  bool plain = false;
  /// The run ends with `Ending::Limit` after this many events.
  std::size_t event_limit = 1'000'000;
  /// And so it does before the first micro step that comes after this one.
  std::optional<Step> last_step;
  /// How exactly the trace's values will be compared. A hook need not mark what that cannot show.
  Notation notation = Notation::Typed;
};

/// An answer that the script may give now.
struct OpenRequest {
  /// Result, Ack, AbortAck or UpdateAck.
  Input kind = Input::Ack;
  /// What a `ScriptEvent` has to name.
  Call subject;
  /// The node that the answer reaches.
  Index node = none;
  /// Of a result.
  Type type = Type::Any;
  /// The node is still at the action that made the request, and has had no such answer.
  bool awaited = false;
  /// Several nodes made this request in one step, so the node that an answer reaches depends on a free choice.
  bool ambiguous = false;
};

/// A run that is fed one script element at a time. The program, the semantics and what the options point to must
/// outlive it.
class Execution {
 public:
  Execution(const Program& program, const Semantics& semantics, const RunOptions& options = {});
  Execution(const Execution& other);
  ~Execution();
  Execution& operator=(const Execution&) = delete;

  /// Applies the events and takes one macro step or, if input is read only at quiescence, as many as lead there. The
  /// first call is for the initial state.
  void advance(const ScriptStep& events);
  /// Takes macro steps until one does nothing.
  void finish();
  /// The whole script, and then `finish`.
  void play(const Script& script);

  /// The run has ended, not quiescent, and further calls do nothing.
  [[nodiscard]] bool halted() const;
  /// No rule applies until the script does something. It may be false although the next step will do nothing.
  [[nodiscard]] bool quiescent() const;
  /// Whether `advance` would take the event, and not halt with `Ending::Unrequested`.
  [[nodiscard]] bool accepts(const ScriptEvent& event) const;
  /// In an order that depends only on the run. It includes calls that no script can name.
  [[nodiscard]] std::vector<OpenRequest> open_requests() const;
  /// Whether the run has met a choice that the language leaves open and that can change the trace.
  [[nodiscard]] bool met_choice() const;
  /// In the order of their steps.
  [[nodiscard]] const std::vector<Mark>& marks() const;
  /// Whether a hook would mark the event itself, if `advance` were given it. It must be accepted.
  [[nodiscard]] bool marks_event(const ScriptEvent& event) const;
  [[nodiscard]] const View& view() const;
  [[nodiscard]] const Trace& trace() const;
  Trace take_trace();

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// The whole run. If the script answers what was never requested, the reason names its file and line.
Trace execute(const Program& program, const Script& script, const Semantics& semantics, const RunOptions& options = {});

}  // namespace plexdiff
