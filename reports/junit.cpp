// JUnit XML, for the test reports of CI systems.
#include "reports/junit.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "reports/escape.hpp"
#include "reports/templates.hpp"

namespace plexdiff {

std::string junit_xml(const std::string& suite, const std::vector<JunitCase>& cases, double seconds) {
  constexpr std::size_t most_detail_bytes = 50'000;
  const auto count = [&](JunitStatus status) { return std::ranges::count(cases, status, &JunitCase::status); };
  nlohmann::json view{{"suite", visible_line(suite)},           {"tests", cases.size()},
                      {"failures", count(JunitStatus::Failed)}, {"errors", count(JunitStatus::Error)},
                      {"skips", count(JunitStatus::Skipped)},   {"time", fmt::format("{:.3f}", seconds)}};
  for (const JunitCase& test : cases) {
    view["cases"].push_back({{"name", visible_line(test.name)},
                             {"problem", test.status == JunitStatus::Failed  ? "failure"
                                         : test.status == JunitStatus::Error ? "error"
                                                                             : ""},
                             {"skipped", test.status == JunitStatus::Skipped},
                             {"message", visible_line(test.message)},
                             {"details", abridged(test.details, most_detail_bytes)}});
  }
  return render_template("junit.xml", view);
}

}  // namespace plexdiff
