#include "bench/dispatch/entries.hpp"

#include <array>
#include <cstdio>

namespace bench {

std::string fixed(double number, int decimals) {
  std::array<char, 48> text{};
  std::snprintf(text.data(), text.size(), "%.*f", decimals, number);
  return text.data();
}

std::string shown(const MaybeEstimate& value, int decimals) {
  return value ? fixed(value->middle, decimals) : "-";
}

std::string spread(const MaybeEstimate& value) {
  if (!value || value->low == value->high) return "";
  return " ±" + fixed(50 * (value->high - value->low) / value->middle, 0) + "%";
}

std::string short_name(const Results& results, const Engine& engine) {
  if (engine.mode == Mode::ViaC) return "C: " + engine.name;
  if (engine.mode == Mode::Peer || results.builds.size() == 1) return engine.name;
  return engine.name + ", " + results.builds[engine.build].name;
}

std::string full_name(const Results& results, const Engine& engine) {
  if (!engine.dispatches()) return short_name(results, engine);
  return short_name(results, engine) + (engine.mode == Mode::Fused ? ", fused" : ", unfused");
}

std::string workloads(size_t count) {
  return std::to_string(count) + (count == 1 ? " workload" : " workloads");
}

std::string relative(const Results& results) {
  return "Speed relative to " + full_name(results, results.engines[0]);
}

}  // namespace bench
