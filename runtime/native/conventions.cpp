#include "runtime/native/conventions.hpp"

#include "runtime/native/context.hpp"

namespace zinc::native {
namespace {

using bytecode::Opcode;

// These bound the code of a function's variants, of which only those that are called are expanded.
constexpr size_t kMostInstructions = 1000;
constexpr int kMostRawArguments = 6;

// A parameter may be raw if it is unboxed somewhere, and only Local ever touches its slot. The
// result may be if it is boxed somewhere, and no tail call leaves the function.
Convention survey(const bytecode::Image& image, size_t index, const bytecode::FrameShapes& shapes) {
  const bytecode::Function& function = image.functions[index];
  SlotSet unboxed = 0;
  SlotSet disturbed = 0;
  bool boxes_result = false;
  bool leaves = false;
  for (size_t at = 1; at < function.code.size(); at++) {
    if (!shapes.states[at].reached()) continue;
    const auto [opcode, x, y] = function.code[at];
    const auto precedes = [&](Opcode next) { return function.code[at + 1].opcode == next; };
    int64_t untouched = shapes.states[at].depth;
    // A handler could not box a parameter without writing over the frames of a backtrace.
    if (opcode == Opcode::PushTrap) return {};
    if (opcode == Opcode::Local && precedes(Opcode::Unbox)) unboxed |= slot_bit(x);
    if (opcode == Opcode::SetLocal) disturbed |= slot_bit(x);
    if (opcode == Opcode::Assign) disturbed |= slots_below(x + y) & ~slots_below(x);
    if (opcode == Opcode::Next) untouched -= 2;
    if (opcode == Opcode::TailApply) untouched -= x;
    if (opcode == Opcode::TailCall) untouched -= image.functions[x].arity();
    disturbed |= ~slots_below(untouched);
    boxes_result |= opcode == Opcode::Box && precedes(Opcode::Return);
    leaves |= opcode == Opcode::TailApply ||
              (opcode == Opcode::TailCall && static_cast<size_t>(x) != index);
  }
  Convention offered{.raw_result = boxes_result && !leaves};
  const int64_t arity = function.arity();
  for (int64_t argument = 0; argument < std::min(arity, std::ssize(kArgumentRegisters));
       argument++) {
    if ((unboxed & ~disturbed & slot_bit(arity - 1 - argument)) != 0 &&
        std::popcount(offered.raw_arguments) < kMostRawArguments)
      offered.raw_arguments |= 1 << argument;
  }
  return offered;
}

}  // namespace

Convention Conventions::offered(const bytecode::Image& image, size_t function) {
  const bytecode::Function& source = image.functions[function];
  if (source.code.size() > kMostInstructions) return {};
  if (const auto found = known_.find(&source); found != known_.end()) return found->second;
  bytecode::FrameShapes shapes;
  try {
    bytecode::verify_function(image, function, shapes);
  } catch (const bytecode::BadImage&) {
    return {};  // it is refused if it is called
  }
  const bool is_narrow = shapes.deepest_frame + 2 < kNearSlots;
  return known_[&source] = is_narrow ? survey(image, function, shapes) : Convention{};
}

}  // namespace zinc::native
