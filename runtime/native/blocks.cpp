// Allocation, fields, vectors and strings.
#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;
using engine::Fault;

namespace {

// Shifting a header by one bit less than the size's place gives twice the size.
constexpr int kTwiceSizeShift = Header::kSizeShift - 1;

void remember(Context& context, Value& place) noexcept { context.runtime.heap.remember(place); }

// Takes a header in place of a value.
Value allocate_large(Runtime& runtime, const Value* arguments) noexcept {
  const Header header(arguments[0].bits());
  try {
    return runtime.heap.block(header.tag(), header.size());
  } catch (const std::bad_alloc&) {
    runtime.raised = runtime.out_of_memory;
    return Value::none();
  }
}

}  // namespace

void Expander::reserve(size_t fields, const Site& site) {
  const size_t words = fields + 1;
  const Label again = out_.newLabel();
  out_.bind(again);
  out_.sub(kHeapTop, 8 * words);
  out_.cmp(kHeapTop, out_.shared(&context_.runtime.heap.limit));
  out_.jb(out_of_line([=, this] {
    out_.add(kHeapTop, 8 * words);
    out_.mov(out_.shared(&context_.wanted_words), words);
    out_.call_near(in_.routines.collect);
    record_site(site);
    out_.jmp(again);
  }));
}

void Expander::write_header(Header header) { out_.store(qword_ptr(kHeapTop), header.bits()); }

void Expander::write_code_pointer(const Mem& to, int64_t function) {
  out_.scratch_address(out_.here());
  result_.references.push_back({out_.here(), function});
  out_.mov(to, kScratch);
}

// Of the top `size` entries, after the code of a function if it is a closure.
void Expander::make_block(Tag tag, int32_t size, std::optional<int64_t> code) {
  const int32_t first = code ? 1 : 0;
  if (first + size > kMaxInlineFields) return make_large_block(tag, size, code);
  stack_.save_far();
  reserve(first + size, stack_.site(at_));
  write_header(Header(tag, first + size));
  if (code) write_code_pointer(qword_ptr(kHeapTop, 8), *code);
  for (int32_t i = 0; i < size; i++)
    stack_.write(qword_ptr(kHeapTop, 8 * (1 + first + i)), stack_.peek(i));
  stack_.drop(size);
  out_.lea(gp(stack_.result(0, kNoRegister)), ptr(kHeapTop, 8));
}

void Expander::make_large_block(Tag tag, int32_t size, std::optional<int64_t> code) {
  const int32_t first = code ? 1 : 0;
  out_.store(out_.shared(&context_.arguments), Header(tag, first + size).bits());
  call_collecting(std::bit_cast<Word>(&allocate_large));
  if (code) write_code_pointer(qword_ptr(rax), *code);
  for (int32_t i = 0; i < size; i++) {
    stack_.unlock_all_but(only(kRax));
    store(qword_ptr(rax, 8 * (first + i)), 0, true);
    stack_.drop(1);
  }
  stack_.push(Entry::in(kRax));
}

// Stores an entry through the write barrier, which is Heap::store with its first test in line.
void Expander::store(const Mem& place, int32_t index, bool may_be_pointer) {
  if (stack_.peek(index).is_float) return store_float(place, index);
  if (!may_be_pointer || stack_.peek(index).is_constant)
    return stack_.write(place, stack_.peek(index));
  const Gp value = stack_.general(index);
  const Label done = out_.newLabel();
  out_.test(value.r8(), 3);
  out_.jz(out_of_line(
      [=, this, live = stack_.used_registers()] { store_pointer(place, value, live, done); }));
  out_.mov(place, value);
  out_.bind(done);
}

// The rest of the barrier, which ends with a jump to `done`.
void Expander::store_pointer(const Mem& place, const Gp& value, RegisterSet live,
                             const Label& done) {
  const auto test_nursery = [this] {  // of the scratch register: below means inside
    out_.sub(kScratch, out_.shared(&context_.nursery_start));
    out_.cmp(kScratch, context_.runtime.heap.nursery().size_bytes());
  };
  const Label plain = out_.newLabel();
  const Label record = out_.newLabel();
  out_.mov(kScratch, value);
  test_nursery();
  out_.short_().jae(plain);
  out_.lea(kScratch, place);
  test_nursery();
  out_.short_().jb(plain);
  out_.mov(kScratch, place);
  out_.test(r11b, 3);
  out_.short_().jnz(record);
  test_nursery();
  out_.short_().jae(record);
  out_.bind(plain);
  out_.mov(place, value);
  out_.jmp(done);
  out_.bind(record);
  out_.mov(place, value);
  call_preserving(live | only(static_cast<Register>(place.baseId())),
                  std::bit_cast<Word>(&remember), kContext, place);
  out_.jmp(done);
}

