// The passes on syntax trees would rewrite a file, and lose a fault of its spelling. Such a file is therefore cut as
// text, and the passes work on the other files. A script's events keep their own text through the passes too, since the
// script has to follow every change of the plan.
#include "shrink/spelling.hpp"

#include <set>

#include "plan/case_files.hpp"
#include "plan/verbatim.hpp"
#include "plan/walk.hpp"
#include "semantics/execution.hpp"
#include "shrink/script_repair.hpp"
#include "shrink/xml_spans.hpp"

namespace plexdiff {
namespace {

/// The script's events with their places in its text.
std::vector<std::pair<const ScriptEvent*, XmlSpan>> placed_events(const Script& script, std::string_view text) {
  std::vector<XmlSpan> spans = xml_spans(text);
  std::erase_if(spans, [](const XmlSpan& span) { return !parse_enum<Input>(span.name); });
  std::vector<std::pair<const ScriptEvent*, XmlSpan>> placed;
  for_each_script_event(script, [&](const ScriptEvent& event) {
    if (placed.size() < spans.size()) {
      placed.emplace_back(&event, spans[placed.size()]);
    }
  });
  return placed;
}

/// The new script's text, in which each event that the old one has too is spelled as it was there.
std::string spelled_like(const Script& script, const Script& old_script, const std::string& old_text) {
  const auto old_events = placed_events(old_script, old_text);
  const std::string plain = write_script(script);
  std::string text;
  std::size_t copied = 0;
  for (const auto& [event, span] : placed_events(script, plain)) {
    const auto same = std::ranges::find(old_events, *event, [](const auto& each) { return *each.first; });
    if (same != old_events.end()) {
      text.append(plain, copied, span.begin - copied)
          .append(old_text, same->second.begin, same->second.end - same->second.begin);
      copied = span.end;
    }
  }
  return text.append(plain, copied);
}

/// The lines of a text that is not XML.
std::vector<XmlSpan> line_spans(std::string_view text) {
  std::vector<XmlSpan> spans;
  for (std::size_t begin = 0; begin < text.size(); begin = spans.back().end) {
    spans.push_back({begin, std::min(text.find('\n', begin), text.size() - 1) + 1, {}, 1});
  }
  return spans;
}

class SpellingReducer {
 public:
  SpellingReducer(const Case& subject, const Semantics& model, const StillFails& still_fails, ShrinkOptions options)
      : model_(model), still_fails_(still_fails), options_(std::move(options)), best_(subject) {
    const Language used = language_of(subject);
    options_.language = {options_.language.features | used.features, options_.language.operators | used.operators};
    const Trace trace = execute(link(subject), subject.script, model);
    ending_ = trace.ending;
    event_limit_ = 2 * trace.events.size() + 2000;
  }

  Shrunk run() {
    if (!try_case(rewritten(best_))) {
      // The guess knows no spelling.
      options_.predicts = {};
      drop_needless_spellings();
    }
    for (std::map<std::string, std::string> before; !stopped_ && before != case_files(best_);) {
      const std::vector<std::string> respelled = respelled_files(best_);
      std::ranges::for_each(respelled, [&](const std::string& name) { cut(name); });
      before = case_files(best_);
      reduce_trees(respelled);
      if (respelled.empty()) {
        break;
      }
    }
    drop_needless_spellings();
    return {best_, runs_, !stopped_};
  }

 private:
  void drop_needless_spellings() {
    for (const std::string& name : respelled_files(best_)) {
      Case candidate = best_;
      candidate.verbatim.files.erase(name);
      try_case(candidate);
    }
  }

  bool try_case(const Case& candidate) {
    std::string text;
    for (const auto& [name, content] : case_files(candidate, Layout::Compact)) {
      text.append(name).append(content);
    }
    stopped_ = stopped_ || runs_ >= options_.run_limit || (options_.interrupted && options_.interrupted());
    if (stopped_ || !asked_.insert(std::hash<std::string>()(text)).second) {
      return false;
    }
    ++runs_;
    if (!still_fails_(candidate)) {
      return false;
    }
    best_ = candidate;
    return true;
  }

  /// Gives a changed script the spelling of the best case's.
  void respell_script(Case& candidate) const {
    const std::string name(script_file_name);
    const std::string* old_text = verbatim_bytes(best_, name);
    if (old_text != nullptr && verbatim_bytes(candidate, name) == nullptr) {
      set_verbatim(candidate, name, spelled_like(candidate.script, best_.script, *old_text));
    }
  }

  void reduce_trees(const std::vector<std::string>& respelled) {
    const StillFails with_spelling = [&](const Case& plain) {
      Case candidate = plain;
      candidate.verbatim = best_.verbatim;
      try {
        respell_script(candidate);
      } catch (const InputError&) {
        return false;
      }
      const auto is_kept = [&](const std::string& name) { return verbatim_bytes(candidate, name) != nullptr; };
      return std::ranges::all_of(respelled, is_kept) && try_case(candidate);
    };
    ShrinkOptions inner = options_;
    inner.run_limit = unbounded;
    inner.interrupted = [&] { return stopped_ = stopped_ || (options_.interrupted && options_.interrupted()); };
    shrink(rewritten(best_), model_, with_spelling, inner);
  }

