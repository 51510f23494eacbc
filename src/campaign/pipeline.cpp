// Every thread takes whichever work is most urgent: consuming the next result, judging a case, or making a block.
#include "campaign/pipeline.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace plexdiff {
namespace {

/// A script that its plan does not fit is a fault of the source, which must neither end the night nor go unseen.
JudgedCase judged(Judge& judge, JudgedCase item) {
  try {
    item.judgement = judge.judge(item.sourced.subject);
  } catch (const InputError& error) {
    item.judgement = {.verdict = Verdict::Inconclusive,
                      .message = std::string("the generated case is not valid: ") + error.what()};
  }
  Judgement& judgement = item.judgement;
  if (is_finding(judgement.verdict)) {
    judgement.log = bounded_log(judgement.log);
    return item;
  }
  item.sourced.subject = {};
  judgement.expected = {};
  judgement.actual = {};
  judgement.log = std::string();
  return item;
}

/// A position counts the shard's cases from 0.
class Pipeline {
 public:
  Pipeline(const CaseSource& source, const Match& match, const CaseRange& range, std::size_t jobs,
           const PipelineHooks& hooks)
      : source_(source),
        match_(match),
        shard_(range.shard),
        jobs_(jobs),
        hooks_(hooks),
        end_(shard_size(range, source.block_size()).value_or(UINT64_MAX)),
        next_to_make_(range.done),
        next_to_consume_(range.done) {}

  void run() {
    std::vector<std::jthread> threads;
    std::unique_lock lock(mutex_);
    noting_failure(lock, [&] {
      for (; threads.size() < jobs_; ++working_) {
        threads.emplace_back([this] { work(); });
      }
      while (!all_done_.wait_for(lock, tick_interval, [&] { return working_ == 0; })) {
        unlocked(lock, hooks_.tick);
      }
    });
    lock.unlock();
    threads.clear();
    if (failure_) {
      std::rethrow_exception(failure_);
    }
  }

 private:
  using Lock = std::unique_lock<std::mutex>;
  static constexpr std::chrono::milliseconds tick_interval{250};
  /// While one thread shrinks, the others run ahead by at most so many cases, and so many findings for each thread.
  static constexpr std::uint64_t cases_ahead = 4096;
  static constexpr std::size_t findings_ahead = 32;

  template <class Action>
  static void unlocked(Lock& lock, const Action& action) {
    lock.unlock();
    action();
    lock.lock();
  }

  template <class Action>
  void noting_failure(Lock& lock, const Action& action) {
    try {
      action();
    } catch (...) {
      if (!lock.owns_lock()) {
        lock.lock();
      }
      failure_ = failure_ ? failure_ : std::current_exception();
    }
    stopped_ = true;
    changed_.notify_all();
  }

  void work() {
    Lock lock(mutex_, std::defer_lock);
    noting_failure(lock, [&] {
      Judge judge(match_);
      lock.lock();
      while (!stopped_ && next_to_consume_ < end_ && !hooks_.should_stop()) {
        if (consume_next(lock, judge) || judge_next(lock, judge) || make_block(lock)) {
          changed_.notify_all();
        } else {
          changed_.wait(lock);
        }
      }
    });
    --working_;
    all_done_.notify_all();
  }

  /// The next result is out of `results_` while it is consumed, so no other thread can consume meanwhile.
  bool consume_next(Lock& lock, Judge& judge) {
    auto result = results_.extract(next_to_consume_);
    if (!result) {
      return false;
    }
    held_findings_ -= static_cast<std::size_t>(is_finding(result.mapped().judgement.verdict));
    bool go_on = false;
    unlocked(lock, [&] { go_on = hooks_.consume(result.mapped(), judge); });
    stopped_ = stopped_ || !go_on;
    ++next_to_consume_;
    return true;
  }

  bool judge_next(Lock& lock, Judge& judge) {
    if (waiting_.empty() || (held_findings_ >= findings_ahead * jobs_ && waiting_.begin()->first != next_to_consume_)) {
      return false;
    }
    auto item = waiting_.extract(waiting_.begin());
    unlocked(lock, [&] { item.mapped() = judged(judge, std::move(item.mapped())); });
    held_findings_ += static_cast<std::size_t>(is_finding(item.mapped().judgement.verdict));
    results_.insert(std::move(item));
    return true;
  }

  bool make_block(Lock& lock) {
    const std::uint64_t size = source_.block_size();
    const std::uint64_t first = next_to_make_;
    if (!waiting_.empty() || first >= end_ || first - next_to_consume_ >= std::max(cases_ahead, 2 * jobs_ * size)) {
      return false;
    }
    const std::uint64_t start = first - first % size;
    const std::uint64_t index = start / size * shard_.count + shard_.index;
    const std::uint64_t count = std::min(size, end_ - start);
    next_to_make_ = start + count;
    std::vector<SourcedCase> block;
    unlocked(lock, [&] { block = source_.block(index, count); });
    for (std::uint64_t offset = first - start; offset < count; ++offset) {
      waiting_.emplace(start + offset, JudgedCase{index * size + offset, std::move(block.at(offset))});
    }
    return true;
  }

  const CaseSource& source_;
  const Match& match_;
  const Shard shard_;
  const std::size_t jobs_;
  const PipelineHooks& hooks_;
  const std::uint64_t end_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::condition_variable all_done_;
  std::uint64_t next_to_make_;
  std::uint64_t next_to_consume_;
  /// By position.
  std::map<std::uint64_t, JudgedCase> waiting_;
  std::map<std::uint64_t, JudgedCase> results_;
  std::size_t held_findings_ = 0;
  std::size_t working_ = 0;
  bool stopped_ = false;
  std::exception_ptr failure_;
};

}  // namespace

std::optional<std::uint64_t> shard_size(const CaseRange& range, std::size_t block_size) {
  if (!range.limit) {
    return std::nullopt;
  }
  const std::uint64_t whole_blocks = *range.limit / block_size;
  const std::uint64_t last_owner = whole_blocks % range.shard.count;
  const std::uint64_t rest = range.shard.index < last_owner    ? block_size
                             : range.shard.index == last_owner ? *range.limit % block_size
                                                               : 0;
  return whole_blocks / range.shard.count * block_size + rest;
}

void judge_in_order(const CaseSource& source, const Match& match, const CaseRange& range, std::size_t jobs,
                    const PipelineHooks& hooks) {
  Pipeline(source, match, range, jobs, hooks).run();
}

}  // namespace plexdiff
