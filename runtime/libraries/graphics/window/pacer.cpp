#include "runtime/libraries/graphics/window/pacer.hpp"

#include <array>
#include <cstdio>
#include <cstring>

namespace zinc::graphics {
namespace {

// In milliseconds.
struct Patience {
  int64_t pause;    // without drawing, after which a picture counts as complete
  int64_t erasure;  // of drawing, after which any erasure may end a picture
  int64_t drawing;  // of waiting for that erasure, after which the picture is shown as it is
};

// After a wipe, the next one will probably bring a complete frame, which is worth waiting for.
constexpr Patience kAfterWipe{40, 250, 0};
constexpr Patience kOtherwise{4, 12, 16};
// Whatever the program's clock says. It stands still while a forked child draws.
constexpr int64_t kLongestDelay = 1000;

}  // namespace

int64_t milliseconds(clockid_t clock) {
  timespec time{};
  ::clock_gettime(clock, &time);
  return time.tv_sec * 1000 + time.tv_nsec / 1000000;
}

Pacer::Pacer(Shared& shared, int memory_file) : shared_(shared), memory_file_(memory_file) {
  if (::clock_getcpuclockid(shared.program, &program_clock_) != 0) program_clock_ = CLOCK_MONOTONIC;
  note_shown(0);
}

bool Pacer::take(Picture& picture) {
  // The frame is ours only while no request stands.
  const bool answered = shared_.frame_before == Effect::Never;
  const bool taken = take_canvas(picture) || (answered && take_frame(picture));
  const Patience& patience = shared_.last_wipe > shown_ ? kAfterWipe : kOtherwise;
  const bool late = milliseconds(program_clock_) - behind_since_ >= patience.erasure;
  if (late && !asked_since_) asked_since_ = milliseconds(program_clock_);
  const Effect request = late ? Effect::Erase : Effect::Cover;
  if (answered) {
    shared_.frame_before = request;
  } else if (Effect standing = shared_.frame_before; standing != Effect::Never) {
    shared_.frame_before.compare_exchange_strong(standing, request);
  }
  return taken;
}

bool Pacer::take_frame(Picture& picture) {
  const uint64_t frame = shared_.last_frame;
  if (frame <= shown_ || !copy(Source::Frame, picture) || shared_.last_frame != frame) return false;
  note_shown(frame);
  return true;
}

bool Pacer::take_canvas(Picture& picture) {
  const uint64_t strokes = shared_.strokes;
  if (strokes == shown_) {
    note_shown(strokes);
    return false;
  }
  const int64_t now = milliseconds(program_clock_);
  if (strokes != seen_) seen_since_ = now;
  seen_ = strokes;

  const uint64_t last_wipe = shared_.last_wipe;
  const Patience& patience = last_wipe > shown_ ? kAfterWipe : kOtherwise;
  const bool pauses = strokes != last_wipe && now - seen_since_ >= patience.pause;
  const bool rests = strokes % 2 == 0 && (pauses || program_sleeps());
  const bool unanswered = asked_since_ && now - *asked_since_ >= patience.drawing;
  const bool overdue = shared_.last_frame <= shown_ &&
                       (unanswered || milliseconds() - behind_really_ >= kLongestDelay);
  if (!(rests || overdue) || !copy(Source::Canvas, picture)) return false;
  // A stroke during the copy spoils a picture that was to be complete. A wipe spoils any.
  std::atomic_thread_fence(std::memory_order_acquire);
  if (overdue ? shared_.last_wipe != last_wipe : shared_.strokes != strokes) return false;
  note_shown(strokes);
  return true;
}

bool Pacer::copy(Source source, Picture& picture) {
  const Size size = shared_.canvas_size;
  if (size != mapped_ && !pixels_.map(memory_file_, kPixelsOffset, pixel_bytes(size))) return false;
  mapped_ = size;
  const Canvas from{pixels_.get() + (source == Source::Frame ? size.area() : 0), size.width,
                    size.height};
  picture.size = size;
  picture.pixels.resize(size.area());
  Pixel* to = picture.pixels.data();
  for (int64_t y = from.height - 1; y >= 0; --y) to = std::copy_n(from.row(y), from.width, to);
  return true;
}

void Pacer::note_shown(uint64_t strokes) {
  shown_ = strokes;
  asked_since_.reset();
  behind_since_ = milliseconds(program_clock_);
  behind_really_ = milliseconds();
}

// Waiting for a processor is not sleep. The state follows the name, which is in parentheses.
bool Pacer::program_sleeps() const {
  std::array<char, 128> text{};
  std::snprintf(text.data(), text.size(), "/proc/%d/stat", shared_.program);
  std::FILE* const file = std::fopen(text.data(), "r");
  if (file == nullptr) return false;
  text[std::fread(text.data(), 1, text.size() - 1, file)] = 0;
  std::fclose(file);
  const char* const name_end = std::strrchr(text.data(), ')');
  return name_end != nullptr && name_end[2] != 'R' && name_end[2] != 'D';
}

}  // namespace zinc::graphics
