// The table of all primitives, and the way their exceptions reach the program.
#include "runtime/primitives/runtime.hpp"

#include <unistd.h>

#include <cstring>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"

namespace zinc {
namespace {

constexpr std::string_view kBreakKey = "std/sys.Break";

}  // namespace

Runtime::Runtime(std::vector<std::string> command_line, bool stress)
    : heap(stress),
      arguments(std::move(command_line)),
      empty_vector(statics.block(0, {})),
      out_of_memory(statics.constant_constructor("std/exc.Out_of_memory")) {
  // The library knows these three by the numbers of their descriptors.
  in_channels.open(STDIN_FILENO, take_interrupt);
  out_channels.skip_handle();
  out_channels.open(STDOUT_FILENO, take_interrupt);
  out_channels.open(STDERR_FILENO, take_interrupt);
}

Runtime::~Runtime() = default;

const Primitive* find_among(std::initializer_list<std::span<const Primitive>> tables,
                            std::string_view name) {
  for (const auto table : tables) {
    for (const Primitive& candidate : table) {
      if (candidate.name == name) return &candidate;
    }
  }
  return nullptr;
}

const Primitive* find_primitive(std::string_view name) {
  const Primitive* found =
      find_among({string_primitives(), io_primitives(), block_primitives(), number_primitives(),
                  list_primitives(), hash_primitives(), process_primitives(), file_primitives(),
                  marshal_primitives(), toplevel_primitives(), editor_primitives(),
                  toolchain_primitives(), supervision_primitives()},
                 name);
  if (found == nullptr) found = find_library_primitive(name);
  if (found == nullptr && find_own_primitive != nullptr) found = find_own_primitive(name);
  return found;
}

Value deliver(Runtime& runtime, const Raise& raise) {
  Heap& heap = runtime.heap;
  // A walk that was stopped has no way to take the interrupt itself.
  if (raise.key == kBreakKey && runtime.take_interrupt) runtime.take_interrupt();
  try {
    if (raise.argument) {
      const Root symbol(heap, runtime.statics.symbol(raise.key, "s"));
      runtime.raised = make_pair(heap, 0, symbol, Root(heap, heap.string(*raise.argument)));
    } else {
      runtime.raised = runtime.statics.constant_constructor(raise.key);
    }
  } catch (const std::bad_alloc&) {
    runtime.raised = runtime.out_of_memory;
  }
  return Value::none();
}

Raise invalid_argument(std::string_view message) {
  return {"std/exc.Invalid_argument", std::string(message)};
}

Raise failure(std::string_view message) { return {"std/exc.Failure", std::string(message)}; }

Raise not_found() { return {"std/exc.Not_found", std::nullopt}; }

Raise end_of_file() { return {"std/io.End_of_file", std::nullopt}; }

void raise_invalid_argument(std::string_view message) { throw invalid_argument(message); }

void raise_failure(std::string_view message) { throw failure(message); }

void raise_end_of_file() { throw end_of_file(); }

void raise_break() { throw Raise{kBreakKey, std::nullopt}; }

void raise_system_error(int error) { throw Raise{"std/sys.Sys_error", std::strerror(error)}; }

void raise_system_error(int error, std::string_view file) {
  throw Raise{"std/sys.Sys_error", std::string(file) + ": " + std::strerror(error)};
}

}  // namespace zinc
