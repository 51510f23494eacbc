// Drops the settings of the interface, so that those which stay are part of the finding.
#include "plan/interface.hpp"
#include "shrink/passes/passes.hpp"

namespace plexdiff {
namespace {

void take_settings(Case& candidate, const Survey& /*survey*/, Selection& selection) {
  InterfaceSettings settings = read_interface(candidate.script.interface);
  for (const InterfaceSetting setting : all_values<InterfaceSetting>()) {
    if (settings.contains(setting) && selection.take()) {
      settings.erase(setting);
    }
  }
  if (!settings.contains(InterfaceSetting::ReadsAtQuiescence)) {
    settings.erase(InterfaceSetting::SleepsBetweenInputs);
  }
  candidate.script.interface = write_interface(settings);
}

}  // namespace

void drop_settings(Reducer& reducer) { reducer.try_chunks({take_settings}); }

}  // namespace plexdiff
