// Three stages: equal items make runs, runs that repeat make cycles, and of those the first and the
// last few are kept.
#include "runtime/report/folding.hpp"

#include <algorithm>
#include <utility>

namespace zinc::report {

void Folder::add(uint32_t item) {
  if (run_.times > 0 && run_.item != item) add_run(std::exchange(run_, {}));
  run_ = {item, run_.times + 1};
}

void Folder::add_run(Run run) {
  while (!cycle_.runs.empty() && cycle_.runs[phase_] != run) end_cycle();
  if (cycle_.runs.empty()) return look_for_cycle(run);
  if (++phase_ < cycle_.runs.size()) return;
  phase_ = 0;
  cycle_.rounds++;
}

void Folder::look_for_cycle(Run run) {
  loose_.push_back(run);
  const size_t last = loose_.size() - 1;
  for (size_t period = 2; period <= std::min(last, kLongestCycle); period++) {
    echoes_[period] = loose_[last - period] == run ? echoes_[period] + 1 : 0;
    if (echoes_[period] < period) continue;
    release(loose_.size() - 2 * period);
    loose_.resize(period);
    cycle_ = {std::exchange(loose_, {}), 2};
    echoes_ = {};
    return;
  }
  if (loose_.size() == 4 * kLongestCycle) release(2 * kLongestCycle);
}

// The round that was begun is looked at afresh.
void Folder::end_cycle() {
  std::vector<Run> begun = cycle_.runs;
  begun.resize(std::exchange(phase_, 0));
  keep(std::exchange(cycle_, {}));
  for (const Run run : begun) add_run(run);
}

void Folder::release(size_t count) {
  for (size_t i = 0; i < count; i++) keep({{loose_[i]}});
  loose_.erase(loose_.begin(), loose_.begin() + static_cast<ptrdiff_t>(count));
}

void Folder::keep(Group group) {
  if (first_runs_ < kFirstRuns) {
    first_runs_ += group.runs.size();
    return result_.first.push_back(std::move(group));
  }
  last_runs_ += group.runs.size();
  result_.last.push_back(std::move(group));
  while (last_runs_ - result_.last.front().runs.size() >= kLastRuns) {
    const Group& oldest = result_.last.front();
    for (const Run run : oldest.runs) result_.omitted += run.times * oldest.rounds;
    last_runs_ -= oldest.runs.size();
    result_.last.pop_front();
  }
}

Folded Folder::finish() {
  if (run_.times > 0) add_run(std::exchange(run_, {}));
  while (!cycle_.runs.empty()) end_cycle();
  release(loose_.size());
  return std::move(result_);
}

}  // namespace zinc::report
