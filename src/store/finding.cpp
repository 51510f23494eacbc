// The files of a finding's folder.
#include "store/finding.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plan/case_files.hpp"
#include "plan/shell_word.hpp"
#include "plan/standard/files.hpp"
#include "plan/text_file.hpp"
#include "store/durable.hpp"
#include "store/fields.hpp"
#include "trace/jsonl.hpp"

namespace plexdiff {
namespace {

constexpr const char* original_folder = "original";
constexpr const char* expected_trace_file = "expected.jsonl";
constexpr const char* actual_trace_file = "actual.jsonl";
constexpr const char* log_file = "log.txt";

/// The verdict, name and message stand once, as the record has them.
void transfer_finding(const JsonPlace& document, FindingRecord& record, Terms& terms, Judgement& judgement,
                      std::string& commands) {
  document.format("plexdiff-finding", finding_format_version);
  transfer(document, record);
  transfer(document, terms);
  transfer(document, judgement);
  document.added_field("commands", commands);
  if (!document.reading()) {
    transfer(document, record);
    std::string command = reproduce_command(terms, ".");
    document.field("reproduce", command);
  }
}

/// A trace is cut at a step, so that its file stays small enough to be read again.
std::string bounded_trace(const Trace& trace) {
  constexpr std::size_t kept = 100'000;
  if (trace.events.size() <= kept) {
    return write_trace(trace);
  }
  Trace cut{.shows = trace.shows,
            .events = {trace.events.begin(), trace.events.begin() + kept},
            .ending = Ending::Limit,
            .reason = "the rest of the trace was not stored",
            .stop = trace.events[kept].step};
  return write_trace(cut);
}

std::string write_finding_json(FindingRecord record, Terms terms, Judgement judgement, std::string commands) {
  const auto write = [&](const JsonPlace& document) { transfer_finding(document, record, terms, judgement, commands); };
  return JsonPlace::write(write, 2) + "\n";
}

Trace load_stored_trace(const std::filesystem::path& file) { return read_trace(read_file(file), file.string()); }

}  // namespace

void save_finding(const Finding& finding, const std::filesystem::path& folder) {
  std::map<std::string, std::string> files = case_files(finding.subject);
  for (auto& [name, content] : case_files(finding.original)) {
    files.emplace(std::filesystem::path(original_folder) / name, std::move(content));
  }
  files.merge(standard_files(finding.subject));
  files.emplace(expected_trace_file, bounded_trace(finding.judgement.expected));
  files.emplace(actual_trace_file, bounded_trace(finding.judgement.actual));
  files.emplace(log_file, bounded_log(finding.judgement.log));
  files.emplace(finding_expectations_file_name, expectations_text(finding.expectations));
  files.emplace(finding_file_name,
                write_finding_json(finding.record, finding.terms, finding.judgement, finding.commands));
  write_folder_durably(folder, files);
}

void update_finding_record(const FindingRecord& record, const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / finding_file_name;
  const Finding stored = read_finding_json(read_file(file), file.string());
  write_durably(file, write_finding_json(record, stored.terms, stored.judgement, stored.commands));
}

Finding read_finding_json(std::string_view text, const std::string& file) {
  Finding finding;
  JsonPlace::read(text, file, [&](const JsonPlace& document) {
    transfer_finding(document, finding.record, finding.terms, finding.judgement, finding.commands);
  });
  return finding;
}

Finding load_finding(const std::filesystem::path& named) {
  const std::filesystem::path folder = surviving_folder(named);
  const std::filesystem::path file = folder / finding_file_name;
  if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
    throw InputError(folder.string(), {}, fmt::format("it is not a finding's folder: it has no {}", finding_file_name));
  }
  Finding finding = read_finding_json(read_file(file), file.string());
  const std::filesystem::path expectations = folder / finding_expectations_file_name;
  finding.expectations = read_expectations(read_file(expectations), expectations.string());
  finding.subject = load_case_folder(folder);
  finding.original = load_case_folder(folder / original_folder);
  finding.judgement.expected = load_stored_trace(folder / expected_trace_file);
  finding.judgement.actual = load_stored_trace(folder / actual_trace_file);
  finding.judgement.log = read_file(folder / log_file);
  return finding;
}

std::string bounded_log(const std::string& log) {
  constexpr std::size_t kept = std::size_t{512} << 10U;
  if (log.size() <= 3 * kept) {
    return log;
  }
  return fmt::format("{}\n[plexdiff left out {} bytes]\n{}", log.substr(0, kept), log.size() - 2 * kept,
                     log.substr(log.size() - kept));
}

std::string expectations_text(const Expectations& expectations) {
  const auto newest = std::ranges::max_element(expectations, {}, version_needed);
  std::string text = expectations_header(newest != expectations.end() ? version_needed(*newest) : 1);
  for (const Expectation& expectation : expectations) {
    text += expectation_entry(expectation);
  }
  return text;
}

std::string reproduce_command(const Terms& terms, const std::filesystem::path& folder) {
  const std::string path = (folder.string().starts_with('-') ? "." / folder : folder).string();
  return fmt::format("plexdiff replay {} --executive {}", shell_word(path), shell_word(terms.executive.name));
}

}  // namespace plexdiff
