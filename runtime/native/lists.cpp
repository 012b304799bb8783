// `list_length`, and the searches behind `mem` and `assoc` when they look for an integer or for a
// string of one word. Most lists are short, and calling the primitive would cost more than the
// walk. The primitive takes every other kind of key, and any list so long that it may be cyclic.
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
  const Gp word = counts ? Gp() : gp(stack_.fresh());
  const Gp cell = counts ? other : gp(result);
  const Gp count = counts ? gp(result) : other;
  const Label done = out_.newLabel();
  const Label general = primitive_instead(primitive, result, done);
  // `test` finds the key in the scratch register, and jumps to `done` or falls through.
  const auto each_cell = [=, this](auto test) {
    const Label again = out_.newLabel();
    out_.bind(again);
    if (!counts) out_.mov(kScratch, qword_ptr(cell));
    if (walk == ListWalk::FromKey) out_.mov(kScratch, qword_ptr(kScratch));
    test();
    out_.mov(cell, qword_ptr(cell, 8));
    out_.add(count.r32(), 2);
    out_.cmp(count.r32(), 2 * kMostCells);
    out_.ja(general);
    out_.test(cell.r8(), 1);
    out_.jz(again);
  };
  out_.mov(cell, list);
  out_.mov(count.r32(), Value::integer(0).bits());
  out_.test(cell.r8(), 1);
  out_.jnz(done);
  if (counts) {
    each_cell([] {});
  } else {
    out_.test(wanted.r8(), 1);
    out_.jz(out_of_line([=, this] {
      out_.test(wanted.r8(), 2);
      out_.jnz(general);
      out_.mov(kScratch, qword_ptr(wanted, -8));
      out_.cmp(r11w, kStringTag);
      out_.jne(general);
      out_.cmp(kScratch, Header(kStringTag, sizeof(Word)).bits());
      out_.jae(general);
      out_.mov(word, qword_ptr(wanted));
      each_cell([&] {
        const Label differs = out_.newLabel();
        out_.test(r11b, 3);
        out_.short_().jnz(differs);
        out_.cmp(word, qword_ptr(kScratch));
        out_.short_().jne(differs);
        out_.mov(kScratch, qword_ptr(kScratch, -8));
        out_.cmp(kScratch, qword_ptr(wanted, -8));
        out_.je(done);
        out_.bind(differs);
      });
      out_.jmp(done);
    }));
    each_cell([&] {
      out_.cmp(wanted, kScratch);
      out_.short_().je(done);
    });
  }
  out_.bind(done);
  stack_.drop(counts ? 1 : 2);
  stack_.push(Entry::in(result));
}

}  // namespace zinc::native
