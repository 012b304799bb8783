// The walk starts at the frame that raised. If handlers have passed the exception on, they may have
// written over a mark, so each is believed only if some call would have written that very word.
// The frame of the last Reraise, and those beyond it, are whole in any case.
#include "runtime/engine/tracer.hpp"

#include <unordered_map>
#include <unordered_set>

namespace zinc::engine {
namespace {

class Tracer {
 public:
  Tracer(const Core& core, FrameVisitor& visitor) : core_(core), visitor_(visitor) {
    for (uint32_t rest = 0; rest < core.arities.size(); rest++) {
      calls_[core.arities[rest].rest] = {{}, static_cast<uint32_t>((rest + 1) * sizeof(Value))};
    }
  }

  // Says whether it reached the outermost frame.
  bool walk(Origin origin) {
    if (origin.pc == nullptr) return false;
    const CodeOffset start = core_.offset(origin.pc);
    learn_function_at(start);
    visitor_.frame(operations_[start]);
    if (origin.fp == nullptr) return false;
    for (Value* fp = origin.fp; fp < core_.stack.bottom(); fp = continuation(fp).frame(fp)) {
      const Call* call = find_call(core_.stack.claimed_return(fp));
      if (call == nullptr || call->distance != continuation(fp).distance) return false;
      visitor_.frame(call->point);
    }
    return true;
  }

 private:
  struct Call {
    CodePoint point;
    uint32_t distance;
  };

  void learn_function_at(CodeOffset place) {
    const CodeOffset entry = core_.loader->entry_before(place);
    if (entry == 0 || !learnt_.insert(entry).second) return;
    for (const auto& [start, point, returns_to, distance] : core_.loader->explain(entry)) {
      operations_[start] = point;
      if (returns_to != 0) calls_[returns_to] = {point, distance};
    }
  }

  const Call* find_call(CodeOffset return_address) {
    auto found = calls_.find(return_address);
    if (found == calls_.end()) {
      learn_function_at(return_address);
      found = calls_.find(return_address);
    }
    return found == calls_.end() ? nullptr : &found->second;
  }

  const Core& core_;
  FrameVisitor& visitor_;
  std::unordered_set<CodeOffset> learnt_;
  std::unordered_map<CodeOffset, CodePoint> operations_;
  std::unordered_map<CodeOffset, Call> calls_;  // by return address
};

}  // namespace

void trace_frames(const Core& core, FrameVisitor& visitor) {
  Tracer tracer(core, visitor);
  if (tracer.walk(core.raised)) return;
  visitor.gap();
  tracer.walk(core.reraised);
}

}  // namespace zinc::engine
