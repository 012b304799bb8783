// Numbers as text, and the functions of floats that are not instructions.
#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/text.hpp"

namespace zinc {
namespace {

Value string_of_int(Runtime& runtime, int64_t n) {
  std::array<char, 24> digits;
  const size_t length = std::to_chars(digits.begin(), digits.end(), n).ptr - digits.data();
  const Value string = blank_string(runtime.heap, length);
  std::memcpy(string.bytes().data(), digits.data(), length);
  return string;
}

// Too large for any base if `c` is not a digit.
unsigned digit_value(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  if (c >= 'a' && c <= 'f') return c - 'a' + 10;
  if (c >= 'A' && c <= 'F') return c - 'A' + 10;
  return UINT_MAX;
}

unsigned take_base(std::string_view& text) {
  if (text.size() < 2 || text[0] != '0') return 10;
  const char letter = text[1];
  const unsigned base = letter == 'x' || letter == 'X'   ? 16
                        : letter == 'o' || letter == 'O' ? 8
                        : letter == 'b' || letter == 'B' ? 2
                                                         : 10;
  if (base != 10) text.remove_prefix(2);
  return base;
}

std::optional<int64_t> parse_integer(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const bool negative = text[0] == '-';
  if (negative) text.remove_prefix(1);
  const unsigned base = take_base(text);
  Word magnitude = 0;
  for (const char c : text) {
    if (digit_value(c) >= base) return std::nullopt;
    magnitude = magnitude * base + digit_value(c);
  }
  return static_cast<int64_t>(negative ? -magnitude : magnitude);
}

OrRaise<int64_t> int_of_string(std::string_view text) {
  if (const std::optional<int64_t> n = parse_integer(text)) return *n;
  return failure("int_of_string");
}

// What kind of number a C format must convert.
struct Conversion {
  std::string_view primitive;
  std::string_view letters;
  std::string_view size;
};

// The format comes from the program, so it reaches C only once it is known to hold exactly one
// conversion, of the right kind. Its size modifier is replaced by the right one.
std::string checked_format(std::string_view format, const Conversion& kind) {
  std::string checked;
  int conversions = 0;
  size_t at = 0;
  const auto skip = [&](std::string_view set) {
    at = std::min(format.find_first_not_of(set, at), format.size());
  };
  while (at < format.size()) {
    const size_t start = at++;
    if (format[start] == '\0') raise_invalid_argument(kind.primitive);
    if (format[start] != '%' || format.substr(at).starts_with('%')) {
      if (format[start] == '%') ++at;
      checked += format.substr(start, at - start);
      continue;
    }
    skip("-+ #0");
    skip("0123456789");
    if (format.substr(at).starts_with('.')) {
      ++at;
      skip("0123456789");
    }
    checked += format.substr(start, at - start);
    skip("l");
    if (at == format.size() || kind.letters.find(format[at]) == std::string_view::npos) {
      raise_invalid_argument(kind.primitive);
    }
    checked += kind.size;
    checked += format[at++];
    ++conversions;
  }
  if (conversions != 1) raise_invalid_argument(kind.primitive);
  return checked;
}

template <class Number>
std::string print(const char* format, Number number, std::string_view primitive) {
  std::array<char, 64> room;
  const int length = std::snprintf(room.data(), room.size(), format, number);
  if (length < 0) raise_invalid_argument(primitive);
  if (static_cast<size_t>(length) < room.size()) return {room.data(), static_cast<size_t>(length)};
  std::string text(length, '\0');
  if (std::snprintf(text.data(), text.size() + 1, format, number) < 0) throw std::bad_alloc();
  return text;
}

std::string format_int(std::string_view format, int64_t n) {
  constexpr Conversion kInteger{"format_int", "diuoxX", "ll"};
  return print(checked_format(format, kInteger).c_str(), static_cast<long long>(n),
               kInteger.primitive);
}

std::string format_float(std::string_view format, double x) {
  constexpr Conversion kFloat{"format_float", "feEgG", ""};
  return print(checked_format(format, kFloat).c_str(), x, kFloat.primitive);
}

// A zero follows the bytes of every string.
double float_of_string(Value string) { return std::strtod(string.bytes().data(), nullptr); }

std::string float_bits(Value literal) {
  const auto bytes = std::bit_cast<std::array<char, sizeof(double)>>(float_of_string(literal));
  return {bytes.data(), bytes.size()};
}

template <double (*kFunction)(double)>
double unary(double x) {
  return kFunction(x);
}

template <double (*kFunction)(double, double)>
double binary(double x, double y) {
  return kFunction(x, y);
}

Value float_frexp(Runtime& runtime, double x) {
  Heap& heap = runtime.heap;
  int exponent = 0;
  const Root mantissa(heap, heap.real(std::frexp(x, &exponent)));
  return make_pair(heap, 0, mantissa, Root(heap, Value::integer(exponent)));
}

double float_ldexp(double x, int64_t exponent) {
  return std::ldexp(x, static_cast<int>(std::clamp<int64_t>(exponent, INT_MIN, INT_MAX)));
}

Value float_modf(Runtime& runtime, double x) {
  Heap& heap = runtime.heap;
  double whole = 0;
  const Root fraction(heap, heap.real(std::modf(x, &whole)));
  return make_pair(heap, 0, fraction, Root(heap, heap.real(whole)));
}

}  // namespace

std::string string_of_float(double x) {
  std::array<char, 32> room;  // for what "%.12g" writes
  char* end = std::to_chars(room.begin(), room.end(), x, std::chars_format::general, 12).ptr;
  std::string text(room.data(), end);
  if (text.find_first_of(".eE") == std::string::npos) text += ".0";
  return text;
}

std::span<const Primitive> number_primitives() {
  static constexpr std::array kTable{
      primitive<string_of_int>("string_of_int"),     primitive<int_of_string>("int_of_string"),
      primitive<format_int>("format_int"),           primitive<string_of_float>("string_of_float"),
      primitive<float_of_string>("float_of_string"), primitive<format_float>("format_float"),
      primitive<float_bits>("float_bits"),           primitive<binary<::pow>>("float_power"),
      primitive<binary<::atan2>>("float_atan2"),     primitive<binary<::fmod>>("float_mod"),
      primitive<unary<::exp>>("float_exp"),          primitive<unary<::log>>("float_log"),
      primitive<unary<::log10>>("float_log10"),      primitive<unary<::sin>>("float_sin"),
      primitive<unary<::cos>>("float_cos"),          primitive<unary<::tan>>("float_tan"),
      primitive<unary<::asin>>("float_asin"),        primitive<unary<::acos>>("float_acos"),
      primitive<unary<::atan>>("float_atan"),        primitive<unary<::sinh>>("float_sinh"),
      primitive<unary<::cosh>>("float_cosh"),        primitive<unary<::tanh>>("float_tanh"),
      primitive<unary<::floor>>("float_floor"),      primitive<unary<::ceil>>("float_ceil"),
      primitive<float_frexp>("float_frexp"),         primitive<float_ldexp>("float_ldexp"),
      primitive<float_modf>("float_modf"),
  };
  return kTable;
}

}  // namespace zinc
