#include "generators/profile.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

constexpr std::int64_t profile_version = 1;

class ProfileReader {
 public:
  explicit ProfileReader(std::string file) : file_(std::move(file)) {}

  [[nodiscard]] Profile read(const toml::table& table) const {
    if (const toml::node* version = table.get("version")) {
      check_version(*version);
    }
    Profile profile;
    Language without{{}, {}};
    for (const auto& [key, value] : table) {
      read_setting(key.str(), value, profile, without);
    }
    profile.language = {profile.language.features - without.features, profile.language.operators - without.operators};
    return profile;
  }

  [[noreturn]] void refuse(const toml::source_region& where, const std::string& cause) const {
    throw InputError(file_, Line{static_cast<int>(where.begin.line)}, cause);
  }

 private:
  void check_version(const toml::node& version) const {
    const std::int64_t number = version.value_exact<std::int64_t>().value_or(0);
    if (number > profile_version) {
      refuse(version.source(), fmt::format("this profile has version {}, and this plexdiff reads up to version {}",
                                           number, profile_version));
    }
    if (number < 1) {
      refuse(version.source(), "version must be a whole number from 1");
    }
  }

  void read_setting(std::string_view key, const toml::node& value, Profile& profile, Language& without) const {
    if (key == "nodes") {
      const std::int64_t nodes = value.value_exact<std::int64_t>().value_or(0);
      if (nodes < 1 || static_cast<std::size_t>(nodes) > Profile::most_nodes) {
        refuse(value.source(), fmt::format("nodes must be a whole number from 1 to {}", Profile::most_nodes));
      }
      profile.nodes = static_cast<std::size_t>(nodes);
    } else if (key == "features" || key == "without-features") {
      (key == "features" ? profile.language : without).features = read_set<Feature>(key, value);
    } else if (key == "operators" || key == "without-operators") {
      (key == "operators" ? profile.language : without).operators = read_set<Op>(key, value);
    } else if (key == "techniques") {
      profile.techniques = read_set<Technique>(key, value);
    } else if (key == "rates") {
      read_fractions(key, value, profile.rates);
    } else if (key == "shares") {
      read_fractions(key, value, profile.shares);
    } else if (key != "version") {
      refuse(value.source(), fmt::format("found the key \"{}\", expected version, nodes, features, without-features, "
                                         "operators, without-operators, techniques, rates or shares",
                                         key));
    }
  }

  template <class Enum>
  [[nodiscard]] Enum read_name(std::string_view key, std::string_view name, const toml::node& where) const {
    const std::optional<Enum> member = parse_enum<Enum>(name);
    if (!member) {
      refuse(where.source(),
             fmt::format("found \"{}\" in {}, expected one of {}", name, key, fmt::join(Spelling<Enum>::names, ", ")));
    }
    return *member;
  }

  template <class Enum>
  [[nodiscard]] EnumSet<Enum> read_set(std::string_view key, const toml::node& value) const {
    const toml::array* names = value.as_array();
    if (names == nullptr || (!names->empty() && !names->is_homogeneous(toml::node_type::string))) {
      refuse(value.source(), fmt::format("{} must be a list of names in quotes", key));
    }
    EnumSet<Enum> members;
    for (const toml::node& name : *names) {
      members.insert(read_name<Enum>(key, name.as_string()->get(), name));
    }
    return members;
  }

  template <class Enum>
  void read_fractions(std::string_view key, const toml::node& value, EnumMap<Enum, double>& fractions) const {
    if (!value.is_table()) {
      refuse(value.source(), fmt::format("{0} must be a table, headed [{0}]", key));
    }
    for (const auto& [name, number] : *value.as_table()) {
      const Enum member = read_name<Enum>(key, name.str(), number);
      const double fraction = number.is_number() ? number.value_or(-1.0) : -1.0;
      if (!(fraction >= 0 && fraction <= 1)) {
        refuse(number.source(), fmt::format("{} must be a number from 0 to 1", name.str()));
      }
      fractions[member] = fraction;
    }
  }

  std::string file_;
};

template <class Enum>
std::string toml_list(EnumSet<Enum> members) {
  std::vector<std::string> names;
  for (const Enum member : all_values<Enum>()) {
    if (members.contains(member)) {
      names.push_back(quoted_text(name_of(member)));
    }
  }
  return fmt::format("[{}]", fmt::join(names, ", "));
}

