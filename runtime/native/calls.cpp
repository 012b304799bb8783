// Frames, calls and exceptions.
#include <utility>

#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;

namespace {
constexpr auto kInRegisters = static_cast<int32_t>(kArgumentRegisters.size());
// Smaller frames are not worth expanding twice, nor fewer words moving the stack pointer for.
constexpr int32_t kLeastOrderedWords = 4;
constexpr int32_t kLeastLentWords = 4;

// A result is where a first argument is.
Register register_for(int32_t argument, bool is_raw) {
  return is_raw ? static_cast<Register>(kFirstXmm + argument) : kArgumentRegisters[argument];
}
}  // namespace

// The size is not known yet: any that takes 32 bits will do.
void Expander::move_stack_pointer(bool down) {
  if (!framed_) return;
  out_.emit(down ? Inst::kIdSub : Inst::kIdAdd, rsp, INT32_MAX);
  frame_size_ends_.push_back(out_.offset());
}

// One comparison serves both a full stack and an interrupt.
void Expander::poll() {
  const Label again = out_.newLabel();
  out_.bind(again);
  out_.cmp(rsp, out_.shared(&context_.stack_limit));
  out_.jb(out_of_line([this, again, site = stack_.site(at_)] {
    out_.call_near(in_.routines.past_limit);
    record_site(site);
    record_landmark(false);
    out_.jmp(again);
  }));
}

// The arity lies just before the entry. A function that only computes and returns tests nothing.
void Expander::write_prologue() {
  const auto arity = static_cast<int32_t>(in_.function.arity());
  out_.embedInt32(arity);
  result_.entry = out_.here();
  move_stack_pointer(true);
  if (framed_ || in_.flow.tail_calls) {
    out_.cmp(rsp, out_.shared(&context_.stack_limit));
    out_.jb(out_of_line([this] {
      move_stack_pointer(false);
      if (in_.function.captured() == 0) out_.mov(gp(kClosureRegister).r32(), Value::unit().bits());
      each_bit(in_.convention.raw_arguments, [&](int argument) {
        out_.load(kArgumentRegisters[argument], Value::unit().bits());
      });
      out_.scratch_address(result_.entry);
      out_.jump_near(in_.routines.past_limit_at_entry);
    }));
  }
  for (int32_t argument = arity - 1; argument >= 0; argument--) {
    if (argument < kInRegisters) {
      stack_.push(Entry::in(register_for(argument, in_.convention.is_raw(argument))));
    } else {
      out_.mov(kScratch, out_.shared(&context_.arguments[argument]));
      out_.mov(stack_.frame_word(stack_.height()), kScratch);
      stack_.push({.home = stack_.height()});
    }
  }
  if (in_.function.captured() > 0) stack_.push(Entry::in(kClosureRegister));
}

void Expander::record_landmark(bool returned_to) {
  result_.landmarks.push_back({out_.here(), static_cast<uint32_t>(at_), returned_to, lent_bytes_});
}

void Expander::record_site(const Site& site) {
  result_.sites.push_back({out_.here(), site, lent_bytes_});
}

std::optional<OrderedFrame> Expander::better_frame() const {
  if (least_kept_ == INT32_MAX || stack_.frame_words() < kLeastOrderedWords) return std::nullopt;
  const OrderedFrame frame = stack_.ordered();
  if (stack_.words_beyond(least_kept_, frame) < kLeastLentWords) return std::nullopt;
  return frame;
}

// Just before a call. Words that served elsewhere in the function must not weigh on a recursion.
void Expander::lend_frame() {
  const int32_t kept = std::max(stack_.highest_saved(), in_.shapes.holes[state().holes].trap);
  least_kept_ = std::min(least_kept_, kept);
  const int32_t spare = stack_.words_beyond(kept, ordered_);
  if (spare < kLeastLentWords) return;
  out_.add(rsp, spare * sizeof(Value));
  if (context_.sampled) record_landmark(false);
  lent_bytes_ = spare * sizeof(Value);
}

void Expander::pass_arguments(int32_t count, bool with_closure) {
  std::array<Allocator::Load, kInRegisters + 1> loads;  // NOLINT(*-member-init)
  size_t loaded = 0;
  const int32_t first = with_closure ? 1 : 0;
  if (with_closure) loads[loaded++] = {kClosureRegister, stack_.peek(0)};
  for (int32_t argument = 0; argument < count; argument++) {
    const Entry& entry = stack_.peek(first + argument);
    if (argument < kInRegisters) {
      loads[loaded++] = {register_for(argument, entry.is_float), entry};
    } else {
      stack_.write(out_.shared(&context_.arguments[argument]), entry);
    }
  }
  stack_.load_all(std::span(loads).first(loaded));
  stack_.drop(first + count);
}

