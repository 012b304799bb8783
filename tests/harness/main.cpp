// The test program: the unit tests, and a Catch2 test for each case in the tree (docs/testing.md).

#define CATCH_CONFIG_RUNNER
#include <sys/resource.h>

#include <catch2/catch.hpp>
#include <optional>

#include "tests/harness/cases.hpp"
#include "tests/harness/pool.hpp"

namespace zinc::harness {
namespace {

struct Options {
  bool update = false;
  unsigned jobs = std::thread::hardware_concurrency();
  int time_limit_seconds = 180;
  std::string runtime;
  Words runtime_flags;
  Words compiler_flags;
};

Catch::clara::Parser flags_for(Options& options) {
  using Catch::clara::Opt;
  return Opt(options.update)["--update"]("rewrite the expected files that differ") |
         Opt(options.jobs, "n")["--jobs"]("cases to run at once") |
         Opt(options.time_limit_seconds, "seconds")["--time-limit"]("for each command") |
         Opt(options.runtime, "file")["--runtime"]("the zincrun of the [custom] variant") |
         Opt(options.runtime_flags, "flag")["--runtime-flag"]("its flag, without the dashes") |
         Opt(options.compiler_flags, "flag")["--compiler-flag"]("its compiler's flag, likewise");
}

// Catch2's parser takes no argument that begins with a dash.
Words with_dashes(Words flags) {
  for (std::string& flag : flags) flag.insert(0, flag.size() <= 2 ? "-" : "--");
  return flags;
}

std::vector<Variant> variants(const Path& root, const Options& options) {
  const Path fast = root / "build/bin/zincrun";
  const Path checked = root / "build/checked/zincrun";
  std::vector<Variant> all = {
      {.name = "checked", .runtime = checked},
      {.name = "O0", .runtime = fast, .compiler_flags = {"-O0"}},
      {.name = "no-fuse", .runtime = fast, .runtime_flags = {"--no-fuse"}},
      {.name = "stress",
       .runtime = checked,
       .environment = {"ZINC_GC_STRESS=1"},
       // These keep so much alive that verifying it at every allocation would take hours.
       .only = {"!(*/run/deep_recursion.ml|*/library/large.ml|*/streams/long.ml|"
                "*/optimizer/specialise_order.ml|*/optimizer/unbox_floats.ml)"}},
  };
  for (const std::string name : {"switch", "call", "token", "tailcall"}) {
    const std::string flag = "--dispatch=" + name;
    all.push_back({.name = name, .runtime = fast, .runtime_flags = {flag}});
    all.push_back(
        {.name = name + "-no-fuse", .runtime = fast, .runtime_flags = {flag, "--no-fuse"}});
  }
#ifdef __x86_64__
  all.push_back({.name = "native", .runtime = fast, .runtime_flags = {"--dispatch=native"}});
  Variant stressed = *std::ranges::find(all, "stress", &Variant::name);
  stressed.name = "native-stress";
  stressed.runtime_flags = {"--dispatch=native"};
  all.push_back(stressed);
#endif
  if (!options.runtime.empty() || !options.runtime_flags.empty() ||
      !options.compiler_flags.empty()) {
    all.push_back({"custom", options.runtime.empty() ? fast : absolute(Path(options.runtime)),
                   with_dashes(options.runtime_flags), with_dashes(options.compiler_flags)});
  }
  return all;
}

std::optional<Pool> pool;
Catch::Counts totals;

void collect_verdict() {
  const std::string failure = pool->failure(Catch::getResultCapture().getCurrentTestName());
  if (!failure.empty()) FAIL(failure);
  SUCCEED();
}

struct Counter : Catch::TestEventListenerBase {
  using TestEventListenerBase::TestEventListenerBase;
  void testRunEnded(const Catch::TestRunStats& stats) override { totals = stats.totals.testCases; }
};
CATCH_REGISTER_LISTENER(Counter)

std::vector<Case> chosen(std::vector<Case> cases, const Catch::Config& config) {
  std::set<std::string> names;
  for (const auto& test : filterTests(getAllTestCasesSorted(config), config.testSpec(), config)) {
    names.insert(test.name);
  }
  std::erase_if(cases, [&](const Case& one) { return !names.contains(one.name); });
  return cases;
}

int run(int argc, char** argv) {
  Catch::Session session;
  Options options;
  session.cli(session.cli() | flags_for(options));
  if (session.applyCommandLine(argc, argv) != 0) return 2;

  // This program is build/tests/run.
  const Path root = canonical(Path("/proc/self/exe")).parent_path().parent_path().parent_path();
  const Setup setup = {root, variants(root, options), options.update};
  const std::vector<Case> cases = find_cases(setup);
  for (const Case& one : cases) {
    REGISTER_TEST_CASE(collect_verdict, one.name, "[" + one.tag + "]");
  }

  const Catch::ConfigData& asked = session.configData();
  if (asked.showHelp || asked.listTests || asked.listTestNamesOnly || asked.listTags) {
    return session.run() < 0 ? 1 : 0;
  }
  // A program that prints without end must not fill the disk.
  const rlimit file_size = {1 << 30, 1 << 30};
  setrlimit(RLIMIT_FSIZE, &file_size);
  pool.emplace(chosen(cases, session.config()), std::max(options.jobs, 1U),
               options.time_limit_seconds);
  const int status = session.run();
  pool.reset();
  std::cout << totals.passed << " passed, " << totals.failed << " failed\n";
  return status == 0 && totals.passed > 0 ? 0 : 1;
}

}  // namespace
}  // namespace zinc::harness

int main(int argc, char** argv) {
  try {
    return zinc::harness::run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
