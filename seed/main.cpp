// zinc0, the seed: compiles a whole program in the subset of BOOTSTRAP.md to a bytecode image.
//
// A file goes through lexer.cpp and parser.cpp to a tree (syntax.hpp), from which generator.hpp
// writes code. When the generator meets the name of another module, modules.cpp reads that one in
// the same way. Nothing is type-checked or optimised, and the first error ends the run.
#include <cstdio>
#include <new>

#include "seed/modules.hpp"

namespace zinc::seed {
namespace {

constexpr const char* kUsage =
    "usage: zinc0 --library DIR [-I DIR]... MAIN.ml -o IMAGE [--depfile FILE]\n";

struct Options {
  std::string main;
  std::string output;
  std::string depfile;
  std::string library;
  std::vector<std::string> folders;
};

std::string with_slash(const std::string& folder) {
  return folder.empty() || folder.ends_with('/') ? folder : folder + "/";
}

// Returns what is wrong with the command line, if anything.
std::string read_options(const std::vector<std::string>& words, Options& options) {
  for (size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (!word.starts_with('-')) {
      if (!options.main.empty()) return "more than one source is given";
      options.main = word;
      continue;
    }
    if (word != "-o" && word != "-I" && word != "--library" && word != "--depfile") {
      return "unknown option " + word;
    }
    if (++i == words.size()) return word + " needs a value";
    if (word == "-o") options.output = words[i];
    if (word == "-I") options.folders.push_back(with_slash(words[i]));
    if (word == "--library") options.library = with_slash(words[i]);
    if (word == "--depfile") options.depfile = words[i];
  }
  if (options.main.empty()) return "no source is given";
  if (options.output.empty()) return "-o is missing";
  return options.library.empty() ? "--library is missing" : "";
}

// A path as Make and Ninja read it.
std::string escaped(const std::string& path) {
  std::string result;
  for (const char c : path) {
    if (c == ' ' || c == '#') result += '\\';
    if (c == '$') result += '$';
    result += c;
  }
  return result;
}

void compile(const Options& options) {
  Program program(options.folders, options.library);
  const std::string image = encode(program.compile(options.main));
  if (!options.depfile.empty()) {
    std::string rule = escaped(options.output) + ":";
    for (const Source& source : program.sources()) rule += " \\\n  " + escaped(source.path);
    write_file(options.depfile, rule + "\n");
  }
  write_file(options.output, image);
}

int run(const std::vector<std::string>& words) {
  if (words.size() == 1 && words[0] == "--help") {
    std::fputs(kUsage, stdout);
    return 0;
  }
  Options options;
  if (const std::string mistake = read_options(words, options); !mistake.empty()) {
    std::fprintf(stderr, "zinc0: error: %s\n%s", mistake.c_str(), kUsage);
    return 2;
  }
  try {
    compile(options);
    return 0;
  } catch (const Error& error) {
    std::fprintf(stderr, "%s\n", error.what());
  } catch (const std::bad_alloc&) {
    std::fputs("zinc0: error: out of memory\n", stderr);
  }
  return 1;
}

}  // namespace
}  // namespace zinc::seed

int main(int argc, char** argv) { return zinc::seed::run({argv + 1, argv + argc}); }
