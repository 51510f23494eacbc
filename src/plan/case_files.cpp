#include "plan/case_files.hpp"

#include "plan/defects.hpp"
#include "plan/spelling.hpp"
#include "plan/text_file.hpp"
#include "plan/verbatim.hpp"

namespace plexdiff {

std::map<std::string, std::string> case_files(const Case& subject, Layout layout) {
  std::map<std::string, std::string> files;
  const auto add = [&](const std::string& name, const auto& write) {
    const std::string* kept = verbatim_bytes(subject, name);
    files.emplace(name, kept != nullptr ? *kept : write());
  };
  add(std::string(plan_file_name), [&] { return write_plan(subject.plan, layout); });
  add(std::string(script_file_name), [&] { return write_script(subject.script, layout, styles_of(subject.plan)); });
  for (const std::string& setting : subject.script.interface) {
    files[std::string(interface_file_name)] += setting + "\n";
  }
  for (const Plan& library : subject.libraries) {
    add(library.root.id + ".plx", [&] { return write_plan(library, layout); });
  }
  for (const SentPlan& sent : subject.sent) {
    add(sent.file, [&] { return write_sent_plan(sent, layout); });
  }
  if (const std::string name(resource_file_name);
      !subject.resources.empty() || verbatim_bytes(subject, name) != nullptr) {
    add(name, [&] { return write_resources(subject.resources, styles_of(subject.plan)); });
  }
  if (const Defect* defect = defect_of(subject)) {
    insert_defect(files, *defect, Defective::Wrong, layout);
  }
  return files;
}

void write_case(const Case& subject, const std::filesystem::path& folder, Layout layout) {
  std::filesystem::create_directories(folder);
  for (const auto& [name, content] : case_files(subject, layout)) {
    write_file(folder / name, content);
  }
}

}  // namespace plexdiff
