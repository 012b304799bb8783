// One input, and the stretch of it that is at hand.
//
// A byte's index is its place among all that the rules see, pushed text included. Its offset is its
// place in the input itself. They are the same until text is pushed.

#pragma once
#include "readers.hpp"

namespace zinc_lex_unique {

// Whoever needs bytes to stay where they are shares their buffer.
using Buffer = std::shared_ptr<char[]>;

// What the reader of fed input answers when it has nothing.
inline constexpr std::size_t not_yet = SIZE_MAX;

// These stand in for `Pushed` of inputs.hpp and `Counter` of lines.hpp.
struct NothingPushed {
  static std::size_t offset(std::size_t index) { return index; }

  template <class Visit>
  static void visit_unpushed(std::size_t from, std::size_t to, Visit visit) {
    visit(from, to);
  }
};
struct NoCounter {};

template <class Options>
struct Window {
  const char* start = "";      // of the latest lexeme, or of the one being matched
  const char* cursor = start;  // the end of the latest lexeme
  const char* end = start;     // of the bytes at hand
  const char* begin = start;
  std::size_t dropped = 0;  // the index of `begin`
  Buffer buffer;            // null while the bytes are the caller's
  std::size_t capacity = 0;
  Reader read;              // empty for input in memory
  bool ended = false;       // the source gave nothing, and `eof` has not matched that yet
  bool begins_line = true;  // at `begin`
  bool is_fed = false;      // `read` may answer `not_yet`
  typename Options::Pushed pushed;
  mutable typename Options::Counter counter;  // never beyond `start`

  static constexpr std::size_t usual_capacity = 65536;

  // Positions are never null: that stands for a capture that is absent.
  explicit Window(std::string_view bytes)
      : start(bytes.data() != nullptr ? bytes.data() : ""), end(start + bytes.size()) {}
  explicit Window(Reader reader) : read(std::move(reader)) {}

  std::size_t index(const char* at) const { return dropped + static_cast<std::size_t>(at - begin); }
  std::size_t offset(const char* at) const { return pushed.offset(index(at)); }
  std::size_t room() const { return capacity - static_cast<std::size_t>(end - begin); }

  // Whether the next lexeme starts the input, or follows a line feed.
  bool at_line_start() const { return cursor == begin ? begins_line : cursor[-1] == '\n'; }

  // Moves the bytes from `start` to `past` to the front of a buffer, and forgets the others. They
  // go to a new buffer unless this one has that size and nobody shares it.
  void move_to_front(const char* past, std::size_t size) {
    if constexpr (Options::lines) counter.count_to(*this, start);
    const bool fits = size == capacity && buffer.use_count() == 1;
    Buffer next = fits ? buffer : Buffer(new char[size]);
    const auto kept = static_cast<std::size_t>(past - start);
    if (start != begin) begins_line = start[-1] == '\n';
    dropped = index(start);
    std::memmove(next.get(), start, kept);
    cursor = next.get() + (cursor - start);
    begin = start = next.get();
    end = start + kept;
    buffer = std::move(next);
    capacity = size;
  }
};

}  // namespace zinc_lex_unique
