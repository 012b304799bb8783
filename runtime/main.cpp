// zincrun: the command line. A self-contained executable is this program with an image attached;
// all its arguments then belong to the image.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <system_error>
#include <utility>

#include "runtime/brevity.hpp"
#include "runtime/engine/interpreter.hpp"
#include "runtime/executable.hpp"
#include "runtime/malloc_pages.hpp"
#include "runtime/native/native.hpp"
#include "runtime/primitives/dispatch_choice.hpp"
#include "runtime/profile/profile.hpp"
#include "runtime/report/backtrace.hpp"
#include "runtime/report/ending.hpp"
#include "runtime/via_c/via_c.hpp"

namespace zinc {
namespace {

using report::kFailed;
using report::kRefused;

constexpr std::string_view kNative = "native";
constexpr size_t kLargeImageBytes = size_t{256} << 10;

constexpr const char* kUsage = R"(Usage: zincrun [OPTION...] EXE [ARG...]
Runs a bytecode image or a self-contained executable.

  --dispatch=NAME  how to get from one instruction to the next (default: $ZINC_DISPATCH)
  --no-fuse        run each base instruction on its own
  --profile        count instructions, calls and simulated mispredictions, on standard error
  --times          sample the time that each instruction takes; report on standard error
  --gc-stats       report collections, words and pauses on standard error
  --load-stats     translate every function, print the size and time, and run nothing
  --perf-map       with --dispatch=native, name the code for perf in /tmp/perf-PID.map
  --help           show this text
  --version        show the version of the image format
)";

struct Settings {
  engine::Options engine;
  std::string dispatch;
  bool profile = false;
  bool times = false;
  bool sampled = false;
  bool gc_stats = false;
  bool load_stats = false;
  bool perf_map = false;
  bool is_executable = false;  // self-contained, as zinc is; or else zincrun
  bool is_successor = false;   // of another program in this process
};

// Ends the process, after the message if there is one.
struct Exit {
  int status;
  std::string message;
};

std::vector<std::string> dispatch_names() {
  std::vector<std::string> names;
  for (const engine::Strategy* strategy : engine::strategies()) names.emplace_back(strategy->name);
  names.emplace_back(kNative);
  return names;
}

// The default comes first.
std::string strategy_names() {
  std::string names;
  for (const std::string& name : dispatch_names()) names += (names.empty() ? "" : ", ") + name;
  return names;
}

const engine::Strategy* find_strategy(std::string_view name) {
  for (const engine::Strategy* strategy : engine::strategies()) {
    if (strategy->name == name) return strategy;
  }
  throw Exit{kFailed, "zincrun: error: no dispatch strategy is called \"" + std::string(name) +
                          "\"; choose from: " + strategy_names()};
}

std::string_view environment(const char* name) {
  const char* setting = std::getenv(name);
  return setting == nullptr ? "" : setting;
}

// Removes zincrun's name and options from the front of the arguments.
void parse_options(std::vector<std::string>& arguments, Settings& settings) {
  auto word = arguments.begin() + (arguments.empty() ? 0 : 1);
  for (; word != arguments.end() && word->starts_with("-"); ++word) {
    if (*word == "--") {
      ++word;
      break;
    }
    if (word->starts_with("--dispatch=")) {
      settings.dispatch = word->substr(word->find('=') + 1);
    } else if (*word == "--no-fuse") {
      settings.engine.fuse = false;
    } else if (*word == "--profile") {
      settings.profile = true;
    } else if (*word == "--times") {
      settings.times = true;
    } else if (*word == "--gc-stats") {
      settings.gc_stats = true;
    } else if (*word == "--load-stats") {
      settings.load_stats = true;
    } else if (*word == "--perf-map") {
      settings.perf_map = true;
    } else if (*word == "--help") {
      std::printf("%s\nStrategies, the default first: %s\n", kUsage, strategy_names().c_str());
      throw Exit{0, ""};
    } else if (*word == "--version") {
      std::printf("zincrun, image format %u\n", bytecode::kFormatVersion);
      throw Exit{0, ""};
    } else {
      throw Exit{kFailed, "zincrun: error: unknown option " + *word + "; try zincrun --help"};
    }
  }
  arguments.erase(arguments.begin(), word);
  if (arguments.empty()) throw Exit{kFailed, "zincrun: error: no program; try zincrun --help"};
}

// A program that can start over decides for itself when native code is worth the wait.
bool can_start_over(const bytecode::Image& image) {
  return std::ranges::any_of(image.primitives,
                             [](const auto& primitive) { return primitive.name == "start_over"; });
}

// Unless the user has chosen, an executable runs on native code if it can
// (docs/internals/native.md).
std::unique_ptr<engine::Machine> make_machine(const Settings& settings,
                                              const bytecode::Image& image,
                                              const std::vector<std::string>& arguments) {
  if (via_c::make_machine != nullptr && settings.is_executable && !settings.is_successor) {
    if (settings.sampled)
      throw Exit{kFailed, "zincrun: error: a program that was built with --via-c has no profiler"};
    return via_c::make_machine(arguments);
  }
  DispatchChoice& choice = dispatch_choice();
  const bool is_free = settings.is_executable && settings.dispatch.empty() && native::is_built_in();
  const bool second_run = std::exchange(choice.starts_over, false);
  choice.may_start_over = is_free && !second_run && !settings.is_successor && !settings.sampled &&
                          can_start_over(image);
  const native::Options options{settings.engine.stress, settings.perf_map, settings.sampled};
  if (settings.dispatch == kNative) return native::make_machine(options, arguments);
  if (is_free && !choice.may_start_over && !is_brief(image)) {
    try {
      return native::make_machine(options, arguments);
    } catch (const Unavailable&) {     // NOLINT(*-empty-catch): threaded code will do
    } catch (const std::bad_alloc&) {  // NOLINT(*-empty-catch): it needs a little less
    }
  }
  return std::make_unique<engine::Interpreter>(settings.engine, arguments);
}

const engine::Strategy* required_profiler(const engine::Strategy* strategy) {
  if (strategy != nullptr) return strategy;
  throw Exit{kFailed, "zincrun: error: this zincrun was built without the profiler"};
}

void choose_engine(Settings& settings) {
  if (settings.profile && settings.times)
    throw Exit{kFailed, "zincrun: error: --profile would distort --times; give one at a time"};
  if (settings.dispatch == kNative) {
    if (settings.profile || settings.times)
      throw Exit{kFailed, "zincrun: error: native code has no dispatches to count; use --perf-map"};
    return;
  }
  if (settings.perf_map) throw Exit{kFailed, "zincrun: error: --perf-map needs --dispatch=native"};
  if (!settings.dispatch.empty()) settings.engine.strategy = find_strategy(settings.dispatch);
  if (settings.profile) settings.engine.strategy = required_profiler(engine::profiler());
  if (settings.times) settings.engine.strategy = required_profiler(profile::timed_strategy());
}

// The variable is for one program, and not for those that it starts.
Settings with_sampling_if_asked(Settings settings) {
  if (environment("ZINC_PROFILE") != "1" || settings.profile || settings.times) return settings;
  unsetenv("ZINC_PROFILE");
  settings.sampled = true;
  settings.engine.strategy = required_profiler(profile::sampled_strategy());
  return settings;
}

int run_plain(engine::Machine& machine, Value entry) {
  const std::optional<Value> uncaught = machine.run(entry);
  return dispatch_choice().starts_over ? 0 : report::finish(machine, uncaught);
}

// The profile comes last, after any backtrace.
int run_sampled(engine::Machine& machine, Value entry, const Settings& settings) {
  std::optional<Value> uncaught;
  const auto measure = settings.times ? profile::time_instructions : profile::measure;
  const std::string listing = measure([&] { uncaught = machine.run(entry); });
  const int status = report::finish(machine, uncaught);
  std::fputs(listing.c_str(), stderr);
  return status;
}

bytecode::Image verified_image(std::string_view bytes) {
  bytecode::Image image = bytecode::decode(bytes);
  bytecode::verify(image);
  return image;
}

// Lets the program add images to itself.
void serve_loading(engine::Machine& machine, int64_t globals) {
  Runtime& runtime = machine.runtime();
  runtime.global_count = globals;
  runtime.load_image = [&machine, &runtime](std::string_view bytes) {
    bytecode::Image image = verified_image(bytes);
    runtime.global_count = std::max(runtime.global_count, image.globals);
    image.is_added = true;
    return machine.load(std::move(image));
  };
  runtime.kept_backtrace = [&machine](Value exception) {
    return report::kept_backtrace(machine, exception);
  };
}

// An image in the executable itself is as trusted as the rest of it, and need not delay the start.
bytecode::Image open_image(std::string_view bytes, const Settings& settings) {
  return settings.is_executable ? bytecode::read_in_place(bytes) : verified_image(bytes);
}

// The system takes back the last machine's memory more quickly than its destructor gives it. The
// checked runtime runs the destructor, so that the sanitizers can find real leaks.
void abandon(std::unique_ptr<engine::Machine> machine) {
  if (!kChecked) static_cast<void>(machine.release());  // NOLINT(*-unused-return-value)
}

void show_moved_handlers(const engine::Strategy& strategy) {
  if (strategy.moved_handlers == nullptr) return;
  const std::vector<bool> moved = strategy.moved_handlers();
  std::printf("handlers moved: %td of %zu\n", std::ranges::count(moved, true), moved.size());
}

// Leaves in `next` the program that is to follow, if there is one.
int run(std::string_view bytes, const std::vector<std::string>& arguments, const Settings& chosen,
        std::optional<NextProgram>& next) {
  const Settings settings = dispatch_choice().starts_over ? chosen : with_sampling_if_asked(chosen);
  using Clock = std::chrono::steady_clock;
  const auto opened = Clock::now();
  const bool is_surely_native = settings.dispatch == kNative || dispatch_choice().starts_over;
  if (is_surely_native && bytes.size() >= kLargeImageBytes) prefer_large_pages_for_malloc();
  bytecode::Image image = open_image(bytes, settings);
  const auto reading = Clock::now() - opened;
  std::unique_ptr<engine::Machine> owner = make_machine(settings, image, arguments);
  engine::Machine& machine = *owner;
  const auto start = Clock::now() - reading;
  serve_loading(machine, image.globals);
  const Value entry = machine.load(std::move(image));
  if (settings.load_stats) {
    const size_t bytes = machine.translate_all();
    const std::chrono::duration<double, std::micro> time = Clock::now() - start;
    std::printf("code bytes: %zu\nload microseconds: %.0f\n", bytes, time.count());
    show_moved_handlers(*settings.engine.strategy);
    return 0;
  }
  try {
    const int status = settings.sampled || settings.times ? run_sampled(machine, entry, settings)
                                                          : run_plain(machine, entry);
    if (dispatch_choice().starts_over) return 0;
    if (settings.profile) std::fputs(settings.engine.strategy->report().c_str(), stderr);
    if (settings.gc_stats) report::show_collections(machine.runtime().heap.stats());
    next = std::move(machine.runtime().next_program);
    if (!next) abandon(std::move(owner));
    return status;
  } catch (const CheckFailure& failure) {
    return report::finish(machine, failure);
  } catch (...) {
    flush_channels(machine.runtime());
    throw;
  }
}

int run_command(std::vector<std::string> arguments) {
  Settings settings{.engine = {.stress = kChecked && environment("ZINC_GC_STRESS") == "1"},
                    .dispatch = std::string(kChecked ? "" : environment("ZINC_DISPATCH"))};
  std::string name = arguments.empty() ? "zincrun" : arguments[0];
  try {
    const std::optional<std::string_view> own = own_image();
    if (!own) parse_options(arguments, settings);
    settings.is_executable = own.has_value();
    choose_engine(settings);
    dispatch_choice().names = dispatch_names;
    std::optional<NextProgram> next;
    int status = own ? run(*own, arguments, settings, next)
                     : run(read_image(name = arguments[0]), arguments, settings, next);
    if (own && dispatch_choice().starts_over) status = run(*own, arguments, settings, next);
    while (next) {
      const NextProgram program = *std::exchange(next, std::nullopt);
      settings.is_successor = true;
      dispatch_choice().carried_over = 0;
      if (!dispatch_choice().next.empty()) {
        settings.dispatch = std::exchange(dispatch_choice().next, "");
        choose_engine(settings);
      }
      status = run(program.image, program.arguments, settings, next);
    }
    return status;
  } catch (const bytecode::BadImage& problem) {
    throw Exit{kRefused, name + ": error: " + problem.what()};
  } catch (const Unavailable& problem) {
    const std::string engine(settings.dispatch.empty() ? kNative : settings.dispatch);
    throw Exit{kRefused, "zincrun: error: cannot use --dispatch=" + engine + ": " + problem.what()};
  } catch (const std::system_error& problem) {
    throw Exit{kRefused, name + ": error: " + problem.what()};
  } catch (const std::bad_alloc&) {
    throw Exit{kFailed, "Fatal error: out of memory."};
  }
}

}  // namespace
}  // namespace zinc

int main(int argc, char** argv) {
  using zinc::report::complain;
  int status = 0;
  try {
    status = zinc::run_command({argv, argv + argc});
  } catch (const zinc::Exit& exit) {
    if (!exit.message.empty()) complain(exit.message);
    status = exit.status;
  }
  if (std::fflush(stdout) == 0) return status;
  complain(std::string("zincrun: error: cannot write standard output: ") + std::strerror(errno));
  return zinc::kRefused;
}
