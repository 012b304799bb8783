// Traces change hands by swapping pointers, so an exception that passes many handlers is not copied
// at each: a frame is walked once, by the first handler that keeps it.
#include "runtime/engine/traces.hpp"

#include <algorithm>
#include <new>

namespace zinc::engine {
namespace {

// A trace of more steps than this is taken from its handler, not shared with it.
constexpr size_t kMostCopiedSteps = 128;

}  // namespace

Traces::Traces(Runtime& runtime) : heap_(runtime.heap), current_(&traces_.back()) {
  exceptions_.fill(Value::unit());
  for (size_t i = 0; i < kTraces; i++) traces_[i].exception = &exceptions_[i];
  for (size_t i = 0; i < kOpen; i++) open_[i] = &traces_[i];
  for (size_t i = 0; i < kClosed; i++) closed_[i] = &traces_[kOpen + i];
  runtime.came_from_full_stack = [this](Value exception) {
    Trace** const found = find(exception);
    return found != nullptr && (*found)->from_overflow;
  };
}

[[gnu::noinline]] bool Traces::Trace::grow() {
  constexpr size_t kFirstSteps = 16;
  if (steps.size() >= kMostSteps) return false;
  try {
    steps.reserve(std::clamp(2 * steps.size(), kFirstSteps, kMostSteps));
    return true;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

void Traces::Trace::copy(const Trace& other) {
  steps.clear();
  cut = other.cut;
  from_overflow = other.from_overflow;
  try {
    steps = other.steps;
  } catch (const std::bad_alloc&) {
    cut = true;
  }
}

void Traces::Trace::forget() {
  steps.clear();
  cut = true;
  from_overflow = false;
}

void Traces::close_last() {
  Trace*& last = open_[--open_count_];
  if (last->exception->is_int()) return;
  std::swap(last, closed_[closed_count_++ % kClosed]);
  *last->exception = Value::unit();
}

[[gnu::noinline]] void Traces::make_way_for(Catcher catcher) {
  while (open_count_ > 0 && !last_open().encloses(catcher)) close_last();
  if (open_count_ < kOpen) return;
  // The outermost and the innermost are the likeliest to be wanted.
  std::rotate(open_.begin() + kOpen / 2, open_.begin() + kOpen / 2 + 1, open_.end());
  close_last();
}

bool Traces::return_to(Catcher catcher) {
  while (open_count_ > 0 && catcher.encloses(last_open())) close_last();
  return open_count_ > 0 && last_open() == catcher;
}

void Traces::name(Trace& trace, Value exception) {
  *trace.exception = exception;
  trace.named_at = ++named_count_;
  if (!std::exchange(any_by_value, true)) heap_.set_weak_roots(exceptions_);
}

Traces::Trace** Traces::find(Value exception) {
  Trace** latest = nullptr;
  const auto consider = [&](Trace*& trace) {
    if (*trace->exception != exception) return;
    if (latest == nullptr || trace->named_at > (*latest)->named_at) latest = &trace;
  };
  std::for_each_n(open_.begin(), open_count_, consider);
  std::ranges::for_each(closed_, consider);
  return latest;
}

// A handler that is still open may catch the exception once more, and want its own trace.
void Traces::raise_value(Value exception, Origin raised) {
  resumed_ = {};
  Trace** const found = find(exception);
  if (found == nullptr) return;
  const Trace& kept = **found;
  const bool is_open = std::ranges::find(closed_, *found) == closed_.end();
  if (is_open && kept.steps.size() <= kMostCopiedSteps) {
    current_->copy(kept);
  } else {
    current_->catcher = kept.catcher;  // the spare takes its place, so the open ones stay in order
    make_current(*found);
    (*found)->forget();
  }
  current_->ends_in_this_frame = false;
  current_->cut = current_->cut || !current_->add(kAgain);
  resumed_ = raised;
}

bool Traces::began_in_overflow(Origin raised) const {
  return resumes(raised) ? current_->from_overflow : is_overflow(raised);
}

}  // namespace zinc::engine
