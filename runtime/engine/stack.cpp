#include "runtime/engine/stack.hpp"

#include <algorithm>
#include <new>

namespace zinc::engine {
namespace {

// Ten million frames of eight words. Only the part that is reached takes memory.
constexpr size_t kStackBytes = size_t{640} << 20;
constexpr size_t kLeastStackBytes = size_t{1} << 20;

// A minor collection scans at most this many frames that it has seen before.
constexpr size_t kFramesPerBarrier = 32;

Value* commit_most(Region& region) {
  for (size_t bytes = region.reserved(); bytes >= kLeastStackBytes; bytes /= 4) {
    if (region.commit(bytes)) return region.begin<Value>() + bytes / sizeof(Value);
  }
  throw std::bad_alloc();
}

}  // namespace

Stack::Stack() : region_(kStackBytes, kLeastStackBytes), end_(commit_most(region_)) {}

Value* Stack::limit(size_t slots) const {
  if (slots >= static_cast<size_t>(bottom() - region_.begin<Value>())) throw std::bad_alloc();
  return region_.begin<Value>() + slots;
}

const Site& Stack::site(CodeOffset key) {
  uint32_t& index = recent_sites_[key / 8 % recent_sites_.size()];
  if (sites[index].key != key) {
    const auto found = std::ranges::lower_bound(sites, key, {}, &Site::key);
    check(found != sites.end() && found->key == key, "a frame has no site");
    index = found - sites.begin();
  }
  return sites[index];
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
  if (back.code != barrier) return back.code;
  return std::ranges::lower_bound(diverted_, back.frame(fp), std::greater(), &Diverted::caller)
      ->code;
}

void Stack::visit(Value* fp, CodeOffset key, bool recent_only, const RootSet::Visitor& visit) {
  std::vector<Diverted> fresh;
  for (size_t frames = 1;; frames++) {
    visit_frame(fp, site(key), visit);
    Continuation& back = continuation(fp);
    if (fp == bottom() || (recent_only && back.code == barrier)) break;
    key = real_return(fp);
    fp = back.frame(fp);
    if (recent_only && frames % kFramesPerBarrier == 0) {
      fresh.push_back({fp, key});
      back.code = barrier;
    }
  }
  if (!recent_only) return;
  while (!diverted_.empty() && diverted_.back().caller <= fp) diverted_.pop_back();
  diverted_.insert(diverted_.end(), fresh.rbegin(), fresh.rend());
}

CodeOffset Stack::cross_barrier(const Value* fp) {
  while (diverted_.back().caller != fp) diverted_.pop_back();
  const CodeOffset code = diverted_.back().code;
  diverted_.pop_back();
  return code;
}

std::vector<CodeOffset> Stack::return_addresses(Value* fp, size_t most) const {
  std::vector<CodeOffset> addresses;
  for (; fp < bottom() && addresses.size() < most; fp = continuation(fp).frame(fp)) {
    addresses.push_back(real_return(fp));
  }
  return addresses;
}

}  // namespace zinc::engine
