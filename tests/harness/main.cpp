// The test program: finds the cases in the tree, and runs the chosen ones
// (docs/internals/testing.md).

#include <sys/resource.h>

#include <iostream>

#include "tests/harness/cases.hpp"
#include "tests/harness/options.hpp"
#include "tests/harness/pool.hpp"
#include "tests/harness/progress.hpp"

namespace zinc::harness {
namespace {

std::vector<Variant> variants(const Path& root, const Options& options) {
  const Path fast = root / "build/bin/zincrun";
  const Path checked = root / "build/checked/zincrun";

  // Each of these takes seconds, so most variants leave them to the long run.
  const Words large_ml = {"*/run/deep_recursion.ml", "*/library/large.ml", "*/streams/long.ml"};
  // Loops of a hundred million steps: too many for the checked runtime. They show that tail calls
  // need no stack, so -O0 and threaded code always run them.
  const std::string long_loops = "*/tail_loops*.rml";
  Words large = {long_loops, "*/deep_recursion.rml"};
  large.insert(large.end(), large_ml.begin(), large_ml.end());
  const auto postponed = [&](const Words& globs) { return options.long_run ? Words{} : globs; };
  // These keep so much alive that verifying it at every allocation would take hours.
  Words crowded = {"*/optimizer/specialise_order.ml", "*/optimizer/unbox_floats.ml",
                   "*/run/trail_undo.rml", "*/parsers/deep_stack/*"};
  crowded.insert(crowded.end(), large.begin(), large.end());
  for (const auto& glob : postponed({"*/parsers/reentrant/*"})) crowded.push_back(glob);
  const Words stress = {"ZINC_GC_STRESS=1"};

  std::vector<Variant> all = {
      {.name = "checked", .runtime = checked, .except = {long_loops}},
      {.name = "stress", .runtime = checked, .environment = stress, .except = crowded},
      {.name = "O0", .runtime = fast, .compiler_flags = {"-O0"}, .except = postponed(large_ml)},
  };
  const auto add_engine = [&](const std::string& name, const Words& flags) {
    all.push_back(
        {.name = name, .runtime = fast, .runtime_flags = flags, .except = postponed(large)});
  };
  // `zinc run` takes native code where it can, so this variant leaves nothing to the long run.
  all.push_back({.name = "threaded", .runtime = fast, .runtime_flags = {"--dispatch=threaded"}});
  add_engine("no-fuse", {"--no-fuse"});
  for (const std::string name : {"switch", "call", "token", "tailcall"}) {
    add_engine(name, {"--dispatch=" + name});
    add_engine(name + "-no-fuse", {"--dispatch=" + name, "--no-fuse"});
  }
#ifdef __x86_64__
  const Words native = {"--dispatch=native"};
  add_engine("native", native);  // `zinc run` interprets the briefest programs
  all.push_back({"native-stress", checked, native, {}, stress, crowded});
  // By default these four share the programs between them.
  size_t share = 0;
  for (const std::string name : {"subroutine", "copy"}) {
    for (const bool fused : {true, false}) {
      add_engine(fused ? name : name + "-no-fuse", {"--dispatch=" + name});
      if (!fused) all.back().runtime_flags.emplace_back("--no-fuse");
      if (options.long_run) continue;
      all.back().stride = 4;
      all.back().first = share++;
    }
  }
#endif
  if (!options.scheme.empty()) {
    Words flags = options.compiler_flags;
    flags.push_back("--via-c=" + options.scheme);
    all.push_back(
        {.name = "via-c", .runtime = options.runtime, .compiler_flags = flags, .through_c = true});
    all.push_back(all.back());
    all.back().name = "via-c-stress";
    all.back().environment = {"CPPFLAGS=-DZINC_GC_STRESS"};
    all.back().except = crowded;
  } else if (!options.runtime.empty() || !options.runtime_flags.empty() ||
             !options.compiler_flags.empty()) {
    all.push_back({"custom", options.runtime.empty() ? fast : absolute(Path(options.runtime)),
                   options.runtime_flags, options.compiler_flags});
  }
  return all;
}

int run(const Options& options) {
  // This program is build/tests/run.
  const Path root = canonical(Path("/proc/self/exe")).parent_path().parent_path().parent_path();
  const Setup setup = {root, variants(root, options), options.update, options.long_run};
  const std::vector<Case> cases = choose(find_cases(setup), options.patterns);
  if (options.list) {
    for (const Case& one : cases) std::cout << one.name << '\n';
    return 0;
  }

  // A program that prints without end must not fill the disk.
  const rlimit file_size = {1 << 30, 1 << 30};
  setrlimit(RLIMIT_FSIZE, &file_size);
  Progress progress(cases.size());
  run_cases(cases, options.jobs, options.time_limit_seconds, progress);
  progress.conclude(options.slowest);
  return progress.all_passed() ? 0 : 1;
}

}  // namespace
}  // namespace zinc::harness

int main(int argc, char** argv) {
  using namespace zinc::harness;
  try {
    const Options options = read_options({argv + 1, argv + argc});
    if (!options.help) return run(options);
    std::cout << kUsage;
    return 0;
  } catch (const std::invalid_argument& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 2;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
  }
}
