// zincrun: the command line, and what is said when a program ends badly. A self-contained
// executable is this program with an image attached; all its arguments then belong to the image.
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "runtime/engine/machine.hpp"
#include "runtime/executable.hpp"

namespace zinc {
namespace {

constexpr int kRefused = 1;
constexpr int kFailed = 2;
constexpr int kCheckFailed = 3;

constexpr const char* kUsage = R"(Usage: zincrun [OPTION...] EXE [ARG...]
Runs a bytecode image or a self-contained executable.

  --dispatch=NAME  how to get from one instruction to the next (default: $ZINC_DISPATCH)
  --no-fuse        run each base instruction on its own
  --help           show this text
  --version        show the version of the image format
)";

// Ends the process, after the message if there is one.
struct Exit {
  int status;
  std::string message;
};

void complain(const std::string& message) { std::fprintf(stderr, "%s\n", message.c_str()); }

const engine::Strategy* find_strategy(std::string_view name) {
  std::string known;
  for (const engine::Strategy* strategy : engine::strategies()) {
    if (strategy->name == name) return strategy;
    known += (known.empty() ? "" : ", ") + std::string(strategy->name);
  }
  throw Exit{kFailed, "zincrun: error: no dispatch strategy is called \"" + std::string(name) +
                          "\"; choose from: " + known};
}

std::string_view environment(const char* name) {
  const char* setting = std::getenv(name);
  return setting == nullptr ? "" : setting;
}

// Removes zincrun's name and options from the front of the arguments.
void parse_options(std::vector<std::string>& arguments, engine::Options& options,
                   std::string& dispatch) {
  auto word = arguments.begin() + (arguments.empty() ? 0 : 1);
  for (; word != arguments.end() && word->starts_with("-"); ++word) {
    if (*word == "--") {
      ++word;
      break;
    }
    if (word->starts_with("--dispatch=")) {
      dispatch = word->substr(word->find('=') + 1);
    } else if (*word == "--no-fuse") {
      options.fuse = false;
    } else if (*word == "--help") {
      std::fputs(kUsage, stdout);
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

std::vector<std::string> active_calls(const engine::Machine& machine) {
  return machine.active_functions(30);
}

void show_calls(const std::vector<std::string>& calls) {
  for (const std::string& name : calls) complain("  in " + name);
}

// However they end, they change neither the status nor the report of the program's own ending.
void run_last_words(engine::Machine& machine) {
  Runtime& runtime = machine.runtime();
  if (runtime.last_words->is_int()) return;
  runtime.exit_status.reset();
  machine.run(*runtime.last_words);
}

// Output is flushed first, on every way out, so that it precedes any message.
int finish(engine::Machine& machine, std::optional<Value> uncaught) {
  Runtime& runtime = machine.runtime();
  int status = runtime.exit_status.value_or(0);
  const std::string report = uncaught ? describe_exception(runtime.statics, *uncaught) : "";
  const std::vector<std::string> calls =
      kChecked && uncaught ? active_calls(machine) : std::vector<std::string>();
  run_last_words(machine);
  if (const std::optional<std::string> loss = flush_channels(runtime)) {
    complain("Fatal error: output was lost: " + *loss);
    runtime.next_program.reset();
    if (status == 0) status = kFailed;
  }
  if (!uncaught) return status;
  complain("Uncaught exception: " + report);
  show_calls(calls);
  return kFailed;
}

// Leaves in `program` the one that is to follow, if there is one.
int run(std::optional<NextProgram>& program, const engine::Options& options) {
  engine::Machine machine(options, program->arguments);
  const Value entry = machine.load(bytecode::decode(program->image));
  program.reset();
  try {
    const int status = finish(machine, machine.run(entry));
    program = std::move(machine.runtime().next_program);
    return status;
  } catch (const CheckFailure& failure) {
    flush_channels(machine.runtime());
    complain(std::string("Failed check: ") + failure.what);
    show_calls(active_calls(machine));
    return kCheckFailed;
  } catch (const std::bad_alloc&) {
    flush_channels(machine.runtime());
    throw;
  }
}

int run_command(std::vector<std::string> arguments) {
  engine::Options options{.stress = kChecked && environment("ZINC_GC_STRESS") == "1"};
  std::string dispatch(kChecked ? "" : environment("ZINC_DISPATCH"));
  std::string name = arguments.empty() ? "zincrun" : arguments[0];
  try {
    std::optional<std::string> image = own_image();
    if (!image) parse_options(arguments, options, dispatch);
    if (!dispatch.empty()) options.strategy = find_strategy(dispatch);
    if (!image) image = read_image(name = arguments[0]);
    std::optional<NextProgram> program = NextProgram{std::move(*image), std::move(arguments)};
    int status = 0;
    while (program) status = run(program, options);
    return status;
  } catch (const bytecode::BadImage& problem) {
    throw Exit{kRefused, name + ": error: " + problem.what()};
  } catch (const std::system_error& problem) {
    throw Exit{kRefused, name + ": error: " + problem.what()};
  } catch (const std::bad_alloc&) {
    throw Exit{kFailed, "Fatal error: out of memory."};
  }
}

}  // namespace
}  // namespace zinc

int main(int argc, char** argv) {
  try {
    return zinc::run_command({argv, argv + argc});
  } catch (const zinc::Exit& exit) {
    if (!exit.message.empty()) zinc::complain(exit.message);
    return exit.status;
  }
}
