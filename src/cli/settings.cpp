// A misspelled key would silently change what a night tests, so every key has to be known.
#include "cli/settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include "command/command_line.hpp"
#include "plan/shell_word.hpp"
#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

constexpr std::int64_t settings_version = 1;

class SettingsReader {
 public:
  explicit SettingsReader(const std::filesystem::path& file) : file_(file.string()), folder_(file.parent_path()) {}

  Settings read(std::string_view text) const {
    toml::table document;
    try {
      document = toml::parse(decode_text(std::string(text), file_));
    } catch (const toml::parse_error& error) {
      throw InputError(file_, {static_cast<int>(error.source().begin.line)}, std::string(error.description()));
    }
    // The version comes first, since a newer one may have other keys.
    if (const toml::node* version = document.get("version"); version != nullptr && count(*version) > settings_version) {
      refuse(*version, fmt::format("this plexdiff reads settings up to version {}; use a newer one", settings_version));
    }
    Settings settings;
    Keys keys = match_keys(settings.defaults);
    keys["version"] = [](const toml::node& /*node*/) {};
    keys["fuzz"] = [&](const toml::node& node) { read_table(node, fuzz_keys(settings.fuzz)); };
    keys["executives"] = [&](const toml::node& node) { read_executives(node, settings.executives); };
    read_table(document, keys);
    return settings;
  }

 private:
  using Keys = std::map<std::string, std::function<void(const toml::node&)>>;

  [[noreturn]] void refuse(const toml::node& node, const std::string& cause) const {
    throw InputError(file_, {static_cast<int>(node.source().begin.line)}, cause);
  }

  [[nodiscard]] const toml::table& table(const toml::node& node) const {
    if (!node.is_table()) {
      refuse(node, "expected a table");
    }
    return *node.as_table();
  }

  void read_table(const toml::node& node, const Keys& keys) const {
    for (const auto& [key, value] : table(node)) {
      const auto reader = keys.find(std::string(key.str()));
      if (reader == keys.end()) {
        std::string names;
        for (const auto& entry : keys) {
          names += (names.empty() ? "" : ", ") + entry.first;
        }
        refuse(value, fmt::format("unknown key {}; expected one of {}", quoted_text(key.str()), names));
      }
      reader->second(value);
    }
  }

  [[nodiscard]] std::string text(const toml::node& node) const {
    if (!node.is_string() || node.as_string()->get().empty()) {
      refuse(node, "expected a string that is not empty");
    }
    return node.as_string()->get();
  }

  [[nodiscard]] std::uint64_t count(const toml::node& node) const {
    if (!node.is_integer() || node.as_integer()->get() < 0) {
      refuse(node, "expected a whole number");
    }
    return static_cast<std::uint64_t>(node.as_integer()->get());
  }

  /// Gives the place to an error in a value.
  template <class Parse>
  [[nodiscard]] auto parsed(const toml::node& node, const Parse& parse) const {
    const std::string value = text(node);
    try {
      return parse(value);
    } catch (const InputError& error) {
      refuse(node, error.what());
    }
  }

  [[nodiscard]] std::string path(const std::string& written) const { return (folder_ / written).string(); }

  /// For a word that may or may not be a path.
  [[nodiscard]] std::string path_if_present(const std::string& word) const {
    std::error_code ignored;
    const bool is_path = word.find('/') != std::string::npos
                             ? std::filesystem::exists(folder_ / word, ignored)
                             : std::filesystem::is_regular_file(folder_ / word, ignored);
    return is_path ? path(word) : word;
  }

  [[nodiscard]] std::string executive(const std::string& written) const {
    const std::string kind = written.substr(0, written.find(':') + 1);
    const std::string rest = written.substr(kind.size());
    if (kind == "plexil-v:" || (kind == "universal-exec:" && !rest.empty()) ||
        (kind == "testexec:" && rest.find('/') != std::string::npos)) {
      return kind + path(rest);
    }
    if (kind != "command:" || folder_.empty()) {
      return written;
    }
    std::vector<std::string> words;
    for (const std::string& word : path_if_present(rest) != rest ? std::vector{rest} : split_words(rest)) {
      words.push_back(shell_word(path_if_present(word)));
    }
    return fmt::format("{}{}", kind, fmt::join(words, " "));
  }

