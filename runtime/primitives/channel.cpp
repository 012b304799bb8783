// The system calls under channels.
#include "runtime/primitives/channel.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "runtime/primitives/signals.hpp"

namespace zinc {
namespace {

constexpr size_t kBufferBytes = size_t{64} << 10;

enum class Handlers : bool { Wait, GoFirst };

template <class Transfer>
ptrdiff_t persist(pollfd awaited, const InterruptPoll& interrupted, Handlers handlers,
                  Transfer transfer) {
  for (;;) {
    // Before the call, since an interrupt that has already come would not end its wait.
    if (interrupted && interrupted()) raise_break();
    if (handlers == Handlers::GoFirst) give_way_to_handlers();
    const ptrdiff_t count = transfer();
    if (count >= 0 || (errno != EINTR && errno != EAGAIN)) return count;
    if (errno == EAGAIN) ::poll(&awaited, 1, -1);
  }
}

// SIGPIPE has already ended the process, unless its parent left that signal ignored or blocked.
[[noreturn]] void end_on_closed_pipe() {
  std::signal(SIGPIPE, SIG_DFL);
  std::raise(SIGPIPE);
  ::_exit(128 + SIGPIPE);
}

int64_t checked_seek(int descriptor, int64_t offset, int origin) {
  const int64_t position = ::lseek(descriptor, offset, origin);
  if (position < 0) raise_system_error(errno);
  return position;
}

// As dup2(2), but the descriptor keeps its own close-on-exec flag.
bool redirect(int descriptor, int source) {
  const int flags = ::fcntl(descriptor, F_GETFD);
  return flags >= 0 && ::dup2(source, descriptor) >= 0 && ::fcntl(descriptor, F_SETFD, flags) == 0;
}

// NOLINTNEXTLINE(*-avoid-c-arrays)
auto allocate_buffer(size_t bytes) { return std::make_unique_for_overwrite<char[]>(bytes); }

ptrdiff_t receive(int descriptor, std::span<char> room, const InterruptPoll& interrupted,
                  Handlers handlers) {
  return persist({descriptor, POLLIN, 0}, interrupted, handlers,
                 [&] { return ::read(descriptor, room.data(), room.size()); });
}

ptrdiff_t transmit(int descriptor, std::string_view bytes, const InterruptPoll& interrupted,
                   Handlers handlers) {
  const ptrdiff_t count = persist({descriptor, POLLOUT, 0}, interrupted, handlers,
                                  [&] { return ::write(descriptor, bytes.data(), bytes.size()); });
  const bool standard = descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO;
  const bool expected = ((signals.handled | signals.ignored) & Signals::only(SIGPIPE)) != 0;
  if (count < 0 && errno == EPIPE && standard && !expected) end_on_closed_pipe();
  return count;
}

}  // namespace

ptrdiff_t read_some(int descriptor, std::span<char> room, const InterruptPoll& interrupted) {
  return receive(descriptor, room, interrupted, Handlers::Wait);
}

ptrdiff_t write_some(int descriptor, std::string_view bytes, const InterruptPoll& interrupted) {
  return transmit(descriptor, bytes, interrupted, Handlers::Wait);
}

void Channel::start() {
  if (buffer_) return;
  buffer_ = allocate_buffer(kBufferBytes);
  capacity_ = kBufferBytes;
  // A pipe or a terminal has no position, and counts from 0.
  offset_ = std::max<int64_t>(::lseek(descriptor_, 0, SEEK_CUR), 0);
}

void Channel::seek_descriptor(int64_t position) {
  offset_ = checked_seek(descriptor_, position, SEEK_SET);
  begin_ = end_ = 0;
}

void Channel::rebuffer(size_t before, size_t after) {
  const size_t kept = end_ - begin_;
  const size_t capacity = std::max(before + kept + after, kBufferBytes);
  auto fresh = allocate_buffer(capacity);
  std::memcpy(fresh.get() + before, buffer_.get() + begin_, kept);
  buffer_ = std::move(fresh);
  capacity_ = capacity;
  begin_ = before;
  end_ = before + kept;
}

int64_t Channel::file_length() const {
  const int64_t here = checked_seek(descriptor_, 0, SEEK_CUR);
  const int64_t length = checked_seek(descriptor_, 0, SEEK_END);
  checked_seek(descriptor_, here, SEEK_SET);
  return length;
}

void Channel::exchange(Channel& other) {
  const int spare = ::fcntl(descriptor_, F_DUPFD_CLOEXEC, 0);
  if (spare < 0) raise_system_error(errno);
  const bool swapped =
      redirect(descriptor_, other.descriptor_) && redirect(other.descriptor_, spare);
  const int error = errno;
  ::close(spare);
  if (!swapped) raise_system_error(error);
  std::swap(buffer_, other.buffer_);
  std::swap(capacity_, other.capacity_);
  std::swap(begin_, other.begin_);
  std::swap(end_, other.end_);
  std::swap(offset_, other.offset_);
  std::swap(last_flushed_, other.last_flushed_);
}

bool InChannel::fill() {
  start();
  const size_t kept = end_ - begin_;
  if (kept == capacity_) {
    rebuffer(0, kept);
  } else if (begin_ > 0) {
    std::memmove(buffer_.get(), buffer_.get() + begin_, kept);
  }
  begin_ = 0;
  end_ = kept;
  const ptrdiff_t count = receive(descriptor_, {buffer_.get() + end_, capacity_ - end_},
                                  interrupted_, Handlers::GoFirst);
  if (count < 0) raise_system_error(errno);
  end_ += count;
  offset_ += count;
  return count > 0;
}

void InChannel::put_back(std::string_view bytes) {
  rebuffer(bytes.size(), 0);
  begin_ = 0;
  bytes.copy(buffer_.get(), bytes.size());
}

int64_t InChannel::position() {
  start();
  return offset_ - static_cast<int64_t>(end_ - begin_);
}

void InChannel::seek(int64_t position) {
  start();
  const int64_t buffered_from = offset_ - static_cast<int64_t>(end_);
  if (position >= buffered_from && position < offset_) {
    begin_ = position - buffered_from;
  } else {
    seek_descriptor(position);
  }
}

void OutChannel::make_room() {
  start();
  flush();
}

void OutChannel::put(std::string_view bytes) {
  for (bool begun = false; !bytes.empty(); begun = true) {
    try {
      if (end_ == capacity_) make_room();
    } catch (const Raise& raise) {
      if (raise.key != kGivesWay || !begun) throw;
      rebuffer(0, bytes.size());  // too late to start again, so the rest waits here
    }
    const size_t count = std::min(bytes.size(), capacity_ - end_);
    std::memcpy(buffer_.get() + end_, bytes.data(), count);
    end_ += count;
    bytes.remove_prefix(count);
  }
}

void OutChannel::flush() {
  while (begin_ < end_) {
    const ptrdiff_t count = transmit(descriptor_, {buffer_.get() + begin_, end_ - begin_},
                                     interrupted_, Handlers::GoFirst);
    if (count < 0) raise_system_error(errno);
    begin_ += count;
    offset_ += count;
  }
  if (end_ > 0) last_flushed_ = buffer_[end_ - 1];
  begin_ = end_ = 0;
}

int64_t OutChannel::position() {
  start();
  return offset_ + static_cast<int64_t>(end_ - begin_);
}

void OutChannel::seek(int64_t position) {
  make_room();
  seek_descriptor(position);
}

}  // namespace zinc
