// Expands one function's verified base instructions to x86-64, in one pass. Read expander.cpp
// first; calls.cpp, blocks.cpp, numbers.cpp and floats.cpp hold the instructions by family.
#pragma once

#include <functional>
#include <queue>

#include "runtime/bytecode/reraises.hpp"
#include "runtime/native/allocator.hpp"
#include "runtime/native/conventions.hpp"
#include "runtime/native/routines.hpp"

namespace zinc::native {

// All that is known of the function before it is expanded.
struct Subject {
  const bytecode::Image& image;
  const bytecode::Function& function;
  const bytecode::FrameShapes& shapes;
  const Flow& flow;
  const engine::Bindings& bindings;
  const Routines& routines;
  Conventions& conventions;
  Convention convention;  // of the variant that is wanted

  // Whether the slot is a parameter that this variant takes as a raw float.
  [[nodiscard]] bool came_raw(int64_t slot) const {
    const int64_t argument = function.arity() - 1 - slot;
    return argument >= 0 && convention.is_raw(argument);
  }
};

struct Expansion {
  // The 32-bit distance that ends at `end` must lead to a function of the image.
  struct Reference {
    Address end;
    int64_t function;
    Convention convention{};
  };
  struct PlacedSite {
    Address return_address;
    Site site;
    uint32_t lent_bytes;  // of the frame, to the function called
  };

  // The code that ends here, and that can call or raise, comes from this instruction.
  struct Landmark {
    Address end;
    uint32_t instruction;
    bool returned_to;
    uint32_t lent_bytes;
  };

  Address entry = nullptr;
  uint32_t frame_bytes = 0;
  std::vector<Reference> references;
  std::vector<PlacedSite> sites;    // in order of address
  std::vector<Landmark> landmarks;  // likewise
};

// How a recursive function begins: if `left` and `right` compare so, it returns `result`.
struct LeafTest {
  asmjit::Operand left, right;
  x86::CondCode holds;
  asmjit::Operand result;

  // Goes to `done` with the result of a call for a leaf.
  void write(Writer& out, const Label& done) const;
};

// The function has that index in its image, and has been verified.
std::optional<LeafTest> find_leaf_test(const bytecode::Function& function, int64_t index);

// The code is left in `out`, and belongs at `base`.
Expansion expand(const Subject& subject, Writer& out, Address base);

class Expander {
 public:
  Expander(const Subject& subject, Writer& out, bool framed, OrderedFrame ordered = {});

  // Fails if the function turns out to need a frame, and was to have none.
  std::optional<Expansion> run();
  // Afterwards: an order for the frame, if it is large and some call could have much of it.
  [[nodiscard]] std::optional<OrderedFrame> better_frame() const;

 private:
  using Condition = x86::CondCode;
  using Opcode = bytecode::Opcode;

  struct Block {
    Label label{};
    Layout layout{};
    bool written = false;
  };

  struct Rare {
    Label label;
    size_t instruction;
    std::function<void()> write;
  };

  struct FloatUpdate {
    x86::Mem field;
    bool adds;
    x86::Xmm change;
    std::optional<x86::Xmm> factor;  // of the change
    x86::Xmm sum;                    // free for use
    x86::Gp value;                   // likewise
    Site site;
    RegisterSet live;
  };

  // expander.cpp: the order of the code, and jumps.
  [[nodiscard]] const bytecode::State& state(size_t ahead = 0) const {
    return in_.shapes.states[at_ + ahead];
  }
  // Whether an instruction cannot be expanded together with the one before it.
  [[nodiscard]] bool stands_apart(size_t at) const {
    return in_.shapes.states[at].is_target || duties_[at].keeps();
  }
  void write_block(size_t first);
  void translate(const bytecode::Instruction& instruction);
  void assign(int32_t first, int32_t count);
  void drop_slots(int32_t count);
  Block& arrive(size_t target);
  void prepare_jump(size_t target);
  void jump(size_t target);
  Label edge_to(size_t target);
  void branch(Condition condition, size_t target);
  void conclude_test(Condition condition);
  void branch_on_tag(bool same, int64_t tag, size_t target);
  void switch_on(const std::vector<uint32_t>& targets, std::optional<int64_t> low);
  void next_turn(int64_t step, size_t target);
  // Code for a rare case, written after the rest of the function.
  Label out_of_line(std::function<void()> write);
  Label failure(Address routine);
  Label failure(engine::Fault fault) { return failure(in_.routines.fault(fault)); }

