// The charts.
#include <functional>
#include <map>

#include "bench/dispatch/figures.hpp"

namespace bench {
namespace {

constexpr size_t kHottestShown = 12;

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
  if (results.compares_schemes()) return {};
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

Section mispredictions(const Results& results) {
  Section section{"Mispredictions, simulated", simulation_caption(results), {}};
  for (const Predictor& predictor : kPredictors) {
    const std::string title = std::string("Simulated ") + predictor.name + ", millions";
    Chart& chart = section.charts.emplace_back(engine_chart(results, title, [&](size_t engine) {
      const auto misses = simulated_misses(results.rows, results.engines[engine], predictor);
      return misses ? std::optional(exactly(*misses / 1e6)) : std::nullopt;
    }));
    chart.unit = " M";
  }
  return section;
}

}  // namespace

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
      mispredictions(results),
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

}  // namespace bench
