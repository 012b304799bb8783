#include "tests/harness/checks.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>

namespace zinc::harness {
namespace {

constexpr size_t kShownBytes = 2000;

Path beside(Path source, const char* suffix) { return source.replace_extension(suffix); }

Path zinc(const Setup& setup) { return setup.root / "build/bin/zinc"; }

Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// `zinc COMMAND`, for a source. RML in a folder named rml1 or thesis is in the thesis's dialect.
Words zinc_for(const Setup& setup, const char* command, const Path& source) {
  const Path inside = source.lexically_relative(setup.root);
  const bool is_rml1 = source.extension() == ".rml" &&
                       std::any_of(inside.begin(), inside.end(), [](const Path& folder) {
                         return folder == "rml1" || folder == "thesis";
                       });
  return Words{zinc(setup), command} + (is_rml1 ? Words{"--rml1"} : Words{});
}

std::string last_part(const std::string& text) {
  return text.size() <= kShownBytes ? text : "..." + text.substr(text.size() - kShownBytes);
}

void expect_status(const Result& result, int status) {
  if (result.status == status) return;
  throw Failure("status " + std::to_string(result.status) + ", not " + std::to_string(status) +
                "\n" + last_part(result.out) + last_part(result.err));
}

std::string line_from(const std::string& text, size_t start) {
  if (start >= text.size()) return "(the end)";
  return '"' + text.substr(start, std::min(text.find('\n', start) - start, kShownBytes)) + '"';
}

void expect_text(const std::string& actual, const Path& file) {
  const std::string expected = read_file(file);
  if (actual == expected) return;
  const auto differs =
      std::mismatch(actual.begin(), actual.end(), expected.begin(), expected.end()).first;
  const std::string same(actual.begin(), differs);
  const size_t start = same.rfind('\n') + 1;  // npos + 1 is 0
  const auto line = std::count(same.begin(), same.end(), '\n') + 1;
  throw Failure(file.string() + ":" + std::to_string(line) + ": differs\nexpected " +
                line_from(expected, start) + "\nbut got  " + line_from(actual, start));
}

void expect_snapshot(const Setup& setup, const std::string& actual, const Path& file) {
  if (setup.update && (!exists(file) || read_file(file) != actual)) {
    std::ofstream(file, std::ios::binary) << actual;
  }
  expect_text(actual, file);
}

// Runs a command as the program `source`, and gives what it printed.
std::string output_of(Command command, const Path& source, const Scratch& scratch) {
  if (exists(beside(source, ".in"))) command.input = beside(source, ".in");
  const Path status = beside(source, ".exit");
  Result result = scratch.run(command);
  expect_status(result, exists(status) ? std::stoi(read_file(status)) : 0);
  return std::move(result.out);
}

// Runs in the source's folder, so that messages name it by its bare name. Warnings alone leave the
// status 0.
void expect_messages(const Setup& setup, const Words& words, const Path& source,
                     const Scratch& scratch) {
  const Result result = scratch.run({words, source.parent_path(), "/dev/null", {"NO_COLOR=1"}});
  expect_status(result, result.err.find("error:") == std::string::npos ? 0 : 1);
  expect_snapshot(setup, result.err, beside(source, ".err"));
}

Words seed_command(const Setup& setup, const Path& source, const Scratch& scratch) {
  return {setup.root / "build/stage0/zinc0",
          "--library",
          setup.root / "zinc-src/stdlib",
          source,
          "-o",
          scratch.aside("image")};
}

int number_after(const std::string& text, const std::string& prefix) {
  const size_t at = text.find(prefix);
  if (at == std::string::npos) throw Failure("no \"" + prefix + "\" in: " + last_part(text));
  return std::stoi(text.substr(at + prefix.size()));
}

}  // namespace

void check_program(const Setup& setup, const Path& source, const Scratch& scratch) {
  const std::string out =
      output_of({zinc_for(setup, "run", source) + Words{source}}, source, scratch);
  expect_snapshot(setup, out, beside(source, ".out"));
}

void check_variant(const Setup& setup, const Variant& variant, const Path& source,
                   const Scratch& scratch) {
  const Words common = zinc_for(setup, "build", source) + Words{source} + variant.compiler_flags;
  const Words build = variant.through_c ? Words{"/usr/bin/env"} + variant.environment + common
                                        : common + Words{"--bytecode"};
  const Path image = setup.images.find_or_make(build, [&](const Path& file) {
    expect_status(scratch.run({build + Words{"-o", file}}), 0);
  });
  const Words runtime = variant.runtime.empty() ? Words{} : Words{variant.runtime};
  const Command run = {.words = runtime + variant.runtime_flags + Words{image},
                       .environment = variant.environment};
  expect_text(output_of(run, source, scratch), beside(source, ".out"));
}

void check_saved_file(const Setup& setup, const Path& source, const Scratch& scratch) {
  const std::string out =
      output_of({zinc_for(setup, "run", source) + Words{source}}, source, scratch);
  expect_text(out, source.parent_path() / "expected.out");
}

void check_seed_program(const Setup& setup, const Path& source, const Scratch& scratch) {
  expect_status(scratch.run({seed_command(setup, source, scratch)}), 0);
  const Words run = {setup.root / "build/checked/zincrun", scratch.aside("image")};
  expect_text(output_of({run}, source, scratch), beside(source, ".out"));
}

void check_seed_error(const Setup& setup, const Path& source, const Scratch& scratch) {
  expect_messages(setup, seed_command(setup, source.filename(), scratch), source, scratch);
}

void check_diagnostics(const Setup& setup, const Path& source, const Scratch& scratch) {
  expect_messages(setup, zinc_for(setup, "check", source) + Words{source.filename()}, source,
                  scratch);
}

void check_blamed_line(const Setup& setup, const Path& source, const Scratch& scratch) {
  const int line = number_after(read_file(source), "error on line ");
  const std::string name = source.filename();
  const Result result =
      scratch.run({zinc_for(setup, "check", source) + Words{name}, source.parent_path()});
  expect_status(result, 1);
  const size_t start = result.err.rfind('\n', result.err.find(": error:")) + 1;
  if (number_after(result.err.substr(start), name + ":") != line) {
    throw Failure("no error on line " + std::to_string(line) + ":\n" + result.err);
  }
}

void check_lexer_error(const Setup& setup, const Path& source, const Scratch& scratch) {
  const Words words = {zinc(setup), "lex", source.filename(), "-o", scratch.aside("lexer.ml")};
  expect_messages(setup, words, source, scratch);
}

void check_grammar_error(const Setup& setup, const Path& source, const Scratch& scratch) {
  const char* target = source.parent_path().filename() == "ocaml" ? "ocaml" : "zinc";
  const Words words = {zinc(setup), "yacc", source.filename(),         "--target",
                       target,      "-o",   scratch.aside("parser.ml")};
  expect_messages(setup, words, source, scratch);
}

void check_replies(const Setup& setup, const Path& source, const Scratch& scratch) {
  const Command repl = {.words = {zinc(setup), "repl"}, .input = source};
  expect_text(output_of(repl, source, scratch), beside(source, ".out"));
}

// Replies and messages go to one file, so that their order is checked too.
void check_session(const Setup& setup, const Path& source, const Scratch& scratch) {
  const Command repl = {.words = {"sh", "-c", "exec \"$0\" repl 2>&1", zinc(setup)},
                        .input = source};
  expect_snapshot(setup, output_of(repl, source, scratch), beside(source, ".out"));
}

void check_scenario(const Setup& setup, const Path& script, const Scratch& scratch) {
  const char* path = std::getenv("PATH");
  const Words environment = {
      "ROOT=" + setup.root.string(), setup.long_run ? "LONG=1" : "LONG=",
      "PATH=" + (setup.root / "build/bin").string() + ":" + (path != nullptr ? path : "/usr/bin")};
  expect_status(scratch.run({.words = {"bash", script}, .environment = environment}), 0);
}

// Catch2 tags each test with the name of its file. A file that was not linked in fails.
void check_unit_tests(const Setup& setup, const Path& source, const Scratch& scratch) {
  const Words words = {setup.root / "build/tests/unit", "--filenames-as-tags", "--warn", "NoTests",
                       "[#" + source.stem().string() + "]"};
  expect_status(scratch.run({words}), 0);
}

}  // namespace zinc::harness
