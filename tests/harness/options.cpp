#include "tests/harness/options.hpp"

#include <fnmatch.h>

#include <algorithm>
#include <charconv>
#include <sstream>
#include <thread>

namespace zinc::harness {
namespace {

int positive_number(const std::string& option, const std::string& text) {
  int number = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, number).ptr != end || number <= 0) {
    throw std::invalid_argument(option + " needs a positive whole number, not '" + text + "'");
  }
  return number;
}

std::string with_dashes(const std::string& flag) {
  if (flag.starts_with('-')) return flag;
  return (flag.size() <= 2 ? "-" : "--") + flag;
}

bool excludes(const std::string& pattern) { return pattern.starts_with('~'); }

bool matches(const Case& one, const std::string& pattern) {
  const std::string bare = pattern.substr(excludes(pattern) ? 1 : 0);
  if (bare.starts_with('[')) return bare == "[" + one.tag + "]";
  return fnmatch(bare.c_str(), one.name.c_str(), 0) == 0;
}

}  // namespace

Options read_options(const Words& arguments) {
  Options options;
  for (size_t i = 0; i < arguments.size(); i++) {
    const std::string& word = arguments[i];
    const auto value = [&] {
      if (++i == arguments.size()) throw std::invalid_argument(word + " needs a value");
      return arguments[i];
    };
    if (word == "--help" || word == "-h") {
      options.help = true;
    } else if (word == "--long") {
      options.long_run = true;
    } else if (word == "--list") {
      options.list = true;
    } else if (word == "--update") {
      options.update = true;
    } else if (word == "--slowest") {
      options.slowest = positive_number(word, value());
    } else if (word == "--jobs") {
      options.jobs = positive_number(word, value());
    } else if (word == "--time-limit") {
      options.time_limit_seconds = positive_number(word, value());
    } else if (word == "--runtime") {
      options.runtime = value();
    } else if (word == "--via-c") {
      options.scheme = value();
    } else if (word == "--runtime-flag") {
      options.runtime_flags.push_back(with_dashes(value()));
    } else if (word == "--compiler-flag") {
      options.compiler_flags.push_back(with_dashes(value()));
    } else if (word.starts_with('-')) {
      throw std::invalid_argument("unknown option " + word + "; --help lists them");
    } else {
      std::istringstream parts(word);
      for (std::string part; std::getline(parts, part, ',');) options.patterns.push_back(part);
    }
  }
  if (options.jobs == 0) options.jobs = std::max<int>(std::thread::hardware_concurrency(), 1);
  if (options.time_limit_seconds == 0) options.time_limit_seconds = options.long_run ? 900 : 180;
  return options;
}

std::vector<Case> choose(std::vector<Case> cases, const Words& patterns) {
  for (const std::string& pattern : patterns) {
    const auto matched = [&](const Case& one) { return matches(one, pattern); };
    if (!excludes(pattern) && std::none_of(cases.begin(), cases.end(), matched)) {
      throw std::invalid_argument("no case matches " + pattern + " (a long one needs --long)");
    }
  }
  const bool from_all = std::all_of(patterns.begin(), patterns.end(), excludes);
  std::erase_if(cases, [&](const Case& one) {
    bool wanted = from_all;
    for (const std::string& pattern : patterns) {
      if (!matches(one, pattern)) continue;
      if (excludes(pattern)) return true;
      wanted = true;
    }
    return !wanted;
  });
  if (cases.empty()) throw std::invalid_argument("the patterns leave no case");
  return cases;
}

}  // namespace zinc::harness
