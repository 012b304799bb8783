// A primitive for each conversion of <zinc/primitive.hpp>. types.ml calls them.
#include <cstring>
#include <zinc/primitive.hpp>

namespace {

using Texts = std::vector<std::string>;

int64_t counter = 0;

void bump() noexcept { ++counter; }
int64_t count() { return counter; }
int narrow(int n) { return n; }
size_t positive(size_t n) { return n; }
uint64_t all_ones() { return UINT64_MAX; }
double scale(double x, float factor) { return x * factor; }
bool both(bool a, const bool& b) { return a && b; }
char next_char(char c) { return static_cast<char>(c + 1); }
std::string twice(const std::string& text) { return text + text; }
const std::string& same(const std::string& text) { return text; }
std::string_view tail(std::string_view text) { return text.substr(1); }
const char* after_colon(const char* text) { return std::strchr(text, ':'); }
int64_t seven(int a, int b, int c, int d, int e, int f, int g) {
  return (((((a * 10 + b) * 10 + c) * 10 + d) * 10 + e) * 10 + f) * 10 + g;
}

double total(std::span<const double> xs) {
  double sum = 0;
  for (const double x : xs) sum += x;
  return sum;
}

std::vector<bool> flip(std::vector<bool> bits) {
  bits.flip();
  return bits;
}

std::vector<std::string_view> letters(std::string_view text) {
  std::vector<std::string_view> all(text.size());
  for (size_t i = 0; i < text.size(); ++i) all[i] = text.substr(i, 1);
  return all;
}

std::vector<Texts> copy_rows(const std::vector<Texts>& rows) { return rows; }
std::vector<double> huge_floats(size_t n) { return std::vector(n, 1e300); }

void fail(int how) {
  if (how == 0) throw std::out_of_range("too far");
  if (how == 1) throw std::bad_alloc();
  throw how;  // NOLINT(misc-throw-by-value-catch-by-reference): that is the test
}

ZINC_PRIMITIVE(bump);

}  // namespace

ZINC_PRIMITIVE(count);
ZINC_PRIMITIVE(narrow);
ZINC_PRIMITIVE(positive);
ZINC_PRIMITIVE(all_ones);
ZINC_PRIMITIVE(scale);
ZINC_PRIMITIVE(both);
ZINC_PRIMITIVE(next_char);
ZINC_PRIMITIVE(twice);
ZINC_PRIMITIVE(same);
ZINC_PRIMITIVE(tail);
ZINC_PRIMITIVE(after_colon);
ZINC_PRIMITIVE(seven);
ZINC_PRIMITIVE(total);
ZINC_PRIMITIVE(flip);
ZINC_PRIMITIVE(letters);
ZINC_PRIMITIVE(copy_rows);
ZINC_PRIMITIVE(huge_floats);
ZINC_PRIMITIVE(fail);
