// Each write goes to a temporary name, is flushed to the disk, and is then renamed.
#include "store/durable.hpp"

#include <cstdio>
#include <set>
#include <system_error>

#include <fcntl.h>
#include <unistd.h>

#include "plan/text_file.hpp"

namespace plexdiff {
namespace {

constexpr std::string_view unfinished_prefix = ".unfinished-";
/// Where two names cannot be exchanged, a folder waits under this prefix until its successor is in place.
constexpr std::string_view replaced_prefix = ".replaced-";

std::filesystem::path set_aside(const std::filesystem::path& folder) {
  return folder.parent_path() / (std::string(replaced_prefix) + folder.filename().string());
}

/// Removes the temporary file or folder unless it has been renamed.
class Unfinished {
 public:
  explicit Unfinished(const std::filesystem::path& target)
      : path_(target.parent_path() /
              (std::string(unfinished_prefix) + std::to_string(gettid()) + "-" + target.filename().string())) {
    discard();
  }
  ~Unfinished() { discard(); }
  Unfinished(const Unfinished&) = delete;
  Unfinished& operator=(const Unfinished&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  void discard() const {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path path_;
};

void flush_to_disk(const std::filesystem::path& path) {
  const int file = open(path.empty() ? "." : path.c_str(), O_RDONLY | O_CLOEXEC);
  // Some network file systems cannot flush a folder, and say so with EINVAL.
  const int error = file < 0 || fsync(file) != 0 ? errno : 0;
  close(file);
  if (error != 0 && error != EINVAL) {
    throw std::system_error(error, std::generic_category());
  }
}

/// Errors name the target, since the temporary name means nothing to the user.
template <class Write>
void naming_target(const std::filesystem::path& target, const Write& write) {
  try {
    write();
  } catch (const std::system_error& error) {
    throw std::system_error(error.code(), target.string() + ": cannot write it");
  }
}

}  // namespace

void write_durably(const std::filesystem::path& file, std::string_view content) {
  naming_target(file, [&] {
    // A link stays a link, and the file keeps its permissions.
    const auto target = std::filesystem::is_symlink(file) ? std::filesystem::weakly_canonical(file) : file;
    const Unfinished unfinished(target);
    write_file(unfinished.path(), content);
    if (const auto old = std::filesystem::status(target); std::filesystem::is_regular_file(old)) {
      std::filesystem::permissions(unfinished.path(), old.permissions());
    }
    flush_to_disk(unfinished.path());
    std::filesystem::rename(unfinished.path(), target);
    flush_to_disk(target.parent_path());
  });
}

void write_folder_durably(const std::filesystem::path& folder, const std::map<std::string, std::string>& files) {
  naming_target(folder, [&] {
    std::filesystem::path target = std::filesystem::weakly_canonical(std::filesystem::absolute(folder));
    if (!target.has_filename()) {
      target = target.parent_path();
    }
    const Unfinished unfinished(target);
    std::filesystem::create_directories(unfinished.path());
    std::set<std::filesystem::path> written{unfinished.path()};
    for (const auto& [name, content] : files) {
      const std::filesystem::path file = unfinished.path() / name;
      std::filesystem::create_directories(file.parent_path());
      write_file(file, content);
      written.insert({file, file.parent_path()});
    }
    for (const std::filesystem::path& path : written) {
      flush_to_disk(path);
    }
    if (renameat2(AT_FDCWD, unfinished.path().c_str(), AT_FDCWD, target.c_str(), RENAME_EXCHANGE) != 0) {
      // There is nothing to replace, or the file system cannot exchange two names.
      if (std::filesystem::exists(target)) {
        std::filesystem::remove_all(set_aside(target));
        std::filesystem::rename(target, set_aside(target));
      }
      std::filesystem::rename(unfinished.path(), target);
      std::filesystem::remove_all(set_aside(target));
    }
    flush_to_disk(target.parent_path());
  });
}

std::filesystem::path surviving_folder(const std::filesystem::path& folder) {
  std::error_code ignored;
  return !std::filesystem::exists(folder, ignored) && std::filesystem::exists(set_aside(folder), ignored)
             ? set_aside(folder)
             : folder;
}

void remove_unfinished_writes(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename();
    const bool is_set_aside = name.starts_with(replaced_prefix);
    if (is_set_aside && !std::filesystem::exists(folder / name.substr(replaced_prefix.size()))) {
      std::filesystem::rename(entry.path(), folder / name.substr(replaced_prefix.size()));
    } else if (is_set_aside || name.starts_with(unfinished_prefix)) {
      std::filesystem::remove_all(entry.path(), ignored);
    }
  }
}

}  // namespace plexdiff
