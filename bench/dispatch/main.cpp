// The dispatch laboratory's command line; docs/internals/laboratory.md gives the method.
#include <benchmark/benchmark.h>

#include <charconv>
#include <cstdio>
#include <iostream>

#include "bench/dispatch/experiment.hpp"
#include "bench/dispatch/probes.hpp"
#include "bench/dispatch/render.hpp"

namespace bench {
namespace {

constexpr const char* kUsage = R"(Usage: build/bench/dispatch/run [OPTION...] [FILE...]
Times each dispatch strategy, with and without fusion. A FILE is a source or an image, to be run in
place of the standard workloads; it must print its NAME.out, if there is one.

  --schemes       time the schemes of zinc build --via-c instead, on ML and RML sources
  --quick         only two of the standard workloads; for the strategies, in under 30 s
  --standard      the standard workloads as well as the files
  --seconds=N     repeat runs until about N seconds have passed (default 270 for each tree)
  --tree=DIR      measure the zincrun built in this checkout; repeat it to compare several
  --output=DIR    where report.html, headline.svg and results.json go (build/bench/dispatch,
                  or its folder schemes)
  --redraw=FILE   run nothing, and show the results.json of an earlier run
  --publish       also rewrite the chart and the figures in docs/
  --jumps         only count the indirect jumps

Google Benchmark's flags work too. Names are WORKLOAD/STRATEGY/fused, .../unfused and
WORKLOAD/SCHEME/c:
  --benchmark_filter=REGEX  --benchmark_repetitions=N  --benchmark_list_tests
  --benchmark_format=console|json|csv  --benchmark_out=FILE
)";

constexpr int kDefaultSeconds = 270;
constexpr int kQuickSeconds = 22;

struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Options {
  Plan plan;
  std::vector<Path> files;
  Path output;
  Path redraw;
  bool quick = false;
  bool standard = false;
  bool publish = false;
  bool jumps = false;
  std::vector<std::string> library_flags = {"run", "--benchmark_enable_random_interleaving=true"};
};

int positive(const std::string& flag, const std::string& text) {
  int number = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, number).ptr != end || number <= 0) {
    throw UsageError(flag + " needs a positive whole number");
  }
  return number;
}

// Paths become absolute, since the work is done at the root of the checkout.
Options parse(const std::vector<std::string>& words) {
  Options options;
  for (const std::string& word : words) {
    const std::string flag = word.substr(0, word.find('='));
    const std::string value = word.substr(std::min(word.size(), flag.size() + 1));
    const auto path = [&] {
      if (value.empty()) throw UsageError(flag + " needs a path");
      return std::filesystem::absolute(value);
    };
    if (word == "--quick") {
      options.quick = true;
    } else if (word == "--schemes") {
      options.plan.schemes = true;
    } else if (word == "--standard") {
      options.standard = true;
    } else if (word == "--publish") {
      options.publish = true;
    } else if (word == "--jumps") {
      options.jumps = true;
    } else if (flag == "--seconds") {
      options.plan.seconds = positive(flag, value);
    } else if (flag == "--tree") {
      options.plan.trees.push_back(path());
    } else if (flag == "--output") {
      options.output = path();
    } else if (flag == "--redraw") {
      options.redraw = path();
    } else if (flag == "--benchmark_repetitions") {
      options.plan.repetitions = positive(flag, value);
    } else if (flag == "--benchmark_out") {
      options.library_flags.push_back(flag + "=" + path().string());
    } else if (flag.starts_with("--benchmark_")) {
      options.library_flags.push_back(word);
      options.plan.library_report |= flag == "--benchmark_format";
    } else if (word.starts_with('-') || word.empty()) {
      throw UsageError("unknown option " + word);
    } else {
      options.files.push_back(std::filesystem::absolute(word));
    }
  }
  if (options.plan.trees.empty()) options.plan.trees = {"."};
  if (options.plan.schemes && options.plan.trees.size() > 1) {
    throw UsageError("--schemes takes one --tree at most");
  }
  if (options.plan.seconds == 0) {
    options.plan.seconds =
        (options.quick ? kQuickSeconds : kDefaultSeconds) * options.plan.trees.size();
  }
  if (options.output.empty()) {
    options.output = options.plan.schemes ? kWorkFolder / "schemes" : kWorkFolder;
  }
  return options;
}

