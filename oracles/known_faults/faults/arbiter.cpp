// The executive's arbiter keeps other books than the manual's.
#include "semantics/run/arbiter.hpp"

#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view bare_weights = "weights-not-multiplied";
constexpr std::string_view counted_once = "resource-counted-once";
constexpr std::string_view denied_keeps = "denied-keeps-resources";
constexpr std::string_view overdrawn = "overdrawn-denies-all";

/// What an arbiter with some of these faults has allocated.
struct Books {
  std::vector<std::string_view> faults;
  std::map<std::string, double> allocated;
  std::map<Index, std::vector<run::Allocation>> granted;

  bool operator==(const Books&) const = default;
  [[nodiscard]] bool has(std::string_view fault) const { return std::ranges::count(faults, fault) > 0; }

  void add_charges(const Run& run, const run::Allocation& request, std::vector<run::Allocation>& charges) const {
    if (!has(counted_once) || std::ranges::count(charges, request.resource, &run::Allocation::resource) == 0) {
      charges.push_back(request);
    }
    if (const auto found = run.wiring->resources.find(request.resource); found != run.wiring->resources.end()) {
      for (const ResourceLimit::Part& part : found->second->parts) {
        add_charges(run, {part.name, (has(bare_weights) ? 1 : request.amount) * part.weight, request.release}, charges);
      }
    }
  }

  [[nodiscard]] std::vector<run::Allocation> charges_of(const Run& run, Index node) const {
    std::vector<run::Allocation> charges;
    for (const run::Allocation& request : requests_of(run, node)) {
      add_charges(run, request, charges);
    }
    return charges;
  }

  [[nodiscard]] std::vector<bool> decide(const Run& run, std::span<const Index> commands) const {
    std::vector<bool> decisions;
    run::Estimates estimates;
    for (const Index node : commands) {
      run::Estimates changed = estimates;
      bool fits = true;
      for (const run::Allocation& charge : charges_of(run, node)) {
        const double before = allocated.contains(charge.resource) ? allocated.at(charge.resource) : 0;
        run::Estimate& estimate = changed.try_emplace(charge.resource, run::Estimate{before, before}).first->second;
        (charge.amount > 0 ? estimate.highest : estimate.lowest) += charge.amount;
        fits = fits &&
               !((charge.amount > 0 || has(overdrawn)) && estimate.highest > maximum_of(run, charge.resource)) &&
               !((charge.amount < 0 || has(overdrawn)) && estimate.lowest < 0);
      }
      estimates = fits ? changed : estimates;
      decisions.push_back(fits);
    }
    return decisions;
  }

  void grant(const Run& run, Index node) {
    for (const run::Allocation& charge : granted[node] = charges_of(run, node)) {
      allocated[charge.resource] += charge.amount;
    }
  }

  /// What is kept goes back when a later iteration of the node ends with another handle.
  void release(Index node, bool denied) {
    if (denied && has(denied_keeps)) {
      return;
    }
    const auto held = granted.extract(node);
    for (const run::Allocation& charge : held ? held.mapped() : std::vector<run::Allocation>{}) {
      allocated[charge.resource] -= charge.release ? charge.amount : 0;
    }
  }
};

/// Trigger: by the executive's books a command is granted or denied otherwise than by the manual's.
struct FaultyArbiter : FaultHook<FaultyArbiter> {
  void arbitrate(Run& run, std::span<const Index> commands, std::vector<bool>& granted) override {
    if (commands.empty()) {
      return;
    }
    open_books();
    const std::vector<bool> decided = state[0].decide(run, commands);
    if (decided != granted) {
      mark_causes(run, commands, decided,
                  commands[static_cast<std::size_t>(std::ranges::mismatch(decided, granted).in1 - decided.begin())]);
      granted = decided;
    }
    for (std::size_t i = 0; i < commands.size(); ++i) {
      for (Books& books : granted[i] ? std::span(state) : std::span<Books>{}) {
        books.grant(run, commands[i]);
      }
    }
  }

  /// If the answer to an abort sets no handle, a command that was denied before it stays so.
  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    const auto keeps_handle = [](const HookSource& hook) {
      return std::ranges::count(hook.switches, "abort-sets-no-handle") > 0;
    };
    if (event.kind == Input::Ack) {
      still_denied.erase(node);
    } else if (event.kind == Input::AbortAck && node != none && run.state.nodes[node].handle == CommandHandle::Denied &&
               std::ranges::any_of(run.semantics.hooks, keeps_handle)) {
      still_denied.insert(node);
    }
  }

  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    if (!transition.releases.contains(Holding::Resource)) {
      return;
    }
    const bool denied =
        still_denied.erase(transition.node) > 0 || run.state.nodes[transition.node].handle == CommandHandle::Denied;
    for (Books& books : state) {
      books.release(transition.node, denied);
    }
  }

  void open_books() {
    for (std::size_t left_out = state.size(); left_out <= switches->size(); ++left_out) {
      Books& books = state.emplace_back(Books{{switches->begin(), switches->end()}});
      if (left_out > 0) {
        std::erase(books.faults, (*switches)[left_out - 1]);
      }
    }
  }

  /// Those without which the decision would be another, or all if it takes no single one.
  void mark_causes(const Run& run, std::span<const Index> commands, const std::vector<bool>& decided,
                   Index node) const {
    std::vector<std::string> causes;
    for (std::size_t i = 0; i < switches->size(); ++i) {
      if (state[i + 1].decide(run, commands) != decided) {
        causes.push_back((*switches)[i]);
      }
    }
    for (const std::string& fault : causes.empty() ? *switches : causes) {
      run.mark(fault, {node});
    }
  }

  /// The executive's books, and then those without each of its faults.
  std::vector<Books> state;
  std::set<Index> still_denied;
};

std::vector<Site> resources_without_priority(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (Index index = 0; index < program.nodes.size(); ++index) {
    const LinkedNode& node = program.nodes[index];
    if (!node.priority && std::ranges::count(node.resources, none, &LinkedResourceUse::priority) > 0) {
      sites.push_back({index});
    }
  }
  return sites;
}

}  // namespace

std::vector<KnownFault> arbiter_faults() {
  const std::string source = "manual, Resource Arbiter";
  return {
      behaviour<FaultyArbiter>(
          bare_weights, "a resource's parts were charged their own weight, whatever is asked of the whole", source),
      behaviour<FaultyArbiter>(
          counted_once, "a command that needs one resource in several ways were charged for the first only", source),
      behaviour<FaultyArbiter>(
          denied_keeps, "a command that the outside answers with COMMAND_DENIED never released its resources", source),
      behaviour<FaultyArbiter>(overdrawn,
                               "a resource that is outside its limits were denied even to what brings it back", source),
      refusal("resource-needs-priority", {"lacks required Priority", "No ResourcePriority element"},
              resources_without_priority)};
}

}  // namespace plexdiff::faults
