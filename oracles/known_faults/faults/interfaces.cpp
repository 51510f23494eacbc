// Interface variables and aliases that the parser refuses. It wants an alias to have exactly the declared type.
#include "known_faults/describing.hpp"
#include "plan/walk.hpp"

namespace plexdiff::faults {
namespace {

/// The calls that give an In variable of that type such a term. `Any` stands for every type.
std::vector<Site> calls_with_alias(const Case& subject, const Program& program, Type declared,
                                   const std::function<bool(const Term&)>& is_such) {
  std::vector<Site> sites;
  std::vector<WrittenNode> written;
  for (Index index = 0; index < program.nodes.size(); ++index) {
    const LinkedNode& call = program.nodes[index];
    for (std::size_t i = 0; call.type == NodeType::LibraryNodeCall && i < call.arguments.size(); ++i) {
      if (!is_such(program.terms[call.arguments[i]])) {
        continue;
      }
      written = written.empty() ? written_nodes(subject) : std::move(written);
      const auto takes_it = [&](const Declaration& parameter) {
        return parameter.name == call.keys[i] && parameter.access == Access::In &&
               (declared == Type::Any || parameter.type == declared);
      };
      if (std::ranges::any_of(written[call.children[0]].node->variables, takes_it)) {
        sites.push_back({index});
      }
    }
  }
  return sites;
}

std::vector<Site> untyped_aliases(const Case& subject, const Program& program) {
  return calls_with_alias(subject, program, Type::Any,
                          [](const Term& term) { return is_lookup(term.op) && term.type == Type::Any; });
}

std::vector<Site> timepoint_aliases(const Case& subject, const Program& program) {
  return calls_with_alias(subject, program, Type::Real, [](const Term& term) { return term.op == Op::Timepoint; });
}

std::vector<Site> rounded_aliases(const Case& subject, const Program& program) {
  return calls_with_alias(subject, program, Type::Integer,
                          [&](const Term& term) { return is_rounded_real(program, term); });
}

/// The default of an In variable keeps its own type, for an alias and for a descendant that declares the variable
/// again.
std::vector<Site> integer_defaults_passed_on(const Case& subject, const Program& program) {
  std::vector<Site> sites;
  for (Index index = 0; index < program.variables.size(); ++index) {
    const LinkedVariable& variable = program.variables[index];
    if (!variable.constant || variable.type != Type::Real || variable.initial == none ||
        program.terms[variable.initial].type != Type::Integer) {
      continue;
    }
    int declarations = 0;
    for_each_node(*written_nodes(subject)[variable.owner].node, [&](const Node& node) {
      declarations += static_cast<int>(std::ranges::count(node.variables, variable.name, &Declaration::name));
    });
    const auto is_it = [&](const Term& term) { return term.op == Op::Variable && term.target == index; };
    if (declarations > 1 || !calls_with_alias(subject, program, Type::Real, is_it).empty()) {
      sites.push_back({variable.owner});
    }
  }
  return sites;
}

std::vector<Site> integer_aliases(const Case& subject, const Program& program) {
  std::vector<Site> sites = sites_where(program, [&](const Term& term) { return is_promotion(program, term); });
  if (sites.empty()) {
    return integer_defaults_passed_on(subject, program);
  }
  // Without a call, it is a node that declares an Integer from outside as a Real.
  std::vector<Site> calls =
      calls_with_alias(subject, program, Type::Real, [](const Term& term) { return term.type == Type::Integer; });
  return calls.empty() ? sites : calls;
}

std::vector<Site> in_out_array_defaults(const Case& subject, const Program& program) {
  std::vector<Site> sites;
  std::vector<WrittenNode> written;
  for (const LinkedVariable& variable : program.variables) {
    const Index parent = program.nodes[variable.owner].parent;
    if (!is_array(variable.type) || variable.initial == none || variable.constant) {
      continue;
    }
    written = written.empty() ? written_nodes(subject) : std::move(written);
    const std::vector<Declaration>& declarations = written[variable.owner].node->variables;
    if (std::ranges::find(declarations, variable.name, &Declaration::name)->access == Access::InOut) {
      sites.push_back(
          {parent != none && program.nodes[parent].type == NodeType::LibraryNodeCall ? parent : variable.owner});
    }
  }
  return sites;
}

bool has_in_out_array_default(const Case& subject) {
  bool found = false;
  for_each_case_node(subject, [&](const Node& node) {
    found = found || std::ranges::any_of(node.variables, [](const Declaration& declaration) {
              return declaration.access == Access::InOut && is_array(declaration.type) && declaration.initial;
            });
  });
  return found;
}

}  // namespace

std::vector<KnownFault> interfaces_faults() {
  return {
      refusal("untyped-alias", {"but expression of type UNKNOWN was provided", "has invalid type UNKNOWN for a"},
              untyped_aliases),
      refusal("timepoint-alias", {"but expression of type Date was provided", "has invalid type Date for a"},
              timepoint_aliases),
      refusal("rounded-alias-refused", {"Declared type is Integer, but expression of type Real"}, rounded_aliases),
      refusal("integer-alias", {"Declared type is Real, but expression of type Integer was provided"}, integer_aliases),
      refusal("inout-array-default", {"Invalid Assignment or InOut alias target"},
              [](const Case& subject, const Program& program) {
                return has_in_out_array_default(subject) ? in_out_array_defaults(subject, program)
                                                         : std::vector<Site>{};
              })};
}

}  // namespace plexdiff::faults
