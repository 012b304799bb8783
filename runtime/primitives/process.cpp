// The running program: its arguments and environment, its collector, and its end.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>
#include <ctime>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/dispatch_choice.hpp"
#include "runtime/primitives/supervision.hpp"

namespace zinc {
namespace {

bool holds_zero(Value string) { return string.text().find('\0') != std::string_view::npos; }

Value command_line(Runtime& runtime, Unit /*unit*/) {
  Heap& heap = runtime.heap;
  if (runtime.arguments.empty()) return runtime.empty_vector;
  const Root words(heap, heap.block(0, runtime.arguments.size()));
  for (size_t i = 0; i < runtime.arguments.size(); ++i) {
    const Value word = heap.string(runtime.arguments[i]);
    heap.store(words->field(i), word);
  }
  return *words;
}

OrRaise<std::string_view> environment_variable(Value name) {
  const char* found = holds_zero(name) ? nullptr : std::getenv(name.bytes().data());
  if (found == nullptr) return not_found();
  return std::string_view(found);
}

int64_t system_command(Value command) {
  if (holds_zero(command)) raise_system_error(EINVAL, command.text());
  const int status = std::system(command.bytes().data());  // NOLINT(cert-env33-c): as asked
  if (status == -1) raise_system_error(errno, command.text());
  return status;
}

double processor_time(Unit /*unit*/) { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

bool is_terminal(int64_t descriptor) {
  return descriptor >= 0 && descriptor <= INT_MAX && ::isatty(static_cast<int>(descriptor)) == 1;
}

void catch_break(Runtime& runtime, bool wanted) {
  if (runtime.catch_break && !is_supervised()) runtime.catch_break(wanted);
}

Value exit_program(Runtime& runtime, int64_t status) {
  runtime.exit_status = static_cast<uint8_t>(status);
  return Value::none();
}

void set_last_words(Runtime& runtime, const Root& closure) { runtime.last_words.set(*closure); }

Value run_image(Runtime& runtime, const Root& image, const Root& arguments) {
  NextProgram next{std::string(image->text()), {}};
  for (const Value word : arguments->fields()) next.arguments.emplace_back(word.text());
  runtime.next_program = std::move(next);
  return exit_program(runtime, 0);
}

Value dispatch_names(Runtime& runtime, Unit /*unit*/) {
  const auto names = dispatch_choice().names;
  return make_string_list(runtime.heap, names == nullptr ? std::vector<std::string>() : names());
}

void choose_dispatch(Value name) { dispatch_choice().next = name.text(); }

// For the image or the executable that takes this program's place. Its runtime unsets the variable.
void profile_next_program(Unit /*unit*/) { ::setenv("ZINC_PROFILE", "1", 1); }

Value start_over(Runtime& runtime, int64_t carried) {
  DispatchChoice& choice = dispatch_choice();
  if (!choice.may_start_over) return Value::unit();
  choice.starts_over = true;
  choice.carried_over = carried;
  return exit_program(runtime, 0);
}

int64_t carried_over(Unit /*unit*/) { return dispatch_choice().carried_over; }

std::string exception_text(Runtime& runtime, const Root& exception) {
  return describe_exception(runtime.statics, *exception);
}

// A line to follow that text, or "".
std::string_view exception_note(Runtime& runtime, const Root& exception) {
  const bool full_stack = *exception == runtime.out_of_memory && runtime.came_from_full_stack &&
                          runtime.came_from_full_stack(*exception);
  return full_stack ? kFullStackNote : "";
}

void collect_minor(Runtime& runtime, Unit /*unit*/) { runtime.heap.collect_minor(); }

void collect_major(Runtime& runtime, Unit /*unit*/) { runtime.heap.collect_major(); }

// In the order of `counters` in the library's gc.ml. New figures go at the end.
Value heap_counters(Runtime& runtime, Unit /*unit*/) {
  const HeapStats stats = runtime.heap.stats();
  return make_integer_block(runtime.heap, stats.minor_words, stats.promoted_words,
                            stats.major_words, stats.minor.count, stats.major.count,
                            stats.heap_words, stats.used_words);
}

// These two give and take the library's gc.control.
Value heap_settings(Runtime& runtime, Unit /*unit*/) {
  const auto [nursery_words, least_growth, overhead, verbose] = runtime.heap.settings();
  return make_integer_block(runtime.heap, nursery_words, least_growth, overhead, verbose);
}

void set_heap_settings(Runtime& runtime, const Root& control) {
  const auto figure = [&](size_t field) {
    return static_cast<size_t>(std::max<int64_t>(control->field(field).as_int(), 0));
  };
  runtime.heap.configure({figure(0), figure(1), figure(2), figure(3) != 0});
}

}  // namespace

DispatchChoice& dispatch_choice() {
  static DispatchChoice choice;
  return choice;
}

std::span<const Primitive> process_primitives() {
  static constexpr std::array kTable{
      primitive<command_line>("command_line"),
      primitive<environment_variable>("getenv"),
      primitive<system_command>("system_command"),
      primitive<processor_time>("processor_time"),
      primitive<is_terminal>("is_terminal"),
      primitive<catch_break>("catch_break"),
      primitive<exit_program>("exit"),
      primitive<set_last_words>("set_last_words"),
      primitive<run_image>("run_image"),
      primitive<dispatch_names>("dispatch_names"),
      primitive<choose_dispatch>("choose_dispatch"),
      primitive<profile_next_program>("profile_next_program"),
      primitive<start_over>("start_over"),
      primitive<carried_over>("carried_over"),
      primitive<exception_text>("describe_exception"),
      primitive<exception_note>("exception_note"),
      primitive<collect_minor>("collect_minor"),
      primitive<collect_major>("collect_major"),
      primitive<heap_counters>("heap_counters"),
      primitive<heap_settings>("heap_settings"),
      primitive<set_heap_settings>("set_heap_settings"),
  };
  return kTable;
}

}  // namespace zinc
