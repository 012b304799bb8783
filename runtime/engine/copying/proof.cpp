#include "runtime/engine/copying/proof.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <tuple>
#include <utility>

namespace zinc::engine::copying {
namespace {

// Far more than any handler needs. They end a walk that has lost its way.
constexpr size_t kMostBlocks = 100;
constexpr size_t kMostInstructions = 2000;

constexpr size_t kUsualInstructions = 16;  // in a block
constexpr size_t kUsualBytes = 5;          // in an instruction

// A name for a number that is not known until the handler runs.
using Symbol = int32_t;
constexpr Symbol kPc = 1;    // rdi, on entry
constexpr Symbol kCore = 2;  // r8, on entry
// kOperand + n is the unsigned 32-bit operand at kPc + n.
constexpr Symbol kOperand = 0x100;
// From here up they have no meaning, but are equal only to themselves.
constexpr Symbol kOpaque = 0x200;

// Two symbols, the greater first, and a constant. A missing symbol is 0.
struct Sum {
  Symbol first = 0;
  Symbol second = 0;
  int64_t constant = 0;

  bool operator==(const Sum&) const = default;
  [[nodiscard]] bool is_from(Symbol base) const { return first == base && second == 0; }
  [[nodiscard]] bool has_operand() const { return first >= kOperand && first < kOpaque; }
};

struct Content {
  Sum value;
  std::optional<Sum> loaded_from{};  // if it is a whole word from memory

  bool operator==(const Content&) const = default;
};

using Contents = std::array<Content, kRegisters>;

// A block is the code from one address on, for one state of the registers. So where paths with
// different destinations join before the last jump, each gets its own copy of the rest.
struct Trace {
  const std::byte* start;
  Contents contents;
  std::vector<Instruction> instructions{};
  RegisterSet live = 0;  // on entry
};

class Prover {
 public:
  explicit Prover(size_t size) : size_(static_cast<int64_t>(size)) {}

  std::optional<Body> prove(const std::byte* handler) {
    for (int number = 0; number < kRegisters; number++) now_[number] = {opaque()};
    now_[kRdi] = {{kPc}};
    now_[kR8] = {{kCore}};
    block_at(handler);
    for (size_t block = 0; block < traces_.size(); block++) {
      if (block == kMostBlocks || !follow(block)) return std::nullopt;
    }
    while (propagate()) {
    }
    for (size_t block = 0; block < traces_.size(); block++) gather(block);
    return std::move(body_);
  }

 private:
  Sum opaque() { return {next_symbol_++}; }

  Sum plus(const Sum& a, const Sum& b) {
    const int64_t constant = a.constant + b.constant;
    if (a.first == 0 || b.first == 0) return {a.first + b.first, a.second + b.second, constant};
    if (a.second != 0 || b.second != 0) return opaque();
    return {std::max(a.first, b.first), std::min(a.first, b.first), constant};
  }

  [[nodiscard]] Sum value_of(int number) const { return number < 0 ? Sum{} : now_[number].value; }

  Sum address_of(const Place& place) {
    if (place.index != kNoRegister && place.scale != 0) return opaque();
    return plus(plus(value_of(place.base), value_of(place.index)), {0, 0, place.displacement});
  }

  Content content_of(const Place& place, bool is_wide) {
    if (!place.is_memory) {
      const Sum& value = now_[place.base].value;
      const bool fits = value.has_operand() && value == Sum{value.first};
      return is_wide || fits ? now_[place.base] : Content{opaque()};
    }
    const Sum address = address_of(place);
    if (is_wide) return {opaque(), address};
    const bool is_operand = address.is_from(kPc) && address.constant >= 0 &&
                            address.constant < std::min<int64_t>(size_, kOpaque - kOperand);
    return {is_operand ? Sum{static_cast<Symbol>(kOperand + address.constant)} : opaque()};
  }

  std::optional<Content> result_of(const Instruction& instruction) {
    const Place& source = instruction.source;
    if (instruction.action == Action::Move) return content_of(source, instruction.is_wide);
    if (instruction.action == Action::LoadAddress && instruction.is_wide)
      return Content{address_of(source)};
    if (instruction.action != Action::Add) return std::nullopt;
    const Sum both = plus(value_of(instruction.destination), value_of(source.base));
    return Content{plus(both, {0, 0, instruction.immediate})};
  }

  void execute(const Instruction& instruction) {
    const std::optional<Content> result = result_of(instruction);
    for (unsigned left = instruction.writes; left != 0; left &= left - 1) {
      now_[std::countr_zero(left)] = {opaque()};
    }
    if (result) now_[instruction.destination] = *result;
  }

