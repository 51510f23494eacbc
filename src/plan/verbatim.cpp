#include "plan/verbatim.hpp"

#include "plan/case_files.hpp"
#include "plan/read.hpp"

namespace plexdiff {
namespace {

/// Calls `visit` on the part of the case that the file holds. False if there is none.
template <class AnyCase, class Visit>
bool visit_file(AnyCase& subject, const std::string& name, const Visit& visit) {
  const auto visit_if = [&](bool is_it, auto& part) {
    if (is_it) {
      visit(part);
    }
    return is_it;
  };
  const auto is_library = [&](auto& library) { return visit_if(name == library.root.id + ".plx", library); };
  const auto is_sent = [&](auto& sent) { return visit_if(name == sent.file, sent); };
  return visit_if(name == plan_file_name, subject.plan) || visit_if(name == script_file_name, subject.script) ||
         visit_if(name == resource_file_name, subject.resources) ||
         std::ranges::any_of(subject.libraries, is_library) || std::ranges::any_of(subject.sent, is_sent);
}

template <class Part>
bool says_the_same(const Part& left, const Part& right) {
  return left == right;
}

/// The interface's settings lie in a file of their own.
bool says_the_same(const Script& left, const Script& right) {
  return left.initial == right.initial && left.steps == right.steps;
}

void read_into(Plan& plan, const std::string& bytes, const std::string& name) { plan = read_plan(bytes, name); }

void read_into(SentPlan& sent, const std::string& bytes, const std::string& name) {
  sent = read_sent_plan(bytes, name);
}

void read_into(Script& script, const std::string& bytes, const std::string& name) {
  Script read = read_script(bytes, name);
  script.initial = std::move(read.initial);
  script.steps = std::move(read.steps);
}

void read_into(std::vector<ResourceLimit>& resources, const std::string& bytes, const std::string& name) {
  resources = read_resources(bytes, name);
}

}  // namespace

void set_verbatim(Case& subject, const std::string& name, std::string bytes) {
  if (!visit_file(subject, name, [&](auto& part) { read_into(part, bytes, name); })) {
    throw InputError(name, {}, "the case has no such file");
  }
  keep_verbatim(subject, name, std::move(bytes));
}

void keep_verbatim(Case& subject, const std::string& name, std::string bytes) {
  visit_file(subject, name, [&](const auto& part) {
    subject.verbatim.files[name] = std::make_shared<const VerbatimFile>(VerbatimFile{std::move(bytes), part});
  });
}

const std::string* verbatim_bytes(const Case& subject, const std::string& name) {
  const auto kept = subject.verbatim.files.find(name);
  if (kept == subject.verbatim.files.end()) {
    return nullptr;
  }
  bool counts = false;
  visit_file(subject, name, [&]<class Part>(const Part& part) {
    const Part* meaning = std::get_if<Part>(&kept->second->meaning);
    counts = meaning != nullptr && says_the_same(*meaning, part);
  });
  return counts ? &kept->second->bytes : nullptr;
}

std::vector<std::string> respelled_files(const Case& subject) {
  std::vector<std::string> names;
  if (subject.verbatim.files.empty()) {
    return names;
  }
  const Case plain = rewritten(subject);
  std::map<std::string, std::string> indented = case_files(plain, Layout::Indented);
  std::map<std::string, std::string> compact = case_files(plain, Layout::Compact);
  for (const auto& [name, file] : subject.verbatim.files) {
    if (verbatim_bytes(subject, name) != nullptr && file->bytes != indented[name] && file->bytes != compact[name]) {
      names.push_back(name);
    }
  }
  return names;
}

Case rewritten(Case subject) {
  subject.verbatim.files.clear();
  return subject;
}

}  // namespace plexdiff
