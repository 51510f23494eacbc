// The world's states, and how this adapter tells the executive of them.
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "LookupHandler.hh"
#include "request.hpp"

namespace plexdiff_plugin {

class States final : public PLEXIL::LookupHandler {
 public:
  /// Why a value is posted.
  enum class Cause { Change, Lookup, NewThresholds };
  using Post = std::function<void(const PLEXIL::State&, const PLEXIL::Value&, Cause)>;

  States(const Request& request, Post post);

  void change(const PLEXIL::State& state, const PLEXIL::Value& value);

  void lookupNow(const PLEXIL::State& state, PLEXIL::LookupReceiver* receiver) override;
  void setThresholds(const PLEXIL::State& state, PLEXIL::Real high, PLEXIL::Real low) override;
  void setThresholds(const PLEXIL::State& state, PLEXIL::Integer high, PLEXIL::Integer low) override;
  void clearThresholds(const PLEXIL::State& state) override;

 private:
  struct Entry {
    PLEXIL::Value value;
    bool asked = false;
    /// The executive has not been told the value, which lies between the thresholds.
    bool withheld = false;
    /// Low and high.
    std::optional<std::pair<double, double>> thresholds;
  };

  void offer(const PLEXIL::State& state, Entry& entry, Cause cause);
  void bound(const PLEXIL::State& state, std::optional<std::pair<double, double>> thresholds);

  const Request& request_;
  Post post_;
  std::map<PLEXIL::State, Entry> entries_;
};

}  // namespace plexdiff_plugin
