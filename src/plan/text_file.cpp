#include "plan/text_file.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <memory>
#include <system_error>

#include <fmt/format.h>
#include <iconv.h>
#include <utf8.h>

#include "plan/error.hpp"

namespace plexdiff {
namespace {

using namespace std::string_view_literals;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

struct Mark {
  std::string_view bytes;
  std::string_view encoding;
  bool is_text;
};

// The longer marks come first, since that of UTF-32LE begins with that of UTF-16LE.
constexpr std::array marks{Mark{"\xFF\xFE\0\0"sv, "UTF-32LE", false},
                           Mark{"\0\0\xFE\xFF"sv, "UTF-32BE", false},
                           Mark{"<\0\0\0"sv, "UTF-32LE", true},
                           Mark{"\0\0\0<"sv, "UTF-32BE", true},
                           Mark{"\xEF\xBB\xBF"sv, "UTF-8", false},
                           Mark{"\xFF\xFE"sv, "UTF-16LE", false},
                           Mark{"\xFE\xFF"sv, "UTF-16BE", false},
                           Mark{"<\0"sv, "UTF-16LE", true},
                           Mark{"\0<"sv, "UTF-16BE", true}};

Line line_at(std::string_view text, std::size_t offset) {
  return {1 + static_cast<int>(std::ranges::count(text.substr(0, offset), '\n'))};
}

std::string declared_encoding(std::string_view text) {
  text = trimmed(text);
  const std::string_view head = text.starts_with("<?xml") ? text.substr(0, text.find("?>")) : "";
  const std::size_t open = head.find_first_of("\"'", head.find("encoding"));
  if (open == std::string_view::npos) {
    return "UTF-8";
  }
  std::string name(head.substr(open + 1, head.find(head[open], open + 1) - open - 1));
  std::ranges::transform(name, name.begin(), [](unsigned char letter) { return std::toupper(letter); });
  // A declaration that was legible byte by byte is not in a wide encoding, whatever it says.
  return name.starts_with("UTF") ? "UTF-8" : name == "LATIN-1" ? "ISO-8859-1" : name;
}

std::string converted(std::string bytes, const std::string& encoding, const std::string& file) {
  iconv_t opened =
      encoding.empty() || encoding.find('/') != std::string::npos ? nullptr : iconv_open("UTF-8", encoding.c_str());
  if (opened == nullptr || reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(file, {1}, fmt::format("unknown encoding \"{}\"; save the file as UTF-8", encoding));
  }
  std::string text(bytes.size() * 3 + 4, '\0');
  char* input = bytes.data();
  char* output = text.data();
  std::size_t input_left = bytes.size();
  std::size_t output_left = text.size();
  iconv(opened, &input, &input_left, &output, &output_left);
  iconv_close(opened);
  text.resize(text.size() - output_left);
  if (input_left != 0) {
    throw InputError(file, line_at(text, text.size()), fmt::format("the bytes here are not valid {}", encoding));
  }
  return text;
}

/// As XML prescribes, CR LF and a lone CR each become LF.
void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t at = kept; at < text.size(); ++at) {
    if (text[at] != '\r' || text[at + 1] != '\n') {
      text[kept++] = text[at] == '\r' ? '\n' : text[at];
    }
  }
  text.resize(kept);
}

bool starts_with_ascii_word(std::string_view text) {
  std::uint64_t word = 0;
  if (text.size() < sizeof word) {
    return false;
  }
  std::memcpy(&word, text.data(), sizeof word);
  return (word & 0x8080'8080'8080'8080U) == 0;
}

}  // namespace

std::string read_file(const std::filesystem::path& path) {
  const auto refuse = [&] {
    return InputError(path.string(), {}, "cannot read it: " + std::generic_category().message(errno));
  };
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rbe"));
  if (!file) {
    throw refuse();
  }
  std::string bytes;
  std::error_code no_size;
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); size <= limits::file_bytes) {
    bytes.reserve(size);
  }
  std::array<char, 65536> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > limits::file_bytes) {
      throw InputError(path.string(), {}, fmt::format("it exceeds the limit of {} MiB", limits::file_bytes >> 20U));
    }
  }
  if (std::ferror(file.get()) != 0) {
    throw refuse();
  }
  return bytes;
}

void write_file(const std::filesystem::path& path, std::string_view content) {
  std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "wbe"));
  if (!file || (!content.empty() && std::fwrite(content.data(), 1, content.size(), file.get()) != content.size()) ||
      std::fclose(file.release()) != 0) {
    throw std::system_error(errno, std::generic_category(), path.string() + ": cannot write it");
  }
}

std::size_t find_invalid_utf8(std::string_view text) {
  std::string_view rest = text;
  // Most files are ASCII throughout, which this skips several times as fast as a decoder.
  while (starts_with_ascii_word(rest)) {
    rest.remove_prefix(sizeof(std::uint64_t));
  }
  const char* const invalid = utf8::find_invalid(rest.begin(), rest.end());
  return invalid == rest.end() ? std::string_view::npos : static_cast<std::size_t>(invalid - text.data());
}

std::string decode_text(std::string bytes, const std::string& file) {
  const auto* mark = std::ranges::find_if(marks, [&](const Mark& each) { return bytes.starts_with(each.bytes); });
  const std::string encoding = mark != marks.end() ? std::string(mark->encoding) : declared_encoding(bytes);
  if (mark != marks.end() && !mark->is_text) {
    bytes.erase(0, mark->bytes.size());
  }
  if (encoding != "UTF-8") {
    bytes = converted(std::move(bytes), encoding, file);
  }
  unify_line_ends(bytes);
  if (const std::size_t at = std::min(find_invalid_utf8(bytes), bytes.find('\0')); at != std::string::npos) {
    const bool may_declare = mark == marks.end() && trimmed(bytes).starts_with('<');
    throw InputError(
        file, line_at(bytes, at),
        fmt::format("byte 0x{:02X} is not UTF-8 text; save the file as UTF-8{}", static_cast<unsigned char>(bytes[at]),
                    may_declare ? ", or name its encoding in the XML declaration" : ""));
  }
  return bytes;
}

std::string_view trimmed(std::string_view text) {
  const auto is_space = [](char letter) { return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n'; };
  while (!text.empty() && is_space(text.front())) {
    text.remove_prefix(1);
  }
  while (!text.empty() && is_space(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

}  // namespace plexdiff