std::vector<Workload> chosen_workloads(const Options& options) {
  std::vector<Workload> workloads;
  if (options.files.empty() || options.standard) {
    workloads = options.plan.schemes ? scheme_workloads() : standard_workloads();
  }
  if (options.quick) {
    std::erase_if(workloads, [](const Workload& w) {
      return w.name != "strings" && w.name != "lexer" && w.name != "rewriting";
    });
  }
  for (const Path& file : options.files) {
    Workload workload = workload_of_file(file);
    if (options.plan.schemes && !workload.is_source()) {
      throw UsageError("--schemes needs a source, and " + file.string() + " is none");
    }
    while (std::ranges::count(workloads, workload.name, &Workload::name) > 0) workload.name += "'";
    workloads.push_back(workload);
  }
  return workloads;
}

Outcome measure(Options& options) {
  std::vector<char*> words;
  words.reserve(options.library_flags.size());
  for (std::string& flag : options.library_flags) words.push_back(flag.data());
  int count = words.size();
  benchmark::Initialize(&count, words.data());
  if (count > 1) throw UsageError(std::string("unknown option ") + words[1]);
  // No workload may wait for the keyboard.
  if (std::freopen("/dev/null", "r", stdin) == nullptr) throw std::runtime_error("no /dev/null");
  options.plan.workloads = chosen_workloads(options);
  return run_experiment(options.plan);
}

Results read_results(const Path& file) {
  const std::string text = read_file(file);
  try {
    return from_json_text(text);
  } catch (const std::exception& error) {
    throw std::runtime_error(file.string() + " holds no results: " + error.what());
  }
}

void publish(const Results& results) {
  const std::string folder = "docs/internals/";
  write_file(folder + "dispatch.md", with_figures(read_file(folder + "dispatch.md"), results));
  write_file(folder + (results.compares_schemes() ? "schemes.svg" : "dispatch.svg"),
             svg_headline(results));
}

int run(Options options) {
  // This program is build/bench/dispatch/run.
  current_path(canonical(std::filesystem::canonical("/proc/self/exe").parent_path() / "../../.."));
  if (options.jumps) {
    Results results;
    results.handlers = handler_count();
    for (const Path& tree : options.plan.trees) results.builds.push_back(describe_build(tree));
    std::cout << terminal_table(jump_table(results));
    return 0;
  }
  const auto [results, failed] =
      options.redraw.empty() ? measure(options) : Outcome{read_results(options.redraw)};
  std::ostream& out = options.plan.library_report ? std::cerr : std::cout;
  if (!results.rows.empty()) {
    write_file(options.output / "results.json", to_json_text(results));
    write_file(options.output / "report.html", html_page(results));
    write_file(options.output / "headline.svg", svg_headline(results));
    out << terminal_report(results) << "The charts are in "
        << (options.output / "report.html").string() << std::endl;
    if (options.publish && !failed) publish(results);
  } else {
    for (const std::string& note : results.notes) std::cerr << note << '\n';
  }
  return failed ? 1 : 0;
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (std::ranges::count(words, "--help") + std::ranges::count(words, "-h") > 0) {
    std::cout << bench::kUsage;
    return 0;
  }
  return bench::run(bench::parse(words));
} catch (const bench::UsageError& error) {
  std::cerr << argv[0] << ": error: " << error.what() << "; try --help\n";
  return 2;
} catch (const std::exception& error) {
  std::cerr << argv[0] << ": error: " << error.what() << '\n';
  return 1;
}
