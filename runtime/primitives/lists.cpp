// The loops over lists that call no function of the program: searching, counting and copying.
#include <array>
#include <utility>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/stoppable.hpp"

namespace zinc {
namespace {

Value whole(Value element) { return element; }
Value key_of(Value pair) { return pair.field(0); }

template <Value (*kPart)(Value)>
[[gnu::noinline]] Value search_structure(Value wanted, Value list) {
  return list_from(list, [=](Value element) {
    const Value same = equal_values(wanted, kPart(element));
    if (same == Value::none()) {
      if (walks_are_stopped()) raise_break();
      raise_invalid_argument("equal: functional value");
    }
    return same == Value::boolean(true);
  });
}

// The kind of value that is wanted is looked at once, not at every element.
template <Value (*kPart)(Value)>
Value search(Value wanted, Value list) {
  if (wanted.is_int()) {
    return list_from(list, [=](Value element) { return kPart(element) == wanted; });
  }
  if (!wanted.has_tag(kStringTag)) return search_structure<kPart>(wanted, list);
  return list_from(list, [=](Value element) {
    const Value found = kPart(element);
    return found.has_tag(kStringTag) && same_bytes(wanted, found);
  });
}

int64_t length(Value list) {
  int64_t count = 0;
  for_each_element(list, [&](Value /*element*/) { ++count; });
  return count;
}

// A list is copied in runs, each of as many cells as the nursery has room for. So roots are needed
// only between two runs, and most lists take one.
constexpr ptrdiff_t kCellWords = 3;

struct Run {
  Value first;  // the copy, followed by the tail that was given
  Value last;   // the cell that holds that tail, if any was copied
  Value rest;   // what is still to be copied
};

enum class Order { Same, Reversed };

template <Order kOrder>
Run copy_run(Heap& heap, Value list, Value tail) {
  Run run{tail, Value::unit(), list};
  Value* top = heap.top;
  for (; run.rest.is_block() && top - heap.limit >= kCellWords; run.rest = run.rest.field(1)) {
    top -= kCellWords;
    const Value cell = start_block(top, Header(kConsTag, 2));
    cell.field(0) = run.rest.field(0);
    if constexpr (kOrder == Order::Reversed) {
      cell.field(1) = std::exchange(run.first, cell);
    } else {
      cell.field(1) = tail;
      (run.last.is_int() ? run.first : run.last.field(1)) = cell;
      run.last = cell;
    }
  }
  heap.top = top;
  return run;
}

template <Order kOrder>
[[gnu::noinline]] Value copy_in_runs(Heap& heap, Value list, Value back) {
  length(list);  // refuses a cycle before it fills the heap
  const Root tail(heap, back);
  Root first(heap, back);
  Root last(heap, Value::unit());
  for (Root rest(heap, list); rest->is_block();) {
    heap.make_room(kCellWords);
    const Run run = copy_run<kOrder>(heap, *rest, kOrder == Order::Same ? *tail : *first);
    if (last->is_int()) {
      first.set(run.first);
    } else {
      heap.store(last->field(1), run.first);
    }
    last.set(run.last);
    rest.set(run.rest);
  }
  return *first;
}

// A copy of `list`, in front of `tail`.
template <Order kOrder>
Value copy_onto(Heap& heap, Value list, Value tail) {
  const Run run = copy_run<kOrder>(heap, list, tail);
  return run.rest.is_int() ? run.first : copy_in_runs<kOrder>(heap, list, tail);
}

Value append(Runtime& runtime, const Root& front, const Root& back) {
  return back->is_int() ? *front : copy_onto<Order::Same>(runtime.heap, *front, *back);
}

Value reverse(Runtime& runtime, const Root& list) {
  return copy_onto<Order::Reversed>(runtime.heap, *list, Value::integer(0));
}

}  // namespace

std::span<const Primitive> list_primitives() {
  static constexpr std::array kTable{
      primitive<search<whole>>("list_from_element"),
      primitive<search<key_of>>("list_from_key"),
      primitive<length>("list_length"),
      primitive<append>("list_append"),
      primitive<reverse>("list_reverse"),
  };
  return kTable;
}

}  // namespace zinc