  Keys match_keys(MatchOptions& options) const {
    const auto read_executive = [this](const toml::node& node) {
      return parsed(node, [this](const std::string& written) { return executive(written); });
    };
    const auto read_level = [&options, this](const toml::node& node) {
      options.level = text(node);
      if (!parse_enum<Level>(options.level)) {
        refuse(node, "expected micro, macro or outputs");
      }
    };
    const auto check_dialect = [](const std::string& name) { return make_semantics(name).dialect; };
    return {
        {"executive", [&options, read_executive](const toml::node& node) { options.executive = read_executive(node); }},
        {"against", [&options, read_executive](const toml::node& node) { options.against = read_executive(node); }},
        {"dialect",
         [&options, check_dialect, this](const toml::node& node) { options.dialect = parsed(node, check_dialect); }},
        {"expect", [&options, this](
                       const toml::node& node) { options.expect = text(node) == "none" ? "none" : path(text(node)); }},
        {"level", read_level},
        {"timeout", [&options, this](const toml::node& node) { options.timeout = parsed(node, parse_duration); }}};
  }

  Keys fuzz_keys(FuzzSettings& fuzz) const {
    const auto counter = [this](std::optional<std::uint64_t>& value) {
      return [&value, this](const toml::node& node) { value = count(node); };
    };
    return {{"seed", counter(fuzz.seed)},
            {"cases", counter(fuzz.cases)},
            {"jobs", counter(fuzz.jobs)},
            {"stop-after", counter(fuzz.stop_after)},
            {"nodes", counter(fuzz.nodes)},
            {"min-compared", counter(fuzz.min_compared)},
            {"time", [&fuzz, this](const toml::node& node) { fuzz.time = parsed(node, parse_duration); }},
            {"profile", [&fuzz, this](const toml::node& node) { fuzz.profile = path_if_present(text(node)); }},
            {"seeds", [&fuzz, this](const toml::node& node) { fuzz.seeds = path(text(node)); }},
            {"baseline", [&fuzz, this](const toml::node& node) { fuzz.baseline = path(text(node)); }}};
  }

  void read_executives(const toml::node& node, std::map<std::string, MatchOptions>& executives) const {
    for (const auto& [key, value] : table(node)) {
      const std::string name(key.str());
      if (name.empty() || name == "reference" || name.find(':') != std::string::npos) {
        refuse(value, "an executive cannot be called " + quoted_text(name));
      }
      read_table(value, match_keys(executives[name]));
      if (executives[name].executive.empty()) {
        refuse(value, fmt::format("{} needs the key executive, as in executive = \"testexec:PATH\"", name));
      }
    }
  }

  std::string file_;
  std::filesystem::path folder_;
};

void fill_from(MatchOptions& options, const MatchOptions& defaults) {
  default_to(options.against, defaults.against);
  default_to(options.dialect, defaults.dialect);
  default_to(options.expect, defaults.expect);
  default_to(options.level, defaults.level);
  default_to(options.timeout, defaults.timeout);
}

}  // namespace

Settings read_settings(std::string_view text, const std::filesystem::path& file) {
  return SettingsReader(file).read(text);
}

Settings load_settings(const std::string& config) {
  const std::filesystem::path file = config.empty() ? "plexdiff.toml" : config;
  if (std::error_code ignored; config == "none" || (config.empty() && !std::filesystem::exists(file, ignored))) {
    return {};
  }
  return read_settings(read_file(file), file);
}

MatchOptions with_settings(MatchOptions options, const Settings& settings) {
  default_to(options.executive, settings.defaults.executive);
  if (const auto named = settings.executives.find(options.executive); named != settings.executives.end()) {
    options.executive = named->second.executive;
    fill_from(options, named->second);
  }
  fill_from(options, settings.defaults);
  if (const auto named = settings.executives.find(options.against); named != settings.executives.end()) {
    options.against = named->second.executive;
  }
  options.config = "none";
  return options;
}

MatchOptions with_settings(const MatchOptions& options) {
  return with_settings(options, load_settings(options.config));
}

}  // namespace plexdiff
