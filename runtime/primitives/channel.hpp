// Buffered input and output on descriptors. Every failure is thrown as a Raise.
#pragma once

#include <cerrno>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "runtime/primitives/raise.hpp"

namespace zinc {

// Says, once, that an interrupt has come. It may be empty.
using InterruptPoll = std::function<bool()>;

// As read(2) and write(2), but they wait on a descriptor that is not ready, go on after a signal,
// and raise Break after an interrupt. Channels also give way to handlers (signals.hpp).
ptrdiff_t read_some(int descriptor, std::span<char> room, const InterruptPoll& interrupted);
ptrdiff_t write_some(int descriptor, std::string_view bytes, const InterruptPoll& interrupted);

// A channel gets its buffer when it is first used, so an unused one costs nothing.
class Channel {
 public:
  Channel(int descriptor, const InterruptPoll& interrupted)
      : descriptor_(descriptor), interrupted_(interrupted) {}

  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] int64_t file_length() const;
  // The two channels swap their files and buffers. Each keeps the number of its descriptor.
  void exchange(Channel& other);

 protected:
  void start();
  void seek_descriptor(int64_t position);
  // Moves the bytes that wait to a new buffer, with that much room before and after them.
  void rebuffer(size_t before, size_t after);

  int descriptor_;
  const InterruptPoll& interrupted_;
  std::unique_ptr<char[]> buffer_;  // NOLINT(*-avoid-c-arrays): it must not be cleared
  size_t capacity_ = 0;
  size_t begin_ = 0;  // the bytes from begin_ to end_ are still to be read, or to be written
  size_t end_ = 0;
  int64_t offset_ = 0;        // where the descriptor stands
  char last_flushed_ = '\n';  // only for output
};

class InChannel : public Channel {
 public:
  using Channel::Channel;

  // What has been read ahead. It lasts until the next `fill`.
  [[nodiscard]] std::string_view ahead() const { return {buffer_.get() + begin_, end_ - begin_}; }
  // Reads further ahead, growing the buffer if it is full; false at the end of the file.
  bool fill();
  // Reads until `count` bytes are ahead; false if the file ends first.
  bool look_ahead(size_t count) {
    while (end_ - begin_ < count) {
      if (!fill()) return false;
    }
    return true;
  }
  // Consumes that many of the bytes ahead.
  std::string_view take(size_t count) {
    begin_ += count;
    return {buffer_.get() + begin_ - count, count};
  }
  // Undoes the taking of these bytes.
  void put_back(std::string_view bytes);

  int64_t position();
  void seek(int64_t position);
};

// What a failed flush could not write stays in the buffer.
class OutChannel : public Channel {
 public:
  using Channel::Channel;

  void put(char byte) {
    if (end_ == capacity_) [[unlikely]] {
      make_room();
    }
    buffer_[end_++] = byte;
  }
  // If it gives way to a handler, it has taken none of the bytes.
  void put(std::string_view bytes);
  void flush();
  // Whether the last byte that was put is a line feed, or none has been put.
  [[nodiscard]] bool ends_line() const {
    return (end_ > 0 ? buffer_[end_ - 1] : last_flushed_) == '\n';
  }

  int64_t position();
  void seek(int64_t position);

 private:
  void make_room();
};

// The program knows a channel by an integer: the index of its slot, and above that the number of
// times that the slot has been used, so that a closed channel never stands for a later one.
template <class Kind>
class ChannelTable {
 public:
  int64_t open(int descriptor, const InterruptPoll& interrupted) {
    auto channel = std::make_unique<Kind>(descriptor, interrupted);
    if (vacant_.empty()) {
      if (slots_.size() == kMaxSlots) raise_system_error(EMFILE);
      skip_handle();
      vacant_.push_back(slots_.size() - 1);
    }
    Slot& slot = slots_[vacant_.back()];
    vacant_.pop_back();
    slot.channel = std::move(channel);
    return slot.handle;
  }
  void skip_handle() { slots_.push_back({static_cast<int64_t>(slots_.size()), nullptr}); }

  // Null if the channel is closed.
  [[nodiscard]] Kind* find(int64_t handle) const {
    const size_t index = index_of(handle);
    return index < slots_.size() && slots_[index].handle == handle ? slots_[index].channel.get()
                                                                   : nullptr;
  }
  [[nodiscard]] Kind& at(int64_t handle) const {
    Kind* channel = find(handle);
    if (channel == nullptr) raise_system_error(EBADF);
    return *channel;
  }

  // Takes an open channel out of the table.
  std::unique_ptr<Kind> release(int64_t handle) {
    vacant_.push_back(index_of(handle));
    Slot& slot = slots_[index_of(handle)];
    slot.handle += kMaxSlots;
    return std::move(slot.channel);
  }

  [[nodiscard]] std::vector<int64_t> handles() const {
    std::vector<int64_t> open;
    for (const Slot& slot : slots_) {
      if (slot.channel) open.push_back(slot.handle);
    }
    return open;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    for (const Slot& slot : slots_) {
      if (slot.channel) visit(*slot.channel);
    }
  }

 private:
  static constexpr int64_t kMaxSlots = int64_t{1} << 24;
  static size_t index_of(int64_t handle) { return handle & (kMaxSlots - 1); }

  struct Slot {
    int64_t handle;
    std::unique_ptr<Kind> channel;
  };
  std::vector<Slot> slots_;
  std::vector<size_t> vacant_;
};

}  // namespace zinc
