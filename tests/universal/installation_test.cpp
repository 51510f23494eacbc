// Finding an installation and compiling the plug-in, with scripts in the places of the compiler and of universalExec.
#include <cstdlib>

#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/shell_word.hpp"
#include "plan/text_file.hpp"
#include "support/files.hpp"
#include "universal/cases.hpp"

namespace plexdiff::test {
namespace {

class FakeInstallation : public testing::Test {
 protected:
  void SetUp() override {
    for (const char* part : {"prefix/bin", "prefix/include"}) {
      std::filesystem::create_directories(folder / part);
    }
    for (const char* header : {"InterfaceAdapter.hh", "InterfaceManager.hh", "Dispatcher.hh", "NodeImpl.hh",
                               "ExternalInterface.hh", "pugixml.hpp"}) {
      write_file(folder / "prefix/include" / header, "");
    }
    write_case(counter_and_copy(), folder / "case");
    write_file(folder / "trace", recorded_runs().at("each-step").out);
    install_program("status 0");
    write_program("compiler", R"(while [ "$1" != -o ]; do shift; done; echo built > "$2")");
    set("CXX", folder / "compiler");
    set("XDG_CACHE_HOME", folder / "cache");
  }

  void TearDown() override {
    for (const auto& [name, value] : saved_) {
      std::ignore = value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
    }
  }

  void set(const char* name, const std::string& value) {
    saved_.emplace(name, setting(name));
    setenv(name, value.c_str(), 1);
  }

  void write_program(const std::string& name, const std::string& text) const {
    write_file(folder / name, "#!/bin/sh\n" + text + "\n");
    std::filesystem::permissions(folder / name, std::filesystem::perms::owner_all);
  }

  /// It gives the recorded trace for every case, and says that the case's process ended so.
  void install_program(const std::string& end) const {
    write_program("prefix/bin/universalExec", "echo plexdiff ready; while read -r _; do cp " +
                                                  shell_word((folder / "trace").string()) +
                                                  " plexdiff.trace; echo plexdiff " + end + "; done");
  }

  [[nodiscard]] Finished compare(const std::string& executive = "") const {
    return run_plexdiff({"compare", folder / "case", "--dialect", "plexil-6.0", "--expect", "none", "--executive",
                         executive.empty() ? "universal-exec:" + (folder / "prefix").string() : executive});
  }

  void expect_refusal(const std::string& advice) const {
    const Finished refused = compare();
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, testing::HasSubstr(advice));
  }

  TemporaryFolder folder;

 private:
  std::map<std::string, std::optional<std::string>> saved_;
};

TEST_F(FakeInstallation, ThePluginIsCompiledOnceForEachBuild) {
  const Finished first = compare();
  EXPECT_EQ(first.status, 0) << first.out << first.err;
  EXPECT_THAT(first.err, testing::HasSubstr("compiling the plug-in"));
  EXPECT_THAT(compare().err, testing::Not(testing::HasSubstr("compiling")));

  install_program("signal 11");
  const Finished rebuilt = compare();
  EXPECT_THAT(rebuilt.err, testing::HasSubstr("compiling the plug-in"));
  EXPECT_EQ(rebuilt.status, 1);
  EXPECT_THAT(rebuilt.out, testing::HasSubstr("SIGSEGV"));
}

TEST_F(FakeInstallation, WithoutAPrefixItIsUnderPlexilHome) {
  set("PLEXIL_HOME", folder / "prefix");
  EXPECT_EQ(compare("universal-exec").status, 0);
  set("PLEXIL_HOME", "");
  const Finished unset = compare("universal-exec");
  EXPECT_EQ(unset.status, 2);
  EXPECT_THAT(unset.err, testing::HasSubstr("PLEXIL_HOME is not set"));
}

TEST_F(FakeInstallation, AMissingOrFailingCompilerIsNamed) {
  write_program("compiler", "echo 'a.hh:3: error: no such member' >&2; exit 1");
  expect_refusal("a.hh:3: error: no such member");
  std::filesystem::remove(folder / "compiler");
  expect_refusal("install the package g++");
}

TEST_F(FakeInstallation, MissingHeadersAndOlderReleasesAreNamed) {
  std::filesystem::remove(folder / "prefix/include/NodeImpl.hh");
  expect_refusal("NodeImpl.hh is missing");
  std::filesystem::remove(folder / "prefix/include/Dispatcher.hh");
  expect_refusal("a release of PLEXIL before 6.0");
  std::filesystem::remove(folder / "prefix/bin/universalExec");
  expect_refusal("PREFIX is the folder in which PLEXIL was installed");
}

TEST_F(FakeInstallation, AProgramThatDoesNotLoadThePluginCannotBeStarted) {
  write_program("prefix/bin/universalExec", "echo undefined symbol >&2; exit 1");
  expect_refusal("undefined symbol");
}

}  // namespace
}  // namespace plexdiff::test
