// The conformance corpus on disk.
#include "store/corpus.hpp"

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "judge/invalid_plans.hpp"
#include "plan/case_files.hpp"
#include "plan/print.hpp"
#include "plan/schema.hpp"
#include "plan/text_file.hpp"
#include "semantics/execution.hpp"
#include "store/durable.hpp"
#include "store/json_place.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

/// The whole case in Standard PLEXIL, for people.
constexpr std::string_view readable_file_name = "case.txt";

/// A trace file, which the dialects that agree share. It is named after the first of them.
struct StoredTrace {
  std::vector<std::string> dialects;

  [[nodiscard]] std::string file() const { return dialects.front() + ".jsonl"; }
};

void transfer(const JsonPlace& place, StoredTrace& trace) {
  place.field("dialects", trace.dialects);
  std::string file = place.reading() ? "" : trace.file();
  place.field("file", file);
  if (trace.dialects.empty() || file != trace.file() || file.find('/') != std::string::npos) {
    place.refuse("a list of dialects, and a file that is named after the first");
  }
}

void transfer_metadata(const JsonPlace& document, CorpusCase& entry, std::vector<StoredTrace>& traces) {
  document.format("plexdiff-corpus-case", corpus_format_version);
  document.field("about", entry.about);
  document.field("origin", entry.origin);
  document.field("keep", entry.keep);
  document.field("features", entry.features);
  document.field("rules", entry.rules);
  document.field("expected", traces);
  if (document.reading()) {
    return;
  }
  // These two are for other readers. Ours finds them in the plan.
  if (const Defect* defect = defect_of(entry.subject)) {
    std::string reason = fmt::format("By {}: {}.", defect->source, defect->about);
    document.field("invalid", reason);
  }
  if (std::vector<std::string> reasons = departure_reasons(schema_departures(entry.subject)); !reasons.empty()) {
    document.field("beyond_schema", reasons);
  }
}

std::map<std::string, std::string> corpus_case_files(CorpusCase entry) {
  std::map<std::string, std::string> files = case_files(entry.subject);
  const auto add = [&](const std::string& name, std::string content) {
    if (!files.emplace(name, std::move(content)).second) {
      throw InputError(fmt::format("the case {} has a plan called {}, a name that the corpus needs", entry.name, name));
    }
  };
  std::vector<StoredTrace> traces;
  for (const auto& expected : entry.expected) {
    const auto same = std::ranges::find_if(traces, [&](const StoredTrace& stored) {
      return entry.expected.at(stored.dialects.front()) == expected.second;
    });
    if (same != traces.end()) {
      same->dialects.push_back(expected.first);
    } else {
      traces.push_back({{expected.first}});
      add(traces.back().file(), write_trace(expected.second));
    }
  }
  add(std::string(readable_file_name), print_case(entry.subject));
  add(std::string(corpus_case_file_name),
      JsonPlace::write([&](const JsonPlace& document) { transfer_metadata(document, entry, traces); }, 1));
  return files;
}

CorpusCase load_corpus_case(const std::filesystem::path& folder) {
  CorpusCase entry{.name = folder.filename().string()};
  std::vector<StoredTrace> traces;
  const std::filesystem::path metadata = folder / corpus_case_file_name;
  JsonPlace::read(read_file(metadata), metadata.string(),
                  [&](const JsonPlace& document) { transfer_metadata(document, entry, traces); });
  entry.subject = load_case_folder(folder);
  for (const StoredTrace& stored : traces) {
    const std::filesystem::path file = folder / stored.file();
    const Trace trace = read_trace(read_file(file), file.string());
    for (const std::string& dialect : stored.dialects) {
      entry.expected[dialect] = trace;
    }
  }
  return entry;
}

/// Removes the trace file of each dialect, unless `files` has it.
bool remove_other_traces(const std::filesystem::path& folder, const std::map<std::string, std::string>& files) {
  bool removed = false;
  for (const Dialect& dialect : dialects()) {
    const std::string file = StoredTrace{{dialect.name}}.file();
    removed = (!files.contains(file) && std::filesystem::remove(folder / file)) || removed;
  }
  return removed;
}

}  // namespace

