#include "store/hash.hpp"

#include <array>
#include <cstdint>
#include <fstream>
#include <vector>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nettle/sha1.h>
#include <nettle/version.h>

namespace plexdiff {
namespace {

class Sha1 {
 public:
  Sha1() { sha1_init(&context_); }

  void add(std::string_view bytes) {
    if (!bytes.empty()) {
      sha1_update(&context_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
    }
  }

  std::string finish() {
    std::array<std::uint8_t, SHA1_DIGEST_SIZE> digest{};
#if NETTLE_VERSION_MAJOR >= 4
    sha1_digest(&context_, digest.data());
#else
    sha1_digest(&context_, digest.size(), digest.data());
#endif
    return fmt::format("{:02x}", fmt::join(digest, ""));
  }

 private:
  sha1_ctx context_{};
};

}  // namespace

std::string hash_text(std::string_view text) {
  Sha1 hash;
  hash.add(text);
  return hash.finish();
}

std::string hash_file(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  Sha1 hash;
  std::vector<char> block(std::size_t{1} << 16U);
  while (stream.read(block.data(), static_cast<std::streamsize>(block.size())).gcount() > 0) {
    hash.add({block.data(), static_cast<std::size_t>(stream.gcount())});
  }
  return stream.eof() && !stream.bad() ? "sha1:" + hash.finish() : "";
}

}  // namespace plexdiff
