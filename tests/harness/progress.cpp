#include "tests/harness/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string_view>

namespace zinc::harness {
namespace {

bool can_rewrite_lines() {
  const char* kind = std::getenv("TERM");
  return isatty(STDOUT_FILENO) != 0 && kind != nullptr && std::string_view(kind) != "dumb";
}

size_t terminal_columns() {
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void print_now(const std::string& text) {
  std::fwrite(text.data(), 1, text.size(), stdout);
  std::fflush(stdout);
}

void print_largest(const std::map<std::string, double>& times, size_t count) {
  std::vector<std::pair<double, std::string>> rows;
  rows.reserve(times.size());
  for (const auto& [name, seconds] : times) rows.emplace_back(seconds, name);
  std::sort(rows.rbegin(), rows.rend());
  rows.resize(std::min(count, rows.size()));
  for (const auto& [seconds, name] : rows) std::printf("%8.2f s  %s\n", seconds, name.c_str());
}

void print_times(const std::vector<Verdict>& verdicts, size_t slowest) {
  std::map<std::string, double> tags;
  std::map<std::string, double> cases;
  for (const Verdict& verdict : verdicts) {
    tags["in all"] += verdict.processor_seconds;
    tags["[" + verdict.tag + "]"] += verdict.processor_seconds;
    cases[verdict.name] = verdict.processor_seconds;
  }
  std::puts("Processor time by tag:");
  print_largest(tags, tags.size());
  std::puts("The slowest cases:");
  print_largest(cases, slowest);
}

}  // namespace

Progress::Progress(size_t total) : total_(total), on_terminal_(can_rewrite_lines()) {}

void Progress::finish(const Verdict& verdict) {
  std::erase(running_, verdict.name);
  verdicts_.push_back(verdict);
  if (!verdict.failure) return;
  failed_++;
  clear_line();
  print_now("FAILED " + verdict.name + "\n" + *verdict.failure +
            (verdict.failure->ends_with('\n') ? "\n" : "\n\n"));
}

void Progress::show() const {
  const auto seconds = (std::chrono::steady_clock::now() - began_) / std::chrono::seconds(1);
  std::string line = "[" + std::to_string(verdicts_.size()) + "/" + std::to_string(total_) + ", " +
                     std::to_string(seconds) + " s";
  if (failed_ > 0) line += ", " + std::to_string(failed_) + " failed";
  line += "]";
  for (const std::string& name : running_) line.append(" ").append(name);
  clear_line();
  // A line that wrapped could not be rewritten.
  print_now(on_terminal_ ? line.substr(0, terminal_columns() - 1) : line + "\n");
}

std::chrono::milliseconds Progress::interval() const {
  return std::chrono::milliseconds(on_terminal_ ? 200 : 5000);
}

void Progress::conclude(size_t slowest) const {
  clear_line();
  if (slowest > 0) print_times(verdicts_, slowest);
  for (const Verdict& verdict : verdicts_) {
    if (verdict.failure) std::printf("failed: %s\n", verdict.name.c_str());
  }
  std::printf("%zu passed, %zu failed\n", verdicts_.size() - failed_, failed_);
}

void Progress::clear_line() const {
  if (on_terminal_) std::fputs("\r\033[K", stdout);
}

}  // namespace zinc::harness
