// A place is the offset of a return address, or of a byte past the start of an instruction. Every
// word that is read is known to be on the stack, and every address is looked up, so a moment that
// was not foreseen costs a sample its callers and does no other harm.
#include "runtime/native/probe.hpp"

namespace zinc::native {

using profile::PlaceVisitor;

bool NativeProbe::is_on_stack(const Value* word) const {
  return word > frames_.memory.data() && word < frames_.top();
}

void NativeProbe::walk(const ucontext_t* registers, PlaceVisitor& visitor) const {
  if (registers == nullptr) return walk_from_host(visitor);
  const auto* address = std::bit_cast<Address>(registers->uc_mcontext.gregs[REG_RIP]);
  const auto* top = std::bit_cast<const Value*>(registers->uc_mcontext.gregs[REG_RSP]);
  if (address < code_.start() || address >= code_.next()) return walk_from_host(visitor);
  const bool has_returned = map_.locate(address).is_return_address;
  if (!walk_from(has_returned ? address : address + 1, top, visitor)) {
    walk_from_routine(top, visitor);
  }
}

// C++ is running. A function has called it, perhaps on the host's stack, or else a routine has.
void NativeProbe::walk_from_host(PlaceVisitor& visitor) const {
  const Value* const top = context_.host_call.stack;
  if (top == nullptr) return;
  const auto* returns_to = std::bit_cast<Address>(top[-1]);
  if (!walk_from(returns_to, is_on_stack(top) ? top : context_.frame, visitor)) {
    walk_from_routine(context_.host_call.unaligned_stack, visitor);
  }
}

// A routine keeps at most one word below its return address.
void NativeProbe::walk_from_routine(const Value* top, PlaceVisitor& visitor) const {
  for (const Value* word = top; is_on_stack(word) && word <= top + 1; word++) {
    const Address address = frames_.undiverted(std::bit_cast<Address>(*word), word + 1);
    if (walk_from(address, word + 1, visitor)) return;
  }
}

// False if the address is in no function. A frame keeps the stack pointer a multiple of 16; when it
// is not, the frame has not been made or has been dropped, and the return address is on top.
bool NativeProbe::walk_from(Address address, const Value* top, PlaceVisitor& visitor) const {
  CodeMap::Found found = map_.locate(address);
  if (found.address == nullptr) return false;
  const bool has_frame = std::bit_cast<Word>(top) % 16 == 0;
  const Value* back =
      top + (has_frame ? std::max<size_t>(found.frame_bytes / sizeof(Value), 1) : 0);
  visitor.visit(address - code_.start());
  while (is_on_stack(back)) {
    address = frames_.undiverted(std::bit_cast<Address>(*back), back + 1);
    if (address != found.address) found = map_.locate(address);
    if (!found.is_return_address) break;
    visitor.visit(address - code_.start());
    back += 1 + found.frame_bytes / sizeof(Value);
  }
  return true;
}

engine::CodePoint NativeProbe::point(profile::Place place) {
  return map_.locate(code_.start() + place).point;
}

}  // namespace zinc::native
