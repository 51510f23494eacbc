#include "cli/plexil_compiler.hpp"

#include <charconv>
#include <sstream>

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "plan/walk.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"

namespace plexdiff {
namespace {

constexpr ChildLimits compiler_limits{std::chrono::minutes(2)};

std::optional<std::filesystem::path> find_plexilc() {
  if (const char* home = std::getenv("PLEXIL_HOME")) {
    for (const char* place : {"/scripts/plexilc", "/bin/plexilc"}) {
      if (auto found = find_program(home + std::string(place))) {
        return found;
      }
    }
  }
  return find_program("plexilc");
}

void replace_everywhere(std::string& text, const std::string& old_text, const std::string& new_text) {
  for (std::size_t at = 0; (at = text.find(old_text, at)) != std::string::npos; at += new_text.size()) {
    text.replace(at, old_text.size(), new_text);
  }
}

/// After a syntax error, the compiler of scripts also fails in itself.
std::string without_java_stack(const std::string& message) {
  std::string kept;
  std::istringstream lines(message);
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("\tat ") && (kept.empty() || !line.starts_with("Exception in thread"))) {
      kept += line + "\n";
    }
  }
  return kept;
}

/// The number at the start of the text, which is taken off it; 0 if there is none.
int take_line_number(std::string_view& text) {
  int number = 0;
  text.remove_prefix(static_cast<std::size_t>(std::from_chars(text.begin(), text.end(), number).ptr - text.begin()));
  return number;
}

SourcePlace place_of_line(const std::vector<SourcePlace>& lines, int line) {
  return line > 0 && static_cast<std::size_t>(line) < lines.size() ? lines[static_cast<std::size_t>(line)]
                                                                   : SourcePlace{};
}

/// One source file in a private folder. plexilc is a shell script that splits paths at spaces, so the copy and the
/// links to the folders of includes have plain names.
class Compilation {
 public:
  Compilation(const std::filesystem::path& source, const std::vector<std::string>& include_folders)
      : source_(source), copy_("plexdiff-source" + source.extension().string()) {
    folder_.add(copy_, read_file(source));
    if (source.extension() != ".plp") {
      return;
    }
    link_includes(source.parent_path());
    for (const std::string& folder : include_folders) {
      if (std::error_code error; !std::filesystem::is_directory(folder, error)) {
        throw InputError(folder, {}, "-I needs a folder, and this is none");
      }
      link_includes(folder);
    }
    read_line_markers();
  }

  std::string run(const std::filesystem::path& plexilc) {
    const std::string target = source_.extension() == ".pst" ? "compiled.psx" : "compiled.plx";
    // Without -e, plexilc exits with 0 after an error.
    std::vector<std::string> arguments{"-e", "-o", target};
    arguments.insert(arguments.end(), include_options_.begin(), include_options_.end());
    arguments.push_back(copy_);
    const ChildResult result = run_child({plexilc, arguments, folder_.path()}, compiler_limits);
    // The compiler of scripts goes on after a syntax error, and leaves out what it could not read.
    const bool complained = source_.extension() == ".pst" && ("\n" + result.err).find("\nline ") != std::string::npos;
    if (!result.succeeded() || complained || !std::filesystem::exists(folder_.path() / target)) {
      const std::string message(
          trimmed(in_users_terms(without_java_stack(trimmed(result.err).empty() ? result.out : result.err))));
      throw InputError(
          source_.string(), {},
          "plexilc cannot compile it" + (message.empty() ? ": it " + describe_end(result) : ":\n" + message));
    }
    std::string xml = read_file(folder_.path() / target);
    // The executive quotes this attribute in its messages.
    if (const std::string name = source_.filename(); name.find_first_of("&<\"") == std::string::npos) {
      replace_everywhere(xml, "FileName=\"plexdiff-source.ple", "FileName=\"" + name);
    }
    return xml;
  }

  /// By the line of the preprocessed text, from 1. Empty if there is none, or it could not be told.
  std::vector<SourcePlace> lines;

