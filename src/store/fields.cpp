// The fields of terms, records and judgements.
#include "store/fields.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "store/judgement_json.hpp"

namespace plexdiff {

// These are static, and not in an unnamed namespace, so that lookup by argument finds them.
static void transfer(const JsonPlace& place, Build& build) {
  place.field("name", build.name);
  place.field("version", build.version);
  place.text_or_null("hash", build.hash);
  place.added_field("file_hash", build.file_hash);
}

static void transfer(const JsonPlace& place, Explanation& explanation) {
  place.field("variant", explanation.variant);
  place.field("words", explanation.words);
}

static void transfer(const JsonPlace& place, Difference& difference) {
  place.field("macro", difference.step.macro);
  place.field("micro", difference.step.micro);
  place.field("expected", difference.expected);
  place.field("actual", difference.actual);
  place.field("common", difference.common);
}

static void transfer(const JsonPlace& place, std::pair<std::string, std::string>& condition) {
  place.field("name", condition.first);
  place.field("value", condition.second);
}

static void transfer(const JsonPlace& place, NodeNote& note) {
  place.field("node", note.node);
  place.field("type", note.type);
  place.field("state", note.state);
  place.text_or_null("rule", note.rule);
  place.field("conditions", note.conditions);
}

void transfer(const JsonPlace& place, Terms& terms) {
  place.field("tool", terms.tool);
  place.field("executive", terms.executive);
  place.field("against", terms.against);
  place.field("dialect", terms.dialect);
  place.field("level", terms.level);
  place.field("timeout_ms", terms.timeout);
}

void transfer(const JsonPlace& place, FindingRecord& record) {
  place.field("id", record.id);
  // The id becomes part of a path.
  if (record.id.empty() || record.id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
    place.member("id").refuse("small letters, digits and \"-\"");
  }
  place.field("verdict", record.verdict);
  place.text_or_null("known", record.known);
  place.field("message", record.message);
  place.field("signature", record.signature);
  place.field("explanations", record.explanations);
  place.field("operators", record.operators);
  place.field("flaky", record.flaky);
  place.field("reduction", record.reduction);
  place.field("seed", record.seed);
  place.field("case", record.case_number);
  place.field("met_while_shrinking", record.met_while_shrinking);
  place.field("nodes", record.nodes);
  place.field("original_nodes", record.original_nodes);
  place.field("shrink_runs", record.shrink_runs);
  place.added_field("features", record.features);
  place.added_field("case_hash", record.case_hash);
  place.added_field("stack", record.stack);
  place.added_field("note", record.note);
  place.added_field("by_text", record.by_text);
}

void transfer(const JsonPlace& place, Judgement& judgement) {
  place.field("verdict", judgement.verdict);
  std::string known = known_name(judgement);
  place.text_or_null("known", known);
  for (std::size_t start = 0; place.reading() && start < known.size();) {
    const std::size_t end = std::min(known.find('+', start), known.size());
    judgement.known.push_back(known.substr(start, end - start));
    start = end + 1;
  }
  place.field("message", judgement.message);
  place.field("signature", judgement.signature);
  place.field("transitions", judgement.transitions);
  place.field("difference", judgement.difference);
  place.field("notes", judgement.notes);
  place.added_field("by_text", judgement.by_text);
}

std::string known_name(const Judgement& judgement) { return fmt::format("{}", fmt::join(judgement.known, "+")); }

std::string judgement_json(const Judgement& judgement) {
  Judgement copy = judgement;
  return JsonPlace::write([&](const JsonPlace& document) { transfer(document, copy); }, -1);
}

}  // namespace plexdiff
