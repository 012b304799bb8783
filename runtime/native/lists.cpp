// `list_length`, and the searches behind `mem` and `assoc` when they look for an integer. Most
// lists are short, and calling the primitive would cost more than the walk. The primitive still
// takes every other kind of key, and any list so long that it may be cyclic.
#include "runtime/native/expander.hpp"

namespace zinc::native {

using namespace x86;

namespace {
constexpr int32_t kMostCells = 1 << 24;
}  // namespace

// Out of line: calls the primitive on the top entries, and puts everything back where it was.
Label Expander::primitive_instead(int64_t primitive, Register result, const Label& done) {
  return out_of_line([=, this, before = stack_.layout()] {
    stack_.restore(before);
    enter_primitive(primitive);
    out_.copy(result, kRax);
    stack_.drop(1);
    stack_.reload(before);
    out_.jmp(done);
  });
}

void Expander::walk_list(int64_t primitive, ListWalk walk) {
  const bool counts = walk == ListWalk::Length;
  const Gp wanted = counts ? Gp() : stack_.general(0);
  const Gp list = stack_.general(counts ? 0 : 1);
  const Register result = stack_.fresh();
  const Gp other = gp(stack_.fresh());
  const Gp cell = counts ? other : gp(result);
  const Gp count = counts ? gp(result) : other;
  const Label again = out_.newLabel();
  const Label done = out_.newLabel();
  const Label general = primitive_instead(primitive, result, done);
  if (!counts) {
    out_.test(wanted.r8(), 1);
    out_.jz(general);
  }
  out_.mov(cell, list);
  out_.mov(count.r32(), Value::integer(0).bits());
  out_.test(cell.r8(), 1);
  out_.short_().jnz(done);
  out_.bind(again);
  if (walk == ListWalk::FromKey) out_.mov(kScratch, qword_ptr(cell));
  if (!counts) {
    out_.cmp(wanted, qword_ptr(walk == ListWalk::FromKey ? kScratch : cell));
    out_.short_().je(done);
  }
  out_.mov(cell, qword_ptr(cell, 8));
  out_.add(count.r32(), 2);
  out_.cmp(count.r32(), 2 * kMostCells);
  out_.ja(general);
  out_.test(cell.r8(), 1);
  out_.jz(again);
  out_.bind(done);
  stack_.drop(counts ? 1 : 2);
  stack_.push(Entry::in(result));
}

}  // namespace zinc::native
