// The mispredictions that zincrun --profile simulates, summed over workloads.
#include "bench/dispatch/figures.hpp"

namespace bench {

std::optional<double> simulated_misses(std::span<const Row> rows, const Engine& engine,
                                       const Predictor& predictor) {
  // Only the first build is profiled, and which handlers are moved depends on the build.
  if (!engine.dispatches() || engine.build > 0) return std::nullopt;
  double total = 0;
  for (const Row& row : rows) {
    const std::vector<SimulatedMisses>& all = row.profile(engine.mode).simulated_misses;
    const auto found = std::ranges::find(all, engine.name, &SimulatedMisses::strategy);
    if (found == all.end()) return std::nullopt;
    total += *found.*predictor.misses;
  }
  return total;
}

std::string simulation_caption(const Results& results) {
  return "Simulated, not measured: indirect branches that a model of each predictor misses, over " +
         workloads(results.rows.size()) + ".";
}

Table simulation_table(const Results& results) {
  Table table{"Mispredictions, simulated",
              simulation_caption(results) + " In millions, and in brackets per 100 instructions.",
              {{"strategy"}},
              true};
  for (const char* code : {"unfused: ", "fused: "}) {
    for (const Predictor& predictor : kPredictors) {
      table.rows[0].push_back(code + std::string(predictor.name));
    }
  }
  for (const Engine& engine : results.engines) {
    if (!simulated_misses(results.rows, engine, kPredictors[0])) continue;
    if (table.rows.back()[0] != engine.name) {
      table.rows.emplace_back(table.rows[0].size(), "-")[0] = engine.name;
    }
    double dispatches = 0;
    for (const Row& row : results.rows) dispatches += row.profile(engine.mode).dispatches;
    size_t column = engine.mode == Mode::Unfused ? 1 : 1 + kPredictors.size();
    for (const Predictor& predictor : kPredictors) {
      const double misses = simulated_misses(results.rows, engine, predictor).value_or(0);
      table.rows.back()[column++] =
          fixed(misses / 1e6, 1) + " (" + fixed(100 * misses / dispatches, 1) + ")";
    }
  }
  return table;
}

}  // namespace bench
