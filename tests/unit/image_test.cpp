// The image file format: its exact bytes, round trips, and the refusal of damaged files.
#include "runtime/bytecode/image.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <catch2/catch.hpp>
#include <limits>
#include <random>

namespace zinc::bytecode::image_test {
namespace {

using Catch::Contains;
using namespace std::string_literals;

constexpr size_t kHeaderSize = 28;

std::string little_endian(uint64_t value) {
  std::string bytes;
  for (int i = 0; i < 8; ++i) bytes.push_back(static_cast<char>(value >> (8 * i)));
  return bytes;
}

// A file with a sound header, so that the payload is what gets judged.
std::string sealed(const std::string& payload) {
  return "ZINCCODE\1\0\0\0"s + little_endian(payload.size()) +
         little_endian(XXH3_64bits(payload.data(), payload.size())) + payload;
}

Image sample() {
  using Kind = Constant::Kind;
  return {.globals = 300,
          .primitives = {{"put", 2}},
          .constants = {{.kind = Kind::Int, .number = -65},
                        {.kind = Kind::Float, .number = 0x3FF0000000000000},
                        {.kind = Kind::String, .text = "a\0b"s},
                        {.kind = Kind::Symbol, .text = "m.E", .shape = "i"},
                        {.kind = Kind::Block, .number = 1, .fields = {0, 2}},
                        {.kind = Kind::Function, .number = 0}},
          .functions = {{.code = {{Opcode::Grab, 1, 0},
                                  {Opcode::Int, 64},
                                  {Opcode::SwitchInt, -1, 0},
                                  {Opcode::Return}},
                         .tables = {{3, 1}},
                         .name = "m.f"}}};
}

// Written out from docs/internals/bytecode.md. Version 1 is frozen: these bytes must always be
// read.
std::string sample_payload() {
  return "\xAC\2"
         "\1\3put\2"
         "\6\0\xBF\x7F\1\0\0\0\0\0\0\xF0\x3F\2\3a\0b\3\3m.E\1i\4\1\2\0\2\5\0"
         "\1\4\0\1\0\1\xC0\0\x1A\x7F\2\3\1\x0F"
         "\0"
         "\1\1\4\3m.f"s;
}

TEST_CASE("an image is encoded as documented") {
  CHECK(encode(sample()) == sealed(sample_payload()));
}

TEST_CASE("decoding gives back what was encoded") {
  const Image image = decode(sealed(sample_payload()));
  CHECK(image.globals == 300);
  CHECK(image.constants[0].number == -65);
  CHECK(image.functions[0].name == "m.f");
  CHECK(image.functions[0].tables == sample().functions[0].tables);
  CHECK(encode(image) == sealed(sample_payload()));
}

std::string column(std::initializer_list<uint32_t> numbers) {
  std::string bytes(1, static_cast<char>(4 * numbers.size()));
  for (const uint32_t number : numbers) bytes += little_endian(number).substr(0, 4);
  return bytes;
}

// The sample with an index, written out from docs/internals/bytecode.md too.
std::string indexed_payload() {
  constexpr size_t kFunctionsEnd = 54;
  const std::string index = column({9, 12, 21, 26, 33, 38}) + column({3}) + column({41}) +
                            column({0}) + little_endian(kFunctionsEnd).substr(0, 4) +
                            "\377INDEX\377\377";
  return sample_payload().substr(0, kFunctionsEnd) + "\0\2\1\4\3m.f\3"s +
         static_cast<char>(index.size()) + index;
}

TEST_CASE("an image is the same read whole and read in place, with or without an index") {
  const std::string plain = sealed(sample_payload());
  const std::string indexed = sealed(indexed_payload());
  CHECK(encode(decode(indexed)) == plain);
  CHECK(encode(read_in_place(indexed)) == plain);
  CHECK(encode(read_in_place(plain)) == plain);
  CHECK(read_in_place(indexed).symbols == std::vector<uint32_t>{3});
}

TEST_CASE("reading in place decodes a function only when it is asked for") {
  std::string payload = indexed_payload();
  payload[45] = '\xFF';
  const std::string file = sealed(payload);
  const Image image = read_in_place(file);
  CHECK(image.constants[0].number == -65);
  CHECK_THROWS_WITH(image.functions[0], Contains("opcode 255"));
  CHECK_THROWS_WITH(decode(file), Contains("opcode 255"));
}

TEST_CASE("an index cannot lead outside the image") {
  const std::string sound = indexed_payload();
  size_t refused = 0;
  for (size_t at = sample_payload().size(); at < sound.size(); at++) {
    std::string payload = sound;
    payload[at] = '\x7F';
    const std::string file = sealed(payload);
    try {
      encode(read_in_place(file));
    } catch (const BadImage&) {
      refused++;
    }
  }
  CHECK(refused >= 40);  // every byte of the ten numbers
}

TEST_CASE("integers of every width survive") {
  Image image;
  image.constants = {{.number = std::numeric_limits<int64_t>::min()},
                     {.number = std::numeric_limits<int64_t>::max()}};
  for (int bit = 0; bit < 63; ++bit) {
    const int64_t power = int64_t{1} << bit;
    for (const int64_t n : {power, power - 1, -power, -power - 1}) {
      image.constants.push_back({.number = n});
    }
  }
  const Image read = decode(encode(image));
  for (size_t i = 0; i < image.constants.size(); ++i) {
    CHECK(read.constants[i].number == image.constants[i].number);
  }
}

TEST_CASE("a #! line and unknown sections are skipped") {
  CHECK(decode("#!/usr/bin/env zincrun\n" + encode(sample())).globals == 300);
  CHECK(decode(sealed("\7\0\0\0\0\1\x63\2hi"s)).globals == 7);
}

TEST_CASE("a bad header is refused with its cause") {
  std::string file = encode(sample());
  CHECK_THROWS_WITH(decode(""), Contains("not a ZINC"));
  CHECK_THROWS_WITH(decode("#!no end of line"), Contains("not a ZINC"));
  CHECK_THROWS_WITH(decode(file.substr(0, file.size() - 1)), Contains("truncated"));
  CHECK_THROWS_WITH(decode(file + "x"), Contains("too long"));
  file.back() ^= 1;
  CHECK_THROWS_WITH(decode(file), Contains("checksum"));
  file[8] = 2;
  CHECK_THROWS_WITH(decode(file), Contains("format version 2") && Contains("newer"));
}

TEST_CASE("a malformed payload is refused with its cause") {
  CHECK_THROWS_WITH(decode(sealed("\0\0\xFF\xFF\xFF\xFF\xFF\x7F"s)), Contains("passes the end"));
  CHECK_THROWS_WITH(decode(sealed(std::string(10, '\xFF'))), Contains("number is too large"));
  CHECK_THROWS_WITH(decode(sealed("\0\0\1\0"s + std::string(9, '\x80') + "\1")),
                    Contains("integer is too large"));
  CHECK_THROWS_WITH(decode(sealed("\0\0\1\4\0\1\x80\x80\x80\x80\x10"s)),
                    Contains("index is too large"));
  CHECK_THROWS_WITH(decode(sealed("\0\0\1\6"s)), Contains("kind 6"));
  CHECK_THROWS_WITH(decode(sealed("\0\0\0\1\1\xFF"s)), Contains("opcode 255"));
  CHECK_THROWS_WITH(decode(sealed("\0\0\0\1\0\0\0"s)), Contains("Grab"));
  CHECK_THROWS_WITH(decode(sealed(sample_payload() + "x")), Contains("left over"));
}

TEST_CASE("every truncation and every flipped bit is refused") {
  const std::string file = encode(sample());
  for (size_t i = 0; i < file.size(); ++i) {
    CHECK_THROWS_AS(decode(file.substr(0, i)), BadImage);
    if (i >= kHeaderSize) {
      CHECK_THROWS_AS(decode(sealed(file.substr(kHeaderSize, i - kHeaderSize))), BadImage);
    }
    for (int bit = 0; bit < 8; ++bit) {
      std::string altered = file;
      altered[i] = static_cast<char>(altered[i] ^ (1 << bit));
      CHECK_THROWS_AS(decode(altered), BadImage);
    }
  }
}

TEST_CASE("a mutated payload is refused, or reads as an image that can be written again") {
  std::seed_seq seed{1};
  std::mt19937 random(seed);
  int accepted = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string payload = sample_payload();
    for (int i = 0; i < 2; ++i) payload[random() % payload.size()] = static_cast<char>(random());
    std::string again;
    try {
      again = encode(decode(sealed(payload)));
    } catch (const BadImage&) {
      continue;
    }
    ++accepted;
    REQUIRE(encode(decode(again)) == again);
  }
  CHECK(accepted > 0);
}

}  // namespace
}  // namespace zinc::bytecode::image_test
