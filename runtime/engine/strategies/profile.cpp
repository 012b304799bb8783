// Counts what a program executes. It is a dispatch strategy of its own, so the others pay nothing.
#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <optional>
#include <utility>

#include "runtime/engine/handler_name.hpp"
#include "runtime/engine/strategies/call.hpp"
#include "runtime/engine/strategy.hpp"
#include "runtime/profile/simulation.hpp"

namespace zinc::engine::profiling {
namespace {

constexpr size_t kRowsShown = 25;

struct Profile {
  struct Entry {
    std::string name;
    uint64_t count;
  };

  uint64_t dispatches = 0;
  std::vector<Entry> instructions;  // the most frequent first, as are the pairs
  std::vector<Entry> pairs;
  uint64_t known_calls = 0;   // not in tail position, where they are jumps
  uint64_t applications = 0;  // of a closure
  uint64_t too_few = 0;       // of those, the ones where Grab builds a closure
  uint64_t too_many = 0;
  std::string mispredictions;
};

struct Counts {
  std::vector<uint64_t> pairs;  // by the earlier handler, then the later
  Profile totals;
  std::optional<profile::Simulation> simulation;
};

Counts counts;

void run(Registers r) {
  counts.pairs.resize(size_t{kHandlers.count} * kHandlers.count);
  if (!counts.simulation) counts.simulation.emplace();
  profile::Simulation& simulation = *counts.simulation;
  const std::span<const HandlerFunction> functions = handler_functions();
  for (Word previous = handler_of(Op::Stop);;) {
    const Word id = read<Word>(r.pc);
    counts.pairs[previous * kHandlers.count + id]++;
    // After a collection, this is the same instruction again.
    if (id == handler_of(Op::Mismatch) && previous != handler_of(Op::Collect)) {
      const auto given = read<int32_t>(r.pc + kHandlerBytes);
      const auto* entry = reinterpret_cast<Code>(r.fp[-1 - given].field(0).address());
      (arity_of(entry) > given ? counts.totals.too_few : counts.totals.too_many)++;
    }
    const Value* const frame = r.fp;
    const Code start = r.pc;
    if (!functions[id](r)) return;
    simulation.see(*r.core, start, id, r.pc);
    // A call can only end a sequence, and a branch before it may have left early.
    const Op last = kForms.forms[kHandlers.handlers[id].parts().back()].op;
    if (last == Op::Call && r.fp < frame) counts.totals.known_calls++;
    if ((last == Op::Apply && r.fp < frame) || last == Op::TailApply) counts.totals.applications++;
    previous = id;
  }
}

void append_row(std::string& text, uint64_t count, uint64_t total, const std::string& name) {
  std::array<char, 48> figures{};
  const double share =
      total == 0 ? 0 : 100 * static_cast<double>(count) / static_cast<double>(total);
  std::snprintf(figures.data(), figures.size(), "%14" PRIu64 " %6.2f%%  ", count, share);
  text += figures.data() + name + '\n';
}

Profile take_profile() {
  const Counts taken = std::exchange(counts, {});
  Profile profile = taken.totals;
  if (taken.simulation) profile.mispredictions = taken.simulation->report();
  std::vector<uint64_t> totals(kHandlers.count);
  for (size_t pair = 0; pair < taken.pairs.size(); pair++) {
    if (taken.pairs[pair] == 0) continue;
    const size_t later = pair % kHandlers.count;
    totals[later] += taken.pairs[pair];
    profile.pairs.push_back(
        {handler_name(pair / kHandlers.count) + " ; " + handler_name(later), taken.pairs[pair]});
  }
  for (size_t id = 0; id < totals.size(); id++) {
    if (totals[id] == 0) continue;
    profile.dispatches += totals[id];
    profile.instructions.push_back({handler_name(id), totals[id]});
  }
  for (auto* entries : {&profile.instructions, &profile.pairs}) {
    std::ranges::stable_sort(*entries, std::greater(), &Profile::Entry::count);
  }
  return profile;
}

std::string report() {
  const Profile profile = take_profile();
  std::string text = std::to_string(profile.dispatches) + " instructions dispatched\n";
  for (const auto& [title, entries] :
       {std::pair{"instructions", &profile.instructions}, std::pair{"pairs", &profile.pairs}}) {
    text += std::string("\nThe most frequent ") + title + ":\n";
    for (const auto& [name, count] :
         std::span(*entries).first(std::min(entries->size(), kRowsShown))) {
      append_row(text, count, profile.dispatches, name);
    }
  }
  const uint64_t calls = profile.known_calls + profile.applications;
  text += "\nCalls, apart from jumps to known functions:\n";
  append_row(text, profile.known_calls, calls, "to a known function, past Grab");
  append_row(text, profile.applications, calls, "through a closure");
  append_row(text, profile.too_few, calls, "with too few arguments: Grab builds a closure");
  append_row(text, profile.too_many, calls, "with too many arguments");
  return text + profile.mispredictions;
}

}  // namespace
}  // namespace zinc::engine::profiling

const zinc::engine::Strategy* zinc::engine::profiler() {
  static const Strategy kProfiler = {"profile", handler_number, profiling::run, profiling::report};
  return &kProfiler;
}
