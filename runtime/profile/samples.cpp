#include "runtime/profile/samples.hpp"

#include <algorithm>
#include <cstring>

namespace zinc::profile {

void Samples::begin(Microseconds time) {
  while (end_ + kHeaderWords + kMostPlaces > kWords) halve();
  latest_ = end_;
  words_[end_++] = 0;
  words_[end_++] = time.count();
  begun_++;
}

// A recursion shows the same few places over and over.
void Samples::visit(Place place) {
  if (words_[latest_] == kMostPlaces) return;
  size_t slot = place * 2654435761U >> 16;
  for (; seen_[slot %= seen_.size()].sample == begun_; slot++) {
    if (seen_[slot].place == place) return;
  }
  seen_[slot] = {place, begun_};
  words_[latest_]++;
  words_[end_++] = place;
}

// Every other sample gives its time to the one before it.
void Samples::halve() {
  size_t kept_end = 0;
  uint64_t total = 0;
  size_t count = 0;
  for (size_t first = 0; first < end_; count++) {
    const size_t second = after(first);
    const size_t next = second < end_ ? after(second) : second;
    if (second < end_) words_[first + 1] += words_[second + 1];
    total += words_[first + 1];
    std::memmove(&words_[kept_end], &words_[first], (second - first) * sizeof(uint32_t));
    kept_end += second - first;
    first = next;
  }
  end_ = kept_end;
  least_time_ = Microseconds(total / std::max<size_t>(count, 1));
}

std::vector<Sample> Samples::all() const {
  std::vector<Sample> samples;
  for (size_t at = 0; at < end_; at = after(at)) {
    samples.push_back(
        {Microseconds(words_[at + 1]), std::span(words_).subspan(at + kHeaderWords, words_[at])});
  }
  return samples;
}

}  // namespace zinc::profile
