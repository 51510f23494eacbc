#include "judge/expectations.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <toml++/toml.h>

#include "plan/case_files.hpp"
#include "plan/language.hpp"
#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

constexpr std::int64_t expectations_version = 2;

class ExpectationReader {
 public:
  explicit ExpectationReader(const std::string& file) : file_(file) {}

  [[nodiscard]] Expectations read(const toml::table& document) const {
    const toml::node* version = document.get("version");
    const std::int64_t number = version != nullptr ? version->value_exact<std::int64_t>().value_or(0) : 0;
    if (number < 1 || number > expectations_version) {
      refuse(version != nullptr ? *version : document,
             fmt::format("expected `version = 1` or `version = {}`; a higher one needs a newer plexdiff",
                         expectations_version));
    }
    Expectations expectations;
    for (const auto& [key, value] : document) {
      if (key == "expectation" && value.is_array_of_tables()) {
        for (const toml::node& entry : *value.as_array()) {
          expectations.push_back(read_entry(*entry.as_table(), expectations));
        }
      } else if (key != "version") {
        refuse(value, fmt::format("found the key {}, expected version or [[expectation]]", key.str()));
      }
    }
    return expectations;
  }

  [[noreturn]] void refuse(const toml::source_region& place, const std::string& cause) const {
    throw InputError(file_, {static_cast<int>(place.begin.line)}, cause);
  }

 private:
  [[noreturn]] void refuse(const toml::node& node, const std::string& cause) const { refuse(node.source(), cause); }

  [[nodiscard]] std::string text_of(const toml::node& node, std::string_view key) const {
    if (!node.is_string()) {
      refuse(node, fmt::format("expected a string for {}", key));
    }
    return node.as_string()->get();
  }

  [[nodiscard]] std::vector<std::string> read_context(const toml::node& node) const {
    if (!node.is_array()) {
      refuse(node, "expected an array of features and operators for context");
    }
    std::vector<std::string> names;
    for (const toml::node& item : *node.as_array()) {
      names.push_back(text_of(item, "context"));
      if (!parse_enum<Feature>(names.back()) && !parse_enum<Op>(names.back())) {
        refuse(item, quoted_text(names.back()) + " is neither a feature nor an operator");
      }
    }
    return names;
  }

  [[nodiscard]] std::map<std::string, std::string> read_witness(const toml::node& node) const {
    if (!node.is_table() || !node.as_table()->contains(plan_file_name)) {
      refuse(node, fmt::format("expected a table of files for witness, with {} among them", plan_file_name));
    }
    std::map<std::string, std::string> files;
    for (const auto& [name, content] : *node.as_table()) {
      if (name.str().empty() || name.str().starts_with('.') ||
          name.str().find_first_of(std::string_view("/\0", 2)) != std::string_view::npos) {
        refuse(content, fmt::format("found {}, expected the name of a file without a folder", quoted_text(name.str())));
      }
      files.emplace(name.str(), text_of(content, name.str()));
    }
    return files;
  }

  [[nodiscard]] Expectation read_entry(const toml::table& table, const Expectations& earlier) const {
    Expectation entry{.line = {static_cast<int>(table.source().begin.line)}};
    const std::map<std::string_view, std::string*> texts{{"name", &entry.name},       {"note", &entry.note},
                                                         {"fault", &entry.fault},     {"variant", &entry.variant},
                                                         {"message", &entry.message}, {"signature", &entry.signature}};
    for (const auto& [key, value] : table) {
      if (const auto text = texts.find(key.str()); text != texts.end()) {
        *text->second = text_of(value, key.str());
      } else if (key == "context") {
        entry.context = read_context(value);
      } else if (key == "witness") {
        entry.witness = read_witness(value);
      } else if (key == "verdict") {
        entry.verdict = parse_enum<Verdict>(text_of(value, key.str()));
        if (!entry.verdict || !is_finding(*entry.verdict)) {
          refuse(value, "expected crash, hang, rejected or disagree as the verdict");
        }
      } else {
        refuse(value, fmt::format("found the key {}, expected name, note, fault, variant, verdict, message, signature, "
                                  "context or witness",
                                  key.str()));
      }
    }
    if (entry.name.empty() || std::ranges::count(earlier, entry.name, &Expectation::name) > 0) {
      refuse(table, "each expectation needs a name of its own");
    }
    if (entry.fault.empty() && entry.signature.empty() &&
        (entry.verdict ? entry.message.empty() : entry.variant.empty())) {
      refuse(table, "an expectation needs a fault, a variant, a verdict with a message, or a signature");
    }
    if (!entry.fault.empty() &&
        (entry.verdict || !(entry.variant + entry.message + entry.signature).empty() || !entry.context.empty())) {
      refuse(table, "a fault has its own trigger, so it goes with no variant, verdict, message, signature or context");
    }
    return entry;
  }

  const std::string& file_;
};

}  // namespace

Expectations read_expectations(std::string_view text, const std::string& file) {
  const ExpectationReader reader(file);
  try {
    return reader.read(toml::parse(decode_text(std::string(text), file)));
  } catch (const toml::parse_error& error) {
    reader.refuse(error.source(), std::string(error.description()));
  }
}

int version_needed(const Expectation& expectation) {
  return expectation.fault.empty() && expectation.witness.empty() ? 1 : 2;
}

std::string expectations_header(int version) { return fmt::format("version = {}\n", version); }

std::string expectation_entry(const Expectation& expectation) {
  std::string text = "\n[[expectation]]\n";
  const auto add = [&](std::string_view key, std::string_view value) {
    text += value.empty() ? "" : fmt::format("{} = {}\n", key, quoted_text(value));
  };
  add("name", expectation.name);
  add("fault", expectation.fault);
  add("variant", expectation.variant);
  add("verdict", expectation.verdict ? name_of(*expectation.verdict) : "");
  add("message", expectation.message);
  add("signature", expectation.signature);
  for (const std::string& name : expectation.context) {
    text += (&name == expectation.context.data() ? "context = [" : ", ") + quoted_text(name);
  }
  text += expectation.context.empty() ? "" : "]\n";
  add("note", expectation.note);
  for (const auto& [name, content] : expectation.witness) {
    add("witness." + quoted_text(name), content);
  }
  return text;
}

}  // namespace plexdiff
