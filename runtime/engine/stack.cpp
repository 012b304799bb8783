#include "runtime/engine/stack.hpp"

#include <algorithm>
#include <new>

#include "runtime/memory/allowance.hpp"

namespace zinc::engine {
namespace {

constexpr size_t kLeastStackBytes = size_t{2} << 20;

}  // namespace

StackMemory::StackMemory() : region_(process_allowance().stack_bytes(), kLeastStackBytes) {
  for (size_t bytes = region_.reserved(); bytes >= kLeastStackBytes; bytes /= 4) {
    if (region_.commit(bytes)) return;
  }
  throw std::bad_alloc();
}

CodeOffset Diversions::original(const Value* frame) const {
  return std::ranges::lower_bound(diverted_, frame, std::greater(), &Diverted::frame)->code;
}

CodeOffset Diversions::remembered(const Value* frame) const {
  const auto found = std::ranges::lower_bound(diverted_, frame, std::greater(), &Diverted::frame);
  return found != diverted_.end() && found->frame == frame ? found->code : 0;
}

CodeOffset Diversions::cross(const Value* frame) {
  while (diverted_.back().frame != frame) diverted_.pop_back();
  const CodeOffset code = diverted_.back().code;
  diverted_.pop_back();
  return code;
}

void Diversions::renew(const Value* last, const Fresh& fresh) {
  while (!diverted_.empty() && diverted_.back().frame <= last) diverted_.pop_back();
  diverted_.insert(diverted_.end(), fresh.rbegin(), fresh.rend());
}

Value* Stack::limit(size_t slots) const {
  if (slots >= static_cast<size_t>(bottom() - memory_.begin())) throw std::bad_alloc();
  return memory_.begin() + slots;
}

void Stack::visit_frame(Value* fp, const Site& site, const RootSet::Visitor& visit) const {
  const bytecode::Hole* hole = &shapes.holes[site.holes];
  while (hole->slot >= site.depth) hole = &shapes.holes[hole->next];
  Value* run = fp - site.depth;
  uint32_t unset = site.unset;
  for (int32_t slot = site.depth - 1; unset != 0 || hole->slot >= 0; slot--, unset >>= 1) {
    if (hole->slot == slot) {
      hole = &shapes.holes[hole->next];
    } else if ((unset & 1) == 0) {
      continue;
    }
    Value* const skipped = fp - 1 - slot;
    if (run != skipped) visit({run, skipped});
    run = skipped + 1;
  }
  if (run != fp) visit({run, fp});
}

CodeOffset Stack::real_return(Value* fp) const {
  const Continuation back = continuation(fp);
  return back.code == barrier ? diversions_.original(back.frame(fp)) : back.code;
}

void Stack::visit(Value* fp, CodeOffset key, bool recent_only, const RootSet::Visitor& visit) {
  Diversions::Fresh fresh;
  for (size_t frames = 1;; frames++) {
    visit_frame(fp, sites.find(key), visit);
    Continuation& back = continuation(fp);
    if (fp == bottom() || (recent_only && back.code == barrier)) break;
    key = real_return(fp);
    fp = back.frame(fp);
    if (recent_only && frames % Diversions::kSpacing == 0) {
      fresh.push_back({fp, key});
      back.code = barrier;
    }
  }
  if (recent_only) diversions_.renew(fp, fresh);
}

CodeOffset Stack::claimed_return(Value* fp) const {
  const Continuation back = continuation(fp);
  return back.code == barrier ? diversions_.remembered(back.frame(fp)) : back.code;
}

}  // namespace zinc::engine
