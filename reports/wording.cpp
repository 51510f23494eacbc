// The phrases and the order that all reports of a campaign share.
#include "reports/wording.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "reports/escape.hpp"

namespace plexdiff {

namespace {

/// At least three times the baseline's rate, and by far more than chance would give.
bool has_risen_sharply(const ExpectationCount& expectation, const Summary& summary) {
  constexpr double factor = 3;
  constexpr double deviations = 5;
  if (!expectation.baseline_occurrences || summary.baseline_cases == 0 || summary.cases == 0) {
    return false;
  }
  const auto now = static_cast<double>(expectation.occurrences);
  const auto before = static_cast<double>(*expectation.baseline_occurrences);
  const double scale = static_cast<double>(summary.cases) / static_cast<double>(summary.baseline_cases);
  // At equal rates, this campaign's part of all occurrences is binomial.
  const double share = scale / (1 + scale);
  const double spread = std::sqrt((now + before) * share * (1 - share));
  return now >= 10 && now >= factor * before * scale && now - (now + before) * share > deviations * spread;
}

}  // namespace

std::string grouped_digits(std::uint64_t number) {
  return number < 1000 ? std::to_string(number) : fmt::format("{},{:03}", grouped_digits(number / 1000), number % 1000);
}

std::string count_text(std::uint64_t number, const std::string& noun) {
  return grouped_digits(number) + " " + noun + (number == 1 ? "" : "s");
}

std::string elapsed_text(double seconds) {
  if (seconds < 10) {
    return fmt::format("{:.1f} s", seconds);
  }
  const long whole = std::lround(seconds);
  if (whole < 60) {
    return fmt::format("{} s", whole);
  }
  return whole < 3600 ? fmt::format("{} min {} s", whole / 60, whole % 60)
                      : fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

std::string build_text(const Build& build) {
  return visible_line(build.version.empty() ? build.name : build.name + " (" + build.version + ")");
}

bool is_grouped_under_another(const ListedFinding& listed) {
  return !listed.group.empty() && listed.group != listed.record.id;
}

bool is_pass(const Summary& summary) {
  return count_findings(summary, Standing::New) == 0 && summary.status == CampaignStatus::Complete &&
         lack_of_evidence(summary).empty();
}

std::string campaign_headline(const Summary& summary) {
  const std::size_t fresh = count_findings(summary, Standing::New);
  const auto groups = static_cast<std::size_t>(std::ranges::count_if(summary.findings, [](const ListedFinding& listed) {
    return listed.standing == Standing::New && !is_grouped_under_another(listed);
  }));
  std::string text = fresh > 0          ? count_text(fresh, "new finding")
                     : is_pass(summary) ? "No new findings"
                                        : "No verdict: nothing new so far";
  text += groups < fresh ? " in " + count_text(groups, "group") : "";
  for (const Standing standing : {Standing::Unconfirmed, Standing::StillPresent, Standing::Known, Standing::Fixed}) {
    if (const std::size_t count = count_findings(summary, standing); count > 0) {
      text += fmt::format(", {} {}", count, standing == Standing::StillPresent ? "still present" : name_of(standing));
    }
  }
  return text;
}

std::string campaign_extent(const Summary& summary) {
  return fmt::format("{} and {} in {}", count_text(summary.cases, "case"),
                     count_text(summary.transitions, "transition"), elapsed_text(summary.seconds));
}

std::vector<VerdictShare> verdict_shares(const Summary& summary) {
  std::vector<VerdictShare> shares;
  for (const Verdict verdict : all_values<Verdict>()) {
    const std::uint64_t known = std::min(summary.known_verdicts[verdict], summary.verdicts[verdict]);
    if (summary.verdicts[verdict] > known || verdict == Verdict::Agree) {
      shares.push_back({verdict, false, summary.verdicts[verdict] - known});
    }
    if (known > 0) {
      shares.push_back({verdict, true, known});
    }
  }
  return shares;
}

std::string share_text(const VerdictShare& share) {
  return fmt::format("{} {}{}", grouped_digits(share.cases), name_of(share.verdict), share.known ? " (known)" : "");
}

std::string verdict_counts_text(const Summary& summary) {
  std::vector<std::string> parts;
  std::ranges::transform(verdict_shares(summary), std::back_inserter(parts), share_text);
  return fmt::format("{}", fmt::join(parts, ", "));
}

std::string evidence_text(const Summary& summary) {
  return fmt::format("{} compared to the end, {} of them clear of every known fault",
                     count_text(summary.compared_cases, "case"), grouped_digits(summary.clean_cases));
}

std::string campaign_terms(const Summary& summary) {
  const CampaignSettings& settings = summary.settings;
  std::string text = fmt::format("dialect {}, seed {}", settings.terms.dialect, settings.seed);
  if (summary.merged) {
    text += ", merged from " + count_text(settings.shard.count, "shard");
  } else if (settings.shard.count > 1) {
    text += fmt::format(", shard {}/{}", settings.shard.index, settings.shard.count);
  }
  if (settings.terms.level != Level::Micro) {
    text += fmt::format(", level {}", name_of(settings.terms.level));
  }
  return visible_line(settings.baseline.empty() ? text : text + ", baseline " + settings.baseline);
}

std::vector<std::string> campaign_warnings(const Summary& summary) {
  std::vector<std::string> warnings;
  if (summary.status != CampaignStatus::Complete && !summary.merged) {
    warnings.push_back(
        fmt::format("The campaign {}; fuzz --resume goes on with it.",
                    summary.status == CampaignStatus::Running ? "is still running, or was killed" : "was interrupted"));
  }
  if (std::string lack = lack_of_evidence(summary); !lack.empty() && (count_findings(summary, Standing::New) == 0)) {
    warnings.push_back(std::move(lack));
  }
  for (const ExpectationCount& expectation : summary.expectations) {
    if (has_risen_sharply(expectation, summary)) {
      warnings.push_back(fmt::format(
          "The known fault {} shows far more often: in {} of {}, against {} of {} in the baseline. A new fault may "
          "look like it.",
          visible_line(expectation.name), grouped_digits(expectation.occurrences), count_text(summary.cases, "case"),
          grouped_digits(expectation.baseline_occurrences.value_or(0)), grouped_digits(summary.baseline_cases)));
    }
  }
  std::ranges::transform(summary.warnings, std::back_inserter(warnings), visible_line);
  return warnings;
}

std::string expectation_status(const ExpectationCount& expectation, const Summary& summary) {
  if (expectation.occurrences == 0 &&
      (expectation.witness == Presence::Fixed || expectation.witness == Presence::Otherwise)) {
    return expectation.witness == Presence::Fixed ? "fixed: its witness passes" : "its witness fails in another way";
  }
  if (expectation.occurrences > 0) {
    return "explained " + count_text(expectation.occurrences, "case") + (expectation.by_text ? ", by text alone" : "");
  }
  return (expectation.witness == Presence::Shown ? "present, but not met in " : "fixed, or not reached in ") +
         count_text(summary.cases, "case");
}

std::string standing_text(const ListedFinding& listed) {
  if (listed.standing == Standing::Known) {
    return "known: " + visible_line(listed.record.known);
  }
  return listed.standing == Standing::StillPresent ? "still present" : std::string(name_of(listed.standing));
}

std::string finding_title(const FindingRecord& record) {
  if (!record.known.empty()) {
    return visible_line(record.known + (record.by_text ? " (matched by text alone)" : "") + ": " +
                        (record.note.empty() ? record.message : record.note));
  }
  return visible_line(record.explanations.empty() ? record.message : record.explanations.front().words);
}

std::string reduction_text(const FindingRecord& record) {
  const std::string size = count_text(record.nodes, "node");
  if (record.reduction == Reduction::Pending || record.reduction == Reduction::Skipped) {
    return size + (record.reduction == Reduction::Pending ? ", not shrunk yet" : ", not shrunk");
  }
  if (!record.known.empty() && record.shrink_runs == 0) {
    return size + ", the witness of this fault";
  }
  return fmt::format("{}, {}shrunk from {} in {}", size, record.reduction == Reduction::Partial ? "partly " : "",
                     grouped_digits(record.original_nodes), count_text(record.shrink_runs, "run"));
}

std::string finding_origin(const FindingRecord& record) {
  if (!record.seed || !record.case_number) {
    return "";
  }
  return fmt::format("seed {}, {}case {}", *record.seed, record.met_while_shrinking ? "while shrinking " : "",
                     *record.case_number);
}

std::vector<ListedFinding> findings_in_report_order(const Summary& summary) {
  std::vector<ListedFinding> findings = summary.findings;
  for (const ListedFinding& gone : summary.fixed) {
    findings.push_back(gone);
    findings.back().standing = Standing::Fixed;
  }
  std::ranges::stable_sort(findings, {}, [](const ListedFinding& listed) {
    return std::tuple(listed.standing, listed.record.flaky, listed.record.nodes);
  });
  std::map<std::string, std::size_t> places;
  for (const ListedFinding& listed : findings) {
    places.emplace(listed.record.id, places.size());
  }
  const auto place_of_group = [&](const ListedFinding& listed) {
    const bool follows = is_grouped_under_another(listed) && places.contains(listed.group);
    return std::tuple(listed.standing, places.at(follows ? listed.group : listed.record.id), follows);
  };
  std::ranges::stable_sort(findings, {}, place_of_group);
  return findings;
}

}  // namespace plexdiff
