// Writes that are whole or absent after a kill, a full disk or a power cut. Failures throw std::system_error.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace plexdiff {

/// Replaces the file, whose folder must exist.
void write_durably(const std::filesystem::path& file, std::string_view content);

/// Makes the folder hold exactly these files, replacing it if it exists. A name may have folders in it.
void write_folder_durably(const std::filesystem::path& folder, const std::map<std::string, std::string>& files);

/// The folder itself, or what is left of it under another name if a kill came while it was being replaced.
std::filesystem::path surviving_folder(const std::filesystem::path& folder);

/// Removes the temporary files and folders that a killed write left in this folder, and puts back what it set aside.
void remove_unfinished_writes(const std::filesystem::path& folder);

}  // namespace plexdiff
