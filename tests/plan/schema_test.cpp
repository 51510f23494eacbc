// Forms that the schemas of releases 4.6 and 6.0 allow, and that plexdiff itself never generates.
#include <gmock/gmock.h>

#include "plan/case_files.hpp"
#include "plan/language.hpp"
#include "plan/program.hpp"
#include "plan/read.hpp"
#include "plan/text_file.hpp"
#include "refusal.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

/// It also has to read back as it is written.
Case valid_case(const std::string& content) {
  Case subject{.plan = read_plan(plan_xml(content), "plan.plx")};
  link(subject);
  EXPECT_EQ(read_plan(write_plan(subject.plan), "again.plx"), subject.plan);
  return subject;
}

std::string updating_xml(const std::string& value, const std::string& declarations = "") {
  return node_xml("Update", "Root", "<Pair><Name>v</Name>" + value + "</Pair>",
                  declarations.empty() ? "" : "<VariableDeclarations>" + declarations + "</VariableDeclarations>");
}

std::string array_xml(const std::string& initial) {
  return "<DeclareArray><Name>a</Name><Type>Real</Type><MaxSize>4</MaxSize><InitialValue>" + initial +
         "</InitialValue></DeclareArray>";
}

TEST(Schema, AnArrayTakesBareValuesOrOneScalar) {
  const std::string whole = "<ArrayVariable>a</ArrayVariable>";
  const Case several =
      valid_case(updating_xml(whole, array_xml("<RealValue>1.5</RealValue><IntegerValue>2</IntegerValue>")));
  EXPECT_EQ(to_text(several.plan.root.variables[0].initial->literal), "#(1.5 2.0)");
  EXPECT_TRUE(language_of(several).features.contains(Feature::BareArrayValues));

  const Case one = valid_case(updating_xml(whole, array_xml("<RealValue>1.5</RealValue>")));
  EXPECT_TRUE(link(one).variables[0].scalar_initial);
  EXPECT_FALSE(language_of(one).features.contains(Feature::BareArrayValues));
  EXPECT_THAT(refusal_of([&] { valid_case(updating_xml(whole, array_xml("<StringValue>x</StringValue>"))); }),
              HasSubstr("the elements of a are Real, but its initial value is String"));
}

TEST(Schema, WhatHasNoDefinedValueIsReadAndMarked) {
  for (const char* value : {"<OR/>", "<XOR/>", "<RealValue>NaN</RealValue>", "<RealValue>-INF</RealValue>",
                            "<ArrayValue Type='Real'><RealValue>INF</RealValue></ArrayValue>"}) {
    const Program program = link(valid_case(updating_xml(value)));
    EXPECT_TRUE(program.terms[program.nodes[0].arguments[0]].undefined) << value;
  }
  EXPECT_THAT(refusal_of([] { valid_case(updating_xml("<ADD/>")); }), HasSubstr("at least 1"));
  EXPECT_THAT(refusal_of([] { valid_case(updating_xml("<RealValue>infinity</RealValue>")); }), HasSubstr("finite"));
}

TEST(Schema, AResourceMayHaveALowerBound) {
  const Case subject =
      valid_case(node_xml("Command", "Root",
                          "<ResourceList><Resource><ResourceLowerBound><RealValue>0.5</RealValue></ResourceLowerBound>"
                          "<ResourceName><StringValue>arm</StringValue></ResourceName></Resource></ResourceList>"
                          "<Name><StringValue>lift</StringValue></Name>"));
  EXPECT_TRUE(language_of(subject).features.contains(Feature::ResourcePriorities));
}

TEST(Schema, AReturnMayBeNilAndAnElementMayInitialize) {
  const std::string declarations =
      "<GlobalDeclarations><CommandDeclaration><Name>go</Name><Return xsi:nil='true'/></CommandDeclaration>"
      "</GlobalDeclarations>";
  const std::string element =
      "<DeclareVariable><Name>r</Name><Type>Real</Type><InitialValue><ArrayElement><Name>a</Name>"
      "<Index><IntegerValue>0</IntegerValue></Index></ArrayElement></InitialValue></DeclareVariable>";
  const Case subject = valid_case(
      declarations + updating_xml("<RealVariable>r</RealVariable>", array_xml("<RealValue>1</RealValue>") + element));
  EXPECT_FALSE(subject.plan.commands.at(0).result);
}

TEST(Schema, AVariableIsNamedByItsDeclaredType) {
  const std::string declared = "<DeclareVariable><Name>n</Name><Type>Integer</Type></DeclareVariable>";
  EXPECT_THAT(refusal_of([&] { valid_case(updating_xml("<RealVariable>n</RealVariable>", declared)); }),
              HasSubstr("the variable n is Integer, but is used as Real"));
}

TEST(Schema, AnAbortMayBeAnsweredWithANumber) {
  const Script script = read_script(
      "<PLEXILScript><Script><CommandAbort name='go' "
      "type='int'><Result>1</Result></CommandAbort></Script></PLEXILScript>",
      "script.psx");
  EXPECT_EQ(script.steps.at(0).at(0).value, Value{true});
}

TEST(Schema, ANodeKeepsTheSourceThatACompilerRecorded) {
  const Plan plan = read_plan(
      "<PlexilPlan FileName='a.ple'><Node NodeType='Empty' LineNo='12'>"
      "<NodeId generated='1'>BLOCK__0</NodeId></Node></PlexilPlan>",
      "a.plx");
  EXPECT_EQ(plan.root.source.file, "a.ple");
  EXPECT_EQ(plan.root.source.line, 12);
  EXPECT_TRUE(plan.root.source.generated);
}

TEST(Schema, LibrariesAreSearchedForAsTestExecDoes) {
  const TemporaryFolder folder;
  std::filesystem::create_directories(folder / "plans");
  std::filesystem::create_directories(folder / "more");
  write_file(folder / "plans/top.plx", plan_xml(node_xml("LibraryNodeCall", "Top", "<NodeId>Lib</NodeId>")));
  for (const std::string place : {".", "plans", "more"}) {
    write_file(folder / place / "Lib.plx", plan_xml(empty_node_xml("Lib", "<Comment>" + place + "</Comment>")));
  }
  const std::filesystem::path before = std::filesystem::current_path();
  std::filesystem::current_path(folder.path());
  const auto found_in = [](const CasePaths& paths) { return load_case(paths).libraries.at(0).root.comment; };
  EXPECT_EQ(found_in({.plan = "plans/top.plx", .library_folders = {"more"}, .search_working_folder = true}), ".");
  EXPECT_EQ(found_in({.plan = "plans/top.plx", .library_folders = {"more"}}), "more");
  EXPECT_EQ(found_in({.plan = "plans/top.plx"}), "plans");
  EXPECT_EQ(found_in({.plan = "plans/top.plx", .libraries = {"more/Lib"}, .search_working_folder = true}), "more");
  std::filesystem::current_path(before);
}

}  // namespace
}  // namespace plexdiff::test
