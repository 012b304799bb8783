// The tables of what was measured here. papers.cpp sets some of it beside published figures.
#include <functional>
#include <map>
#include <utility>

#include "bench/dispatch/figures.hpp"

namespace bench {
namespace {

using Figure = std::function<MaybeEstimate(const Row&, size_t engine)>;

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

// Workloads by engines: one table without fusion and one for the rest, for each build.
void add_grids(std::vector<Table>& tables, const Results& results, const Table& model,
               const std::function<std::string(const Row&, size_t engine)>& entry) {
  for (size_t part = 0; part < 2 * results.builds.size(); part++) {
    const bool unfused = part % 2 == 0;
    Table table{model.title, model.caption, {{"workload"}}, model.wide};
    if (!results.compares_schemes()) table.title += unfused ? ", unfused" : ", fused";
    if (results.builds.size() > 1) table.title += ", " + results.builds[part / 2].name;
    for (const Row& row : results.rows) table.rows.push_back({row.workload});
    for (size_t index = 0; index < results.engines.size(); index++) {
      const Engine& engine = results.engines[index];
      const auto has_entry = [&](const Row& row) { return entry(row, index) != "-"; };
      if (engine.build != part / 2 || (engine.mode == Mode::Unfused) != unfused ||
          std::ranges::none_of(results.rows, has_entry)) {
        continue;
      }
      table.rows[0].push_back(engine.mode == Mode::ViaC ? short_name(results, engine)
                                                        : engine.name);
      for (size_t line = 0; line < results.rows.size(); line++) {
        table.rows[line + 1].push_back(entry(results.rows[line], index));
      }
    }
    if (table.rows[0].size() > 1) tables.push_back(table);
  }
}

Table code_table(const Results& results) {
  Table table{"Dispatches, code and loading",
              "Loading verifies and translates every function. A strategy is left out if its code "
              "has the size of the first one's.",
              {{"workload", "code", "million dispatches", "kB", "load, ms"}}};
  for (const Row& row : results.rows) {
    std::string label = row.workload;
    std::map<Mode, double> usual_bytes;
    for (size_t index = 0; index < results.engines.size(); index++) {
      const Engine& engine = results.engines[index];
      const Cell& cell = row.cells[index];
      if (cell.seconds.empty() || engine.mode == Mode::Peer || engine.build > 0) continue;
      const auto [usual, is_first] = usual_bytes.emplace(engine.mode, cell.code_bytes);
      if (!is_first && cell.code_bytes == usual->second) continue;
      table.rows.push_back(
          {std::exchange(label, ""), full_name(results, engine),
           engine.dispatches() ? fixed(row.profile(engine.mode).dispatches / 1e6, 1) : "-",
           fixed(cell.code_bytes / 1e3, 1), fixed(cell.load_microseconds / 1e3, 2)});
    }
  }
  return table;
}

void add_simulated_grids(std::vector<Table>& tables, const Results& results) {
  for (const Predictor& predictor : kPredictors) {
    const Table model{std::string("Million mispredictions, simulated ") + predictor.name,
                      "From a model, and not from the processor.",
                      {}};
    add_grids(tables, results, model, [&](const Row& row, size_t engine) {
      const auto count = simulated_misses({&row, 1}, results.engines[engine], predictor);
      return count ? fixed(*count / 1e6, 2) : "-";
    });
  }
}

std::string build_seconds(const Row& row, size_t engine) {
  const double seconds = row.cells[engine].build_seconds;
  return seconds > 0 ? fixed(seconds, 1) : "-";
}

}  // namespace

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

Table summary_table(const Results& results) {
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
  add("seconds to build", results.rows, false, [](const Row& row, size_t engine) {
    const double seconds = row.cells[engine].build_seconds;
    return seconds > 0 ? std::optional(exactly(seconds)) : std::nullopt;
  });
  add("ns per dispatch", results.rows, false,
      [&](const Row& row, size_t engine) { return per_dispatch(results, row, engine); });
  add("million branch misses", common, false, misses);
  return table;
}

std::vector<Table> tables(const Results& results) {
  std::vector<Table> all = {summary_table(results)};
  const auto add = [&](const Table& table) {
    if (table.rows.size() > 1) all.push_back(table);
  };
  add(thesis_table(results));
  add(simulation_table(results));
  add(jump_table(results));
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
  add_simulated_grids(all, results);
  add_grids(all, results, {"Seconds to build", "Processor time, with the C compiler's.", {}},
            build_seconds);
  if (results.compares_schemes()) return all;
  add(code_table(results));
  add(knuth_bendix_table(results));
  add(instruction_table(results, Mode::Unfused));
  add(instruction_table(results, Mode::Fused));
  return all;
}

Table jump_table(const Results& results) {
  Table table{"Indirect jumps",
              "Indirect jumps and calls in each engine's machine code, for " +
                  std::to_string(results.handlers) + " handlers.",
              {{"strategy", "compiler", "jumps", "calls"}}};
  for (const Build& build : results.builds) {
    for (const auto& [strategy, jumps, calls] : build.jumps) {
      if (jumps + calls == 0) continue;
      table.rows.push_back({strategy, build.name, std::to_string(jumps), std::to_string(calls)});
    }
  }
  return table;
}

}  // namespace bench
