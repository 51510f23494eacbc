// Decides when the executive gets the script's next element. All of it runs on the executive's own thread.
#pragma once

#include "InterfaceManager.hh"
#include "world.hpp"

namespace plexdiff_plugin {

/// Calls a function when the framework takes it from the queue. Of all entries, only the acknowledgement of an update
/// calls code that an adapter can supply.
class Receipt final : public PLEXIL::Update {
 public:
  explicit Receipt(std::function<void()> on_read) : on_read_(std::move(on_read)) {}

  void acknowledge(bool /*success*/) override { on_read_(); }
  const PairValueMap& getPairs() const override { return pairs_; }
  const std::string& getNodeId() const override { return id_; }
  Update* next() const override { return next_; }
  Update** nextPtr() override { return &next_; }

 private:
  std::function<void()> on_read_;
  PairValueMap pairs_;
  std::string id_ = "plexdiff";
  Update* next_ = nullptr;
};

class Lockstep {
 public:
  Lockstep(const Request& request, Recorder& recorder, World& world, PLEXIL::InterfaceManager& manager);

  /// The framework asks for the time, as it does before each step.
  void before_step();
  void after_step();
  /// Ends a run that has grown too long.
  void check_limits();

 private:
  void feed_each_step();
  void feed_at_quiescence();
  void queue_element();
  void give_next_input();
  void note_queue_read();
  /// Lets the loop go idle, where it frees finished plans, and has `before_step` called when it wakes.
  void await_idle_loop();
  [[nodiscard]] bool script_is_over() const { return next_element_ == request_.elements.size(); }

  const Request& request_;
  Recorder& recorder_;
  World& world_;
  PLEXIL::InterfaceManager& manager_;
  const bool at_quiescence_;

  /// Queues the element's inputs one by one, each when the one before has been read.
  Receipt element_{[this] { give_next_input(); }};
  /// Follows what handlers have posted.
  Receipt posted_{[this] { note_queue_read(); }};
  /// Has no effect but to keep the loop from going idle.
  Receipt nudge_{[] {}};
  std::size_t next_element_ = 0;
  std::size_t next_input_ = 0;
  /// `element_` or `posted_` is in the queue.
  bool unread_ = false;
  bool step_follows_element_ = false;
  bool awaits_idle_loop_ = false;
  std::size_t steps_ = 0;
  /// Since input was queued that is still there: all steps, and those that ended quiescent.
  std::size_t steps_unread_ = 0;
  std::size_t chances_to_read_ = 0;
};

}  // namespace plexdiff_plugin
