// Sharing out the time.
#pragma once

#include <utility>
#include <vector>

namespace bench {

inline constexpr int kMostRepetitions = 9;

// Each benchmark has run once, in the seconds given. Says how often each is to run in all, so that
// the further runs fit the budget. Second runs come first, since they give a spread; after that,
// the benchmark that would have had the least time goes next.
inline std::vector<int> share_repetitions(const std::vector<double>& costs, double budget) {
  std::vector<int> counts(costs.size(), 1);
  const auto claim = [&](size_t i) { return std::pair(counts[i] > 1, (counts[i] + 1) * costs[i]); };
  for (;;) {
    size_t next = costs.size();
    for (size_t i = 0; i < costs.size(); i++) {
      if (counts[i] == kMostRepetitions || costs[i] > budget) continue;
      if (next == costs.size() || claim(i) < claim(next)) next = i;
    }
    if (next == costs.size()) return counts;
    counts[next]++;
    budget -= costs[next];
  }
}

}  // namespace bench
