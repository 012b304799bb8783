// Streams and files as functions that read.

#pragma once
#include "prelude.hpp"

namespace zinc_lex_unique {

// Gives the number of bytes that it stored: 0 at the end, and more than `room` if it failed.
using Reader = std::function<std::size_t(char* buffer, std::size_t room)>;

// Waits for one byte, and takes as many more as the stream has at hand.
template <class Traits>
Reader reader_of(std::basic_istream<char, Traits>& stream) {
  return [&stream](char* buffer, std::size_t room) {
    if (!stream.get(*buffer)) return stream.eof() ? std::size_t{0} : room + 1;
    const auto more = stream.readsome(buffer + 1, static_cast<std::ptrdiff_t>(room - 1));
    return 1 + static_cast<std::size_t>(more);
  };
}

inline std::size_t read_line(std::FILE* file, char* buffer, std::size_t room) {
  std::size_t count = 0;
  for (int byte = 0; count < room && byte != '\n' && (byte = std::getc(file)) != EOF;) {
    buffer[count++] = static_cast<char>(byte);
  }
  return count;
}

// `fread` waits until its buffer is full, so a pipe or a terminal is read a line at a time.
inline Reader reader_of(std::FILE* file) {
  const bool is_stored = file != nullptr && std::ftell(file) >= 0;
  return [file, is_stored](char* buffer, std::size_t room) {
    while (file != nullptr) {
      errno = 0;
      const auto count =
          is_stored ? std::fread(buffer, 1, room, file) : read_line(file, buffer, room);
      if (count > 0 || std::feof(file) != 0) return count;
      if (errno != EINTR) break;
      std::clearerr(file);
    }
    return room + 1;
  };
}

}  // namespace zinc_lex_unique