  // calls.cpp: frames, calls and exceptions.
  void write_prologue();
  void move_stack_pointer(bool down);
  void poll();
  void record_landmark(bool returned_to);
  void lend_frame();
  void record_site(const Site& site);
  void pass_arguments(int32_t count, bool with_closure);
  void finish_call(int32_t popped);
  Convention agree_with(int64_t function, bool tail);
  void call(int64_t function, bool tail);
  void apply(int32_t count, bool tail);
  void call_primitive(int64_t index);
  void enter_primitive(int64_t index);
  void call_collecting(Word function);
  // To a function that neither collects nor throws, with its arguments in place.
  void call_leaf(Word function);
  // To a function of two words that neither collects nor throws. Its result is left in the scratch
  // register.
  void call_preserving(RegisterSet live, Word function, const asmjit::Operand& a,
                       const asmjit::Operand& b);
  void return_value();
  void push_trap(size_t handler);
  void keep_trace(bytecode::Duty duty);
  void raise();

  // blocks.cpp: allocation, fields, vectors and strings.
  void reserve(size_t fields, const Site& site);
  void write_header(Header header);
  void make_block(Tag tag, int32_t size, std::optional<int64_t> code);
  void make_large_block(Tag tag, int32_t size, std::optional<int64_t> code);
  void write_code_pointer(const x86::Mem& to, int64_t function);
  void store(const x86::Mem& place, int32_t index, bool may_be_pointer);
  void store_pointer(const x86::Mem& place, const x86::Gp& value, RegisterSet live,
                     const Label& done);
  void finish_store(int32_t inputs);
  void take_field(int32_t index);
  void take_length();
  x86::Mem checked_element(bool bytes, engine::Fault fault);
  void access(Opcode opcode);
  void span_string();

  // numbers.cpp: arithmetic and comparison.
  [[nodiscard]] std::optional<int64_t> small_constant(int32_t index) const;
  void add(bool subtracts);
  void multiply();
  void divide(bool remainder);
  void combine_bits(Opcode opcode);
  void shift(Opcode opcode);
  void subtract_from(int64_t constant);
  void compare_integers(Condition condition);
  void equal();
  void compare();
  void compute(Opcode opcode);

  // floats.cpp: boxing, unboxing and arithmetic.
  [[nodiscard]] bool is_next(Opcode opcode) const;
  void untag_scratch(const x86::Xmm& number);
  void unbox();
  [[nodiscard]] bool is_soon_passed() const;
  void copy_local(int32_t slot);
  void box();
  void tag_into(const x86::Gp& value, const x86::Xmm& number);
  void test_needs_block(const x86::Gp& value);
  void allocate_float(const x86::Gp& value, const x86::Xmm& number, const Site& site);
  void tag_float();
  bool calls_mathematics(size_t at);
  void float_unary(Opcode opcode);
  void float_binary(asmjit::InstId two, asmjit::InstId three, bool commutes);
  void compare_floats(Opcode opcode);

  // float_places.cpp: floats in fields, elements and globals.
  void load_float(int32_t inputs, const x86::Mem& place);
  bool loads_float(int32_t inputs, const x86::Mem& place);
  [[nodiscard]] bool is_soon_stored() const;
  void store_float(const x86::Mem& place, int32_t index);

  // float_updates.cpp: adding to a float in a field.
  [[nodiscard]] bool is_float_update(size_t at) const;
  [[nodiscard]] bool is_update_by_product(size_t at) const;
  [[nodiscard]] bool is_first_of_pair() const;
  void update_by_product();
  void update_float(Register change, Register factor = kNoRegister);
  void add_scaled(const FloatUpdate& update, const asmjit::Operand& old, bool both_halves);
  void update_one(const FloatUpdate& update);
  void update_pair(int32_t first_offset, const FloatUpdate& second);
  void update_as_usual(const FloatUpdate& update, const Label& done);

  // lists.cpp: the usual cases of the primitives that walk a list.
  void walk_list(int64_t primitive, ListWalk walk);
  Label primitive_instead(int64_t primitive, Register result, const Label& done);

  // choices.cpp: conditionals without a jump.
  bool chooses(Condition condition, size_t target);

  const Subject& in_;
  Writer& out_;
  Context& context_;
  bool framed_;
  OrderedFrame ordered_;
  int32_t least_kept_ = INT32_MAX;  // the highest slot that a call leaves saved, at its lowest
  uint32_t lent_bytes_ = 0;         // during a call
  Allocator stack_;
  size_t at_ = 0;
  std::optional<int32_t> first_of_pair_;  // the offset of a field whose update has been put off
  std::vector<Block> blocks_;
  std::vector<uint32_t> block_at_;  // by instruction; 0 until a path arrives
  std::priority_queue<size_t, std::vector<size_t>, std::greater<>> waiting_;
  std::vector<Rare> rare_;
  bytecode::Duties duties_{in_.function, in_.shapes.states};
  std::vector<std::pair<Label, std::vector<Label>>> tables_;
  // The offsets after each immediate that is the frame's size.
  std::vector<size_t> frame_size_ends_;
  Expansion result_;
};

}  // namespace zinc::native
