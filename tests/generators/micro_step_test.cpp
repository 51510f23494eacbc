// The micro step against its definition: the synchronous extension of the atomic relation, by maximal redexes.
#include <gtest/gtest.h>

#include "generators/source.hpp"
#include "plan/print.hpp"
#include "relations/set_relation.hpp"
#include "semantics/execution.hpp"
#include "trace/text.hpp"

namespace plexdiff::test {
namespace {

/// A node in its state or, without a state, a variable that no assignment holds.
struct Element {
  Index index = none;
  std::optional<NodeState> state;
  bool holds_variable = false;

  [[nodiscard]] auto fields() const { return std::tie(index, state, holds_variable); }
  bool operator==(const Element&) const = default;
  bool operator<(const Element& other) const { return fields() < other.fields(); }
};
using Elements = std::set<Element>;

/// Keeps a state of its own, which it takes from one micro step to the next by the definition alone.
class ByDefinition : public Observer {
 public:
  ByDefinition(const Program& program, const Semantics& semantics) : program_(program), semantics_(semantics) {
    for (Index node = 0; node < program.nodes.size(); ++node) {
      whole_.insert({node, NodeState::Inactive});
    }
    for (Index variable = 0; variable < program.variables.size(); ++variable) {
      whole_.insert({variable});
    }
  }

  void on_micro_step(const View& view) override {
    // Enumerating subsets is dear, so elements that are in no redex are left out of it.
    Elements moving;
    for (const Element& element : whole_) {
      ASSERT_TRUE(!element.state || element.state == view.state_of(element.index))
          << program_.nodes[element.index].path << " is " << name_of(view.state_of(element.index)) << " before step "
          << to_text(view.step());
      if (const Rule* rule = element.state ? rule_for(view, element.index) : nullptr) {
        moving.insert(element);
        if (acquires(element, *rule) && whole_.contains(variable_of(element))) {
          contested += static_cast<int>(!moving.insert(variable_of(element)).second);
        }
      }
    }
    const relations::SetRelation<Element> atomic = [&](const Elements& redex) { return reducts_of(view, redex); };
    const auto strategy =
        relations::maximal_redexes_strategy<Element>(atomic, [&](const Elements& redex) { return priority_of(redex); });
    const std::set<Elements> results = relations::synchronous<Element>(atomic, strategy)(moving);
    ASSERT_EQ(results.size(), 1U);
    whole_ = relations::without(whole_, {moving});
    whole_.insert(results.begin()->begin(), results.begin()->end());
    ++steps;
  }

  int steps = 0;
  int contested = 0;

 private:
  [[nodiscard]] const Rule* rule_for(const View& view, Index node) const {
    for (const Rule& rule : semantics_.rules[program_.nodes[node].type][view.state_of(node)]) {
      if (std::ranges::all_of(rule.guard, [&](const plexdiff::Test& test) {
            return test.accepts.contains(view.signal(node, test.signal));
          })) {
        return &rule;
      }
    }
    return nullptr;
  }

  [[nodiscard]] bool acquires(const Element& node, const Rule& rule) const {
    return program_.nodes[node.index].type == NodeType::Assignment && rule.effects.contains(Effect::Acquire);
  }

  [[nodiscard]] Element variable_of(const Element& node) const {
    return {program_.terms[program_.nodes[node.index].target].target};
  }

  static Element node_in(const Elements& redex) {
    const auto found = std::ranges::find_if(redex, [](const Element& element) { return element.state.has_value(); });
    return found != redex.end() ? *found : Element{};
  }

  [[nodiscard]] std::set<Elements> reducts_of(const View& view, const Elements& redex) const {
    const Element node = node_in(redex);
    const Rule* rule = node.state ? rule_for(view, node.index) : nullptr;
    if (rule == nullptr || redex != (acquires(node, *rule) ? Elements{node, variable_of(node)} : Elements{node})) {
      return {};
    }
    if (node.holds_variable && rule->effects.contains(Effect::Release)) {
      return {{{node.index, rule->target}, variable_of(node)}};
    }
    return {{{node.index, rule->target, node.holds_variable || acquires(node, *rule)}}};
  }

  /// The lower number wins, and then the earlier node.
  [[nodiscard]] unsigned priority_of(const Elements& redex) const {
    const Index node = node_in(redex).index;
    const auto rank = [&](Index other) {
      return std::pair(program_.nodes[other].priority.value_or(semantics_.policy.default_priority), other);
    };
    unsigned beaten = 0;
    for (Index other = 0; other < program_.nodes.size(); ++other) {
      beaten += static_cast<unsigned>(rank(node) < rank(other));
    }
    return beaten;
  }

  const Program& program_;
  const Semantics& semantics_;
  Elements whole_;
};

TEST(MicroStep, IsTheSynchronousExtensionOfTheAtomicRelation) {
  constexpr std::size_t most_nodes = 9;
  int steps = 0;
  int contested = 0;
  for (const char* dialect : {"plexil-6.0", "plexil-6.1"}) {
    GeneratorSettings settings{.seed = 5, .model = make_semantics(dialect)};
    settings.profile.nodes = 6;
    settings.language.features =
        settings.language.features -
        EnumSet<Feature>{Feature::Mutexes, Feature::Arrays, Feature::Libraries, Feature::Interfaces, Feature::SendPlan};
    const auto source = make_case_source(settings);
    for (std::uint64_t block = 0; block < 6; ++block) {
      for (const SourcedCase& made : source->block(block, source->block_size())) {
        if (const Program program = link(made.subject); program.nodes.size() <= most_nodes) {
          ByDefinition definition(program, settings.model);
          execute(program, made.subject.script, settings.model, {.observer = &definition, .event_limit = 300});
          ASSERT_FALSE(HasFailure()) << dialect << ":\n" << print_case(made.subject);
          steps += definition.steps;
          contested += definition.contested;
        }
      }
    }
  }
  EXPECT_GT(steps, 1000);
  EXPECT_GT(contested, 0);
}

}  // namespace
}  // namespace plexdiff::test
