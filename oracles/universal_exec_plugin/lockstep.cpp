#include "lockstep.hpp"

#include <utility>

#include "PlexilExec.hh"
#include "worker_watch.hpp"

namespace plexdiff_plugin {

Lockstep::Lockstep(const Request& request, Recorder& recorder, World& world, PLEXIL::InterfaceManager& manager)
    : request_(request),
      recorder_(recorder),
      world_(world),
      manager_(manager),
      at_quiescence_(request.has("reads-at-quiescence")) {}

void Lockstep::before_step() {
  watch_worker(recorder_);
  if (!std::exchange(awaits_idle_loop_, false)) {
    return;
  }
  if (script_is_over()) {
    recorder_.stop("quiescent");
  }
  // The loop has just found its queue empty. This is as if the element had come a moment earlier.
  queue_element();
  manager_.processQueue();
}

// How many empty steps an executive takes is its own affair, so under the real loop they are not numbered.
void Lockstep::after_step() {
  recorder_.end_macro_step(std::exchange(step_follows_element_, false) || (!at_quiescence_ && next_element_ > 0));
  ++steps_;
  steps_unread_ = world_.has_answered || unread_ ? steps_unread_ + 1 : 0;
  check_limits();
  if (at_quiescence_) {
    feed_at_quiescence();
  } else {
    feed_each_step();
  }
}

void Lockstep::check_limits() {
  if (recorder_.events() <= request_.event_limit && recorder_.bytes() <= request_.byte_limit &&
      steps_ <= request_.event_limit + 2 * request_.elements.size()) {
    return;
  }
  // A plan that is caught in one macro step cannot expect input, and a short wait proves nothing.
  constexpr std::size_t long_wait = 20;
  if (steps_unread_ >= long_wait && 2 * steps_unread_ >= steps_) {
    recorder_.stop("unread", "never reads its queued input while a plan keeps it stepping");
  }
  recorder_.stop("flooded");
}

// The loop never goes idle in this way of stepping, so finished plans last to the end, as they do in TestExec.
void Lockstep::feed_each_step() {
  const bool over = script_is_over();
  if (over) {
    world_.script_lasts = false;
  } else {
    queue_element();
  }
  manager_.processQueue();
  if (unread_) {
    recorder_.stop("unread", "leaves input in its queue when it is told to read it");
  }
  note_queue_read();
  if (over && !PLEXIL::g_exec->needsStep()) {
    return await_idle_loop();
  }
  manager_.handleUpdateAck(&nudge_, true);
  manager_.notifyOfExternalEvent();
}

void Lockstep::feed_at_quiescence() {
  if (PLEXIL::g_exec->needsStep()) {
    return;
  }
  if (unread_) {
    constexpr std::size_t enough_chances = 3;
    if (++chances_to_read_ > enough_chances) {
      recorder_.stop("unread", "never reads its queued input, although it is woken and the plan is quiescent");
    }
    return manager_.notifyOfExternalEvent();
  }
  world_.script_lasts = !script_is_over();
  if (!world_.has_posted && (script_is_over() || request_.has("sleeps-between-inputs"))) {
    return await_idle_loop();
  }
  if (script_is_over()) {
    // Whether to wake the loop was up to the handlers.
    unread_ = true;
    return manager_.handleUpdateAck(&posted_, true);
  }
  queue_element();
  manager_.notifyOfExternalEvent();
}

void Lockstep::queue_element() {
  unread_ = true;
  next_input_ = 0;
  manager_.handleUpdateAck(&element_, true);
}

// One by one, because an input may make the executive look up a state or move its thresholds before the next arrives.
void Lockstep::give_next_input() {
  const std::vector<Input>& inputs = request_.elements[next_element_];
  world_.being_read = true;
  if (next_input_ == 0) {
    world_.begin_element(next_element_ == 0);
  }
  if (next_input_ < inputs.size()) {
    world_.give(inputs[next_input_++]);
    return manager_.handleUpdateAck(&element_, true);
  }
  ++next_element_;
  step_follows_element_ = true;
  note_queue_read();
}

void Lockstep::note_queue_read() {
  world_.note_queue_read();
  unread_ = false;
  steps_unread_ = chances_to_read_ = 0;
}

void Lockstep::await_idle_loop() {
  awaits_idle_loop_ = true;
  manager_.notifyOfExternalEvent();
}

}  // namespace plexdiff_plugin
