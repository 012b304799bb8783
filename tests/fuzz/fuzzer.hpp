// What the libFuzzer targets share.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "runtime/bytecode/digest.hpp"

namespace zinc::fuzz {

// Each target defines this. An exception that escapes from it is a fault.
void try_input(std::string_view input);

inline void require(bool holds, const char* what) {
  if (holds) return;
  std::fprintf(stderr, "fault: %s\n", what);
  std::abort();
}

// Images and stored values begin alike: 8 bytes of magic, a version, a length and a checksum.
// Setting the last two right lets a mutation reach the payload's reader.
inline std::string with_header_repaired(std::string_view file) {
  constexpr size_t kLengthAt = 12;
  constexpr size_t kPayloadAt = 28;
  if (file.size() < kPayloadAt) return std::string(file);
  const std::string_view payload = file.substr(kPayloadAt);
  std::string repaired(file.substr(0, kLengthAt));
  for (const uint64_t number : {payload.size(), bytecode::checksum(payload)}) {
    for (int shift = 0; shift < 64; shift += 8) repaired += static_cast<char>(number >> shift);
  }
  return repaired.append(payload);
}

}  // namespace zinc::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers,readability-identifier-naming): a target is one file
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  zinc::fuzz::try_input({data, size});
  return 0;
}
