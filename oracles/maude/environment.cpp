// The finite sets from which the world draws its inputs while a plan is verified.
#include "maude/environment.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "maude/reads.hpp"

namespace plexdiff {
namespace {

/// A place where the program reads the world: a lookup, or the result of a command.
struct WorldRead {
  /// Empty where it is computed.
  std::optional<std::string> name;
  /// Empty where some argument is computed.
  std::optional<std::vector<Value>> arguments;
  Type type = Type::Any;

  [[nodiscard]] bool may_read(const ValueSet& set) const {
    return (!name || *name == set.subject.name) &&
           (!arguments || set.subject.arguments.empty() || same_call({set.subject.name, *arguments}, set.subject));
  }

  [[nodiscard]] bool reads_only(const ValueSet& set) const {
    return name && may_read(set) && (arguments || set.subject.arguments.empty());
  }
};

std::vector<WorldRead> lookups_in(const Program& program) {
  std::vector<WorldRead> reads;
  for (const Term& term : program.terms) {
    if (!is_lookup(term.op)) {
      continue;
    }
    std::vector<Value> arguments;
    bool computed = false;
    for (std::size_t i = 1; i <= lookup_argument_count(term.op, term.operands.size()); ++i) {
      const Term& argument = program.terms[term.operands[i]];
      computed = computed || argument.op != Op::Literal;
      arguments.push_back(argument.literal);
    }
    reads.push_back({literal_name(program.terms[term.operands[0]]),
                     computed ? std::nullopt : std::optional(std::move(arguments)), term.type});
  }
  return reads;
}

std::vector<WorldRead> results_in(const Program& program) {
  std::vector<WorldRead> reads;
  for (const LinkedNode& node : program.nodes) {
    if (node.type == NodeType::Command && node.target != none) {
      reads.push_back({literal_name(program.terms[node.value]), std::vector<Value>{}, program.terms[node.target].type});
    }
  }
  return reads;
}

bool has_set(const std::vector<ValueSet>& sets, const WorldRead& read) {
  return std::ranges::any_of(sets, [&](const ValueSet& set) { return read.reads_only(set); });
}

std::vector<ValueSet> read_sets(const std::vector<std::string>& texts, const std::string& option,
                                const std::vector<WorldRead>& reads) {
  std::vector<ValueSet> sets;
  for (const std::string& text : texts) {
    ValueSet set = read_value_set(text, option);
    const auto fail = [&](const std::string& cause) {
      throw InputError(fmt::format("{} '{}': {}", option, text, cause));
    };
    if (std::ranges::any_of(sets, [&](const ValueSet& other) { return same_call(other.subject, set.subject); })) {
      fail("it has been given a set already");
    }
    if (std::ranges::none_of(reads, [&](const WorldRead& read) { return read.may_read(set); })) {
      fail("the plan does not read it");
    }
    if (!std::ranges::all_of(set.subject.arguments, scriptable)) {
      fail("no script can name these arguments");
    }
    for (const Value& value : set.values) {
      const auto refuses = [&](const WorldRead& read) {
        return read.name && read.may_read(set) && !fits(value.type(), read.type);
      };
      if (is_internal(value.type()) || std::ranges::any_of(reads, refuses)) {
        fail(fmt::format("{} is not of the type that the plan reads", to_text(value)));
      }
    }
    sets.push_back(std::move(set));
  }
  return sets;
}

}  // namespace

Environment read_environment(const EnvironmentOptions& options, const Plan& plan, const Program& program) {
  std::vector<WorldRead> lookups = lookups_in(program);
  for (WorldRead& read : lookups) {
    read.type = read.type == Type::Any && read.name ? lookup_type(plan, *read.name) : read.type;
  }
  const std::vector<WorldRead> results = results_in(program);
  Environment environment{read_sets(options.lookups, "--lookup", lookups),
                          read_sets(options.results, "--result", results), read_literals(options.handles, "--handles"),
                          options.late_answers};
  for (const Value& handle : environment.handles) {
    if (handle.type() != Type::CommandHandle) {
      throw InputError(fmt::format("--handles: {} is not a command handle such as COMMAND_SUCCESS", to_text(handle)));
    }
  }
  for (DerivedSet& set : derived_values(plan, program)) {
    const auto lacks_set = [&](const WorldRead& read) {
      return read.name == set.name && !has_set(set.is_result ? environment.results : environment.lookups, read);
    };
    if (std::ranges::any_of(set.is_result ? results : lookups, lacks_set)) {
      environment.derived.push_back(std::move(set));
    }
  }
  return environment;
}

void add_clock(Environment& environment, Program& program, const std::vector<Index>& observed) {
  if (std::ranges::any_of(environment.lookups, [](const ValueSet& set) { return set.subject.name == "time"; })) {
    return;
  }
  environment.clock = clock_of(program, observed);
  std::erase_if(environment.derived,
                [&](const DerivedSet& set) { return environment.clock && !set.is_result && set.name == "time"; });
}

void require_complete(const Environment& environment, const Program& /*program*/) {
  for (const DerivedSet& set : environment.derived) {
    if (set.is_result || set.type != Type::Boolean) {
      const std::string name = set.name.value_or("NAME");
      throw InputError(fmt::format("no values are given for {} {}; add {} '{}=VALUE,...'",
                                   set.is_result ? "the result of" : "the lookup", name,
                                   set.is_result ? "--result" : "--lookup", name));
    }
  }
}

}  // namespace plexdiff
