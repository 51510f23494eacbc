// `accept`: a finding becomes an expectation.
#include <algorithm>
#include <cstring>
#include <iostream>

#include "cli/settings.hpp"
#include "mutants/catalogue.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "reports/escape.hpp"
#include "store/durable.hpp"
#include "store/finding.hpp"

namespace plexdiff {
namespace {

struct AcceptOptions {
  std::string folder;
  std::string expect;
  std::string name;
  std::string note;
  std::string config;
};

template <class Enum>
void add_context(EnumSet<Enum> used, std::vector<std::string>& context) {
  for (const Enum member : all_values<Enum>()) {
    if (used.contains(member)) {
      context.emplace_back(name_of(member));
    }
  }
}

/// A variant is best, since it cannot hide another fault. Failing that, the finding is known by its symptom, in cases
/// that use all that the minimal case does.
Expectation without_witness(const Finding& finding) {
  const FindingRecord& record = finding.record;
  const bool against_reference = finding.terms.against.name.starts_with("reference");
  // A dialect is no edit of the reference that an entry could switch on.
  const auto likeliest = std::ranges::find_if_not(record.explanations, is_dialect, &Explanation::variant);
  if (against_reference && record.verdict == Verdict::Disagree && likeliest != record.explanations.end()) {
    if (likeliest->variant.starts_with("without-")) {
      throw InputError("the executive " + likeliest->words + "; remove that expectation instead");
    }
    return {.name = record.id, .note = "It " + likeliest->words + ".", .variant = likeliest->variant};
  }
  Expectation expectation{.name = record.id, .note = record.message, .signature = record.signature};
  const Language used = language_of(finding.subject);
  add_context(used.features, expectation.context);
  add_context(used.operators - EnumSet<Op>{Op::Literal, Op::Variable}, expectation.context);
  return expectation;
}

/// A case that fails only now and then would often say that the fault is fixed.
Expectation expectation_for(const Finding& finding) {
  Expectation expectation = without_witness(finding);
  if (!finding.record.flaky && finding.record.reduction >= Reduction::Partial) {
    expectation.witness = case_files(finding.subject);
  }
  return expectation;
}

bool says_the_same(const Expectation& present, const Expectation& added) {
  if (!added.variant.empty() && present.fault == added.variant) {
    return true;
  }
  return present.variant == added.variant && present.signature == added.signature && present.context == added.context &&
         present.fault.empty() &&
         (!added.variant.empty() || present.witness.empty() || present.witness == added.witness);
}

/// Raises `version = 1`, which comes before the first table. The rest of the file, with its comments, stays as it is.
void raise_version(std::string& text) {
  for (std::size_t line = 0; line < text.size(); line = std::min(text.size(), text.find('\n', line)) + 1) {
    const std::size_t key = text.find_first_not_of(" \t\"'", line);
    if (key != std::string::npos && text.compare(key, std::strlen("version"), "version") == 0) {
      text[text.find_first_of("12", key)] = '2';
      return;
    }
  }
}

std::string file_to_extend(const AcceptOptions& options) {
  std::string file = with_settings({.expect = options.expect, .config = options.config}).expect;
  if (file.empty() || file == "none") {
    throw InputError("--expect FILE is required, unless plexdiff.toml names the file");
  }
  return file;
}

int run_accept(const AcceptOptions& options) {
  const std::string file = file_to_extend(options);
  const Finding finding = load_finding(options.folder);
  if (!finding.record.known.empty()) {
    std::cout << "The finding is already known as " << visible_line(finding.record.known) << ".\n";
    return exit_status::ok;
  }
  Expectation added = expectation_for(finding);
  added.name = options.name.empty() ? added.name : options.name;
  added.note = options.note.empty() ? added.note : options.note;

  // A file takes the place of the shipped expectations, so a new one begins with those that were in force.
  std::string text =
      std::filesystem::exists(file) ? decode_text(read_file(file), file) : expectations_text(finding.expectations);
  for (const Expectation& present : read_expectations(text, file)) {
    if (says_the_same(present, added)) {
      std::cout << file << " already has it, as " << visible_line(present.name) << ".\n";
      return exit_status::ok;
    }
    if (present.name == added.name) {
      throw InputError(file, {},
                       "another expectation is called " + quoted_text(added.name) + "; choose one with --name");
    }
  }
  if (version_needed(added) > 1) {
    raise_version(text);
  }
  text += (text.ends_with('\n') ? "" : "\n") + expectation_entry(added);
  read_expectations(text, file);
  write_durably(file, text);
  const bool has_witness = !std::exchange(added.witness, {}).empty();
  std::cout << "Added to " << file << (has_witness ? ", with the minimal case as its witness:\n" : ":\n")
            << visible_text(expectation_entry(added));
  if (!finding.record.explanations.empty() && is_dialect(finding.record.explanations.front().variant)) {
    std::cerr << "plexdiff: the entry covers this finding alone; --dialect "
              << finding.record.explanations.front().variant
              << " compares the executive with the dialect that it follows\n";
  }
  if (finding.record.reduction < Reduction::Partial) {
    std::cerr << "plexdiff: the finding was not shrunk, so the expectation's context may be too narrow\n";
  }
  return exit_status::ok;
}

}  // namespace

void add_accept_command(Arguments& program) {
  const auto options = std::make_shared<AcceptOptions>();
  Arguments command = program.command("accept", "Add a finding to a file of expectations, so that it is known");
  command.text("FINDING", options->folder, "A finding's folder", Need::Required);
  command.text("--expect FILE", options->expect, "The file, which is made if need be (default: that of plexdiff.toml)");
  command.text("--name NAME", options->name, "The expectation's name (default: the finding's id)");
  command.text("--note TEXT", options->note, "Why it is accepted (default: what the finding says)");
  command.text("--config FILE", options->config, "Settings, or none (default: ./plexdiff.toml)");
  command.action([options] { return run_accept(*options); });
}

}  // namespace plexdiff
