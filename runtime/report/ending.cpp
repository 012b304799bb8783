#include "runtime/report/ending.hpp"

#include <cinttypes>
#include <cstdio>

#include "runtime/report/backtrace.hpp"

namespace zinc::report {
namespace {

// However they end, they change neither the status nor the report of the program's own ending.
void run_last_words(engine::Machine& machine) {
  Runtime& runtime = machine.runtime();
  if (runtime.last_words->is_int()) return;
  runtime.exit_status.reset();
  machine.run(*runtime.last_words);
}

}  // namespace

void complain(const std::string& message) { std::fprintf(stderr, "%s\n", message.c_str()); }

int finish(engine::Machine& machine, std::optional<Value> uncaught) {
  Runtime& runtime = machine.runtime();
  int status = runtime.exit_status.value_or(0);
  const std::string exception = uncaught ? describe_exception(runtime.statics, *uncaught) : "";
  const std::string calls = uncaught ? backtrace(machine) : "";
  const bool full_stack = uncaught == runtime.out_of_memory && machine.stack_ran_out();
  run_last_words(machine);
  if (const std::optional<std::string> loss = flush_channels(runtime)) {
    report_loss("output", *loss);
    runtime.next_program.reset();
    if (status == 0) status = kFailed;
  }
  if (!uncaught) return status;
  report_uncaught(exception);
  if (full_stack) complain(std::string(kFullStackNote));
  std::fputs(calls.c_str(), stderr);
  return kFailed;
}

int finish(engine::Machine& machine, const CheckFailure& failure) {
  flush_channels(machine.runtime());
  complain(std::string("Failed check: ") + failure.what);
  std::fputs(backtrace(machine).c_str(), stderr);
  return kCheckFailed;
}

void show_collections(const HeapStats& stats) {
  const auto milliseconds = [](std::chrono::duration<double, std::milli> time) {
    return time.count();
  };
  for (const auto& [name, pauses] : {std::pair{"minor", stats.minor}, {"major", stats.major}}) {
    std::fprintf(stderr, "%s collections: %" PRIu64 ", %.3f ms in all, longest %.3f ms\n", name,
                 pauses.count, milliseconds(pauses.total), milliseconds(pauses.longest));
  }
  complain("words allocated in the nursery: " + std::to_string(stats.minor_words));
  complain("words promoted: " + std::to_string(stats.promoted_words));
  complain("words allocated old: " + std::to_string(stats.major_words - stats.promoted_words));
  complain("most words in the old generation: " + std::to_string(stats.peak_words));
}

}  // namespace zinc::report