void derive_from_reference(CorpusCase& entry) {
  const Program program = link(entry.subject);
  const Language used = language_of(entry.subject);
  entry.features.clear();
  for (const Feature feature : all_values<Feature>()) {
    if (used.features.contains(feature)) {
      entry.features.emplace_back(name_of(feature));
    }
  }
  entry.expected.clear();
  std::set<std::string> rules;
  std::string objection = "no dialect has all that it uses";
  for (const Dialect& dialect : dialects()) {
    const Semantics semantics = make_semantics(dialect.name);
    if (!missing_parts(used, semantics.language).empty()) {
      continue;
    }
    const Defect* defect = defect_of(entry.subject);
    Trace trace = defect != nullptr ? trace_of_refusal(*defect)
                                    : execute(program, entry.subject.script, semantics, {.annotate = true});
    if (trace.ending == Ending::Unrequested) {
      objection = trace.reason;
      continue;
    }
    for (Event& event : trace.events) {
      rules.insert(std::exchange(event.rule, ""));
    }
    entry.expected.emplace(dialect.name, std::move(trace));
  }
  if (entry.expected.empty()) {
    throw InputError(fmt::format("the case {} cannot be in a corpus: {}", entry.name, objection));
  }
  rules.erase("");
  entry.rules.assign(rules.begin(), rules.end());
}

std::vector<CorpusCase> load_corpus(const std::filesystem::path& folder) {
  std::error_code error;
  std::vector<std::filesystem::path> folders;
  for (const auto& item : std::filesystem::directory_iterator(folder, error)) {
    const bool hidden = item.path().filename().string().starts_with('.');
    // A plan without metadata is an error, and not a case that silently goes unchecked.
    if (!hidden && (std::filesystem::exists(item.path() / corpus_case_file_name) ||
                    std::filesystem::exists(item.path() / plan_file_name))) {
      folders.push_back(item.path());
    }
  }
  if (error) {
    throw InputError(folder.string(), {}, "cannot read the corpus: " + error.message());
  }
  std::ranges::sort(folders);
  std::vector<CorpusCase> corpus;
  std::ranges::transform(folders, std::back_inserter(corpus), load_corpus_case);
  return corpus;
}

bool save_corpus_case(const CorpusCase& entry, const std::filesystem::path& corpus_folder) {
  const std::filesystem::path folder = corpus_folder / entry.name;
  const std::map<std::string, std::string> files = corpus_case_files(entry);
  if (!std::filesystem::exists(folder)) {
    std::filesystem::create_directories(corpus_folder);
    write_folder_durably(folder, files);
    return true;
  }
  bool changed = false;
  for (const auto& [name, content] : files) {
    // A plan or script that is there already may have its author's comments and layout.
    const bool derived = name == corpus_case_file_name || name == readable_file_name || name.ends_with(".jsonl");
    if (!std::filesystem::exists(folder / name) || (derived && read_file(folder / name) != content)) {
      write_durably(folder / name, content);
      changed = true;
    }
  }
  return remove_other_traces(folder, files) || changed;
}

void remove_corpus_case(const CorpusCase& entry, const std::filesystem::path& corpus_folder) {
  const std::filesystem::path folder = corpus_folder / entry.name;
  for (const auto& file : corpus_case_files(entry)) {
    std::filesystem::remove(folder / file.first);
  }
  if (std::filesystem::is_empty(folder)) {
    std::filesystem::remove(folder);
  }
}

std::string case_name_from(std::string_view text) {
  std::string name;
  bool between_words = false;
  bool after_lower_case = false;
  for (const char character : text) {
    const auto code = static_cast<unsigned char>(character);
    if (std::isalnum(code) != 0) {
      const bool starts_word = between_words || (after_lower_case && std::isupper(code) != 0);
      name += starts_word && !name.empty() ? "-" : "";
      name += static_cast<char>(std::tolower(code));
    }
    between_words = std::isalnum(code) == 0;
    after_lower_case = std::islower(code) != 0;
  }
  return name.empty() ? "case" : name;
}

std::string unused_case_name(const std::vector<CorpusCase>& corpus, const std::string& wanted) {
  std::string name = wanted;
  for (int number = 2; std::ranges::count(corpus, name, &CorpusCase::name) > 0; ++number) {
    name = fmt::format("{}-{}", wanted, number);
  }
  return name;
}

}  // namespace plexdiff
