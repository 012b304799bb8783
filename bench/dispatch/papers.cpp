// Our figures beside those of Leroy's ZINC report and Pettersson's thesis.
#include <array>

#include "bench/dispatch/figures.hpp"

namespace bench {
namespace {

constexpr size_t kInstructionsShown = 15;

struct Published {
  const char* instruction;
  double figure;
  double collector = 0;
};

// Table A.3 of the report: executions, and seconds.
constexpr std::array<Published, kInstructionsShown> kReportCounts = {{{"Access0", 1449497},
                                                                      {"Push", 1427445},
                                                                      {"Getfield1", 792583},
                                                                      {"Getfield0", 655375},
                                                                      {"Access1", 512027},
                                                                      {"Appterm", 433327},
                                                                      {"Getglobal", 394174},
                                                                      {"Access2", 355109},
                                                                      {"Branchifnot", 352176},
                                                                      {"Grab", 345581},
                                                                      {"Pushmark", 285221},
                                                                      {"Apply", 284121},
                                                                      {"Return", 193431},
                                                                      {"Letrec1", 157697},
                                                                      {"Switch", 153208}}};
constexpr std::array<Published, kInstructionsShown> kReportTimes = {{{"Letrec1", 5.0, 2.1},
                                                                     {"Push", 3.7},
                                                                     {"Grab", 3.2},
                                                                     {"Access0", 3.1},
                                                                     {"Appterm", 3.0},
                                                                     {"Makeblock2", 1.8, 1.0},
                                                                     {"Access2", 2.4},
                                                                     {"Getfield1", 2.3},
                                                                     {"Getfield0", 2.2},
                                                                     {"Apply", 2.2},
                                                                     {"Access1", 2.2},
                                                                     {"Getglobal", 2.0},
                                                                     {"Branchifnot", 1.7},
                                                                     {"Branchifnequal", 1.4},
                                                                     {"Return", 1.2}}};

// Table 10.1 of the thesis: time relative to `switch`, as the least, the average and the most over
// its machines and C compilers.
constexpr std::array<std::pair<const char*, Estimate>, 4> kThesisTimes = {
    {{"switch", {1, 1, 1}},
     {"plain", {1.13, 1.28, 1.59}},
     {"pushy", {1.30, 2.16, 3.40}},
     {"warped", {1.40, 1.52, 1.62}}}};

// The number of engines, if there is no such one.
size_t place_of(const Results& results, const std::string& name, Mode mode) {
  const auto is_it = [&](const Engine& it) { return it.name == name && it.mode == mode; };
  return std::ranges::find_if(results.engines, is_it) - results.engines.begin();
}

std::string with_collector(double own, double collector) {
  return fixed(own, 1) + (collector > 0 ? " + GC " + fixed(collector, 1) : "");
}

std::string instruction_caption(const Profile& profile, Mode mode) {
  double own = 0, collector = 0;
  for (const InstructionTime& time : profile.times) {
    own += time.seconds;
    collector += time.collector_seconds;
  }
  return (mode == Mode::Unfused ? "Table A.3 of the ZINC report, beside knuth_bendix unfused."
                                : "The same for knuth_bendix fused.") +
         (" Our times are from " + fixed(profile.time_samples, 0)) + " samples. A run has " +
         fixed(profile.dispatches / 1e6, 1) + " million instructions and takes " +
         fixed((own + collector) * 1e3, 0) + " ms, of which the collector (GC) takes " +
         fixed(100 * collector / (own + collector), 1) + "%.";
}

MaybeEstimate relative_time(const std::vector<Row>& rows, size_t engine, size_t reference) {
  const MaybeEstimate faster = mean_speed(rows, engine, reference);
  if (!faster) return std::nullopt;
  return Estimate{1 / faster->high, 1 / faster->middle, 1 / faster->low};
}

}  // namespace

Table knuth_bendix_table(const Results& results) {
  struct Line {
    const char* label;
    Engine engine;
    double seconds, size;  // the report's, if it has them
  };
  const std::array<Line, 5> lines = {
      {{"bytecode: switch, unfused", {"switch", Mode::Unfused}, 29.0, 5.4},
       {"threaded, unfused", {"threaded", Mode::Unfused}, 15.5, 8.2},
       {"threaded, fused", {"threaded", Mode::Fused}, 0, 0},
       {"copy, unfused", {"copy", Mode::Unfused}, 0, 0},
       {"native", {"native", Mode::Translated}, 9.7, 31.7}}};
  const auto row = std::ranges::find(results.rows, kKnuthBendix, &Row::workload);
  if (row == results.rows.end()) return {};
  Table table{"Knuth-Bendix, then and now",
              "Table A.2 of the ZINC report, measured on a 68020, beside our knuth_bendix. The "
              "programs differ, so compare the ratios. Our bytecode's size includes the library.",
              {{"code", "report: s", "speed", "size, K", "here: ms", "speed", "size, kB"}},
              true};
  double unit = 0;
  for (const auto& [label, wanted, seconds, size] : lines) {
    const size_t index = place_of(results, wanted.name, wanted.mode);
    const bool is_first = table.rows.size() == 1;
    if (index == row->cells.size() || row->cells[index].seconds.empty()) {
      if (is_first) return {};
      continue;
    }
    const double time = estimate(row->cells[index].seconds).middle;
    if (is_first) unit = time;
    const double bytes = is_first ? row->image_bytes : row->cells[index].code_bytes;
    std::vector<std::string> entries = {label, "-", "-", "-"};
    if (seconds > 0) {
      entries = {label, fixed(seconds, 1), fixed(lines[0].seconds / seconds, 2), fixed(size, 1)};
    }
    entries.insert(entries.end(),
                   {fixed(time * 1e3, 0), fixed(unit / time, 2), fixed(bytes / 1e3, 1)});
    table.rows.push_back(entries);
  }
  return table;
}

Table instruction_table(const Results& results, Mode mode) {
  const auto row = std::ranges::find(results.rows, kKnuthBendix, &Row::workload);
  if (row == results.rows.end() || row->profile(mode).times.empty()) return {};
  const Profile& profile = row->profile(mode);
  const bool with_report = mode == Mode::Unfused;
  Table table{with_report ? "The top instructions, then and now" : "The top instructions, fused",
              instruction_caption(profile, mode),
              std::vector<std::vector<std::string>>(1 + kInstructionsShown), true};
  const auto add = [&](const char* names, const char* unit, const auto& items, auto entries_of) {
    table.rows[0].insert(table.rows[0].end(), {names, unit});
    for (size_t rank = 0; rank < kInstructionsShown; rank++) {
      const auto [name, figure] =
          rank < items.size() ? entries_of(items[rank]) : std::pair<std::string, std::string>();
      table.rows[rank + 1].insert(table.rows[rank + 1].end(), {name, figure});
    }
  };
  using Entries = std::pair<std::string, std::string>;
  if (with_report) {
    add("report: by count", "thousand", kReportCounts,
        [](const Published& it) { return Entries(it.instruction, fixed(it.figure / 1e3, 0)); });
    add("by time", "s", kReportTimes, [](const Published& it) {
      return Entries(it.instruction, with_collector(it.figure, it.collector));
    });
  }
  add(with_report ? "here: by count" : "by count", "million", profile.hottest,
      [](const Instruction& it) { return Entries(it.name, fixed(it.count / 1e6, 1)); });
  add("by time", "ms", profile.times, [](const InstructionTime& it) {
    return Entries(it.name, with_collector(it.seconds * 1e3, it.collector_seconds * 1e3));
  });
  return table;
}

Table thesis_table(const Results& results) {
  const size_t reference = place_of(results, "switch", Mode::ViaC);
  if (reference == results.engines.size()) return {};
  Table table{"The schemes, then and now",
              "Table 10.1 of Pettersson's thesis (RML on 11 pairs of a machine and a C compiler), "
              "beside our geometric means. Time relative to switch, so less is better.",
              {{"scheme", "thesis: average", "range"}},
              true};
  for (const auto& [scheme, time] : kThesisTimes) {
    const std::string range = fixed(time.low, 2) + " to " + fixed(time.high, 2);
    table.rows.push_back({scheme, shown(time, 2), time.low < time.high ? range : "-"});
  }
  for (const bool is_rml : {true, false}) {
    std::vector<Row> rows = results.rows;
    std::erase_if(rows, [&](const Row& row) { return row.is_rml != is_rml; });
    if (rows.empty()) continue;
    table.rows[0].push_back((is_rml ? "here: RML, " : "here: ML, ") + workloads(rows.size()));
    for (size_t line = 1; line < table.rows.size(); line++) {
      const size_t engine = place_of(results, table.rows[line][0], Mode::ViaC);
      const MaybeEstimate time =
          engine < results.engines.size() ? relative_time(rows, engine, reference) : std::nullopt;
      table.rows[line].push_back(shown(time, 2) + spread(time));
    }
  }
  return table;
}

}  // namespace bench
