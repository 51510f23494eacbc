// What follows from the terms of a match.
#include <algorithm>

#include "judge/judge.hpp"
#include "mutants/catalogue.hpp"

namespace plexdiff {

Language Match::language() const {
  return executive_identity.language & against_identity.language & semantics.language;
}

std::string Match::missing_for(const Case& subject) const {
  if (!subject.script.interface.empty() &&
      std::min(executive_identity.interface, against_identity.interface) == InterfaceSupport::None) {
    return "settings of the interface";
  }
  const Language supported = language();
  return supported == Language{} ? "" : missing_parts(language_of(subject), supported);
}

bool Match::varies_interface() const {
  const auto [least, most] = std::minmax(executive_identity.interface, against_identity.interface);
  return least != InterfaceSupport::None && most == InterfaceSupport::Real;
}

const KnownFault* Match::fault_of(const Expectation& expectation) const {
  const bool by_text = expectation.verdict || !expectation.signature.empty();
  const auto found = std::ranges::find_if(catalogue, [&](const KnownFault& fault) {
    if (!expectation.fault.empty() || !by_text) {
      return expectation.fault.empty() ? fault.variant && fault.name == expectation.variant
                                       : fault.name == expectation.fault;
    }
    return fault.name == expectation.name && !fault.stops.empty() && expectation.witness.empty();
  });
  return found != catalogue.end() ? &*found : nullptr;
}

bool Match::is_by_text(const Expectation& expectation) const {
  return (expectation.verdict || !expectation.signature.empty()) && fault_of(expectation) == nullptr;
}

std::vector<KnownFault> Match::faults() const {
  std::vector<KnownFault> in_force;
  for (const Expectation& expectation : expectations) {
    const KnownFault* fault = fault_of(expectation);
    if (fault != nullptr && std::ranges::count(in_force, fault->name, &KnownFault::name) == 0) {
      in_force.push_back(*fault);
    }
  }
  return in_force;
}

Semantics Match::with_faults() const {
  Semantics hooked = semantics;
  for (const KnownFault& fault : faults()) {
    if (fault.in_run) {
      fault.in_run(hooked);
    }
    hooked.variants.push_back(fault.name);
  }
  return hooked;
}

const Case* Match::witness_of(const std::string& name) const {
  const auto found = std::ranges::find(witnesses, name, &WitnessResult::name);
  return found != witnesses.end() && found->presence == Presence::Shown && found->witness ? &*found->witness : nullptr;
}

Semantics Match::model() const {
  std::vector<std::string> variants;
  for (const Expectation& expectation : expectations) {
    if (!expectation.variant.empty() && !expectation.verdict && fault_of(expectation) == nullptr) {
      variants.push_back(expectation.variant);
    }
  }
  return with_variants(with_faults(), variants, variants_of(catalogue));
}

}  // namespace plexdiff
