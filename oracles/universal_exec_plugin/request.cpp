// The file is a sequence of words, each written as LENGTH:BYTES, so that no text needs escaping.
#include "request.hpp"

#include <fstream>

#include "ArrayImpl.hh"

namespace plexdiff_plugin {
namespace {

class RequestReader {
 public:
  explicit RequestReader(const std::string& file) : in_(file, std::ios::binary) {
    in_.exceptions(std::ios::failbit | std::ios::badbit);
  }

  Request request() {
    Request request;
    request.event_limit = count();
    request.byte_limit = count();
    for (std::size_t left = count(); left > 0; --left) {
      request.settings.insert(word());
    }
    for (std::size_t left = count(); left > 0; --left) {
      request.libraries.push_back(word());
    }
    request.resources = word();
    request.elements.resize(count());
    for (std::vector<Input>& element : request.elements) {
      for (std::size_t left = count(); left > 0; --left) {
        element.push_back(input());
      }
    }
    return request;
  }

 private:
  std::string word() {
    std::size_t length = 0;
    (in_ >> length).ignore();
    std::string text(length, ' ');
    in_.read(text.data(), static_cast<std::streamsize>(length));
    return text;
  }

  std::size_t count() { return std::stoul(word()); }

  Input input() {
    Input input;
    input.kind = word();
    input.subject.setName(word());
    input.subject.setParameterCount(count());
    for (std::size_t i = 0; i < input.subject.parameterCount(); ++i) {
      input.subject.setParameter(i, value());
    }
    input.value = value();
    return input;
  }

  template <class Array>
  PLEXIL::Value array(std::size_t size) {
    Array items(size);
    for (std::size_t i = 0; i < size; ++i) {
      items.setElementValue(i, value());
    }
    return {items};
  }

  PLEXIL::Value value() {
    const std::string type = word();
    const std::string text = word();
    switch (PLEXIL::parseValueType(type)) {
      case PLEXIL::BOOLEAN_TYPE:
        return {text == "true"};
      case PLEXIL::INTEGER_TYPE:
        return {static_cast<PLEXIL::Integer>(std::stol(text))};
      case PLEXIL::REAL_TYPE:
        return {std::strtod(text.c_str(), nullptr)};
      case PLEXIL::STRING_TYPE:
        return {text};
      case PLEXIL::BOOLEAN_ARRAY_TYPE:
        return array<PLEXIL::BooleanArray>(std::stoul(text));
      case PLEXIL::INTEGER_ARRAY_TYPE:
        return array<PLEXIL::IntegerArray>(std::stoul(text));
      case PLEXIL::REAL_ARRAY_TYPE:
        return array<PLEXIL::RealArray>(std::stoul(text));
      case PLEXIL::STRING_ARRAY_TYPE:
        return array<PLEXIL::StringArray>(std::stoul(text));
      default:
        // An Unknown, whose text is its type.
        return {PLEXIL::parseValueType(text)};
    }
  }

  std::ifstream in_;
};

}  // namespace

Request read_request(const std::string& file) { return RequestReader(file).request(); }

}  // namespace plexdiff_plugin
