#include "bench/dispatch/engines.hpp"

#include <algorithm>

#include "bench/dispatch/counter.hpp"
#include "bench/dispatch/probes.hpp"

namespace bench {
namespace {

// Notes a refusal.
bool is_accepted(Results& results, const std::string& name, const Command& command) {
  const std::string why = attempt(command).refusal;
  if (!why.empty()) results.notes.push_back(name + " does not run here: " + why);
  return why.empty();
}

// `image` does nothing. A strategy interprets unless zincrun has no dispatches to count for it.
void add_strategies(Results& results, const Path& zincrun, const Path& image) {
  std::vector<std::string> names = strategy_names(zincrun);
  std::stable_partition(names.begin(), names.end(),
                        [](const std::string& name) { return name == "switch"; });
  const size_t build = results.builds.size(), before = results.engines.size();
  for (const std::string& name : names) {
    if (!is_accepted(results, name, {zincrun, "--dispatch=" + name, image})) continue;
    if (attempt({zincrun, "--dispatch=" + name, "--profile", image}).refusal.empty()) {
      results.engines.push_back({name, Mode::Unfused, build});
      results.engines.push_back({name, Mode::Fused, build});
    } else {
      results.engines.push_back({name, Mode::Translated, build});
    }
  }
  if (results.engines.size() == before) {
    throw std::runtime_error(zincrun.string() + ": " + results.notes.back());
  }
}

// The engines that users have otherwise come after them.
void add_schemes(Results& results, const Path& tree, const Path& source, const Path& image) {
  for (const std::string scheme : {"switch", "plain", "pushy", "warped"}) {
    if (is_accepted(results, scheme,
                    via_c_command(tree, scheme, source, image.string() + scheme))) {
      results.engines.push_back({scheme, Mode::ViaC});
    }
  }
  if (results.engines.empty()) throw std::runtime_error(results.notes.front());
  results.engines.push_back({"threaded", Mode::Fused});
  if (is_accepted(results, "native", {zincrun_in(tree), "--dispatch=native", image})) {
    results.engines.push_back({"native", Mode::Translated});
  }
}

}  // namespace

Results find_engines(const Plan& plan, const Path& scratch) {
  Results results;
  results.processor = processor_name();
  results.handlers = handler_count();
  const Path source = scratch / "empty.ml";
  write_file(source, "");
  const Path image = make_image({"empty", source}, scratch / "empty");
  for (const Path& tree : plan.trees) {
    if (plan.schemes) {
      add_schemes(results, tree, source, image);
      results.builds.push_back(describe_c_compiler());
    } else {
      add_strategies(results, zincrun_in(tree), image);
      Build build = describe_build(tree);
      while (std::ranges::count(results.builds, build.name, &Build::name) > 0) build.name += "'";
      results.builds.push_back(build);
    }
  }
  const std::vector<std::string> peers = installed_peers();
  for (const std::string& peer : peers) {
    if (!plan.schemes || peer == "ocamlopt") results.engines.push_back({peer, Mode::Peer});
  }
  if (peers.empty()) results.notes.emplace_back("No peers: OCaml is not installed.");
  if (!ChildCounter().count()) {
    results.notes.emplace_back(
        "Measured branch misses: unavailable. The kernel offers no counter.");
  }
  return results;
}

}  // namespace bench
