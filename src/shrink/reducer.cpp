// One reduction: every candidate is mended, checked and compared in size before the executive sees it.
#include "shrink/reducer.hpp"

#include "plan/case_files.hpp"
#include "plan/schema.hpp"
#include "plan/spelling.hpp"
#include "semantics/execution.hpp"
#include "shrink/mend.hpp"
#include "shrink/script_repair.hpp"

namespace plexdiff {
namespace {

/// With so few places, chunks would cost more runs than they save.
constexpr std::size_t few_places = 4;
/// A candidate's run may have twice the events of the first case's, and this many more.
constexpr std::size_t spare_events = 2000;

bool never_ends(Ending ending) { return ending == Ending::Endless || ending == Ending::Limit; }

std::size_t fingerprint(const Case& subject) {
  std::string text;
  for (const auto& [name, content] : case_files(subject, Layout::Compact)) {
    text += name;
    text += content;
  }
  return std::hash<std::string>()(text);
}

}  // namespace

Reducer::Reducer(const Case& subject, const Semantics& model, const StillFails& still_fails,
                 const ShrinkOptions& options)
    : model_(model), still_fails_(still_fails), options_(options), best_(subject), asked_{fingerprint(subject)} {
  const Language used = language_of(subject);
  language_ = {options.language.features | used.features, options.language.operators | used.operators};
  const Trace trace = execute(link(subject), subject.script, model);
  may_be_endless_ = never_ends(trace.ending);
  event_limit_ = 2 * trace.events.size() + spare_events;
  survey_.emplace(subject, model, event_limit_);
}

void Reducer::try_chunks(const std::vector<Edit>& ways) {
  std::size_t places = count_places(ways.front());
  std::size_t chunk = places;
  while (chunk > 0 && !stopped_) {
    // From the back, since what comes later more often depends on what comes earlier than the reverse.
    for (std::size_t end = places; end > 0 && !stopped_;) {
      const std::size_t begin = end - std::min(end, chunk);
      for (const Edit& way : ways) {
        if (attempt(way, {begin, end}, Goal::Smaller)) {
          places = count_places(ways.front());
          break;
        }
      }
      end = std::min(begin, places);
    }
    chunk = chunk == 1 ? 0 : places <= few_places ? 1 : (std::min(chunk, places) + 1) / 2;
  }
}

void Reducer::try_each(const Edit& edit) {
  std::size_t places = count_places(edit);
  for (std::size_t place = 0; place < places && !stopped_;) {
    if (attempt(edit, {place, place + 1}, Goal::Smaller)) {
      places = count_places(edit);
    } else {
      ++place;
    }
  }
}

bool Reducer::try_all(const Edit& edit) { return attempt(edit, {0, unbounded}, Goal::Smaller); }

bool Reducer::try_rewording(const Edit& edit) { return attempt(edit, {0, unbounded}, Goal::Different); }

bool Reducer::try_case(const Case& candidate) {
  if (stopped_ || !asked_.insert(fingerprint(candidate)).second) {
    return false;
  }
  if (runs_ >= options_.run_limit || (options_.interrupted && options_.interrupted())) {
    stopped_ = true;
    return false;
  }
  ++runs_;
  if (!still_fails_(candidate)) {
    return false;
  }
  best_ = candidate;
  survey_.emplace(best_, model_, event_limit_);
  return true;
}

std::size_t Reducer::count_places(const Edit& edit) const {
  Case scratch = survey_->marked();
  Selection nothing(0, 0);
  edit(scratch, *survey_, nothing);
  return nothing.places();
}

bool Reducer::attempt(const Edit& edit, Selection selection, Goal goal) {
  if (stopped_) {
    return false;
  }
  Case candidate = survey_->marked();
  edit(candidate, *survey_, selection);
  if (candidate == best_) {
    return false;
  }
  // The fault may lie in a spelling, which a new root must then keep.
  if (candidate.plan.root.comment.empty() && node_count(candidate) < node_count(best_)) {
    set_styles(candidate.plan, styles_of(best_.plan));
  }
  if (goal == Goal::Smaller) {
    mend_plans(candidate, *survey_);
  }
  remove_marks(candidate);
  return make_valid(candidate) && (goal == Goal::Different || size_of(candidate) < size_of(best_)) &&
         try_case(candidate);
}

bool Reducer::make_valid(Case& candidate) const {
  try {
    const Program program = link(candidate);
    if (!missing_parts(language_of(candidate), language_).empty()) {
      return false;
    }
    // A strict executive could refuse the result for a form that only shrinking brought in.
    if (!(schema_departures(candidate) - schema_departures(best_)).empty()) {
      return false;
    }
    const Ending ending = repair_script(candidate.script, program, model_, event_limit_);
    return ending != Ending::Unrequested && (may_be_endless_ || !never_ends(ending));
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace plexdiff
