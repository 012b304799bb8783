#include "runtime/engine/copying/pieces.hpp"

#include "runtime/engine/assembler.hpp"
#include "runtime/engine/handlers.hpp"

namespace zinc::engine::copying {
namespace {

// By instruction, with one more for the end.
std::vector<bool> entered_places(const FusedFunction& function) {
  std::vector<bool> entered(function.code.size() + 1);
  entered.front() = entered.back() = true;
  for (const uint32_t head : function.loop_heads) entered[head] = true;
  for (size_t at = 0; at < function.code.size(); at++) {
    const Fused& fused = function.code[at];
    if (fused.has(kCalls)) entered[at + 1] = true;
    for (const Operand& operand : fused.operands) {
      if (operand.link == Operand::Link::Label) entered[function.labels[operand.number]] = true;
    }
    if (fused.table == nullptr) continue;
    for (const uint32_t target : *fused.table) entered[function.labels[target]] = true;
  }
  return entered;
}

}  // namespace

std::vector<Piece> divide(const FusedFunction& function, std::span<const CodeOffset> starts,
                          bool sequences) {
  const std::span code = function.code;
  const std::vector<bool> entered = entered_places(function);
  std::vector<bool> is_head(entered.size());
  for (const uint32_t head : function.loop_heads) is_head[head] = true;
  std::vector<Piece> pieces;
  for (size_t at = 0; at < code.size(); at += kHandlers.handlers[pieces.back().handler].length) {
    size_t room = 1;
    while (sequences && room < kMaxSequence && !entered[at + room]) room++;
    pieces.push_back(
        {longest_handler(code.subspan(at, room)), starts[at], entered[at], is_head[at]});
  }
  return pieces;
}

}  // namespace zinc::engine::copying
