// The resource arbiter's hierarchy file.
#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

#include <fmt/format.h>

#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t most_resource_file_bytes = std::size_t{4} << 20U;

ResourceLimit read_limit(const std::vector<std::string>& words, const std::string& file, Line line) {
  if (words.size() % 2 != 0) {
    throw InputError(file, line, "expected a name and its maximum, and then pairs of a weight and a name");
  }
  const auto number = [&](const std::string& word) {
    const std::optional<Value> value = xml::parse_scalar(word, Type::Real);
    if (!value) {
      throw InputError(file, line, fmt::format("found \"{:.40}\", expected a number", word));
    }
    return *value->get<double>();
  };
  ResourceLimit limit{words[0], number(words[1]), {}};
  for (std::size_t i = 2; i < words.size(); i += 2) {
    limit.parts.push_back({words[i + 1], number(words[i])});
  }
  return limit;
}

/// The line without its comment, and without the byte-order marks that joining files leaves in it.
std::string content_of(const std::string& line) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::string content = line.substr(0, line.find('%'));
  for (std::size_t at = content.find(mark); at != std::string::npos; at = content.find(mark, at)) {
    content.replace(at, mark.size(), mark.size(), ' ');
  }
  return content;
}

/// Refuses cycles, and hierarchies too large to walk.
class HierarchyCheck {
 public:
  explicit HierarchyCheck(const std::string& file) : file_(file) {}

  void add(const ResourceLimit& limit, Line line) {
    if (!entries_.emplace(limit.name, Entry{limit.parts, line}).second) {
      throw InputError(file_, line, fmt::format("the resource {} is defined twice", limit.name));
    }
  }

  /// What lies at and below a resource.
  struct Extent {
    std::size_t paths = 1;
    std::size_t levels = 1;
  };

  Extent measure(const std::string& name, std::size_t depth) {
    const auto found = entries_.find(name);
    if (found == entries_.end()) {
      return {};
    }
    Entry& entry = found->second;
    if (!entry.extent) {
      if (std::exchange(entry.open, true)) {
        throw InputError(file_, entry.line, fmt::format("the resource {} depends on itself", name));
      }
      Extent extent;
      for (const ResourceLimit::Part& part : entry.parts) {
        const Extent below = depth < limits::node_depth ? measure(part.name, depth + 1) : Extent{1, depth};
        extent = {extent.paths + below.paths, std::max(extent.levels, below.levels + 1)};
      }
      if (extent.paths > limits::resource_paths || extent.levels > limits::node_depth) {
        throw InputError(file_, entry.line,
                         fmt::format("the hierarchy at {} exceeds the limit of {} paths or {} levels", name,
                                     limits::resource_paths, limits::node_depth));
      }
      entry.extent = extent;
    }
    return *entry.extent;
  }

 private:
  struct Entry {
    std::vector<ResourceLimit::Part> parts;
    Line line;
    bool open = false;
    std::optional<Extent> extent;
  };

  const std::string& file_;
  std::map<std::string, Entry> entries_;
};

}  // namespace

std::vector<ResourceLimit> read_resources(std::string bytes, const std::string& file) {
  if (bytes.size() > most_resource_file_bytes) {
    throw InputError(
        file, {}, fmt::format("it exceeds the limit of {} MiB for a resource file", most_resource_file_bytes >> 20U));
  }
  std::istringstream lines(decode_text(std::move(bytes), file));
  std::vector<ResourceLimit> resources;
  HierarchyCheck check(file);
  Line line;
  for (std::string text; std::getline(lines, text);) {
    ++line.number;
    std::istringstream stream(content_of(text));
    std::vector<std::string> words;
    for (std::string word; stream >> word;) {
      words.push_back(word);
    }
    if (!words.empty()) {
      resources.push_back(read_limit(words, file, line));
      check.add(resources.back(), line);
    }
  }
  for (const ResourceLimit& resource : resources) {
    check.measure(resource.name, 0);
  }
  return resources;
}

}  // namespace plexdiff
