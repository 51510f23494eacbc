// Gathers a case from a user's files.
#include <algorithm>
#include <set>
#include <sstream>

#include <fmt/format.h>

#include "plan/case_files.hpp"
#include "plan/defects.hpp"
#include "plan/interface.hpp"
#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "plan/verbatim.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

namespace fs = std::filesystem;

bool is_file(const fs::path& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

/// A library is stored under its id, so the id must be a file name that nothing else of the case has.
void check_library_id(const std::string& id, const std::string& file, Line line) {
  if (id.find('/') != std::string::npos || id + ".plx" == plan_file_name) {
    throw InputError(file, line, fmt::format("a library cannot be called \"{}\"; rename it", id));
  }
}

/// The script's text with other names in the attribute `file`, and every other byte as it was.
std::string with_files_renamed(std::string text, const std::map<std::string, std::string>& new_names) {
  for (std::size_t at = 0; (at = text.find("SendPlan", at)) != std::string::npos; ++at) {
    const std::size_t open = text.find_first_of("\"'>", text.find("file", at));
    const std::size_t close = open == std::string::npos ? open : text.find(text[open], open + 1);
    if (close == std::string::npos || open > text.find('>', at)) {
      continue;
    }
    if (const auto renamed = new_names.find(text.substr(open + 1, close - open - 1)); renamed != new_names.end()) {
      text.replace(open + 1, close - open - 1, renamed->second);
    }
  }
  return text;
}

class CaseLoader {
 public:
  CaseLoader(const CasePaths& paths, std::vector<fs::path> library_folders)
      : paths_(paths), folders_(std::move(library_folders)) {}

  Case load() && {
    LoadedPlan main = load_plan(paths_.plan);
    subject_.plan = std::move(main.plan);
    keep(plan_file_name, std::move(main.bytes));
    if (paths_.script) {
      load_script(*paths_.script);
    }
    load_libraries();
    const fs::path beside = paths_.plan.parent_path() / resource_file_name;
    const fs::path resources =
        paths_.resources.value_or(is_file(beside) || !paths_.search_working_folder ? beside : resource_file_name);
    if (paths_.resources || is_file(resources)) {
      const std::string bytes = read_file(resources);
      subject_.resources = read_resources(bytes, resources.string());
      keep(resource_file_name, bytes);
    }
    return std::move(subject_);
  }

 private:
  struct LoadedPlan {
    Plan plan;
    std::string bytes;
  };

  struct FirstCall {
    std::string id;
    std::string file;
    Line line;
  };

  [[nodiscard]] std::string xml_of(const fs::path& path) const {
    return paths_.compile && is_source_file(path) ? paths_.compile(path) : read_file(path);
  }

  /// The lines in a message about compiled XML are not those of its source.
  static std::string label_of(const fs::path& path) {
    return is_source_file(path) ? path.string() + " (compiled)" : path.string();
  }

  [[nodiscard]] LoadedPlan load_plan(const fs::path& path) const {
    std::string bytes = xml_of(path);
    Plan plan = read_plan(bytes, label_of(path));
    if (is_source_file(path)) {
      for_each_node(plan.root, [&](Node& node) { node.source.file = path.string(); });
    }
    return {std::move(plan), std::move(bytes)};
  }

  void keep(std::string_view name, std::string bytes) {
    if (paths_.verbatim) {
      keep_verbatim(subject_, std::string(name), std::move(bytes));
    }
  }

  void load_script(const fs::path& path) {
    std::string bytes = xml_of(path);
    Script& script = subject_.script = read_script(bytes, label_of(path));
    const std::map<std::string, std::string> new_names = load_sent_plans(path.parent_path());
    if (paths_.verbatim && !new_names.empty()) {
      bytes = with_files_renamed(std::move(bytes), new_names);
      // The names cannot be found in a wide encoding, or where they hold an entity.
      if (read_script(bytes, path.string()) != script) {
        bytes = write_script(script);
      }
    }
    keep(script_file_name, std::move(bytes));
    const fs::path settings = path.parent_path() / interface_file_name;
    std::istringstream lines(is_file(settings) ? decode_text(read_file(settings), settings.string()) : "");
    for (std::string line; std::getline(lines, line);) {
      script.interface.push_back(line);
    }
    script.interface = write_interface(read_interface(script.interface, settings.string()));
  }

  /// Loads what the script sends, and renames each file so that all can lie in the case's folder.
  std::map<std::string, std::string> load_sent_plans(const fs::path& script_folder) {
    std::map<std::string, std::string> new_names;
    for_each_script_event(subject_.script, [&](ScriptEvent& event) {
      if (event.kind != Input::SendPlan) {
        return;
      }
      const auto [stored, is_new] =
          new_names.emplace(event.subject.name, fmt::format("sent-{}.xml", new_names.size() + 1));
      if (is_new) {
        const fs::path beside = script_folder / event.subject.name;
        const fs::path path = is_file(beside) ? beside : fs::path(event.subject.name);
        if (!is_file(path)) {
          throw InputError(subject_.script.origin.file, event.line,
                           fmt::format("cannot find the plan {} that SendPlan names", event.subject.name));
        }
        const std::string bytes = read_file(path);
        subject_.sent.push_back(read_sent_plan(bytes, path.string()));
        subject_.sent.back().file = stored->second;
        keep(stored->second, bytes);
      }
      event.subject.name = stored->second;
    });
    return new_names;
  }

  /// In the order of their first calls.
  void load_libraries() {
    for (const fs::path& named : paths_.libraries) {
      const bool has_ending = named.extension() == ".plx" || is_source_file(named);
      const std::optional<fs::path> found = is_file(named) ? named
                                            : has_ending   ? find_file(named)
                                                           : find_library(named);
      LoadedPlan library = load_plan(found.value_or(named));
      const std::string id = library.plan.root.id;
      given_.insert_or_assign(id, std::move(library));
    }
    note_calls(subject_.plan);
    for (const SentPlan& sent : subject_.sent) {
      note_calls(sent.plan);
    }
    while (subject_.libraries.size() < calls_.size()) {
      LoadedPlan library = load_library(calls_[subject_.libraries.size()]);
      const Plan& added = subject_.libraries.emplace_back(std::move(library.plan));
      keep(added.root.id + ".plx", std::move(library.bytes));
      note_calls(added);
    }
  }

  void note_calls(const Plan& plan) {
    for_each_node(plan.root, [&](const Node& node) {
      const auto* call = std::get_if<LibraryCallBody>(&node.body);
      if (call != nullptr && seen_.insert(call->library).second) {
        calls_.push_back({call->library, plan.origin.file, node.line});
      }
    });
  }

  [[nodiscard]] std::optional<fs::path> find_file(const fs::path& name) const {
    for (const fs::path& folder : folders_) {
      if (is_file(folder / name)) {
        return folder / name;
      }
    }
    return std::nullopt;
  }

  /// What the executive would find comes before any source. A `.ple` beside a `.plp` is what plexilc made of that.
  [[nodiscard]] std::optional<fs::path> find_library(const std::string& name) const {
    std::optional<fs::path> found = find_file(name + ".plx");
    for (const char* ending : {".plp", ".ple"}) {
      found = found || !paths_.compile ? found : find_file(name + ending);
    }
    return found;
  }

  LoadedPlan load_library(const FirstCall& call) {
    check_library_id(call.id, call.file, call.line);
    if (const auto given = given_.find(call.id); given != given_.end()) {
      return std::move(given->second);
    }
    const std::optional<fs::path> path = find_library(call.id);
    if (!path) {
      throw InputError(
          call.file, call.line,
          fmt::format("cannot find the library {0}; give {0}.plx with -l, or its folder with -L", call.id));
    }
    LoadedPlan library = load_plan(*path);
    if (const Node& root = library.plan.root; root.id != call.id) {
      throw InputError(library.plan.origin.file, root.line,
                       fmt::format("the root node is {}, expected the library {}", root.id, call.id));
    }
    return library;
  }

  const CasePaths& paths_;
  std::vector<fs::path> folders_;
  Case subject_;
  std::map<std::string, LoadedPlan> given_;
  std::set<std::string> seen_;
  std::vector<FirstCall> calls_;
};

}  // namespace

bool is_source_file(const fs::path& file) {
  return file.extension() == ".ple" || file.extension() == ".plp" || file.extension() == ".pst";
}

Case load_case(const CasePaths& paths) {
  std::vector<fs::path> folders;
  if (paths.search_working_folder) {
    folders.emplace_back();
  }
  folders.insert(folders.end(), paths.library_folders.begin(), paths.library_folders.end());
  folders.push_back(paths.plan.parent_path());
  return CaseLoader(paths, std::move(folders)).load();
}

Case load_case_folder(const fs::path& folder) {
  if (std::optional<Case> invalid = load_invalid_case(folder)) {
    return *std::move(invalid);
  }
  return load_case({.plan = folder / plan_file_name, .script = folder / script_file_name, .verbatim = true});
}

}  // namespace plexdiff