  // Only what has a meaning is carried into a block, so that paths can join and loops close.
  size_t block_at(const std::byte* start) {
    Contents kept = now_;
    for (int number = 0; number < kRegisters; number++) {
      auto& [value, loaded_from] = kept[number];
      if (value.first >= kOpaque) value = {kOpaque + number};
      if (loaded_from && loaded_from->first >= kOpaque) loaded_from.reset();
    }
    const auto found = std::ranges::find_if(traces_, [&](const Trace& trace) {
      return trace.start == start && trace.contents == kept;
    });
    if (found != traces_.end()) return found - traces_.begin();
    traces_.push_back({start, kept});
    body_.blocks.emplace_back();
    return traces_.size() - 1;
  }

  // Any other indirect jump may lead back into the handler, as one through a table does.
  std::optional<Exit> exit_by(const Instruction& jump) {
    const auto& [pc, pc_from] = now_[kRdi];
    if (content_of(jump.source, true).loaded_from != pc) return std::nullopt;
    if (pc == Sum{kPc, 0, size_}) return Exit{Exit::To::Next};
    if (pc.has_operand() && pc == Sum{pc.first, kCore})
      return Exit{Exit::To::Target, pc.first - kOperand};
    return Exit{pc_from && pc_from->is_from(kCore) ? Exit::To::Routine : Exit::To::Anywhere};
  }

  bool follow(size_t index) {
    now_ = traces_[index].contents;
    traces_[index].instructions.reserve(kUsualInstructions);
    for (const std::byte* at = traces_[index].start; ++followed_ < kMostInstructions;) {
      std::optional<Instruction> next = decode_instruction(at);
      if (!next) return false;
      at = next->action == Action::Jump ? next->target : at + next->length;
      if (next->action == Action::Jump || next->action == Action::Padding) continue;
      if (next->action == Action::JumpThrough) {
        return (body_.blocks[index].exit = exit_by(*next)).has_value();
      }
      if (next->action == Action::Branch) {
        const size_t not_taken = block_at(at);
        const size_t taken = block_at(next->target);
        Block& block = body_.blocks[index];
        block.condition = next->condition;
        block.taken = taken;
        block.not_taken = not_taken;
        return true;
      }
      if (next->action == Action::Call || next->action == Action::CallThrough) {
        next->reads = kAllRegisters;
        next->writes = kCallerSaved;
        next->needs_alignment = true;
      }
      body_.needs_alignment |= next->needs_alignment;
      execute(*next);
      traces_[index].instructions.push_back(*next);
    }
    return false;
  }

  // Without its last jump, a handler need not load the next handler word, nor work out a target.
  // Calls `keep` with each instruction that is still needed, last first. Returns what is live then.
  template <class Keep>
  RegisterSet sweep(size_t index, Keep keep) const {
    const Block& block = body_.blocks[index];
    RegisterSet live = kAllRegisters & ~kScratch;
    if (!block.exit) live = traces_[block.taken].live | traces_[block.not_taken].live;
    if (block.exit && block.exit->to == Exit::To::Target) live &= ~only(kRdi);
    const std::vector<Instruction>& instructions = traces_[index].instructions;
    for (size_t at = instructions.size(); at-- > 0;) {
      const Instruction& one = instructions[at];
      if (one.only_writes && (one.writes & live) == 0) continue;
      live = (live & ~one.writes) | one.reads;
      keep(one);
    }
    return live;
  }

  // One round of what flows backwards. Returns whether anything changed.
  bool propagate() {
    bool changed = false;
    for (size_t index = traces_.size(); index-- > 0;) {
      Block& block = body_.blocks[index];
      RegisterSet& live = traces_[index].live;
      const std::tuple before{live, block.reaches_next, block.is_cold};
      live = sweep(index, [](const Instruction&) {});
      const Block& one = body_.blocks[block.taken];
      const Block& other = body_.blocks[block.not_taken];
      block.reaches_next =
          block.exit ? block.exit->to == Exit::To::Next : one.reaches_next || other.reaches_next;
      block.is_cold =
          block.exit ? block.exit->to == Exit::To::Routine : one.is_cold && other.is_cold;
      changed |= before != std::tuple{live, block.reaches_next, block.is_cold};
    }
    return changed;
  }

  void gather(size_t index) {
    std::vector<const Instruction*> kept;
    kept.reserve(traces_[index].instructions.size());
    sweep(index, [&](const Instruction& instruction) { kept.push_back(&instruction); });
    Block& block = body_.blocks[index];
    block.code.reserve(kept.size() * kUsualBytes);
    for (; !kept.empty(); kept.pop_back()) {
      const Instruction& one = *kept.back();
      if (one.action == Action::Call) {
        block.calls.push_back({block.code.size(), one.target});
      } else {
        block.code.insert(block.code.end(), one.start, one.start + one.length);
      }
    }
  }

  int64_t size_;
  Body body_;
  std::vector<Trace> traces_;  // by block
  Contents now_;
  Symbol next_symbol_ = kOpaque + kRegisters;
  size_t followed_ = 0;
};

}  // namespace

std::optional<Body> prove_movable(const std::byte* handler, size_t size) {
  return Prover(size).prove(handler);
}

}  // namespace zinc::engine::copying
