// The primitives on channels.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/signals.hpp"
#include "runtime/primitives/supervision.hpp"

namespace zinc {
namespace {

int checked_descriptor(int64_t descriptor) {
  if (descriptor < 0 || descriptor > INT_MAX) raise_system_error(EBADF);
  return static_cast<int>(descriptor);
}

// Whether that is a standard descriptor, or the handle of its channel, and the debugger needs it.
bool stays_open(int64_t number) {
  return number >= 0 && number <= STDERR_FILENO && is_supervised();
}

// After EINTR the descriptor is closed all the same.
void close_descriptor(int64_t descriptor) {
  if (stays_open(descriptor)) return;
  if (::close(checked_descriptor(descriptor)) != 0 && errno != EINTR) raise_system_error(errno);
}

int64_t open_descriptor_in(Runtime& runtime, int64_t descriptor) {
  return runtime.in_channels.open(checked_descriptor(descriptor), runtime.take_interrupt);
}

int64_t open_descriptor_out(Runtime& runtime, int64_t descriptor) {
  return runtime.out_channels.open(checked_descriptor(descriptor), runtime.take_interrupt);
}

void close_ignoring_errors(int descriptor) {
  if (!stays_open(descriptor)) ::close(descriptor);
}

// No data is at stake, so an error is of no interest.
void close_in(Runtime& runtime, int64_t handle) {
  if (runtime.in_channels.find(handle) == nullptr) return;
  if (handle == STDIN_FILENO && is_supervised()) return;
  close_ignoring_errors(runtime.in_channels.release(handle)->descriptor());
}

void flush(Runtime& runtime, int64_t handle) {
  if (OutChannel* channel = runtime.out_channels.find(handle)) channel->flush();
}

// A channel that cannot be written is closed even so; the exception tells of the loss. After an
// interrupt, which has no argument, it stays open with its data.
void close_out(Runtime& runtime, int64_t handle) {
  if (runtime.out_channels.find(handle) == nullptr) return;
  if (stays_open(handle)) return flush(runtime, handle);
  try {
    flush(runtime, handle);
  } catch (const Raise& raise) {
    if (raise.argument) close_ignoring_errors(runtime.out_channels.release(handle)->descriptor());
    throw;
  }
  close_descriptor(runtime.out_channels.release(handle)->descriptor());
}

void output_byte(OutChannel& channel, int64_t byte) { channel.put(static_cast<char>(byte)); }

void output_string(OutChannel& channel, std::string_view text) { channel.put(text); }

void output(OutChannel& channel, std::string_view text, int64_t start, int64_t length) {
  require_range(text.size(), start, length, "output");
  channel.put(text.substr(start, length));
}

void output_binary_int(OutChannel& channel, int64_t n) {
  const auto byte = [&](int shift) { return static_cast<char>(n >> shift); };
  const std::array bytes{byte(24), byte(16), byte(8), byte(0)};
  channel.put({bytes.data(), bytes.size()});
}

OrRaise<int64_t> input_byte(InChannel& channel) {
  if (!channel.look_ahead(1)) return end_of_file();
  return static_cast<uint8_t>(channel.take(1)[0]);
}

OrRaise<int64_t> input_binary_int(InChannel& channel) {
  if (!channel.look_ahead(4)) {
    channel.take(channel.ahead().size());
    return end_of_file();
  }
  uint32_t bits = 0;
  for (const char byte : channel.take(4)) bits = bits << 8 | static_cast<uint8_t>(byte);
  return static_cast<int32_t>(bits);
}

// Consumes nothing, so that an interrupt loses no part of the line.
int64_t input_scan_line(InChannel& channel) {
  for (size_t searched = 0;;) {
    const size_t line_feed = channel.ahead().find('\n', searched);
    if (line_feed != std::string_view::npos) return static_cast<int64_t>(line_feed + 1);
    searched = channel.ahead().size();
    if (!channel.fill()) return -static_cast<int64_t>(searched);
  }
}

OrRaise<std::string_view> input_line(InChannel& channel) {
  const int64_t length = input_scan_line(channel);
  if (length == 0) return end_of_file();
  return length < 0 ? channel.take(-length) : channel.take(length).substr(0, length - 1);
}

size_t read_into(InChannel& channel, std::span<char> room) {
  if (room.empty() || !channel.look_ahead(1)) return 0;
  const size_t count = std::min(room.size(), channel.ahead().size());
  return channel.take(count).copy(room.data(), count);
}

int64_t input(InChannel& channel, Value string, int64_t start, int64_t length) {
  require_range(string.size(), start, length, "input");
  return static_cast<int64_t>(read_into(channel, string.bytes().subspan(start, length)));
}

OrRaise<Unit> really_input(InChannel& channel, Value string, int64_t start, int64_t length) {
  require_range(string.size(), start, length, "really_input");
  auto room = string.bytes().subspan(start, length);
  try {
    while (!room.empty()) {
      const size_t count = read_into(channel, room);
      if (count == 0) return end_of_file();
      room = room.subspan(count);
    }
  } catch (const Raise& raise) {
    if (raise.key == kGivesWay) channel.put_back(string.text().substr(start, length - room.size()));
    throw;
  }
  return Unit{};
}

template <class Kind>
void seek(Kind& channel, int64_t position) {
  channel.seek(position);
}

template <class Kind>
int64_t position(Kind& channel) {
  return channel.position();
}

template <class Kind>
int64_t file_length(Kind& channel) {
  return channel.file_length();
}

}  // namespace

std::optional<std::string> flush_channels(Runtime& runtime) {
  // An interrupt that came too late for the program must not cost it its output.
  if (runtime.take_interrupt) runtime.take_interrupt();
  hold_signals(runtime, true);
  std::optional<std::string> failure;
  runtime.out_channels.for_each([&](OutChannel& channel) {
    try {
      channel.flush();
    } catch (const Raise& raise) {
      if (!failure) failure = raise.argument.value_or(std::strerror(EINTR));
    }
  });
  return failure;
}

std::span<const Primitive> io_primitives() {
  static constexpr std::array kTable{
      primitive<open_descriptor_in>("open_descriptor_in"),
      primitive<open_descriptor_out>("open_descriptor_out"),
      primitive<close_descriptor>("close_descriptor"),
      primitive<close_in>("close_in"),
      primitive<close_out>("close_out"),
      primitive<flush>("flush"),
      primitive<output_byte>("output_byte"),
      primitive<output_string>("output_string"),
      primitive<output>("output"),
      primitive<output_binary_int>("output_binary_int"),
      primitive<input_byte>("input_byte"),
      primitive<input_binary_int>("input_binary_int"),
      primitive<input_scan_line>("input_scan_line"),
      primitive<input_line>("input_line"),
      primitive<input>("input"),
      primitive<really_input>("really_input"),
      primitive<seek<InChannel>>("seek_in"),
      primitive<seek<OutChannel>>("seek_out"),
      primitive<position<InChannel>>("pos_in"),
      primitive<position<OutChannel>>("pos_out"),
      primitive<file_length<InChannel>>("in_channel_length"),
      primitive<file_length<OutChannel>>("out_channel_length"),
  };
  return kTable;
}

}  // namespace zinc
