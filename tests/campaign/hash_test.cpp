// Campaigns and baselines store these hashes, so they must stay SHA-1. The values are those of FIPS 180.
#include "store/hash.hpp"

#include <gtest/gtest.h>

#include "plan/text_file.hpp"
#include "support/files.hpp"

namespace plexdiff::test {
namespace {

TEST(Hash, IsSha1) {
  EXPECT_EQ(hash_text({}), "da39a3ee5e6b4b0d3255bfef95601890afd80709");
  EXPECT_EQ(hash_text("abc"), "a9993e364706816aba3e25717850c26c9cd0d89d");
}

TEST(Hash, ReadsAFileOfManyBlocks) {
  const TemporaryFolder folder;
  EXPECT_EQ(hash_file(folder / "a"), "");
  write_file(folder / "a", std::string(1'000'000, 'a'));
  EXPECT_EQ(hash_file(folder / "a"), "sha1:34aa973cd4c4daa4f61eeb2bdbad27316534016f");
}

}  // namespace
}  // namespace plexdiff::test
