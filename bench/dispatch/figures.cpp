#include "bench/dispatch/figures.hpp"

#include <array>
#include <cstdio>
#include <functional>
#include <map>
#include <utility>

namespace bench {
namespace {

constexpr size_t kHottestShown = 12;

using MaybeEstimate = std::optional<Estimate>;
using Figure = std::function<MaybeEstimate(const Row&, size_t engine)>;

Estimate exactly(double number) { return {number, number, number}; }

// With the compiler, where there are several.
std::string short_name(const Results& results, const Engine& engine) {
  if (engine.mode == Mode::Peer || results.builds.size() == 1) return engine.name;
  return engine.name + ", " + results.builds[engine.build].name;
}

std::string full_name(const Results& results, const Engine& engine) {
  if (!engine.dispatches()) return short_name(results, engine);
  return short_name(results, engine) + (engine.mode == Mode::Fused ? ", fused" : ", unfused");
}

// The workloads on which engines can fairly be compared: those that all of them ran.
std::vector<Row> common_rows(const Results& results) {
  std::vector<Row> rows = results.rows;
  std::erase_if(rows, [](const Row& row) {
    return std::ranges::any_of(row.cells, [](const Cell& cell) { return cell.seconds.empty(); });
  });
  return rows;
}

std::string workloads(size_t count) {
  return std::to_string(count) + (count == 1 ? " workload" : " workloads");
}

std::string relative(const Results& results) {
  return "Speed relative to " + full_name(results, results.engines[0]);
}

MaybeEstimate mean_speed(const std::vector<Row>& rows, size_t engine, size_t reference = 0) {
  return mean(rows, [&](const Row& row) { return speed(row, engine, reference); });
}

// A bar for each engine that has a value. A strategy's two bars share a label.
Chart engine_chart(const Results& results, const std::string& title,
                   const std::function<MaybeEstimate(size_t engine)>& value) {
  Chart chart{title, "×", {}};
  std::string last;
  for (size_t index = 0; index < results.engines.size(); index++) {
    const Engine& engine = results.engines[index];
    if (const MaybeEstimate found = value(index)) {
      const std::string name = short_name(results, engine);
      chart.bars.push_back({name == last ? "" : name, engine.mode, *found});
      last = name;
    }
  }
  return chart;
}

Section by_workload(const Results& results) {
  Section section{"By workload",
                  relative(results) + ". Each chart has its own scale; the faint line is 1.",
                  {}};
  for (const Row& row : results.rows) {
    section.charts.push_back(engine_chart(results, row.workload, [&](size_t engine) {
      return results.engines[engine].mode == Mode::Peer ? std::nullopt : speed(row, engine, 0);
    }));
  }
  return section;
}

Section fusion(const Results& results) {
  const auto gain = [&](const Row& row, size_t engine) -> MaybeEstimate {
    const auto& all = results.engines;
    const bool paired = engine > 0 && all[engine].mode == Mode::Fused &&
                        all[engine - 1].mode == Mode::Unfused &&
                        all[engine - 1].name == all[engine].name;
    return paired ? speed(row, engine, engine - 1) : std::nullopt;
  };
  const Chart faster = engine_chart(results, "Times faster, mean of all workloads", [&](size_t e) {
    return mean(results.rows, [&](const Row& row) { return gain(row, e); });
  });
  Chart fewer{"Times fewer dispatches", "×", {}};
  for (const Row& row : results.rows) {
    if (row.fused.dispatches == 0 || row.unfused.dispatches == 0) continue;
    const double ratio = row.unfused.dispatches / row.fused.dispatches;
    fewer.bars.push_back({row.workload, Mode::Fused, exactly(ratio)});
  }
  return {"Fused against unfused",
          "What each strategy gains from operands and superinstructions, and why.",
          {faster, fewer}};
}

// The engine of ours that is fastest on these workloads, if any ran them all.
std::optional<size_t> fastest(const Results& results, const std::vector<Row>& rows) {
  std::optional<size_t> best;
  double record = 0;
  for (size_t engine = 0; engine < results.engines.size(); engine++) {
    const MaybeEstimate found = mean_speed(rows, engine);
    if (results.engines[engine].mode == Mode::Peer || !found || found->middle <= record) continue;
    best = engine;
    record = found->middle;
  }
  return best;
}

Section peers(const Results& results) {
  const std::vector<Row> rows = common_rows(results);
  const std::optional<size_t> best = fastest(results, rows);
  if (!best) return {};
  const Engine& ours = results.engines[*best];
  Section section{"The peers",
                  "The fastest engine in this run (" + full_name(results, ours) +
                      ") against OCaml on the same source. Above 1, ZINC is faster.",
                  {}};
  for (size_t peer = 0; peer < results.engines.size(); peer++) {
    if (results.engines[peer].mode != Mode::Peer) continue;
    Chart& chart = section.charts.emplace_back();
    chart = {"Speed relative to " + results.engines[peer].name, "×", {}};
    const auto add = [&](const std::string& label, const MaybeEstimate& value) {
      if (value) chart.bars.push_back({label, ours.mode, *value});
    };
    for (const Row& row : rows) add(row.workload, speed(row, *best, peer));
    add("geometric mean", mean_speed(rows, *best, peer));
  }
  return section;
}

Chart hottest(const Results& results, Mode mode) {
  std::map<std::string, double> shares;
  for (const Row& row : results.rows) {
    const Profile& profile = row.profile(mode);
    for (const auto& [name, count] : profile.hottest) {
      shares[name] += 100 * count / profile.dispatches / results.rows.size();
    }
  }
  Chart chart{mode == Mode::Fused ? "Fused" : "Unfused", "%", {}};
  for (const auto& [name, share] : shares) chart.bars.push_back({name, mode, exactly(share)});
  std::ranges::stable_sort(chart.bars, std::greater(), [](const Bar& b) { return b.value.middle; });
  if (chart.bars.size() > kHottestShown) chart.bars.resize(kHottestShown);
  return chart;
}

std::string shown(const MaybeEstimate& value, int decimals) {
  return value ? fixed(value->middle, decimals) : "-";
}

// Half of the range, as a share of the median.
std::string spread(const MaybeEstimate& value) {
  if (!value || value->low == value->high) return "";
  return " ±" + fixed(50 * (value->high - value->low) / value->middle, 0) + "%";
}

MaybeEstimate median_of(const std::vector<double>& samples, double scale) {
  if (samples.empty()) return std::nullopt;
  const Estimate found = estimate(samples);
  return Estimate{found.low * scale, found.middle * scale, found.high * scale};
}

MaybeEstimate per_dispatch(const Results& results, const Row& row, size_t engine) {
  const double count = row.profile(results.engines[engine].mode).dispatches;
  if (!results.engines[engine].dispatches() || count == 0) return std::nullopt;
  return median_of(row.cells[engine].seconds, 1e9 / count);
}

MaybeEstimate misses(const Row& row, size_t engine) {
  return median_of(row.cells[engine].branch_misses, 1e-6);
}

Table summary(const Results& results) {
  const std::vector<Row> common = common_rows(results);
  const bool has_gaps = common.size() < results.rows.size();
  Table table{"Summary", relative(results) + ". Geometric means.", {{"engine"}}};
  const auto add = [&](const std::string& heading, const std::vector<Row>& rows, bool with_spread,
                       const Figure& figure) {
    std::vector<std::string> column = {heading};
    for (size_t engine = 0; engine < results.engines.size(); engine++) {
      const auto value = mean(rows, [&](const Row& row) { return figure(row, engine); });
      column.push_back(shown(value, 2) + (with_spread ? spread(value) : ""));
    }
    if (std::ranges::count(column, "-") == std::ssize(results.engines)) return;
    for (size_t line = 0; line < column.size(); line++) table.rows[line].push_back(column[line]);
  };
  for (const Engine& engine : results.engines) table.rows.push_back({full_name(results, engine)});
  const auto gain = [](const Row& row, size_t engine) { return speed(row, engine, 0); };
  add(workloads(results.rows.size()), results.rows, true, gain);
  if (has_gaps) add("the " + std::to_string(common.size()) + " that all ran", common, true, gain);
  add("ns per dispatch", results.rows, false,
      [&](const Row& row, size_t engine) { return per_dispatch(results, row, engine); });
  add("million branch misses", common, false, misses);
  return table;
}

// Workloads by engines: one table without fusion and one for the rest, for each build.
void add_grids(std::vector<Table>& tables, const Results& results, const Table& model,
               const std::function<std::string(const Row&, size_t engine)>& entry) {
  for (size_t part = 0; part < 2 * results.builds.size(); part++) {
    const bool unfused = part % 2 == 0;
    Table table{model.title + (unfused ? ", unfused" : ", fused"),
                model.caption,
                {{"workload"}},
                model.wide};
    if (results.builds.size() > 1) table.title += ", " + results.builds[part / 2].name;
    for (const Row& row : results.rows) table.rows.push_back({row.workload});
    for (size_t index = 0; index < results.engines.size(); index++) {
      const Engine& engine = results.engines[index];
      const auto has_entry = [&](const Row& row) { return entry(row, index) != "-"; };
      if (engine.build != part / 2 || (engine.mode == Mode::Unfused) != unfused ||
          std::ranges::none_of(results.rows, has_entry)) {
        continue;
      }
      table.rows[0].push_back(engine.name);
      for (size_t line = 0; line < results.rows.size(); line++) {
        table.rows[line + 1].push_back(entry(results.rows[line], index));
      }
    }
    if (table.rows[0].size() > 1) tables.push_back(table);
  }
}

Table code_table(const Results& results) {
  Table table{"Dispatches, code and loading",
              "Loading verifies and translates every function.",
              {{"workload", "code", "million dispatches", "kB", "load, ms"}}};
  std::map<Mode, size_t> examples;
  for (size_t index = 0; index < results.engines.size(); index++) {
    if (results.engines[index].mode != Mode::Peer)
      examples.emplace(results.engines[index].mode, index);
  }
  for (const Row& row : results.rows) {
    std::string label = row.workload;
    for (const auto& [mode, index] : examples) {
      const Engine& engine = results.engines[index];
      const Cell& cell = row.cells[index];
      if (cell.seconds.empty()) continue;
      const std::string kind = mode == Mode::Fused ? "fused" : "unfused";
      table.rows.push_back(
          {std::exchange(label, ""), engine.dispatches() ? kind : engine.name,
           engine.dispatches() ? fixed(row.profile(mode).dispatches / 1e6, 1) : "-",
           fixed(cell.code_bytes / 1e3, 1), fixed(cell.load_microseconds / 1e3, 2)});
    }
  }
  return table;
}

}  // namespace

std::string fixed(double number, int decimals) {
  std::array<char, 48> text{};
  std::snprintf(text.data(), text.size(), "%.*f", decimals, number);
  return text.data();
}

std::vector<std::pair<std::string, std::string>> setting(const Results& results) {
  std::vector<std::pair<std::string, std::string>> facts = {{"Processor", results.processor}};
  for (const Build& build : results.builds) {
    facts.insert(facts.end(), {{"Compiler", build.compiler}, {"Flags", build.flags}});
  }
  std::vector<double> counts;
  for (const Row& row : results.rows) {
    for (const Cell& cell : row.cells) {
      if (!cell.seconds.empty()) counts.push_back(cell.seconds.size());
    }
  }
  if (counts.empty()) return facts;
  const Estimate runs = estimate(counts);
  facts.emplace_back(
      "Runs of each",
      fixed(runs.low, 0) + (runs.high > runs.low ? " to " + fixed(runs.high, 0) : ""));
  return facts;
}

Section headline(const Results& results) {
  const std::vector<Row> rows = common_rows(results);
  return {relative(results),
          "Geometric mean of " + workloads(rows.size()) + ". Whiskers: slowest to fastest run.",
          {engine_chart(results, "", [&](size_t engine) { return mean_speed(rows, engine); })}};
}

std::vector<Section> details(const Results& results) {
  std::vector<Section> sections = {
      by_workload(results),
      fusion(results),
      peers(results),
      {"The hottest instructions",
       "Share of dispatches, averaged over the workloads from the most frequent of each. The "
       "letters are the kinds of operand: A accumulator, S slot, O slot plus constant, F and D "
       "fields, G global, K and W constants.",
       {hottest(results, Mode::Unfused), hottest(results, Mode::Fused)}}};
  for (Section& section : sections) {
    std::erase_if(section.charts, [](const Chart& chart) { return chart.bars.empty(); });
  }
  std::erase_if(sections, [](const Section& section) { return section.charts.empty(); });
  return sections;
}

std::vector<Table> tables(const Results& results) {
  std::vector<Table> all = {summary(results), jump_table(results)};
  add_grids(all, results,
            {"Milliseconds", "Processor time: the median, and half the range.", {}, true},
            [](const Row& row, size_t engine) {
              const MaybeEstimate time = median_of(row.cells[engine].seconds, 1e3);
              return shown(time, 0) + spread(time);
            });
  add_grids(all, results,
            {"Nanoseconds per dispatch", "The whole time, collector and primitives included.", {}},
            [&](const Row& row, size_t e) { return shown(per_dispatch(results, row, e), 2); });
  add_grids(all, results, {"Million branch misses", "In user code.", {}},
            [](const Row& row, size_t engine) { return shown(misses(row, engine), 2); });
  all.push_back(code_table(results));
  if (const auto table = knuth_bendix_table(results)) all.push_back(*table);
  return all;
}

Table jump_table(const Results& results) {
  Table table{
      "Indirect jumps",
      "In each engine's machine code, for " + std::to_string(results.handlers) + " handlers.",
      {{"strategy", "compiler", "jumps", "calls"}}};
  for (const Build& build : results.builds) {
    for (const auto& [strategy, jumps, calls] : build.jumps) {
      if (jumps + calls == 0) continue;
      table.rows.push_back({strategy, build.name, std::to_string(jumps), std::to_string(calls)});
    }
  }
  return table;
}

std::optional<Table> knuth_bendix_table(const Results& results) {
  struct Line {
    const char* label;
    Engine engine;
    double seconds, size;  // the report's, if it has them
  };
  const std::array<Line, 4> lines = {
      {{"bytecode: switch, unfused", {"switch", Mode::Unfused}, 29.0, 5.4},
       {"threaded, unfused", {"threaded", Mode::Unfused}, 15.5, 8.2},
       {"threaded, fused", {"threaded", Mode::Fused}, 0, 0},
       {"native", {"native", Mode::Translated}, 9.7, 31.7}}};
  const auto row = std::ranges::find(results.rows, "knuth_bendix", &Row::workload);
  if (row == results.rows.end()) return std::nullopt;
  Table table{"Knuth-Bendix, then and now",
              "Table A.2 of the ZINC report (a 68020), beside knuth_bendix. The programs differ, "
              "so compare the ratios. Our bytecode's size is the image's, library included.",
              {{"code", "report: s", "speed", "size, K", "here: ms", "speed", "size, kB"}},
              true};
  double unit = 0;
  for (const auto& [label, wanted, seconds, size] : lines) {
    size_t index = 0;
    for (const Engine& engine : results.engines) {
      if (engine.name == wanted.name && engine.mode == wanted.mode) break;
      index++;
    }
    const bool is_first = table.rows.size() == 1;
    if (index == row->cells.size() || row->cells[index].seconds.empty()) {
      if (is_first) return std::nullopt;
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

}  // namespace bench
