#include "worker_watch.hpp"

#include <sstream>
#include <utility>

#include "Debug.hh"
#include "PlanError.hh"

namespace plexdiff_plugin {
namespace {

/// The thread catches every exception, and says so only in a debug message. That message is the one chance to see which
/// exception it was, and so to tell an error of the plan from a fault of the executive.
class CaughtException final : public std::streambuf {
 public:
  bool is_plan_error = false;

 private:
  int_type overflow(int_type letter) override {
    try {
      if (std::current_exception()) {
        throw;
      }
    } catch (const PLEXIL::PlanError&) {
      is_plan_error = true;
    } catch (const PLEXIL::Error&) {
      // It has written its message to standard error.
    } catch (const std::exception& error) {
      if (!std::exchange(reported_, true)) {
        std::cerr << "what(): " << error.what() << std::endl;
      }
    }
    return letter;
  }

  bool reported_ = false;
};

class WorkerWatch {
 public:
  explicit WorkerWatch(Recorder& recorder) : recorder_(recorder) {
    std::istringstream markers("ExecApplication:worker\n");
    PLEXIL::readDebugConfigStream(markers);
    PLEXIL::setDebugOutputStream(messages_);
  }
  ~WorkerWatch() { recorder_.stop(caught_.is_plan_error ? "plan-error" : "thread-ended"); }

 private:
  Recorder& recorder_;
  CaughtException caught_;
  std::ostream messages_{&caught_};
};

}  // namespace

void watch_worker(Recorder& recorder) { thread_local WorkerWatch watch(recorder); }

}  // namespace plexdiff_plugin