template <class Enum>
std::string toml_pairs(const EnumMap<Enum, double>& fractions) {
  std::string text;
  for (const Enum member : all_values<Enum>()) {
    text += fmt::format("{} = {}\n", name_of(member), real_text(fractions[member]));
  }
  return text;
}

}  // namespace

EnumMap<Construct, double> default_rates() {
  EnumMap<Construct, double> rates;
  rates[Construct::Skip] = 0.08;
  rates[Construct::Start] = 0.45;
  rates[Construct::Pre] = 0.07;
  rates[Construct::Exit] = 0.12;
  rates[Construct::Invariant] = 0.12;
  rates[Construct::End] = 0.2;
  rates[Construct::Post] = 0.15;
  rates[Construct::Repeat] = 0.15;
  rates[Construct::EmptyNodes] = 0.2;
  rates[Construct::Assignments] = 0.3;
  rates[Construct::Commands] = 0.3;
  rates[Construct::Updates] = 0.2;
  rates[Construct::LibraryCalls] = 0.25;
  rates[Construct::Reals] = 0.5;
  rates[Construct::Strings] = 0.4;
  rates[Construct::Arrays] = 0.2;
  rates[Construct::Unknowns] = 0.2;
  rates[Construct::Interfaces] = 0.05;
  rates[Construct::NodeReferences] = 0.4;
  rates[Construct::Variables] = 0.25;
  rates[Construct::Lookups] = 0.35;
  rates[Construct::Time] = 0.08;
  rates[Construct::Tolerances] = 0.25;
  rates[Construct::LookupParameters] = 0.15;
  rates[Construct::ComputedNames] = 0.05;
  rates[Construct::Results] = 0.35;
  rates[Construct::Print] = 0.08;
  rates[Construct::Mutexes] = 0.15;
  rates[Construct::Resources] = 0.2;
  rates[Construct::Edges] = 0.2;
  rates[Construct::Interruptions] = 0.2;
  rates[Construct::Observers] = 0.2;
  rates[Construct::FocusedLists] = 0.3;
  rates[Construct::UndeclaredNames] = 0.1;
  return rates;
}

EnumMap<RareForm, double> default_shares() {
  EnumMap<RareForm, double> shares;
  shares[RareForm::RepeatedIds] = 0.15;
  shares[RareForm::Shadowing] = 0.25;
  shares[RareForm::ComputedInitializers] = 0.1;
  shares[RareForm::Annotations] = 0.05;
  shares[RareForm::ExtremeNumbers] = 0.25;
  shares[RareForm::AwkwardStrings] = 0.08;
  shares[RareForm::ShortArrays] = 0.05;
  shares[RareForm::BeyondSchema] = 0.03;
  shares[RareForm::Ties] = 0.05;
  shares[RareForm::LateAnswers] = 0.05;
  shares[RareForm::SentPlans] = 0.15;
  shares[RareForm::UnwrappedSentPlans] = 0.01;
  shares[RareForm::SentGlobalMutexes] = 0.03;
  shares[RareForm::AbortHandles] = 0.003;
  shares[RareForm::RoundedArguments] = 0.005;
  shares[RareForm::PromotedAliases] = 0.005;
  shares[RareForm::PromotedInitializers] = 0.008;
  shares[RareForm::UntypedAliases] = 0.02;
  shares[RareForm::RealTolerances] = 0.01;
  shares[RareForm::InOutArrayDefaults] = 0.01;
  shares[RareForm::BareTimepoints] = 0.02;
  shares[RareForm::Errors] = 0.01;
  shares[RareForm::KnownFaults] = 0.06;
  shares[RareForm::Spellings] = 0.1;
  shares[RareForm::RareSpellings] = 0.01;
  shares[RareForm::DecimalSteps] = 0.2;
  shares[RareForm::Limits] = 0.04;
  shares[RareForm::InvalidPlans] = 0.05;
  return shares;
}

Profile load_profile(const std::filesystem::path& file) {
  const ProfileReader reader(file.string());
  try {
    return reader.read(toml::parse(decode_text(read_file(file), file.string())));
  } catch (const toml::parse_error& error) {
    reader.refuse(error.source(), std::string(error.description()));
  }
}

std::string profile_text(const Profile& profile) {
  return fmt::format(
      "version = {}\nnodes = {}\nfeatures = {}\noperators = {}\ntechniques = {}\n\n[rates]\n{}\n[shares]\n{}",
      profile_version, profile.nodes, toml_list(profile.language.features), toml_list(profile.language.operators),
      toml_list(profile.techniques), toml_pairs(profile.rates), toml_pairs(profile.shares));
}

}  // namespace plexdiff
