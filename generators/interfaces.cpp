#include "generators/interfaces.hpp"

#include "plan/language.hpp"

namespace plexdiff {

InterfaceSettings random_interface(GeneratorContext& context, const Case& subject) {
  using enum InterfaceSetting;
  Dice& dice = context.dice;
  InterfaceSettings settings;
  if (dice.one_in(8)) {
    return settings;
  }
  const EnumSet<Feature> used = language_of(subject).features;
  const auto perhaps = [&](InterfaceSetting setting, double chance, bool matters = true) {
    const InterfaceSettings more = settings | InterfaceSettings{setting};
    if (matters && dice.chance(chance) && is_consistent(more)) {
      settings = more;
    }
  };
  perhaps(ReadsAtQuiescence, 0.65);
  perhaps(SleepsBetweenInputs, 0.6);
  perhaps(HonoursThresholds, 0.4, used.contains(Feature::Tolerances));
  perhaps(PostsOnlyAskedStates, 0.35, used.contains(Feature::Lookups));
  perhaps(IgnoresLookups, 0.3, used.contains(Feature::Lookups));
  perhaps(AnswersLookupsLater, 0.4, used.contains(Feature::Lookups));
  perhaps(AcknowledgesCommands, 0.25, used.contains(Feature::Commands));
  perhaps(AcknowledgesAborts, 0.35, used.contains(Feature::Commands));
  perhaps(AcknowledgesUpdates, 0.35, used.contains(Feature::Updates));
  perhaps(AnswersTwice, 0.2);
  perhaps(AddsLibraries, 0.4, !subject.libraries.empty());
  perhaps(ReplacesLibraries, 0.15, !subject.libraries.empty());
  perhaps(OutlastsErrors, 0.5, !context.avoids_faults);
  return settings;
}

}  // namespace plexdiff
