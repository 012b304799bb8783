// The words and numbers that tables and charts have in common.
#pragma once

#include <string>

#include "bench/dispatch/statistics.hpp"

namespace bench {

using MaybeEstimate = std::optional<Estimate>;

std::string fixed(double number, int decimals);

// The median, or a dash.
std::string shown(const MaybeEstimate& value, int decimals);

// Half of the range, as a share of the median.
std::string spread(const MaybeEstimate& value);

// With the compiler, where there are several. The full name tells whether the code is fused.
std::string short_name(const Results& results, const Engine& engine);
std::string full_name(const Results& results, const Engine& engine);

// Such as "3 workloads".
std::string workloads(size_t count);

// "Speed relative to" the first engine.
std::string relative(const Results& results);

}  // namespace bench
