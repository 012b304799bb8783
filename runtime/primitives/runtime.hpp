// What the engine sees of the primitives, and they of the running program.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/memory/heap.hpp"
#include "runtime/memory/statics.hpp"
#include "runtime/primitives/channel.hpp"

namespace zinc {

// A program that is to take this one's place in the process.
struct NextProgram {
  std::string image;
  std::vector<std::string> arguments;
};

struct Runtime {
  Runtime(std::vector<std::string> command_line, bool stress);
  ~Runtime();
  Runtime(const Runtime&) = delete;
  Runtime& operator=(const Runtime&) = delete;

  Heap heap;
  Statics statics;
  std::vector<std::string> arguments;  // item 0 is the program

  // A primitive that returns Value::none() has set one of these two: the exception that it
  // raises, or the status with which the program ends.
  Value raised = Value::unit();
  std::optional<int> exit_status;
  // Set together with exit_status, to run another image next.
  std::optional<NextProgram> next_program;
  // A closure of one argument, to be applied to () when the program has ended; or else ().
  Root last_words{heap, Value::unit()};

  // Set by the engine. With `true`, SIGINT raises sys.Break, and interrupts system calls.
  std::function<void(bool)> catch_break;
  // Set by the engine. Whether a SIGINT awaits delivery; if so the caller must raise sys.Break.
  std::function<bool()> take_interrupt;
  // A vector of closures by the numbers of their signals, once there is one (signals.hpp).
  Root signal_handlers{heap, Value::unit()};
  // Set by the engine. Has the signal of that number noted when it comes.
  std::function<void(int)> catch_signal;
  // Set by the engine. To be called when the signals that are due may have changed.
  std::function<void()> review_signals;
  // Set by the engine. Applies a closure to (), from within a primitive. False if it raised an
  // exception or ended the program.
  std::function<bool(Value)> call_back;
  // Set by the engine. Whether an exception that was caught lately was raised for a full stack.
  std::function<bool(Value)> came_from_full_stack;

  // Set by zincrun. Verifies an image, adds it to the running program and returns its entry
  // closure. Throws std::runtime_error if the image is refused.
  std::function<Value(std::string_view)> load_image;
  // Set by zincrun. The backtrace that a handler has kept of an exception that was caught lately,
  // with only the frames of those added images.
  std::function<std::string(Value)> kept_backtrace;
  // How many globals the images loaded so far use. They share them by number.
  int64_t global_count = 0;
  // Whether the program has loaded an image, as the toplevel does.
  bool interactive = false;

  ChannelTable<InChannel> in_channels;
  ChannelTable<OutChannel> out_channels;

  // Static, so that neither needs room in the heap.
  Value empty_vector;
  Value out_of_memory;
};

// The arguments, first at index 0, are not roots. Only a CheckFailure may be thrown.
using PrimitiveFunction = Value (*)(Runtime&, const Value* arguments);

struct Primitive {
  std::string_view name;
  int arity;
  PrimitiveFunction function;
};

// Null if there is none of that name.
const Primitive* find_primitive(std::string_view name);

// The structural order as an integer, and equality as a boolean; Value::none() where two distinct
// functions meet, or an interrupt stops the walk. Neither touches the heap, but on very deep data
// they can throw std::bad_alloc.
Value compare_values(Value a, Value b);
Value equal_values(Value a, Value b);

// `Failure "hd"`, in bounded space.
std::string describe_exception(const Statics& statics, Value exception);

// The line that follows the name of an Out_of_memory which a full stack has caused.
inline constexpr std::string_view kFullStackNote =
    "The stack ran out: a recursion is endless, or too deep.";

// Flushes every open output channel. Returns the system's message if some output was lost.
std::optional<std::string> flush_channels(Runtime& runtime);

}  // namespace zinc
