#include "bench/dispatch/profiles.hpp"

#include <algorithm>
#include <sstream>

#include "bench/dispatch/probes.hpp"
#include "runtime/bytecode/digest.hpp"

namespace bench {
namespace {

std::string digest(const std::string& bytes) {
  return std::to_string(zinc::bytecode::checksum(bytes));
}

std::string report_of(const Subject& subject, const std::string& option) {
  Command command = {subject.zincrun, option};
  if (subject.mode == Mode::Unfused) command.emplace_back("--no-fuse");
  command.push_back(subject.image);
  command.insert(command.end(), subject.arguments.begin(), subject.arguments.end());
  return output_through(R"(exec "$@" 2>&1 >/dev/null)", command);
}

// A report begins with a number, and then these words.
std::string from_opening(const std::string& text, const std::string& words) {
  const size_t end = text.rfind(words);
  if (end == std::string::npos) throw std::runtime_error("zincrun did not report on its run");
  return text.substr(text.find_last_not_of("0123456789", end - 1) + 1);
}

// What follows the line that ends so.
std::istringstream rows_under(const std::string& report, const std::string& heading) {
  const size_t start = report.find(heading + '\n');
  return std::istringstream(start == std::string::npos ? ""
                                                       : report.substr(start + heading.size()));
}

}  // namespace

Profile parse_profile(const std::string& report) {
  const std::string text = from_opening(report, " instructions dispatched\n");
  Profile profile;
  profile.dispatches = std::stod(text);
  std::istringstream rows = rows_under(text, "instructions:");
  Instruction row;
  for (std::string share; rows >> row.count >> share >> std::ws;) {
    std::getline(rows, row.name);
    profile.hottest.push_back(row);
  }
  rows = rows_under(text, "history");
  for (SimulatedMisses it; rows >> it.branches >> it.target_buffer >> it.history >> it.strategy;) {
    profile.simulated_misses.push_back(it);
  }
  return profile;
}

void set_mean_times(Profile& profile, const std::vector<std::string>& reports) {
  std::vector<InstructionTime>& times = profile.times;
  for (const std::string& report : reports) {
    const std::string text = from_opening(report, " samples of the running instruction\n");
    profile.time_samples += std::stod(text);
    std::istringstream rows = rows_under(text, "collector ms");
    std::string name;
    for (double own = 0, collector = 0; std::getline(rows >> own >> collector >> std::ws, name);) {
      auto time = std::ranges::find(times, name, &InstructionTime::name);
      if (time == times.end()) time = times.insert(time, {name});
      time->seconds += own / 1e3 / reports.size();
      time->collector_seconds += collector / 1e3 / reports.size();
    }
  }
  std::ranges::stable_sort(times, std::greater(), [](const InstructionTime& time) {
    return time.seconds + time.collector_seconds;
  });
}

Profile profile_of(const Subject& subject) {
  std::string key = digest(read_file(subject.zincrun)) + digest(read_file(subject.image));
  key += subject.mode == Mode::Unfused ? "unfused" : "fused";
  for (const std::string& word : subject.arguments) key += '\0' + word;
  const Path kept = kWorkFolder / "profiles" / digest(key);
  if (!exists(kept)) write_file(kept, report_of(subject, "--profile"));
  return parse_profile(read_file(kept));
}

std::string times_report(const Subject& subject) { return report_of(subject, "--times"); }

}  // namespace bench
