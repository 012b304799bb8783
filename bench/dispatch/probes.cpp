#include "bench/dispatch/probes.hpp"

#include <algorithm>
#include <limits>
#include <sstream>

#include "runtime/bytecode/digest.hpp"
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

// `script` runs the command, which it knows as "$@".
std::string output_through(const std::string& script, Command command) {
  command.insert(command.begin(), {"sh", "-c", script, "sh"});
  return run_child(command).output;
}

std::string digest(const std::string& bytes) {
  return std::to_string(zinc::bytecode::checksum(bytes));
}

// The report follows whatever the program itself wrote to standard error.
Profile parse_profile(const std::string& text) {
  const size_t end = text.rfind(" instructions dispatched\n");
  if (end == std::string::npos) throw std::runtime_error("zincrun --profile gave no count");
  std::istringstream report(text.substr(text.find_last_not_of("0123456789", end - 1) + 1));
  Profile profile;
  report >> profile.dispatches;
  report.ignore(std::numeric_limits<std::streamsize>::max(), ':');
  Instruction row;
  for (std::string share; report >> row.count >> share >> std::ws;) {
    std::getline(report, row.name);
    profile.hottest.push_back(row);
  }
  return profile;
}

}  // namespace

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

std::vector<std::string> strategy_names(const Path& zincrun) {
  std::istringstream list(after(refusal(zincrun, "?", "none"), "choose from:"));
  std::vector<std::string> names;
  for (std::string name; std::getline(list >> std::ws, name, ',');) names.push_back(name);
  if (names.empty()) throw std::runtime_error(zincrun.string() + " lists no strategies");
  return names;
}

std::string refusal(const Path& zincrun, const std::string& strategy, const Path& image) {
  return after(output_through(R"("$@" 2>&1 >/dev/null || echo "status $?")",
                              {zincrun, "--dispatch=" + strategy, image}),
               "");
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

Profile profile_of(const Path& zincrun, Mode mode, const Path& image, const Command& arguments) {
  Command command = {zincrun, "--profile"};
  if (mode == Mode::Unfused) command.emplace_back("--no-fuse");
  command.push_back(image);
  command.insert(command.end(), arguments.begin(), arguments.end());
  std::string key = digest(read_file(zincrun)) + digest(read_file(image));
  key += mode == Mode::Unfused ? "unfused" : "fused";
  for (const std::string& word : arguments) key += '\0' + word;
  const Path kept = kWorkFolder / "profiles" / digest(key);
  if (!exists(kept)) write_file(kept, output_through(R"(exec "$@" 2>&1 >/dev/null)", command));
  return parse_profile(read_file(kept));
}

}  // namespace bench
