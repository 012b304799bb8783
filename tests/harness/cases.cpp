#include "tests/harness/cases.hpp"

#include <fnmatch.h>

#include <algorithm>

#include "tests/harness/checks.hpp"

namespace zinc::harness {
namespace {

struct Suite {
  const char* tag;
  const char* folder;
  Words suffixes;
  Check check;
  bool under_variants = false;
  const char* except = "";  // a subfolder that is not part of it
};

// The slowest come first, so that no core is left with a long case at the end.
std::vector<Suite> suites() {
  return {
      {"install", "tests/install", {".sh"}, check_long_scenario},
      {"commands", "tests/commands", {".sh"}, check_scenario},
      {"bench", "bench/programs", {".ml"}, check_program},
      {"programs", "tests/programs", {".ml"}, check_program, true},
      {"conformance", "tests/conformance/run", {".ml"}, check_program, true},
      {"conformance", "tests/conformance/modules", {".ml"}, check_program, true},
      {"conformance", "tests/conformance/reject", {".ml"}, check_blamed_line},
      {"conformance", "tests/conformance/toplevel", {".ml"}, check_replies},
      {"toplevel", "tests/toplevel", {".ml"}, check_session},
      {"examples", "examples", {".ml", ".mll"}, check_program, true, "machines"},
      {"inputs", "tests/inputs", {".ml"}, check_saved_file},
      {"lexers", "tests/lexers", {".mll"}, check_program, true, "errors"},
      {"lexers", "tests/lexers/errors", {".mll"}, check_lexer_error},
      {"diagnostics", "tests/diagnostics", {".ml", ".mli"}, check_diagnostics},
      {"programs", "tests/seed", {".ml"}, check_program, true, "reject"},
      {"seed", "tests/seed", {".ml"}, check_seed_program, false, "reject"},
      {"seed", "tests/seed/reject", {".ml"}, check_seed_error},
  };
}

// A folder that holds main.ml is one case; any other holds a case in each source.
void collect(const Suite& suite, const Path& folder, std::vector<Path>& sources) {
  if (exists(folder / "main.ml")) {
    sources.push_back(folder / "main.ml");
    return;
  }
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const Path& path = entry.path();
    if (entry.is_directory()) {
      if (path.filename() != suite.except) collect(suite, path, sources);
    } else if (std::count(suite.suffixes.begin(), suite.suffixes.end(), path.extension()) != 0) {
      sources.push_back(path);
    }
  }
}

bool covers(const Variant& variant, const std::string& path) {
  return variant.only.empty() ||
         std::any_of(variant.only.begin(), variant.only.end(), [&](const std::string& pattern) {
           return fnmatch(pattern.c_str(), path.c_str(), FNM_EXTMATCH) == 0;
         });
}

}  // namespace

std::vector<Case> find_cases(const Setup& setup) {
  std::vector<Case> cases;
  for (const Suite& suite : suites()) {
    std::vector<Path> sources;
    collect(suite, setup.root / suite.folder, sources);
    std::sort(sources.begin(), sources.end());
    for (const Path& source : sources) {
      const std::string path = source.lexically_relative(setup.root);
      const auto add = [&](const std::string& tag, auto check) {
        cases.push_back({std::string(tag).append(":").append(path), tag, check});
      };
      add(suite.tag, [&setup, source, check = suite.check](const Scratch& scratch) {
        check(setup, source, scratch);
      });
      for (const Variant& variant : setup.variants) {
        if (!suite.under_variants || !covers(variant, path)) continue;
        add(variant.name, [&setup, &variant, source](const Scratch& scratch) {
          check_variant(setup, variant, source, scratch);
        });
      }
    }
  }
  return cases;
}

}  // namespace zinc::harness
