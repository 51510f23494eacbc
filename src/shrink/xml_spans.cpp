#include "shrink/xml_spans.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

class SpanScanner {
 public:
  explicit SpanScanner(std::string_view text) : text_(text) {}

  std::vector<XmlSpan> scan() && {
    for (at_ = text_.find('<'); at_ < text_.size(); at_ = text_.find('<', at_)) {
      const std::string_view rest = text_.substr(at_);
      if (rest.starts_with("<![CDATA[")) {
        skip_past("]]>");
      } else if (rest.starts_with("<!") || rest.starts_with("<?")) {
        const std::size_t begin = at_;
        skip_past(rest.starts_with("<!--") ? "-->" : rest.starts_with("<?") ? "?>" : ">");
        spans_.push_back({begin, at_, {}, open_.size()});
      } else if (rest.starts_with("</")) {
        skip_past(">");
        close();
      } else {
        scan_start_tag();
      }
    }
    return std::move(spans_);
  }

 private:
  void skip_past(std::string_view closer) {
    at_ = std::min(text_.find(closer, at_), text_.size() - closer.size()) + closer.size();
  }
  void skip_to(std::string_view letters) { at_ = std::min(text_.find_first_of(letters, at_), text_.size()); }

  void close() {
    if (!open_.empty()) {
      spans_[open_.back()].end = at_;
      open_.pop_back();
    }
  }

  void scan_start_tag() {
    const std::size_t begin = at_;
    skip_to(" \t\r\n/>");
    spans_.push_back({begin, text_.size(), text_.substr(begin + 1, at_ - begin - 1), open_.size()});
    open_.push_back(spans_.size() - 1);
    for (std::size_t attribute = at_;; attribute = at_) {
      skip_to("\"'>");
      if (at_ == text_.size() || text_[at_] == '>') {
        break;
      }
      skip_past(text_.substr(at_++, 1));
      spans_.push_back({attribute, at_, {}, open_.size()});
    }
    const bool empty = text_[at_ - 1] == '/';
    skip_past(">");
    if (empty) {
      close();
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<XmlSpan> spans_;
  /// Positions in `spans_`.
  std::vector<std::size_t> open_;
};

}  // namespace

std::vector<XmlSpan> xml_spans(std::string_view text) { return SpanScanner(text).scan(); }

}  // namespace plexdiff