void Expander::finish_call(int32_t popped) {
  stack_.drop(popped);
  stack_.forget_registers();
  record_site(stack_.site(at_));
  record_landmark(true);
  if (lent_bytes_ != 0) out_.sub(rsp, std::exchange(lent_bytes_, 0));
}

// The arguments that were left raw are passed so, and so are constants if the function would like.
Convention Expander::agree_with(int64_t function, bool tail) {
  const bytecode::Function& callee = in_.image.functions[function];
  const int32_t first = callee.captured() > 0 ? 1 : 0;
  const auto offered = [&] { return in_.conventions.offered(in_.image, function); };
  Convention agreed{.raw_result = tail ? in_.convention.raw_result
                                       : is_next(Opcode::Unbox) && offered().raw_result};
  for (int32_t argument = 0; argument < std::min<int64_t>(callee.arity(), kInRegisters);
       argument++) {
    const Entry& entry = stack_.peek(first + argument);
    if (entry.is_boxed_constant() && offered().is_raw(argument))
      stack_.unbox_constant(first + argument);
    if (entry.is_float) agreed.raw_arguments |= 1 << argument;
  }
  return agreed;
}

void Expander::call(int64_t function, bool tail) {
  const bytecode::Function& callee = in_.image.functions[function];
  const auto arity = static_cast<int32_t>(callee.arity());
  const Convention agreed = agree_with(function, tail);
  if (!tail) stack_.save_below(state().depth - arity);
  pass_arguments(arity, callee.captured() > 0);
  const bool recurses = !tail && &callee == &in_.function && agreed == Convention{};
  const auto leaf_test = recurses ? find_leaf_test(callee, function) : std::nullopt;
  const Label done = leaf_test ? out_.newLabel() : Label();
  if (leaf_test) leaf_test->write(out_, done);
  tail ? move_stack_pointer(false) : lend_frame();
  tail ? out_.jump_near(out_.here()) : out_.call_near(out_.here());
  result_.references.push_back({out_.here(), function, agreed});
  if (tail) return;
  finish_call(1);
  if (leaf_test) out_.bind(done);
  stack_.push(Entry::in(register_for(0, agreed.raw_result)));
  if (agreed.raw_result) at_++;
}

void Expander::apply(int32_t count, bool tail) {
  if (!tail) stack_.save_below(state().depth - count);
  pass_arguments(count, true);
  if (tail) move_stack_pointer(false);
  const Label ready = out_.newLabel();
  out_.mov(kScratch, qword_ptr(gp(kClosureRegister)));
  out_.cmp(dword_ptr(kScratch, -4), count);
  out_.jne(out_of_line([this, count, ready] {
    constexpr int32_t kLast = kAdapterTable - 1;
    Mem adapter = out_.shared(&context_.adapters[std::min(count, kLast)]);
    adapter.setIndex(kScratch, 3);
    out_.mov(out_.shared(&context_.argument_count), count);
    out_.mov(r11d, dword_ptr(kScratch, -4));
    out_.mov(ebp, kLast);
    out_.cmp(r11d, ebp);
    out_.cmova(r11d, ebp);
    out_.mov(kScratch, adapter);
    out_.jmp(ready);
  }));
  out_.bind(ready);
  if (!tail) lend_frame();
  tail ? out_.jmp(kScratch) : out_.call(kScratch);
  if (tail) return;
  finish_call(1);
  stack_.push(Entry::in(kRax));
}

// The function takes the runtime and the context's arguments, as a primitive does.
void Expander::call_collecting(Word function) {
  const Mem top = out_.shared(&context_.runtime.heap.top);
  stack_.save_below(stack_.height());
  out_.mov(top, kHeapTop);
  out_.mov(out_.shared(&context_.frame), rsp);
  out_.lea(rdi, out_.shared(&context_.runtime));
  out_.lea(rsi, out_.shared(&context_.arguments));
  out_.call_host(std::bit_cast<PrimitiveFunction>(function));
  finish_call(0);
  out_.mov(kHeapTop, top);
  out_.test(rax, rax);
  out_.jz(failure(in_.routines.primitive_failed));
}

void Expander::call_primitive(int64_t index) {
  if (const std::optional<ListWalk> walk = list_walk(in_.image.primitives[index].name);
      walk && stack_.height() < kNearSlots)
    return walk_list(index, *walk);
  if (!calls_mathematics(at_)) enter_primitive(index);
}

