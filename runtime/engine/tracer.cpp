#include "runtime/engine/tracer.hpp"

namespace zinc::engine {
namespace {

struct Walk {
  template <class Visit>
  bool operator()(Origin origin, const Value* last, Visit visit) const {
    if (last == nullptr) last = core.stack.bottom();
    if (!visit(core.offset(origin.pc) + 1)) return false;
    Value* fp = origin.fp;
    for (; fp < last; fp = continuation(fp).frame(fp)) {
      const auto [code, distance] = continuation(fp);
      if (distance == 0 || distance % sizeof(Value) != 0) return false;
      if (!visit(code == core.stack.barrier ? core.stack.claimed_return(fp) : code)) return false;
    }
    return fp == last;
  }

  const Core& core;
};

}  // namespace

const CodePoint& Points::of(CodeOffset place) {
  if (const auto found = points_.find(place); found != points_.end()) return found->second;
  const CodeOffset entry = loader_.entry_before(place - 1);
  if (entry != 0 && learnt_.insert(entry).second) {
    for (const auto& [start, point, returns_to] : loader_.explain(entry)) {
      points_[start + 1] = point;
      if (returns_to != 0) points_[returns_to] = point;
    }
  }
  return points_[place];
}

void Core::keep_trace(Catcher catcher, Value exception, bool by_value) {
  traces.keep(catcher, exception, by_value, raised, Walk{*this});
}

void trace_frames(const Core& core, FrameVisitor& visitor) {
  Points points(*core.loader);
  core.traces.replay(core.raised, visitor, Walk{core},
                     [&](Word place) { visitor.frame(points.of(place)); });
}

void trace_kept_frames(Core& core, Value exception, FrameVisitor& visitor) {
  Points points(*core.loader);
  core.traces.replay_kept(exception, visitor, [&](Word place) { visitor.frame(points.of(place)); });
}

}  // namespace zinc::engine
