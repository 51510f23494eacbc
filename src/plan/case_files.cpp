#include "plan/case_files.hpp"

#include <algorithm>
#include <set>
#include <sstream>

#include <fmt/core.h>

#include "plan/interface.hpp"
#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

namespace fs = std::filesystem;

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

Plan load_plan(const fs::path& path) { return read_plan(read_file(path), path.string()); }

/// A library is stored under its id, so the id must be a file name that nothing else of the case has.
void check_library_id(const std::string& id, const std::string& file, Line line) {
  if (id.find('/') != std::string::npos || id + ".plx" == plan_file_name) {
    throw InputError(file, line, fmt::format("a library cannot be called \"{}\"; rename it", id));
  }
}

/// Loads the libraries that a case calls, in the order of their first calls.
class LibraryLoader {
 public:
  explicit LibraryLoader(const CasePaths& paths) : folders_(paths.library_folders) {
    folders_.push_back(paths.plan.parent_path());
    folders_.emplace_back(".");
    for (const fs::path& path : paths.libraries) {
      Plan library = load_plan(path);
      const std::string id = library.root.id;
      given_.insert_or_assign(id, std::move(library));
    }
  }

  void load_all(Case& subject) {
    note_calls(subject.plan);
    for (const SentPlan& sent : subject.sent) {
      note_calls(sent.plan);
    }
    while (subject.libraries.size() < calls_.size()) {
      subject.libraries.push_back(load(calls_[subject.libraries.size()]));
      note_calls(subject.libraries.back());
    }
  }

 private:
  struct FirstCall {
    std::string id;
    std::string file;
    Line line;
  };

  void note_calls(const Plan& plan) {
    for_each_node(plan.root, [&](const Node& node) {
      const auto* call = std::get_if<LibraryCallBody>(&node.body);
      if (call != nullptr && seen_.insert(call->library).second) {
        calls_.push_back({call->library, plan.origin.file, node.line});
      }
    });
  }

  Plan load(const FirstCall& call) {
    check_library_id(call.id, call.file, call.line);
    if (const auto given = given_.find(call.id); given != given_.end()) {
      return std::move(given->second);
    }
    for (const fs::path& folder : folders_) {
      if (const fs::path path = folder / (call.id + ".plx"); is_file(path)) {
        Plan library = load_plan(path);
        if (library.root.id != call.id) {
          throw InputError(path.string(), library.root.line,
                           fmt::format("the root node is {}, expected the library {}", library.root.id, call.id));
        }
        return library;
      }
    }
    throw InputError(call.file, call.line,
                     fmt::format("cannot find the library {0}; give {0}.plx with -l, or its folder with -L", call.id));
  }

  std::vector<fs::path> folders_;
  std::map<std::string, Plan> given_;
  std::set<std::string> seen_;
  std::vector<FirstCall> calls_;
};

void load_interface(Script& script, const fs::path& file) {
  std::istringstream lines(is_file(file) ? decode_text(read_file(file), file.string()) : "");
  for (std::string line; std::getline(lines, line);) {
    script.interface.push_back(line);
  }
  script.interface = write_interface(read_interface(script.interface, file.string()));
}

/// Loads what the script sends, and renames each file so that all can lie in the case's folder.
void load_sent_plans(Case& subject, const fs::path& script_folder) {
  std::map<std::string, std::string> stored_names;
  for_each_script_event(subject.script, [&](ScriptEvent& event) {
    if (event.kind != Input::SendPlan) {
      return;
    }
    const auto [stored, is_new] =
        stored_names.emplace(event.subject.name, fmt::format("sent-{}.xml", stored_names.size() + 1));
    if (is_new) {
      const fs::path beside = script_folder / event.subject.name;
      const fs::path path = is_file(beside) ? beside : fs::path(event.subject.name);
      if (!is_file(path)) {
        throw InputError(subject.script.origin.file, event.line,
                         fmt::format("cannot find the plan {} that SendPlan names", event.subject.name));
      }
      subject.sent.push_back(read_sent_plan(read_file(path), path.string()));
      subject.sent.back().file = stored->second;
    }
    event.subject.name = stored->second;
  });
}

}  // namespace

std::map<std::string, std::string> case_files(const Case& subject, Layout layout) {
  std::map<std::string, std::string> files;
  files.emplace(plan_file_name, write_plan(subject.plan, layout));
  files.emplace(script_file_name, write_script(subject.script, layout));
  for (const std::string& setting : subject.script.interface) {
    files[std::string(interface_file_name)] += setting + "\n";
  }
  for (const Plan& library : subject.libraries) {
    files.emplace(library.root.id + ".plx", write_plan(library, layout));
  }
  for (const SentPlan& sent : subject.sent) {
    files.emplace(sent.file, write_sent_plan(sent, layout));
  }
  if (!subject.resources.empty()) {
    files.emplace(resource_file_name, write_resources(subject.resources));
  }
  return files;
}

void write_case(const Case& subject, const fs::path& folder, Layout layout) {
  fs::create_directories(folder);
  for (const auto& [name, content] : case_files(subject, layout)) {
    write_file(folder / name, content);
  }
}

Case load_case(const CasePaths& paths) {
  Case subject{.plan = load_plan(paths.plan)};
  if (paths.script) {
    subject.script = read_script(read_file(*paths.script), paths.script->string());
    load_sent_plans(subject, paths.script->parent_path());
    load_interface(subject.script, paths.script->parent_path() / interface_file_name);
  }
  LibraryLoader(paths).load_all(subject);
  const fs::path resources = paths.resources.value_or(paths.plan.parent_path() / resource_file_name);
  if (paths.resources || is_file(resources)) {
    subject.resources = read_resources(read_file(resources), resources.string());
  }
  return subject;
}

Case load_case_folder(const fs::path& folder) {
  return load_case({.plan = folder / plan_file_name, .script = folder / script_file_name});
}

}  // namespace plexdiff