  bool try_text(const std::string& name, std::string text) {
    Case candidate = best_;
    try {
      set_verbatim(candidate, name, std::move(text));
      const Ending ending =
          name == script_file_name
              ? execute(link(candidate), candidate.script, model_, {.event_limit = event_limit_}).ending
              : repair_script(candidate.script, link(candidate), model_, event_limit_);
      respell_script(candidate);
      // An executive would take its whole time limit over a run that has become endless.
      const bool worse = ending == Ending::Unrequested || ending == Ending::Endless || ending == Ending::Limit;
      return (!worse || ending == ending_) && missing_parts(language_of(candidate), options_.language).empty() &&
             try_case(candidate);
    } catch (const InputError&) {
      return false;
    }
  }

  [[nodiscard]] std::string text_of(const std::string& name) const { return case_files(best_).at(name); }

  [[nodiscard]] static std::vector<XmlSpan> spans_at(const std::string& name, std::string_view text,
                                                     std::size_t depth) {
    std::vector<XmlSpan> spans = name == resource_file_name ? line_spans(text) : xml_spans(text);
    std::erase_if(spans, [&](const XmlSpan& span) { return span.depth != depth; });
    return spans;
  }

  /// From the outside in, since an outer part takes the inner ones with it.
  void cut(const std::string& name) {
    for (std::string before; !stopped_ && before != text_of(name);) {
      before = text_of(name);
      for (std::size_t depth = 0; !stopped_ && (depth < 2 || !spans_at(name, text_of(name), depth).empty()); ++depth) {
        remove_parts(name, depth);
        hoist_parts(name, depth);
      }
    }
  }

  /// Tries all parts of one name at once, then halves, and so on. Parts of several names would seldom leave a valid
  /// file.
  void remove_parts(const std::string& name, std::size_t depth) {
    std::set<std::string> kinds;
    const std::string whole = text_of(name);
    for (const XmlSpan& span : spans_at(name, whole, depth)) {
      kinds.emplace(span.name);
    }
    for (const std::string& kind : kinds) {
      std::string text = text_of(name);
      std::vector<XmlSpan> spans = spans_at(name, text, depth);
      std::erase_if(spans, [&](const XmlSpan& span) { return span.name != kind; });
      for (std::size_t chunk = spans.size(); chunk > 0 && !stopped_; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
        for (std::size_t end = spans.size(); end > 0 && !stopped_; end -= std::min(end, chunk)) {
          try_removal(name, text, spans, end - std::min(end, chunk), end);
        }
      }
    }
  }

  /// If the fault stays, `text` and `spans` follow the cut.
  void try_removal(const std::string& name, std::string& text, std::vector<XmlSpan>& spans, std::size_t begin,
                   std::size_t end) {
    std::string shorter = text;
    for (std::size_t i = end; i-- > begin;) {
      // The space before a part goes with it, so that no empty lines are left.
      const bool is_markup = text[spans[i].begin] == '<' && spans[i].begin > 0;
      const std::size_t from = is_markup ? text.find_last_not_of(" \t\r\n", spans[i].begin - 1) + 1 : spans[i].begin;
      shorter.erase(from, spans[i].end - from);
    }
    if (try_text(name, shorter)) {
      for (std::size_t i = end; i < spans.size(); ++i) {
        spans[i].begin -= text.size() - shorter.size();
        spans[i].end -= text.size() - shorter.size();
      }
      spans.erase(spans.begin() + static_cast<std::ptrdiff_t>(begin), spans.begin() + static_cast<std::ptrdiff_t>(end));
      text = std::move(shorter);
    }
  }

  /// Puts an operand in the place of its operator, and a node in the place of its parent.
  void hoist_parts(const std::string& name, std::size_t depth) {
    constexpr std::size_t levels_to_child_node = 3;
    const std::string text = text_of(name);
    const std::vector<XmlSpan> all = name == resource_file_name ? std::vector<XmlSpan>{} : xml_spans(text);
    std::string current = text;
    // From the back, so that the earlier places stay where they are.
    for (std::size_t outer = all.size(); outer-- > 0 && !stopped_;) {
      const XmlSpan& around = all[outer];
      for (std::size_t i = outer + 1; around.depth == depth && i < all.size() && around.holds(all[i]); ++i) {
        const bool fits = around.name == "Node" ? all[i].name == "Node" && all[i].depth == depth + levels_to_child_node
                                                : !all[i].name.empty() && all[i].depth == depth + 1;
        if (!fits) {
          continue;
        }
        std::string hoisted = current;
        hoisted.replace(around.begin, around.end - around.begin, text, all[i].begin, all[i].end - all[i].begin);
        if (try_text(name, hoisted)) {
          current = std::move(hoisted);
          break;
        }
      }
    }
  }

  const Semantics& model_;
  const StillFails& still_fails_;
  ShrinkOptions options_;
  Case best_;
  /// Of the first case.
  Ending ending_ = Ending::Quiescent;
  std::size_t event_limit_ = 0;
  std::set<std::size_t> asked_;
  std::size_t runs_ = 0;
  bool stopped_ = false;
};

}  // namespace

Shrunk shrink_respelled(const Case& subject, const Semantics& model, const StillFails& still_fails,
                        const ShrinkOptions& options) {
  return SpellingReducer(subject, model, still_fails, options).run();
}

}  // namespace plexdiff
