#include "runtime/engine/stack.hpp"

#include <algorithm>
#include <bit>
#include <new>

#include "runtime/engine/liveness.hpp"

namespace zinc::engine {

uint32_t WideFrames::add(int32_t depth, uint32_t holes) {
  frames_.push_back({depth, holes, live_.size(), live_.size()});
  return frames_.size();
}

uint32_t WideFrames::add(int32_t depth, uint32_t holes, const Liveness& liveness, size_t at) {
  const size_t first = live_.size();
  const size_t bands = std::min<size_t>(liveness.bands(), depth / kNearSlots + 1);
  for (size_t band = 0; band < bands; band++) live_.push_back(liveness.before(at, band));
  frames_.push_back({depth, holes, first, live_.size()});
  return frames_.size();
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
  if (slots >= static_cast<size_t>(bottom() - memory_.data())) throw std::bad_alloc();
  return memory_.data() + slots;
}

Site Stack::full_site(int32_t depth) {
  if (depth > kNearSlots) return {.wide = wide_frames.add(depth, 0)};
  return {.values = slots_below(depth)};
}

void Stack::visit_frame(Value* fp, const Site& site, const RootSet::Visitor& visit) const {
  visit_slots(fp, site.values, visit);
  if (site.wide == 0) return;
  wide_frames.each_value(site.wide, 0, shapes, [&](int32_t slot) { visit({fp - 1 - slot, 1}); });
}

CodeOffset Stack::real_return(Value* fp) const {
  const Continuation back = continuation(fp);
  return back.code == barrier ? diversions_.original(back.frame(fp)) : back.code;
}

void Stack::visit(Value* fp, CodeOffset key, bool recent_only, const RootSet::Visitor& visit) {
  Diversions::Fresh fresh;
  for (size_t frames = 1;; frames++) {
    Site& site = sites.find(key);
    if (site.is_rough) [[unlikely]] {
      refine(key);
      site.is_rough = false;
    }
    visit_frame(fp, site, visit);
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
