#include "tests/harness/cases.hpp"

#include <fnmatch.h>

#include <algorithm>
#include <string_view>

#include "tests/harness/checks.hpp"

namespace zinc::harness {
namespace {

constexpr const char* kLongTag = "long";

struct Suite {
  const char* tag;
  const char* folder;
  Words suffixes;
  Check check;
  bool under_variants = false;
  Words except = {};  // subfolders that are not part of it
};

// The slowest come first, so that no core is left with a long case at the end.
std::vector<Suite> suites() {
  return {
      {kLongTag, "tests/long", {".sh"}, check_scenario},
      {"commands", "tests/commands", {".sh"}, check_scenario},
      {"install", "tests/install", {".sh"}, check_scenario},
      {"unit", "tests/unit", {".cpp"}, check_unit_tests},
      {"bench", "bench/programs", {".ml"}, check_program},
      {"bench", "bench/rml", {".rml"}, check_program},
      {"programs", "tests/programs", {".ml", ".rml"}, check_program, true},
      {"conformance", "tests/conformance/run", {".ml"}, check_program, true},
      {"conformance", "tests/conformance/modules", {".ml"}, check_program, true},
      {"conformance", "tests/conformance/reject", {".ml"}, check_blamed_line},
      {"conformance", "tests/conformance/rml", {".rml"}, check_program, true, {"reject"}},
      {"conformance", "tests/conformance/rml/reject", {".rml"}, check_blamed_line},
      {"conformance", "tests/conformance/toplevel", {".ml"}, check_replies},
      {"toplevel", "tests/toplevel", {".ml"}, check_session},
      {"examples", "examples", {".ml", ".mll", ".rml"}, check_program, true, {"machines", "zlib"}},
      {"inputs", "tests/inputs", {".ml", ".rml"}, check_saved_file},
      {"lexers", "tests/lexers", {".mll"}, check_program, true, {"errors"}},
      {"lexers", "tests/lexers/errors", {".mll"}, check_lexer_error},
      {"parsers", "tests/parsers", {".mly"}, check_program, true, {"errors"}},
      {"parsers", "tests/parsers/errors", {".mly"}, check_grammar_error},
      {"diagnostics", "tests/diagnostics", {".ml", ".mli", ".rml"}, check_diagnostics},
      {"programs", "tests/seed", {".ml"}, check_program, true, {"reject"}},
      {"seed", "tests/seed", {".ml"}, check_seed_program, false, {"reject"}},
      {"seed", "tests/seed/reject", {".ml"}, check_seed_error},
  };
}

// A folder that holds main.rml or main.ml is one case; any other holds a case in each source.
// A CMake project is left to a scenario.
void collect(const Suite& suite, const Path& folder, std::vector<Path>& sources) {
  if (exists(folder / "CMakeLists.txt")) return;
  for (const char* main : {"main.rml", "main.ml"}) {
    if (!exists(folder / main)) continue;
    sources.push_back(folder / main);
    return;
  }
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const Path& path = entry.path();
    if (entry.is_directory()) {
      if (std::ranges::count(suite.except, path.filename().string()) == 0)
        collect(suite, path, sources);
    } else if (std::count(suite.suffixes.begin(), suite.suffixes.end(), path.extension()) != 0) {
      sources.push_back(path);
    }
  }
}

bool covers(const Variant& variant, const std::string& path) {
  return std::none_of(variant.except.begin(), variant.except.end(), [&](const std::string& glob) {
    return fnmatch(glob.c_str(), path.c_str(), 0) == 0;
  });
}

}  // namespace

std::vector<Case> find_cases(const Setup& setup) {
  std::vector<Case> cases;
  for (const Suite& suite : suites()) {
    if (std::string_view(suite.tag) == kLongTag && !setup.long_run) continue;
    std::vector<Path> sources;
    collect(suite, setup.root / suite.folder, sources);
    std::sort(sources.begin(), sources.end());
    const auto add = [&](const std::string& tag, const Path& source, auto check) {
      cases.push_back({tag + ":" + source.lexically_relative(setup.root).string(), tag, check});
    };
    for (const Path& source : sources) {
      add(suite.tag, source, [&setup, source, check = suite.check](const Scratch& scratch) {
        check(setup, source, scratch);
      });
    }
    if (!suite.under_variants) continue;
    // Variant by variant, so that cases that run side by side do not wait for the same image.
    for (const Variant& variant : setup.variants) {
      for (size_t number = variant.first; number < sources.size(); number += variant.stride) {
        const Path& source = sources[number];
        if (!covers(variant, source.lexically_relative(setup.root))) continue;
        add(variant.name, source, [&setup, &variant, source](const Scratch& scratch) {
          check_variant(setup, variant, source, scratch);
        });
      }
    }
  }
  return cases;
}

}  // namespace zinc::harness
