#include "bench/lexers/inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "bench/lexers/dice.hpp"

namespace bench {
namespace {

class JsonWriter {
 public:
  explicit JsonWriter(bool indented) : indented_(indented) {}

  std::string records(std::size_t size) {
    open('[');
    while (text_.size() < size) {
      next();
      post();
    }
    close(']');
    return std::move(text_);
  }

 private:
  void post() {
    open('{');
    field("id", dice_.digits(12));
    field("guid", quoted(dice_.spell("0123456789abcdef", 32)));
    field("title", prose(2, 8));
    field("body", dice_.one_in(4) ? "null" : prose(5, 40));
    field("public", truth());
    field("score", real());
    key("author");
    person();
    key("tags");
    list(5, [&] { text_ += prose(1, 1); });
    if (dice_.one_in(3)) {
      key("position");
      list(4, [&] { text_ += real(); });
    }
    key("readers");
    list(6, [&] { text_ += dice_.digits(7); });
    close('}');
  }

  void person() {
    open('{');
    field("name", prose(1, 3));
    field("profile_url", quoted("https://example.org/people/" + dice_.word(4, 14)));
    field("followers_count", dice_.digits(5));
    if (dice_.one_in(2)) field("verified", truth());
    close('}');
  }

  template <class Element>
  void list(std::size_t most, Element element) {
    open('[');
    for (std::size_t left = dice_.below(most + 1); left > 0; --left) {
      next();
      element();
    }
    close(']');
  }

  static std::string quoted(const std::string& text) { return '"' + text + '"'; }

  std::string truth() { return dice_.one_in(2) ? "true" : "false"; }

  std::string real() {
    std::string text = dice_.one_in(4) ? "-" : "";
    text += dice_.digits(3);
    text += '.' + dice_.digits(8);
    return dice_.one_in(20) ? text + "e-7" : text;
  }

  std::string prose(std::size_t fewest, std::size_t most) {
    static constexpr std::string_view rare[] = {"\\n", "\\\"", "\\u00e9", "\xc3\xa9"};
    std::string text = dice_.word(2, 9);
    for (std::size_t left = dice_.between(fewest, most); left > 1; --left) {
      if (dice_.one_in(25)) text += rare[dice_.below(std::size(rare))];
      text += ' ' + dice_.word(1, 9);
    }
    return quoted(text);
  }

  void field(const std::string& name, const std::string& value) {
    key(name);
    text_ += value;
  }
  void key(const std::string& name) {
    next();
    text_ += quoted(name) + (indented_ ? ": " : ":");
  }
  void next() {
    if (!std::exchange(first_, false)) text_ += ',';
    new_line();
  }
  void open(char bracket) {
    text_ += bracket;
    ++depth_;
    first_ = true;
  }
  void close(char bracket) {
    --depth_;
    if (!std::exchange(first_, false)) new_line();
    text_ += bracket;
  }
  void new_line() {
    if (indented_) text_.append("\n").append(2 * depth_, ' ');
  }

  bool indented_;
  Dice dice_;
  std::string text_;
  std::size_t depth_ = 0;
  bool first_ = true;
};

}  // namespace

std::string c_headers(std::size_t size) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator("/usr/include")) {
    if (entry.is_regular_file() && entry.path().extension() == ".h") files.push_back(entry.path());
  }
  std::ranges::sort(files);
  Dice dice;
  std::string all;
  while (all.size() < size && !files.empty()) {
    std::swap(files[dice.below(files.size())], files.back());
    std::ifstream file(files.back(), std::ios::binary);
    const std::string text(std::istreambuf_iterator<char>(file), {});
    if (text.find('\0') == std::string::npos) all += text;
    files.pop_back();
  }
  if (all.empty()) throw std::runtime_error("no C header in /usr/include");
  return all;
}

std::string json_records(std::size_t size, bool indented) {
  return JsonWriter(indented).records(size);
}

std::string keyword_specification(int count, bool for_cpp) {
  Dice dice;
  std::set<std::string> words;
  while (std::ssize(words) < count) words.insert(dice.word(4, 10));
  std::string text = for_cpp ? "rule token -> int = parse\n" : "rule token = parse\n";
  int number = 0;
  const auto clause = [&](const std::string& pattern) {
    const std::string result = std::to_string(number++);
    text +=
        "  | " + pattern + (for_cpp ? " { return " + result + "; }\n" : " { " + result + " }\n");
  };
  clause("eof");
  for (const std::string& word : words) clause('"' + word + '"');
  clause("['a'-'z']+");
  clause("_");
  // A C++ compiler does little with a rule that nothing calls.
  return for_cpp ? text + "{ int next(Lexer& lexer) { return lexer.token(); } }\n" : text;
}

}  // namespace bench
