// Answers a question about a plan over every sequence of inputs, with Maude's search and its LTL model checker.
#include "maude/verification.hpp"

#include <algorithm>

#include "maude/counterexample.hpp"
#include "maude/decoding.hpp"
#include "maude/model_checker.hpp"
#include "maude/modules.hpp"
#include "maude/search.hpp"

namespace plexdiff {
namespace {

/// What the states are labelled with. Adds its terms to the program.
Formula formula_for(PropertyKind kind, std::string_view property, const Plan& plan, Program& program) {
  switch (kind) {
    case PropertyKind::Invariant:
      return {.term = read_invariant(property, plan, program)};
    case PropertyKind::Ltl:
      return read_formula(property, plan, program);
    case PropertyKind::CanRun:
      return {.term = read_node_executing(property, plan, program)};
    default:
      program.terms.push_back({.op = Op::Finished, .type = Type::Boolean, .target = program.roots.front().node});
      return {.term = static_cast<Index>(program.terms.size() - 1)};
  }
}

bool is_labelled(const GraphState& state) { return !state.labels.empty() && state.labels[0]; }
bool has_halted(const GraphState& state) { return !state.halt.empty(); }
bool any_state(const GraphState& /*state*/) { return true; }

/// A run that never finishes, although time does not stand still for ever; or a macro step that never ends.
std::optional<GraphPath> unfinished_run(const StateGraph& graph) {
  const auto timely = [](const GraphState& state) { return state.begins_macro_step && !state.stalls; };
  const auto within_step = [](const GraphState& state) { return !is_labelled(state) && !state.begins_macro_step; };
  const auto run = graph.lasso(std::not_fn(is_labelled), timely);
  return run ? run : graph.lasso(within_step, any_state);
}

std::optional<GraphPath> spinning_run(const StateGraph& graph, bool clocked) {
  const auto prompts = [&](const ScriptEvent& event) {
    return event.kind != Input::State || (clocked && event.subject == Call{"time"});
  };
  return graph.lasso(
      [&](const GraphState& state) { return !state.ends_quiescent && std::ranges::none_of(state.inputs, prompts); },
      any_state);
}

class Verifier {
 public:
  Verifier(const Case& subject, PropertyKind kind, std::string_view property, const EnvironmentOptions& options,
           const Theory& theory)
      : kind_(kind),
        program_(link_for_theory(subject, theory)),
        formula_(formula_for(kind, property, subject.plan, program_)) {
    result_.environment = read_environment(options, subject.plan, program_);
    add_clock(result_.environment, program_, propositions_of(formula_));
    if (options.given_values_only) {
      require_complete(result_.environment, program_);
    }
  }

  Verification verify(const Theory& theory, const OracleSettings& settings, const SearchProgress& progress) {
    if (kind_ == PropertyKind::Ltl) {
      checker_.emplace(theory, settings);
    }
    StateSearch search(theory, verification_modules(program_, result_.environment, theory, propositions_of(formula_)),
                       settings);
    const auto pausing = [&](std::size_t states) {
      if (progress) {
        progress(states, result_.depth);
      }
    };
    try {
      while (result_.proof == Proof::Undecided) {
        judge(search.grow(pausing));
      }
    } catch (const NoAnswer& error) {
      result_.reason = error.what();
    } catch (const UnreadableTerm& error) {
      result_.reason = error.what();
    }
    return result_;
  }

 private:
  void judge(const StateGraph& graph) {
    const std::optional<GraphPath> halting = graph.path_to(has_halted);
    if (const std::optional<GraphPath> deciding = deciding_run(graph, halting.has_value())) {
      show(graph, *deciding, kind_ == PropertyKind::CanRun ? Proof::Proved : Proof::Refuted);
    } else if (halting && (kind_ != PropertyKind::CanRun || graph.complete())) {
      show(graph, *halting, Proof::Halts);
    } else if (graph.complete()) {
      result_.proof = kind_ == PropertyKind::CanRun ? Proof::Refuted : Proof::Proved;
    }
    result_.states = graph.states.size();
    result_.depth = graph.depth();
    result_.met_tie = std::ranges::any_of(graph.states, &GraphState::settles_tie);
  }

  std::optional<GraphPath> deciding_run(const StateGraph& graph, bool halts) {
    switch (kind_) {
      case PropertyKind::Invariant:
        return graph.path_to([](const GraphState& state) { return !has_halted(state) && !is_labelled(state); });
      case PropertyKind::Ltl:
        // A formula says nothing of a run that halts.
        return halts || !checker_ ? std::nullopt : checker_->counterexample(graph, formula_);
      case PropertyKind::Finishes: {
        const auto error = graph.path_to(&GraphState::plan_error);
        return error ? error : unfinished_run(graph);
      }
      case PropertyKind::NeverSpins:
        return spinning_run(graph, result_.environment.clock.has_value());
      case PropertyKind::NoErrors:
        return graph.path_to(&GraphState::plan_error);
      case PropertyKind::CanRun:
        break;
    }
    return graph.path_to(is_labelled);
  }

  void show(const StateGraph& graph, const GraphPath& path, Proof proof) {
    Counterexample run = counterexample_of(graph, path, result_.environment, program_);
    result_.proof = proof;
    result_.reason = path.states.empty() ? "" : graph.states[path.states.back()].halt;
    result_.shows_run = true;
    result_.endless = path.loop > 0 && !run.cut_off;
    result_.script = std::move(run.script);
    result_.loop_steps = run.loop_steps;
    result_.obstacles = std::move(run.obstacles);
  }

  PropertyKind kind_;
  Program program_;
  Formula formula_;
  std::optional<ModelChecker> checker_;
  Verification result_;
};

}  // namespace

Verification verify_property(const Case& subject, PropertyKind kind, std::string_view property,
                             const EnvironmentOptions& options, const Theory& theory, const OracleSettings& settings,
                             const SearchProgress& progress) {
  return Verifier(subject, kind, property, options, theory).verify(theory, settings, progress);
}

}  // namespace plexdiff
