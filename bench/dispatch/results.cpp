#include "bench/dispatch/results.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <stdexcept>

namespace bench {

NLOHMANN_JSON_SERIALIZE_ENUM(Mode, {{Mode::Unfused, "unfused"},
                                    {Mode::Fused, "fused"},
                                    {Mode::ViaC, "via C"},
                                    {Mode::Translated, "translated"},
                                    {Mode::Peer, "peer"}})
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Jumps, strategy, jumps, calls)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Build, name, compiler, flags, jumps)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Engine, name, mode, build)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Instruction, name, count)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SimulatedMisses, strategy, branches, target_buffer, history)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(InstructionTime, name, seconds, collector_seconds)
// An older file lacks some of these fields.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Profile, dispatches, hottest, simulated_misses,
                                                times, time_samples)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Cell, seconds, branch_misses, code_bytes,
                                                load_microseconds, build_seconds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Row, workload, unfused, fused, cells, image_bytes,
                                                is_rml)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Results, processor, handlers, builds, engines, rows, notes)

std::string to_json_text(const Results& results) {
  // A file's name need not be UTF-8.
  return nlohmann::json(results).dump(1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Results from_json_text(const std::string& text) {
  auto results = nlohmann::json::parse(text).get<Results>();
  const auto has_build = [&](const Engine& engine) { return engine.build < results.builds.size(); };
  const auto is_whole = [&](const Row& row) { return row.cells.size() == results.engines.size(); };
  if (results.engines.empty() || !std::ranges::all_of(results.engines, has_build) ||
      !std::ranges::all_of(results.rows, is_whole)) {
    throw std::runtime_error("its builds, engines and cells do not match");
  }
  return results;
}

}  // namespace bench
