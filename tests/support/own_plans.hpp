// Small plans in the forms that users write: sequences, loops, branches and waits.
#pragma once

#include "support/plans.hpp"

namespace plexdiff::test {

inline Expr state(std::string name, std::vector<Expr> arguments = {}) {
  return lookup(Op::LookupOnChange, std::move(name), std::move(arguments));
}

inline Expr negated(Expr expression) { return operation(Op::Not, {std::move(expression)}); }

/// Each child starts when the one before it has finished.
inline Node sequence(std::string id, std::vector<Node> children) {
  for (std::size_t i = 1; i < children.size(); ++i) {
    std::optional<Expr>& start = children[i].conditions[Condition::Start];
    const Expr after = about_node(Op::Finished, Direction::Sibling, children[i - 1].id);
    start = start ? operation(Op::And, {after, *start}) : after;
  }
  return {.id = std::move(id), .body = ListBody{std::move(children)}};
}

/// The node runs if the test is true, and is skipped if it is false.
inline Node only_if(const Expr& test, Node node) {
  const std::string id = "If" + node.id;
  return {.id = id,
          .body = ListBody{{with(with(std::move(node), Condition::Start, test), Condition::Skip, negated(test))}}};
}

/// Adds 1 to x and then runs the body, until x is `last`.
inline Node counting_to(Integer last, Node body) {
  return with(sequence("Loop", {assigning("Count", x(), operation(Op::Add, {x(), integer(1)})), std::move(body)}),
              Condition::Repeat, operation(Op::Lt, {x(), integer(last)}));
}

inline Node waiting(std::string id, Integer seconds) {
  Expr began = about_node(Op::Timepoint, Direction::Self);
  began.state = NodeState::Executing;
  const Expr clock = lookup(Op::LookupTolerance, "time", {integer(seconds)});
  return with({.id = std::move(id)}, Condition::End,
              operation(Op::Ge, {clock, operation(Op::Add, {integer(seconds), began})}));
}

/// A sequence Root with the variables x = 1 and y = 2.
inline Case steps_of(std::vector<Node> children) {
  Case subject = root_of({});
  subject.plan.root.body = sequence("Root", std::move(children)).body;
  return subject;
}

/// Under 6.0 the assignment takes a macro step, so the door is looked at one input later than under 6.1.
inline std::vector<Node> at_the_door() {
  return {assigning("Note", y(), integer(3)), only_if(state("open"), commanding("Enter", "enter"))};
}

/// It polls until the door is open. Under 6.1 nothing ends the macro step.
inline Node polling_the_door() {
  const Expr seen = variable("seen", Type::Boolean);
  Node poll = with(assigning("Poll", seen, state("open")), Condition::Repeat, negated(seen));
  return {.id = "Watch", .variables = {{.name = "seen", .type = Type::Boolean}}, .body = ListBody{{std::move(poll)}}};
}

}  // namespace plexdiff::test
