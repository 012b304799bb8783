// Medians, ratios and means that keep their ranges.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "bench/dispatch/results.hpp"

namespace bench {

// A median, and the range of the repetitions around it.
struct Estimate {
  double low, middle, high;
};

inline Estimate exactly(double number) { return {number, number, number}; }

// There must be a sample.
inline Estimate estimate(std::vector<double> samples) {
  std::ranges::sort(samples);
  const size_t count = samples.size();
  return {samples.front(), (samples[count / 2] + samples[(count - 1) / 2]) / 2, samples.back()};
}

// How many times faster than the reference's median `engine` ran, if both did.
inline std::optional<Estimate> speed(const Row& row, size_t engine, size_t reference) {
  const auto& own = row.cells[engine].seconds;
  const auto& other = row.cells[reference].seconds;
  if (own.empty() || other.empty()) return std::nullopt;
  const Estimate time = estimate(own);
  const double unit = estimate(other).middle;
  if (time.low <= 0 || unit <= 0) return std::nullopt;
  return Estimate{unit / time.high, unit / time.middle, unit / time.low};
}

// The geometric mean of what `figure` gives for each row, or nothing if it lacks one.
template <typename Figure>
std::optional<Estimate> mean(const std::vector<Row>& rows, Figure figure) {
  if (rows.empty()) return std::nullopt;
  const double power = 1.0 / rows.size();
  Estimate product{1, 1, 1};
  for (const Row& row : rows) {
    const std::optional<Estimate> term = figure(row);
    if (!term) return std::nullopt;
    product.low *= std::pow(term->low, power);
    product.middle *= std::pow(term->middle, power);
    product.high *= std::pow(term->high, power);
  }
  return product;
}

inline std::optional<Estimate> mean_speed(const std::vector<Row>& rows, size_t engine,
                                          size_t reference = 0) {
  return mean(rows, [&](const Row& row) { return speed(row, engine, reference); });
}

// The workloads on which engines can fairly be compared: those that all of them ran.
inline std::vector<Row> common_rows(const Results& results) {
  std::vector<Row> rows = results.rows;
  std::erase_if(rows, [](const Row& row) {
    return std::ranges::any_of(row.cells, [](const Cell& cell) { return cell.seconds.empty(); });
  });
  return rows;
}

}  // namespace bench
