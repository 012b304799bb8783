#include "bench/dispatch/probes.hpp"

#include <algorithm>
#include <limits>
#include <sstream>

#include "runtime/engine/handlers.hpp"

namespace bench {
namespace {

// The rest of the line on which the label first stands, or nothing.
std::string after(const std::string& text, const std::string& label) {
  const size_t place = text.find(label);
  if (place == std::string::npos) return "";
  const size_t start = place + label.size();
  return text.substr(start, text.find('\n', start) - start);
}

double number_after(const std::string& text, const std::string& label) {
  const std::string rest = after(text, label);
  if (rest.empty()) throw std::runtime_error("zincrun did not report \"" + label + "\"");
  return std::stod(rest);
}

Command through(const std::string& script, Command command) {
  command.insert(command.begin(), {"sh", "-c", script, "sh"});
  return command;
}

}  // namespace

std::string output_through(const std::string& script, Command command) {
  return run_child(through(script, std::move(command))).output;
}

std::string processor_name() {
  const std::string facts = read_file("/proc/cpuinfo");
  const std::string name = after(facts, "model name\t: ");
  if (name.empty()) return after(run_child({"uname", "-m"}).output, "") + " processor";
  // A virtual machine's name for it may say little.
  return name + " (family " + after(facts, "cpu family\t: ") + ", model " +
         after(facts, "model\t\t: ") + ")";
}

int handler_count() { return zinc::engine::kHandlers.count; }

Path zincrun_in(const Path& tree) { return tree / "build/bin/zincrun"; }

Build describe_build(const Path& tree) {
  const std::string facts = read_file(tree / kWorkFolder / "compiler.txt");
  Build build{after(facts, "command: "), after(facts, "version: "), after(facts, "flags: "), {}};
  // Dropping the other lines at once saves carrying tens of megabytes.
  const std::string listing =
      output_through(R"("$@" | LC_ALL=C grep -E '>:$|\*|\sbl?r\s')",
                     {"objdump", "-d", "--no-show-raw-insn", zincrun_in(tree)});
  for (const std::string& name : strategy_names(zincrun_in(tree))) {
    build.jumps.push_back(count_jumps(listing, name));
  }
  return build;
}

Build describe_c_compiler() {
  const std::string facts = output_through(
      R"(echo "flags: -O2${CFLAGS:+ $CFLAGS}"; printf 'version: ';
         ${CC:-${CXX:-$(command -v g++ || command -v clang++ || echo c++)}} --version)",
      {});
  return {"", after(facts, "version: "), after(facts, "flags: "), {}};
}

std::vector<std::string> strategy_names(const Path& zincrun) {
  std::istringstream list(
      after(attempt({zincrun, "--dispatch=?", "none"}).refusal, "choose from:"));
  std::vector<std::string> names;
  for (std::string name; std::getline(list >> std::ws, name, ',');) names.push_back(name);
  if (names.empty()) throw std::runtime_error(zincrun.string() + " lists no strategies");
  return names;
}

Attempt attempt(Command command) {
  const char* script = R"(said=$("$@" 2>&1 >/dev/null) || echo "${said:-status $?}")";
  const auto [said, seconds] = run_child(through(script, std::move(command)));
  const std::string error = after(said, "error: ");
  return {error.empty() ? after(said, "") : error, seconds};
}

Jumps count_jumps(const std::string& listing, const std::string& strategy) {
  const std::string space = strategy + "_dispatch";
  const std::string mangled = std::to_string(space.size()) + space;
  Jumps count{strategy};
  bool inside = false;
  std::istringstream lines(listing);
  for (std::string line; std::getline(lines, line);) {
    if (line.ends_with(">:")) inside = line.find(mangled) != std::string::npos;
    if (!inside) continue;
    std::istringstream words(line);
    std::string address, operation, operand;
    words >> address >> operation;
    if (operation == "notrack" || operation == "bnd") words >> operation;
    words >> operand;
    const bool indirect = operand.starts_with('*');
    count.jumps += operation == "br" || (indirect && operation.starts_with("jmp"));
    count.calls += operation == "blr" || (indirect && operation.starts_with("call"));
  }
  return count;
}

void measure_load(Command runner, const Path& image, Cell& cell) {
  runner.insert(runner.end(), {"--load-stats", image});
  cell.load_microseconds = std::numeric_limits<double>::max();
  for (int turn = 0; turn < 3; turn++) {
    const std::string report = run_child(runner).output;
    cell.code_bytes = number_after(report, "code bytes: ");
    cell.load_microseconds =
        std::min(cell.load_microseconds, number_after(report, "load microseconds: "));
  }
}

}  // namespace bench
