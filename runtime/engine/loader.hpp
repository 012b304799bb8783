// Adds images to a machine. Each function is verified, fused and threaded when it is first called,
// and the constants that it mentions are made then, so a large program starts at once.
#pragma once

#include <deque>
#include <unordered_map>

#include "runtime/engine/assembler.hpp"
#include "runtime/engine/bindings.hpp"
#include "runtime/engine/interrupts.hpp"
#include "runtime/engine/machine.hpp"

namespace zinc::engine {

class Loader {
 public:
  Loader(Region& region, Core& core, const Strategy& strategy, bool fuse);

  // Returns the closure of the entry. Throws bytecode::BadImage.
  Value load(bytecode::Image image);

  // A call reached the stand-in for this function, with its frame at `fp`. Returns the real code,
  // or null if there is no memory for it.
  Code enter(size_t function, Value* fp);
  size_t translate_all();

  struct Explained {
    CodeOffset start;
    CodePoint point;
    CodeOffset returns_to = 0;  // for a call
  };

  // The entry of the last function that is laid out at or before this place; 0 if there is none.
  [[nodiscard]] CodeOffset entry_before(CodeOffset place) const;
  // The operations of the function with that entry. No table is kept: it is fused again.
  [[nodiscard]] std::vector<Explained> explain(CodeOffset entry) const;
  // The slots that hold live values at a function's entry or at the head of a loop.
  [[nodiscard]] std::vector<int32_t> live_slots(CodeOffset place) const;

  [[nodiscard]] std::span<const std::span<Value>> globals() const { return global_runs_; }
  [[nodiscard]] Interrupts& interrupts() { return interrupts_; }

 private:
  struct Unit {
    bytecode::Image image;
    Bindings bindings;
    size_t first_function;
  };

  struct Function {
    Unit* unit;
    const bytecode::Function* source;
    CodeOffset entry = 0;  // of its code or its stand-in; 0 until one is needed
    bool translated = false;
    // What leads to the stand-in, to be corrected.
    std::vector<Assembler::Reference> references{};
    std::vector<Value> closures{};
  };

  struct Laid {
    CodeOffset entry;
    uint32_t function;
  };

  struct FusedAgain {
    const bytecode::Image& image;
    uint32_t index;  // of the function, in that image
    bytecode::FrameShapes shapes{};
    FusedFunction fused{};
    std::vector<uint32_t> origins{};
  };

  void add_services();
  void add_arity_routines(int64_t most);
  void make_stack_room(size_t slots);
  void add_globals(int64_t count);
  Function& record_of(size_t function);
  CodeOffset entry_of(size_t function);
  void give_code(Value closure, size_t function);
  void translate(size_t function);
  [[nodiscard]] size_t function_at(CodeOffset entry) const;
  [[nodiscard]] FusedAgain fuse_again(CodeOffset entry) const;
  void refine_sites(CodeOffset entry);

  Core& core_;
  bool fuse_;
  Assembler assembler_;
  Interrupts interrupts_;
  std::deque<Unit> units_;
  size_t function_count_ = 0;
  std::unordered_map<size_t, Function> functions_;  // those that have been mentioned
  std::vector<Laid> laid_;                          // in order of address
  std::vector<CodeOffset> globals_;
  std::vector<std::span<Value>> global_runs_;
  FusedFunction fused_;  // kept for its memory
};

}  // namespace zinc::engine