 private:
  void link_includes(const std::filesystem::path& folder) {
    const std::string name = fmt::format("plexdiff-include-{}", links_.size());
    std::filesystem::create_directory_symlink(std::filesystem::absolute(folder / "."), folder_.path() / name);
    links_.emplace(name + "/", (folder / "").string());
    include_options_.insert(include_options_.end(), {"-I", name});
  }

  /// plexilc runs the C preprocessor, drops its lines that begin with "#", and puts one line of comment on top.
  void read_line_markers() {
    const std::optional<std::filesystem::path> preprocessor = find_program("cc");
    if (!preprocessor) {
      return;
    }
    std::vector<std::string> arguments{"-E", "-x", "c", "-nostdinc", copy_};
    arguments.insert(arguments.end(), include_options_.begin(), include_options_.end());
    const ChildResult result = run_child({*preprocessor, arguments, folder_.path()}, compiler_limits);
    lines.resize(2);
    SourcePlace place;
    std::istringstream text(result.out);
    for (std::string line; std::getline(text, line);) {
      std::string_view marker = line;
      if (marker.starts_with("# ") && marker.find('"') != marker.rfind('"')) {
        marker.remove_prefix(2);
        place.line = take_line_number(marker);
        const std::size_t open = marker.find('"');
        place.file = with_users_paths(std::string(marker.substr(open + 1, marker.rfind('"') - open - 1)));
        continue;
      }
      if (!marker.starts_with('#')) {
        lines.push_back(place);
      }
      ++place.line;
    }
  }

  [[nodiscard]] std::string with_users_paths(std::string text) const {
    for (const auto& [link, folder] : links_) {
      replace_everywhere(text, link, folder);
    }
    replace_everywhere(text, copy_, source_.string());
    return text;
  }

  /// The compiler gives a place as "FILE:LINE" or "FILE line LINE".
  [[nodiscard]] std::string in_users_terms(std::string_view message) const {
    constexpr std::string_view preprocessed = "plexdiff-source.ple";
    std::string text;
    for (std::size_t at = 0; !lines.empty() && (at = message.find(preprocessed)) != std::string_view::npos;) {
      text += message.substr(0, at);
      message.remove_prefix(at + preprocessed.size());
      std::string_view rest = message.substr(message.starts_with(" line ") ? 6 : message.starts_with(':') ? 1 : 0);
      const SourcePlace place = place_of_line(lines, take_line_number(rest));
      text += place.line > 0 ? fmt::format("{}:{}", place.file, place.line) : source_.string();
      message = place.line > 0 ? rest : message;
    }
    return with_users_paths(text + std::string(message));
  }

  std::filesystem::path source_;
  std::string copy_;
  ScratchFolder folder_;
  /// From each link's name to the user's folder, both ending in a slash.
  std::map<std::string, std::string> links_;
  std::vector<std::string> include_options_;
};

}  // namespace

std::string PlexilCompiler::compile(const std::filesystem::path& source) {
  if (const auto done = compiled_.find(source); done != compiled_.end()) {
    return done->second;
  }
  const std::optional<std::filesystem::path> plexilc = find_plexilc();
  if (!plexilc) {
    const std::string target = source.filename().replace_extension(source.extension() == ".pst" ? ".psx" : ".plx");
    throw InputError(source.string(), {},
                     "this is Standard PLEXIL, and plexilc is not installed here; run `plexilc " +
                         source.filename().string() + "` from a PLEXIL distribution, and give plexdiff " + target);
  }
  Compilation compilation(source, include_folders_);
  std::string xml = compilation.run(*plexilc);
  if (source.extension() == ".plp") {
    preprocessed_lines_[source] = std::move(compilation.lines);
  }
  return compiled_[source] = std::move(xml);
}

void PlexilCompiler::restore_source_lines(Case& subject) const {
  for_each_plan(subject, [&](Plan& plan) {
    const auto lines = preprocessed_lines_.find(plan.root.source.file);
    if (lines == preprocessed_lines_.end()) {
      return;
    }
    for_each_node(plan.root, [&](Node& node) {
      const SourcePlace place = place_of_line(lines->second, node.source.line);
      node.source = {place.file, place.line, node.source.generated};
    });
  });
}

}  // namespace plexdiff
