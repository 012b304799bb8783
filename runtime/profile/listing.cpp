// Each place of a sample becomes one frame, or several if calls were inlined there. Primitives and
// chores are frames too, inside the line that called for them.
#include "runtime/profile/listing.hpp"

#include <algorithm>
#include <cstdio>
#include <map>
#include <tuple>

#include "runtime/profile/sources.hpp"

namespace zinc::profile {
namespace {

// A row is shown if it has either of these shares, in percent.
constexpr double kLeastOwn = 0.5;
constexpr double kLeastTotal = 5;

enum class Part : uint8_t { Program, Primitives, Collector, Translation };
constexpr std::array kPartNames = {"program", "primitives", "collector", "translation"};

struct Frame {
  std::string function;
  std::string line;
  Part part;
};

Frame bracketed(const std::string& name, Part part) {
  return {"[" + name + "]", "[" + name + "]", part};
}

Frame chore_frame(Place place) {
  if (place == place_of(Chore::Translation)) return bracketed("translation", Part::Translation);
  const bool minor = place == place_of(Chore::MinorCollection);
  return bracketed(minor ? "minor collection" : "major collection", Part::Collector);
}

Frame source_frame(const bytecode::SourceFrame& frame) {
  const std::string name(frame.function);
  const std::string line = frame.line == 0 ? "" : ":" + std::to_string(frame.line);
  const std::string where = frame.file.empty() ? "" : std::string(frame.file) + line + " ";
  return {name, where + "in " + name, Part::Program};
}

// Innermost first. Only a running instruction can be inside a primitive.
std::vector<Frame> frames_at(const engine::CodePoint& point, Sources& sources) {
  if (point.image == nullptr) return {};
  std::vector<Frame> frames;
  const auto [opcode, x, y] = point.image->functions[point.function].code[point.instruction];
  if (opcode == bytecode::Opcode::Primitive) {
    frames.push_back(bracketed("primitive " + point.image->primitives[x].name, Part::Primitives));
  } else if (opcode == bytecode::Opcode::Equal || opcode == bytecode::Opcode::Compare) {
    frames.push_back(bracketed("structural comparison", Part::Primitives));
  }
  for (const bytecode::SourceFrame& frame : sources.frames(point)) {
    if (!frame.function.empty()) frames.push_back(source_frame(frame));
  }
  return frames;
}

std::string formatted(const char* format, double number) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), format, number);
  return text.data();
}

class Table {
 public:
  // The frames of a sample are added in turn, innermost first. A recursion counts once.
  void add(const std::string& name, const Sample& sample) {
    Row& row = rows_[name];
    if (latest_ != &sample) row.own += sample.time;
    if (row.latest != &sample) row.total += sample.time;
    latest_ = row.latest = &sample;
  }

  [[nodiscard]] std::string show(const std::string& heading, Microseconds whole) const {
    const auto percent = [&](Microseconds time) { return 100.0 * time / whole; };
    std::vector<std::pair<std::string, Row>> sorted(rows_.begin(), rows_.end());
    std::ranges::stable_sort(sorted, std::greater(), [](const auto& entry) {
      return std::tuple{entry.second.own, entry.second.total};
    });
    std::string text = "\n    own   total  " + heading + "\n";
    Microseconds hidden_time{0};
    size_t hidden = 0;
    for (const auto& [name, row] : sorted) {
      if (percent(row.own) < kLeastOwn && percent(row.total) < kLeastTotal) {
        hidden_time += row.own;
        hidden++;
        continue;
      }
      text += formatted("%6.1f%%", percent(row.own)) + formatted(" %6.1f%%  ", percent(row.total));
      text += name + "\n";
    }
    if (hidden == 0) return text;
    return text + formatted("%6.1f%%          ", percent(hidden_time)) + "... " +
           std::to_string(hidden) + " more\n";
  }

 private:
  struct Row {
    Microseconds own{0};
    Microseconds total{0};
    const Sample* latest = nullptr;
  };

  std::map<std::string, Row> rows_;
  const Sample* latest_ = nullptr;
};

struct Totals {
  void add(const Sample& sample, const std::vector<const Frame*>& frames) {
    whole += sample.time;
    parts[static_cast<size_t>(frames.front()->part)] += sample.time;
    for (const Frame* frame : frames) {
      functions.add(frame->function, sample);
      lines.add(frame->line, sample);
    }
  }

  Microseconds whole{0};
  std::array<Microseconds, kPartNames.size()> parts{};
  Table functions;
  Table lines;
};

Totals add_up(const std::vector<Sample>& samples, Probe& probe) {
  const Frame unknown = bracketed("unknown", Part::Program);
  Sources sources;
  std::map<Place, std::vector<Frame>> described;
  Totals totals;
  for (const Sample& sample : samples) {
    std::vector<const Frame*> frames;
    for (const Place place : sample.places) {
      const auto [entry, added] = described.try_emplace(place);
      if (added) {
        entry->second = is_chore(place) ? std::vector{chore_frame(place)}
                                        : frames_at(probe.point(place), sources);
      }
      for (const Frame& frame : entry->second) frames.push_back(&frame);
    }
    if (frames.empty()) frames.push_back(&unknown);
    totals.add(sample, frames);
  }
  return totals;
}

}  // namespace

std::string listing(const std::vector<Sample>& samples, Probe& probe) {
  const std::string engine(probe.engine_name());
  if (samples.empty()) return "Profile on " + engine + ": the program ended before any sample.\n";
  const Totals totals = add_up(samples, probe);
  std::string text = "Profile on " + engine + ": " +
                     formatted("%.2f", std::chrono::duration<double>(totals.whole).count()) +
                     " s of processor time, in " + std::to_string(samples.size()) +
                     (samples.size() == 1 ? " sample.\n" : " samples.\n");
  for (size_t part = 0; part < kPartNames.size(); part++) {
    text += (part == 0 ? "" : ", ") + std::string(kPartNames[part]) +
            formatted(" %.1f%%", 100.0 * totals.parts[part] / totals.whole);
  }
  return text + "\n" + totals.functions.show("function", totals.whole) +
         totals.lines.show("line", totals.whole);
}

}  // namespace zinc::profile
