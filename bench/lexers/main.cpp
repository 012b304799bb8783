// The lexer benchmarks; docs/performance.md gives the method. Run from the root of the checkout.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "bench/child.hpp"
#include "bench/lexers/inputs.hpp"
#include "bench/measure.hpp"

namespace bench {
namespace {

const std::string folder = "build/bench/lexers/";
constexpr std::size_t input_size = 8 << 20;
constexpr double trial_seconds = 0.1;

// Each is a program that contenders.ninja builds. Its speed is set against the fastest of its
// peers.
struct Contender {
  std::string name;
  std::vector<std::string> peers;

  bool has_every_grammar() const { return name.starts_with("c++") || name.starts_with("re2c"); }
};

const std::vector<std::string> re2c = {"re2c", "re2c-s", "re2c-b", "re2c-g"};

const std::vector<Contender> contenders = {
    {"c++", re2c},
    {"c++-portable", re2c},
    {"re2c", re2c},
    {"re2c-s", re2c},
    {"re2c-b", re2c},
    {"re2c-g", re2c},
    {"flex", re2c},
    {"flex-Cf", re2c},
    {"c++-native", {"re2c-g-native"}},
    {"re2c-g-native", {"re2c-g-native"}},
    {"ocaml", {"ocamllex-ml"}},
    {"ocamllex-ml", {"ocamllex-ml"}},
    {"ocamllex", {"ocamllex-ml"}},
    {"zinc", {"ocamllex-bytecode"}},
    {"ocamllex-bytecode", {"ocamllex-bytecode"}},
};

struct Input {
  std::string name;
  std::string grammar;
  std::size_t size;

  bool has_every_contender() const { return grammar == "c" || grammar == "json"; }
  std::string file() const { return folder + name + ".txt"; }
  std::string benchmark(const std::string& contender) const { return name + "/" + contender; }

  Run lex(const std::string& contender, int rounds) const {
    return run_child({folder + grammar + "/" + contender, file(), std::to_string(rounds)});
  }
};

void save(const std::string& file, const std::string& text) {
  if (!(std::ofstream(file, std::ios::binary) << text << std::flush)) {
    throw std::runtime_error("cannot write " + file);
  }
}

Input make_input(const std::string& name, const std::string& grammar, const std::string& text) {
  Input input{name, grammar, text.size()};
  save(input.file(), text);
  return input;
}

// A run of no rounds shows what starting and reading the file cost, which may be more than a round.
int rounds_for_a_trial(const Input& input, const std::string& name) {
  const double starting = input.lex(name, 0).seconds;
  for (int rounds = 1;; rounds *= 4) {
    const double seconds = input.lex(name, rounds).seconds - starting;
    if (seconds > trial_seconds / 3) return std::ceil(rounds * trial_seconds / seconds);
  }
}

void add_lexing(const Input& input) {
  const std::string expected = input.lex("re2c", 1).output;
  for (const Contender& contender : contenders) {
    if (!contender.has_every_grammar() && !input.has_every_contender()) continue;
    const auto trial = [input, expected, name = contender.name, rounds = 0]() mutable {
      if (rounds == 0) rounds = rounds_for_a_trial(input, name);
      const Run run = input.lex(name, rounds);
      if (run.output != expected) {
        throw std::runtime_error("tokens and their sum are " + run.output + "not " + expected);
      }
      return (run.seconds - input.lex(name, 0).seconds) / rounds;
    };
    add_trial(input.benchmark(contender.name), trial, input.size);
  }
}

void add_keywords() {
  const std::string stem = folder + "keywords";
  save(stem + "_ml.mll", keyword_specification(5000, false));
  save(stem + "_cpp.mll", keyword_specification(5000, true));
  const auto add = [&](const std::string& target, const std::string& spec, const std::string& out,
                       const std::string& compiler) {
    const Command generate = {"build/bin/zinc", "lex", spec, "--target", target, "-o", out};
    const Command compile = {"sh", "-c", compiler + " " + out};
    add_trial("keywords/generate/" + target, [=] { return run_child(generate).seconds; });
    const auto both = [=] {
      run_child(generate);
      return run_child(compile).seconds;
    };
    add_trial("keywords/compile/" + target, both, 0, 1);
  };
  add("c++", stem + "_cpp.mll", stem + ".hpp",
      "${CXX:-g++} -std=c++17 -O2 -o " + stem + ".o -c -x c++");
  add("ocaml", stem + "_ml.mll", stem + "_ocaml.ml", "ocamlopt -c");
  add("zinc", stem + "_ml.mll", stem + "_zinc.ml", "build/bin/zinc compile");
  const Command peer = {"ocamllex", "-q", "-ml", stem + "_ml.mll", "-o", stem + "_ocamllex.ml"};
  add_trial(
      "keywords/generate/ocamllex-ml", [=] { return run_child(peer).seconds; }, 0, 1);
}

std::optional<double> fastest(const Results& results, const Input& input,
                              const std::vector<std::string>& names) {
  std::optional<double> best;
  for (const std::string& name : names) {
    const auto found = results.seconds.find(input.benchmark(name));
    if (found == results.seconds.end()) return std::nullopt;
    best = std::min(found->second, best.value_or(found->second));
  }
  return best;
}

// On standard error, which leaves standard output to Google Benchmark's formats.
void print_summary(const Results& results, const std::vector<Input>& inputs) {
  std::fprintf(stderr, "\nMB/s, and speed relative to the peer (medians; geometric mean)\n");
  std::fprintf(stderr, "%-18s", "");
  for (const Input& input : inputs) std::fprintf(stderr, "%16s", input.name.c_str());
  std::fprintf(stderr, "  mean  peer\n");
  for (const auto& [name, peers] : contenders) {
    std::fprintf(stderr, "%-18s", name.c_str());
    double product = 1;
    int count = 0;
    for (const Input& input : inputs) {
      const auto own = fastest(results, input, {name});
      const auto peer = fastest(results, input, peers);
      if (own && peer) {
        std::fprintf(stderr, "%10.0f %5.2f", input.size / *own / 1e6, *peer / *own);
        product *= *peer / *own;
        ++count;
      } else if (own) {
        std::fprintf(stderr, "%10.0f %5s", input.size / *own / 1e6, "-");
      } else {
        std::fprintf(stderr, "%16s", "-");
      }
    }
    if (count > 0) {
      std::fprintf(stderr, "%6.2f", std::pow(product, 1.0 / count));
    } else {
      std::fprintf(stderr, "%6s", "-");
    }
    std::fprintf(stderr, "  %s\n", peers == re2c ? "the fastest re2c" : peers[0].c_str());
  }
  for (const auto& [name, seconds] : results.seconds) {
    if (name.starts_with("keywords/"))
      std::fprintf(stderr, "%-32s%6.2f s\n", name.c_str(), seconds);
  }
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  using namespace bench;
  const std::vector<Input> inputs = {
      make_input("c-headers", "c", c_headers(input_size)),
      make_input("json-indented", "json", json_records(input_size, true)),
      make_input("json-compact", "json", json_records(input_size, false)),
      make_input("python", "python", python_modules(input_size)),
      make_input("sql", "sql", sql_script(input_size)),
      make_input("log", "log", server_log(input_size)),
  };
  for (const Input& input : inputs) add_lexing(input);
  add_keywords();
  const Results results = run_trials(argc, argv);
  if (!results.seconds.empty()) print_summary(results, inputs);
  return results.failed ? EXIT_FAILURE : EXIT_SUCCESS;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s: %s\n", argv[0], error.what());
  return EXIT_FAILURE;
}
