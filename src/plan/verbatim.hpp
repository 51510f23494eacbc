// A case's files exactly as they were written, so that an executive reads those bytes and not our spelling of them.
//
// Bytes are kept together with the tree that they were read as, and count only while that part of the case still equals
// that tree. Whoever edits a case therefore need not think of them.
#pragma once

#include "plan/case.hpp"

namespace plexdiff {

struct VerbatimFile {
  std::string bytes;
  std::variant<Plan, SentPlan, Script, std::vector<ResourceLimit>> meaning;
};

/// Reads the bytes as the file `name` of `case_files`, replaces that part of the case by what they say, and keeps them.
/// Throws InputError if they cannot be read, or the case has no such file.
void set_verbatim(Case& subject, const std::string& name, std::string bytes);

/// Keeps bytes that are known to read as that part of the case.
void keep_verbatim(Case& subject, const std::string& name, std::string bytes);

/// The bytes kept for the file, or null if there are none or that part of the case has changed since.
const std::string* verbatim_bytes(const Case& subject, const std::string& name);

/// The files whose kept bytes count, and are not what plexdiff would write.
std::vector<std::string> respelled_files(const Case& subject);

/// The same case with every file in plexdiff's own spelling.
Case rewritten(Case subject);

}  // namespace plexdiff