void Expander::finish_store(int32_t inputs) {
  stack_.drop(inputs);
  stack_.push(Entry::constant(Value::unit().bits()));
}

void Expander::take_field(int32_t index) {
  if (is_float_update(at_)) return update_float(stack_.fetch(1, true));
  const Register block = stack_.fetch(0);
  const Mem field = qword_ptr(gp(block), 8 * index);
  if (!loads_float(1, field)) out_.load(stack_.result(1, block), field);
}

void Expander::take_length() {
  const Register block = stack_.fetch(0);
  const Gp length = gp(stack_.result(1, block));
  out_.mov(length, qword_ptr(gp(block), -8));
  out_.shr(length, kTwiceSizeShift);
  out_.or_(length, 1);
}

// For the block on top and the index below it. A byte's address uses the scratch register.
Mem Expander::checked_element(bool bytes, Fault fault) {
  const Gp block = stack_.general(0);
  const std::optional<int64_t> constant = small_constant(1);
  const bool fixed = constant && *constant >= 0 && *constant < (1 << 24);
  const Gp index = fixed ? Gp() : stack_.general(1);
  out_.mov(kScratch, qword_ptr(block, -8));
  out_.shr(kScratch, kTwiceSizeShift);
  fixed ? out_.cmp(kScratch, 2 * *constant + 1) : out_.cmp(kScratch, index);
  out_.jbe(failure(fault));
  if (fixed) {
    const auto offset = static_cast<int32_t>(*constant);
    return bytes ? byte_ptr(block, offset) : qword_ptr(block, 8 * offset);
  }
  if (!bytes) return qword_ptr(block, index, 2, -4);
  out_.mov(kScratch, index);
  out_.shr(kScratch, 1);
  return byte_ptr(block, kScratch);
}

void Expander::access(Opcode opcode) {
  if (opcode == Opcode::VectGet || opcode == Opcode::StringGet) {
    const bool bytes = opcode == Opcode::StringGet;
    const Mem element = checked_element(bytes, bytes ? Fault::NthChar : Fault::VectItem);
    if (!bytes && loads_float(2, element)) return;
    stack_.drop(2);
    stack_.unlock_all_but(0);
    const Gp result = gp(stack_.result(0, kNoRegister));
    bytes ? out_.movzx(result.r32(), element) : out_.mov(result, element);
    if (bytes) out_.lea(result.r32(), ptr(result, result, 0, 1));
    return;
  }
  if (opcode == Opcode::StringSet) {
    const Gp tagged = stack_.general(2);
    const Gp byte = gp(stack_.fresh());
    const Mem element = checked_element(true, Fault::SetNthChar);
    out_.mov(byte.r32(), tagged.r32());
    out_.shr(byte.r32(), 1);
    out_.mov(element, byte.r8());
  } else {
    store(checked_element(false, Fault::VectAssign), 2, opcode == Opcode::VectSet);
  }
  finish_store(3);
}

void Expander::span_string() {
  const Gp string = stack_.general(0);
  const Gp start = stack_.general(1);
  const Gp table = stack_.general(2);
  const Gp length = gp(stack_.fresh());
  const Gp index = gp(stack_.result(3, kNoRegister));
  const Label test = out_.newLabel();
  const Label done = out_.newLabel();
  out_.mov(length, qword_ptr(string, -8));
  out_.shr(length, Header::kSizeShift);
  out_.lea(index, ptr(start, -2));
  out_.sar(index, 1);
  out_.bind(test);
  out_.inc(index);
  out_.cmp(index, length);
  out_.short_().jae(done);
  out_.movzx(r11d, byte_ptr(string, index));
  out_.cmp(byte_ptr(table, kScratch), 0);
  out_.jne(test);
  out_.bind(done);
  out_.lea(index, ptr(index, index, 0, 1));
}

}  // namespace zinc::native