void Expander::enter_primitive(int64_t index) {
  const auto arity = static_cast<int32_t>(in_.image.primitives[index].arity);
  for (int32_t i = 0; i < arity; i++)
    stack_.write(out_.shared(&context_.arguments[i]), stack_.peek(i));
  stack_.drop(arity);
  call_collecting(std::bit_cast<Word>(in_.bindings.primitives[index]));
  stack_.push(Entry::in(kRax));
}

void Expander::call_leaf(Word function) {
  if (!framed_) out_.push(rax);
  // Below a handler's frame lie those that the exception abandoned, so it borrows the host's stack.
  const bool spares = duties_[at_].kind != bytecode::Duty::Kind::None;
  if (spares) {
    out_.mov(out_.shared(&context_.frame), rsp);
    out_.mov(rsp, out_.shared(&context_.host_stack));
    out_.and_(rsp, -16);
  }
  out_.call_host(std::bit_cast<void (*)()>(function));
  if (spares) out_.mov(rsp, out_.shared(&context_.frame));
  if (!framed_) out_.pop(kScratch);
}

void Expander::call_preserving(RegisterSet live, Word function, const asmjit::Operand& a,
                               const asmjit::Operand& b) {
  out_.save_registers(live & kVolatileRegisters);
  out_.emit(b.isMem() ? Inst::kIdLea : Inst::kIdMov, kScratch, b);
  out_.emit(Inst::kIdMov, rdi, a);
  out_.mov(rsi, kScratch);
  call_leaf(function);
  out_.mov(kScratch, rax);
  out_.restore_registers(live & kVolatileRegisters);
}

void Expander::return_value() {
  if (in_.convention.raw_result && !stack_.peek(0).is_float) unbox();
  pass_arguments(1, false);
  move_stack_pointer(false);
  out_.ret();
}

void Expander::keep_trace(bytecode::Duty duty) {
  stack_.write(out_.shared(&context_.arguments), stack_.peek(stack_.height() - 1 - duty.slot));
  const Word both = static_cast<Word>(duty.kind) | static_cast<Word>(duty.slot) << 32;
  static_assert(offsetof(bytecode::Duty, slot) == 4, "a Duty is passed as one word");
  call_preserving(stack_.used_registers(), std::bit_cast<Word>(in_.routines.keep_trace), kContext,
                  asmjit::Imm(both));
}

void Expander::raise() {
  const bytecode::Duty duty = duties_[at_];
  pass_arguments(1, false);
  if (duty.kind != bytecode::Duty::Kind::Spare) {
    out_.scratch_address(out_.here() + 1);
    record_landmark(false);
    out_.mov(out_.shared(&context_.raised.pc), kScratch);
    out_.mov(out_.shared(&context_.raised.fp), rsp);
    if (duty.kind == bytecode::Duty::Kind::Resume) {
      out_.mov(edx, duty.slot);
      return out_.jump_near(in_.routines.raise_kept);
    }
    if (!raises_afresh(in_.function, in_.shapes.states, at_)) {
      Mem any_by_value = out_.shared(&context_.traces.any_by_value);
      any_by_value.setSize(1);
      out_.cmp(any_by_value, 0);
      out_.jne(out_of_line([this] { out_.jump_near(in_.routines.raise_value); }));
    }
  }
  out_.jump_to_handler();
}

// A trap's two frame words hold the handler's address and the previous trap.
void Expander::push_trap(size_t handler) {
  const int32_t slot = state().depth;
  const Mem address = stack_.frame_word(slot);
  const Mem previous = stack_.frame_word(slot + 1);
  const Mem innermost = out_.shared(&context_.trap);
  stack_.save_far();
  stack_.save_at_home(in_.flow.pinned(at_ + 1));

  const Layout body = stack_.layout();
  stack_.begin(slot, in_.flow.points[handler].live);
  stack_.forget_registers();
  const Label landing = out_of_line([=, this, caught = stack_.layout()] {
    out_.lea(rsp, ptr(kScratch, -address.offsetLo32()));
    out_.mov(kScratch, previous);
    out_.mov(innermost, kScratch);
    stack_.restore(caught);
    stack_.push(Entry::in(kRax));
    jump(handler);
  });
  stack_.push(Entry::in(kRax));
  arrive(handler);
  stack_.restore(body);

  out_.lea(kScratch, ptr(landing));
  out_.mov(address, kScratch);
  out_.mov(kScratch, innermost);
  out_.mov(previous, kScratch);
  out_.lea(kScratch, address);
  out_.mov(innermost, kScratch);
  stack_.push_hole();
  stack_.push_hole();
}

}  // namespace zinc::native
