// Chooses when to take a picture of the canvas. The library has no call that ends a frame, and a
// picture taken between an erasure and the drawing that follows it would flicker. So one is taken
//
//   - by the program, just before it wipes the window, which is when a frame is complete;
//   - when the program sleeps, or has computed for a while without drawing;
//   - when the program has drawn for long without either: just before an erasure, or else anywhere.
//
// These times are the program's processor time, so that a busy machine changes nothing.
#pragma once

#include <ctime>
#include <optional>
#include <vector>

#include "runtime/libraries/graphics/shared.hpp"

namespace zinc::graphics {

// Row 0 is the top one, as in X.
struct Picture {
  Size size{};
  std::vector<Pixel> pixels;
};

int64_t milliseconds(clockid_t clock = CLOCK_MONOTONIC);

class Pacer {
 public:
  Pacer(Shared& shared, int memory_file);

  // To be called at a steady rate. Whether it has put a new picture into `picture`, which it may
  // overwrite in any case.
  bool take(Picture& picture);

 private:
  enum class Source { Canvas, Frame };

  bool take_frame(Picture& picture);
  bool take_canvas(Picture& picture);
  bool copy(Source source, Picture& picture);
  void note_shown(uint64_t strokes);
  [[nodiscard]] bool program_sleeps() const;

  Shared& shared_;
  int memory_file_;
  Mapping<Pixel> pixels_;
  Size mapped_{};
  clockid_t program_clock_ = CLOCK_MONOTONIC;

  uint64_t shown_ = 0;                  // the strokes in the picture that was last taken
  uint64_t seen_ = 0;                   // the strokes at the last call
  int64_t seen_since_ = 0;              // when that count was first seen
  int64_t behind_since_ = 0;            // when the picture was last taken or found current
  int64_t behind_really_ = 0;           // the same, in real time
  std::optional<int64_t> asked_since_;  // when a picture before any erasure was first asked for
};

}  // namespace zinc::graphics
