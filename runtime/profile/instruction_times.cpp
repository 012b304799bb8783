// `zincrun --times`. The program runs as under the `call` strategy, but the loop notes
// each handler's number before it calls it, and the sampler reads the note. So an instruction's
// time includes the dispatch that leads to it, and any primitive that it calls.
#include <algorithm>
#include <cstdio>

#include "runtime/engine/handler_name.hpp"
#include "runtime/engine/strategies/call.hpp"
#include "runtime/profile/profile.hpp"
#include "runtime/profile/sampler.hpp"

namespace zinc::profile {
namespace {

constexpr Place kFirstHandler = place_of(Chore::Translation) + 1;

std::atomic<Place> running_handler = 0;

// A collection is charged to the instruction that asked for it.
void run_timed(engine::Registers r) {
  constexpr Word kCollect = handler_of(engine::Op::Collect);
  const std::span<const engine::HandlerFunction> functions = engine::handler_functions();
  for (bool goes_on = true; goes_on;) {
    const auto id = engine::read<Word>(r.pc);
    if (id != kCollect) running_handler.store(id, std::memory_order_relaxed);
    goes_on = functions[id](r);
  }
}

// Its places are handlers, which belong to no line of the program.
class HandlerProbe final : public Probe {
 public:
  void walk(const ucontext_t* /*registers*/, PlaceVisitor& visitor) const override {
    visitor.visit(kFirstHandler + running_handler);
  }
  engine::CodePoint point(Place /*place*/) override { return {}; }
  [[nodiscard]] std::string_view engine_name() const override { return "call-threaded code"; }
};

struct HandlerTime {
  size_t handler = 0;
  Microseconds own{0};
  Microseconds collector{0};
};

// The longest first.
std::vector<HandlerTime> handler_times(const std::vector<Sample>& samples) {
  std::vector<HandlerTime> times(engine::kHandlers.count);
  for (const auto& [time, places] : samples) {
    const size_t handler = places.back() - kFirstHandler;
    const bool collects = is_chore(places[0]) && places[0] != place_of(Chore::Translation);
    times[handler].handler = handler;
    (collects ? times[handler].collector : times[handler].own) += time;
  }
  const auto total = [](const HandlerTime& it) { return (it.own + it.collector).count(); };
  std::erase_if(times, [&](const HandlerTime& it) { return total(it) == 0; });
  std::ranges::stable_sort(times, std::greater(), total);
  return times;
}

std::string times_listing(const std::vector<Sample>& samples) {
  std::string text = std::to_string(samples.size()) + " samples of the running instruction\n\n" +
                     "        own ms   collector ms\n";
  for (const auto& [handler, own, collector] : handler_times(samples)) {
    using Milliseconds = std::chrono::duration<double, std::milli>;
    std::array<char, 48> figures{};
    std::snprintf(figures.data(), figures.size(), "%14.1f %14.1f  ", Milliseconds(own).count(),
                  Milliseconds(collector).count());
    text += figures.data() + engine::handler_name(handler) + '\n';
  }
  return text;
}

}  // namespace

const engine::Strategy* timed_strategy() {
  static const engine::Strategy kTimed = {"timed", engine::handler_number, run_timed};
  return &kTimed;
}

std::string time_instructions(const std::function<void()>& run) {
  const HandlerProbe probe;
  return sample(run, times_listing);
}

}  // namespace zinc::profile
