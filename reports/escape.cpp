// Makes text from plans, logs and executives harmless in each kind of report.
#include "reports/escape.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <utf8.h>

namespace plexdiff {
namespace {

/// Controls, line separators and bidirectional marks, and the two non-characters that XML forbids.
bool is_hidden_character(unsigned code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0x200E || code == 0x200F ||
         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) || code == 0xFFFE || code == 0xFFFF;
}

std::string escape_of(unsigned code) {
  if (code == '\n' || code == '\r' || code == '\t') {
    return code == '\n' ? "\\n" : code == '\r' ? "\\r" : "\\t";
  }
  return code < 0x80 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
}

std::string made_visible(std::string_view text, bool keep_layout) {
  const auto is_plain = [&](char byte) { return (byte >= ' ' && byte <= '~') || (keep_layout && byte == '\n'); };
  const auto plain = static_cast<std::size_t>(std::ranges::find_if_not(text, is_plain) - text.begin());
  std::string result(text.substr(0, plain));
  text.remove_prefix(plain);
  while (!text.empty()) {
    const char* const invalid = utf8::find_invalid(text.begin(), text.end());
    for (const char* next = text.begin(); next != invalid;) {
      const char* const start = next;
      const unsigned code = utf8::next(next, invalid);
      if (is_hidden_character(code) && !(keep_layout && (code == '\n' || code == '\t'))) {
        result += escape_of(code);
      } else {
        result.append(start, next);
      }
    }
    if (invalid == text.end()) {
      break;
    }
    result += fmt::format("\\x{:02x}", static_cast<unsigned char>(*invalid));
    text = {invalid + 1, text.end()};
  }
  return result;
}

/// A run of backticks longer than any in the text.
std::string fence_for(std::string_view text, std::size_t least) {
  std::size_t run = 0;
  for (const char letter : text) {
    run = letter == '`' ? run + 1 : 0;
    least = std::max(least, run + 1);
  }
  std::string fence(least, '`');
  return fence;
}

}  // namespace

std::string visible_line(std::string_view text) { return made_visible(text, false); }

std::string visible_text(std::string_view text) { return made_visible(text, true); }

std::size_t text_width(std::string_view text) {
  const char* const invalid = utf8::find_invalid(text.begin(), text.end());
  return static_cast<std::size_t>(utf8::distance(text.begin(), invalid) + (text.end() - invalid));
}

std::string abridged(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) {
    return std::string(text);
  }
  const std::size_t half = bytes / 2;
  return fmt::format("{}\n[... {} bytes left out ...]\n{}", text.substr(0, half), text.size() - 2 * half,
                     text.substr(text.size() - half));
}

std::string markdown_text(std::string_view text) {
  std::string result;
  for (const char letter : visible_line(text)) {
    if (std::string_view("\\`*_[]<>|&#~!$@").find(letter) != std::string_view::npos) {
      result += '\\';
    }
    result += letter;
  }
  return result;
}

std::string markdown_cell_code(std::string_view text) {
  const std::string line = visible_line(text);
  // No escape of a bar inside a code span holds in every dialect of Markdown.
  if (line.empty() || line.find_first_of("|`") != std::string::npos) {
    return markdown_text(text);
  }
  return "`" + line + "`";
}

std::string markdown_block(std::string_view text, std::string_view language) {
  const std::string body = visible_text(text);
  const std::string fence = fence_for(body, 3);
  return fmt::format("{0}{1}\n{2}{3}{0}\n", fence, language, body, body.ends_with('\n') ? "" : "\n");
}

}  // namespace plexdiff
