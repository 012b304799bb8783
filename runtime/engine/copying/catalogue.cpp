#include "runtime/engine/copying/catalogue.hpp"

#include "runtime/engine/copying/copying.hpp"
#include "runtime/engine/handlers.hpp"
#include "runtime/engine/strategies/tailcall.hpp"

namespace zinc::engine::copying {
namespace {

std::optional<Exit> usual_exit_of(const Body& body) {
  std::vector<Exit> exits;
  for (const Block& block : body.blocks) {
    if (!block.exit || block.is_cold || std::ranges::count(exits, *block.exit) > 0) continue;
    const bool raises = block.exit->to == Exit::To::Anywhere && body.blocks[0].reaches_next;
    if (!raises) exits.push_back(*block.exit);
  }
  return exits.size() == 1 ? std::optional(exits[0]) : std::nullopt;
}

std::optional<Movable> examine(size_t id) {
  if (!kIsX86) return std::nullopt;
  size_t size = 0;
  for (const FormId form : kHandlers.handlers[id].parts()) size += kForms.forms[form].size;
  std::optional<Body> body = prove_movable(std::bit_cast<Code>(original_handler(id)), size);
  if (!body) return std::nullopt;
  const std::optional<Exit> usual = usual_exit_of(*body);
  return Movable{std::move(*body), usual};
}

}  // namespace

const std::vector<std::optional<Movable>>& catalogue() {
  static const auto kCatalogue = [] {
    std::vector<std::optional<Movable>> all;
    all.reserve(kHandlers.count);
    for (size_t id = 0; id < kHandlers.count; id++) all.push_back(examine(id));
    return all;
  }();
  return kCatalogue;
}

Word original_handler(size_t handler) { return tailcall_strategy.handler_word(handler); }

std::vector<bool> moved_handlers() {
  std::vector<bool> moved;
  for (const auto& entry : catalogue()) moved.push_back(entry.has_value());
  return moved;
}

}  // namespace zinc::engine::copying
