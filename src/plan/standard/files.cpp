// A whole case as Standard PLEXIL: as files, and as one text.
#include "plan/standard/files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/case_files.hpp"
#include "plan/defects.hpp"
#include "plan/print.hpp"
#include "plan/spelling.hpp"
#include "plan/standard/adaptation.hpp"
#include "plan/text_file.hpp"
#include "plan/verbatim.hpp"

namespace plexdiff {
namespace {

using standard::Obstacles;

/// A longer file has not been shrunk, and would bury the rest of the text.
constexpr std::size_t longest_shown_spelling = 4000;

struct PrintedFile {
  /// As in `case_files`.
  std::string name;
  std::string text;
  Obstacles obstacles;
};

PrintedFile printed_plan(std::string name, Plan plan, const Case& subject) {
  Obstacles obstacles;
  standard::add_declarations(plan, subject, obstacles);
  standard::replace_literals(plan, obstacles);
  standard::find_obstacles(plan, obstacles);
  standard::pass_type_checks(plan);
  return {std::move(name), print_plan(plan), std::move(obstacles)};
}

/// The plan is first, and the script last.
std::vector<PrintedFile> printed_files(const Case& subject, const std::vector<std::string>& respelled) {
  std::vector<PrintedFile> files{printed_plan(std::string(plan_file_name), subject.plan, subject)};
  for (const Plan& library : subject.libraries) {
    files.push_back(printed_plan(library.root.id + ".plx", library, subject));
  }
  for (const SentPlan& sent : subject.sent) {
    files.push_back(printed_plan(sent.file, sent.plan, subject));
  }
  files.push_back({std::string(script_file_name), print_script(subject.script)});
  standard::find_obstacles(subject.script, files.back().obstacles);
  if (const Defect* defect = defect_of(subject)) {
    files.front().obstacles.insert("what makes the plan invalid");
    files.front().text += print_defect(*defect);
  }
  for (PrintedFile& file : files) {
    if (std::ranges::count(respelled, file.name) > 0 || !styles_of(subject.plan).empty()) {
      file.obstacles.insert("how the XML is spelled");
    }
  }
  return files;
}

Obstacles obstacles_of_all(const std::vector<PrintedFile>& files) {
  Obstacles all;
  for (const PrintedFile& file : files) {
    all.insert(file.obstacles.begin(), file.obstacles.end());
  }
  return all;
}

std::string mark_of(const Obstacles& obstacles) {
  return obstacles.empty() ? "" : fmt::format("{}{}.\n", inexact_mark, fmt::join(obstacles, "; "));
}

/// A file's name may hold anything, and must not end the comment.
std::string heading_of(std::string_view file) {
  const std::string quoted = quoted_text(file);
  return "// " + quoted.substr(1, quoted.size() - 2) + "\n";
}

}  // namespace

std::map<std::string, std::string> standard_files(const Case& subject) {
  std::vector<PrintedFile> printed = printed_files(subject, respelled_files(subject));
  printed.front().obstacles = obstacles_of_all(printed);
  std::map<std::string, std::string> files;
  for (const PrintedFile& file : printed) {
    const char* ending = &file == &printed.back() ? ".pst" : ".ple";
    files.emplace(std::filesystem::path(file.name).replace_extension(ending), mark_of(file.obstacles) + file.text);
  }
  return files;
}

std::string print_case(const Case& subject) {
  const std::vector<std::string> respelled = respelled_files(subject);
  std::vector<PrintedFile> printed = printed_files(subject, respelled);
  std::string text = mark_of(obstacles_of_all(printed));
  if (subject.script.initial.empty() && subject.script.steps.empty() && subject.script.interface.empty()) {
    printed.pop_back();
  }
  for (const PrintedFile& file : printed) {
    text += (&file == printed.data() ? "" : "\n") + heading_of(file.name) + file.text;
  }
  if (!subject.resources.empty()) {
    text += "\n" + heading_of(resource_file_name) + write_resources(subject.resources);
  }
  for (const std::string& name : respelled) {
    if (const std::string& bytes = *verbatim_bytes(subject, name); bytes.size() <= longest_shown_spelling) {
      text += "\n" + heading_of(name + ", as the executive read it") + std::string(trimmed(decode_text(bytes, name))) +
              "\n";
    }
  }
  return text;
}

}  // namespace plexdiff
