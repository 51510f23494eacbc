#include "states.hpp"

#include "LookupReceiver.hh"

namespace plexdiff_plugin {

States::States(const Request& request, Post post) : request_(request), post_(std::move(post)) {
  entries_[PLEXIL::State::timeState()].value = 0.0;
}

void States::change(const PLEXIL::State& state, const PLEXIL::Value& value) {
  Entry& entry = entries_[state];
  entry.value = value;
  if (entry.asked || !request_.has("posts-only-asked-states")) {
    offer(state, entry, Cause::Change);
  }
}

// The manual has an adapter "ignore changes in the state's value until they meet or exceed the supplied thresholds".
void States::offer(const PLEXIL::State& state, Entry& entry, Cause cause) {
  PLEXIL::Real number = 0;
  entry.withheld = entry.thresholds && PLEXIL::isNumericType(entry.value.valueType()) && entry.value.getValue(number) &&
                   entry.thresholds->first < number && number < entry.thresholds->second;
  if (!entry.withheld) {
    post_(state, entry.value, cause);
  }
}

void States::lookupNow(const PLEXIL::State& state, PLEXIL::LookupReceiver* receiver) {
  Entry& entry = entries_[state];
  entry.asked = true;
  if (request_.has("ignores-lookups")) {
    return;
  }
  // The time is asked for before every step, so a late answer to that would cause steps without end.
  if (request_.has("answers-lookups-later") && state != PLEXIL::State::timeState()) {
    return post_(state, entry.value, Cause::Lookup);
  }
  entry.withheld = false;
  receiver->update(entry.value);
}

void States::setThresholds(const PLEXIL::State& state, PLEXIL::Real high, PLEXIL::Real low) {
  bound(state, std::pair(low, high));
}

void States::setThresholds(const PLEXIL::State& state, PLEXIL::Integer high, PLEXIL::Integer low) {
  bound(state, std::pair<double, double>(low, high));
}

void States::clearThresholds(const PLEXIL::State& state) { bound(state, std::nullopt); }

void States::bound(const PLEXIL::State& state, std::optional<std::pair<double, double>> thresholds) {
  if (!request_.has("honours-thresholds")) {
    return;
  }
  Entry& entry = entries_[state];
  entry.thresholds = thresholds;
  if (entry.withheld) {
    offer(state, entry, Cause::NewThresholds);
  }
}

}  // namespace plexdiff_plugin
