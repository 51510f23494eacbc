// What the manual shows is what the program does.
#include "nightly/night.hpp"

namespace plexdiff::test {
namespace {

using testing::HasSubstr;

class ManualPages : public Night {
 protected:
  Finished upgrade(const std::string& example) {
    return run({"upgrade", source_folder() / "examples" / "upgrade" / (example + ".plx"), "--from", "plexil-6.0",
                "--to", "plexil-6.1", "--cases", "10", "--out", example});
  }
};

TEST_F(ManualPages, FindingsHaveThePlansOfTheCorpusAndTheReleasesOfTheExpectations) {
  const Finished result =
      finish(start_program({source_folder() / "scripts" / "update-findings", "--check", "--program", program()}));
  EXPECT_EQ(result.status, 0) << result.out << result.err;
}

TEST_F(ManualPages, TheUpgradeHangsThePollingPlanAndNotTheMendedOne) {
  const Finished polling = upgrade("polling");
  EXPECT_EQ(polling.status, 1) << polling.err;
  EXPECT_THAT(polling.out, testing::AllOf(HasSubstr("now hangs"), HasSubstr("Door/Watch")));
  EXPECT_EQ(upgrade("waiting").status, 0);
}

}  // namespace
}  // namespace plexdiff::test
