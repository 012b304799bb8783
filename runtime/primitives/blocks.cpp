// Vectors, and the view of any value as a block that `obj` and `let rec` use.
#include <algorithm>
#include <array>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"

namespace zinc {
namespace {

constexpr int64_t kMaxVectLength = (int64_t{1} << 54) - 1;

// A block whose every field the caller will write, with `initialize` or `copy_items`.
Value blank_vector(Runtime& runtime, size_t size) {
  if (size == 0) return runtime.empty_vector;
  if (size > Header::kMaxSize) throw std::bad_alloc();
  const Value young = try_young(runtime.heap, Header(0, size));
  return young != Value::none() ? young : runtime.heap.block(0, size);
}

void initialize(Heap& heap, Value vector, size_t index, Value item) {
  if (heap.is_young(vector)) {
    vector.field(index) = item;
  } else {
    heap.store(vector.field(index), item);
  }
}

// Copies `items` into `target` from `start` on. They may overlap.
void copy_items(Heap& heap, std::span<const Value> items, Value target, size_t start) {
  Value* place = target.fields().data() + start;
  if (heap.is_young(target)) {
    std::memmove(place, items.data(), items.size_bytes());
  } else if (std::less<>()(place, items.data())) {
    for (size_t i = 0; i < items.size(); ++i) heap.store(place[i], items[i]);
  } else {
    for (size_t i = items.size(); i-- > 0;) heap.store(place[i], items[i]);
  }
}

Value make_vect(Runtime& runtime, int64_t length, const Root& item) {
  if (length < 0 || length > kMaxVectLength) raise_invalid_argument("make_vect");
  Heap& heap = runtime.heap;
  const Root vector(heap, blank_vector(runtime, length));
  // Promoting the item once is cheaper than remembering every field.
  if (length > 0 && !heap.is_young(*vector) && heap.is_young(*item)) heap.collect_minor();
  std::fill_n(vector->address(), length, *item);
  return *vector;
}

OrRaise<Value> sub_vect(Runtime& runtime, const Root& vector, int64_t start, int64_t length) {
  if (!in_range(vector->size(), start, length)) return invalid_argument("sub_vect");
  const Value part = blank_vector(runtime, length);
  copy_items(runtime.heap, vector->fields().subspan(start, length), part, 0);
  return part;
}

Value concat_vect(Runtime& runtime, const Root& left, const Root& right) {
  const Value both = blank_vector(runtime, left->size() + right->size());
  copy_items(runtime.heap, left->fields(), both, 0);
  copy_items(runtime.heap, right->fields(), both, left->size());
  return both;
}

Value vect_of_list(Runtime& runtime, const Root& list) {
  size_t length = 0;
  for_each_element(*list, [&](Value /*item*/) { ++length; });
  const Value vector = blank_vector(runtime, length);
  size_t index = 0;
  for_each_element(*list, [&](Value item) { initialize(runtime.heap, vector, index++, item); });
  return vector;
}

void fill_vect(Runtime& runtime, const Root& vector, int64_t start, int64_t length,
               const Root& item) {
  require_range(vector->size(), start, length, "fill_vect");
  const auto places = vector->fields().subspan(start, length);
  if (runtime.heap.is_young(*item)) {
    for (Value& place : places) runtime.heap.store(place, *item);
  } else {
    std::fill(places.begin(), places.end(), *item);
  }
}

void blit_vect(Runtime& runtime, const Root& source, int64_t from, const Root& target, int64_t to,
               int64_t length) {
  require_range(source->size(), from, length, "blit_vect");
  require_range(target->size(), to, length, "blit_vect");
  copy_items(runtime.heap, source->fields().subspan(from, length), *target, to);
}

bool is_block(Value value) { return !value.is_int(); }

// A constant constructor's number serves as its tag.
int64_t block_tag(Value value) {
  if (value.is_int()) return value.as_int();
  return value.is_block() ? value.tag() : kFloatTag;
}

bool has_fields(Value value) { return value.is_block() && value.header().holds_values(); }

int64_t block_size(Value value) {
  return has_fields(value) ? static_cast<int64_t>(value.size()) : 0;
}

// A closure's code is not a value, and is kept out of reach.
Value& field_at(Value block, int64_t index, std::string_view name) {
  require_range(block_size(block), index, 1, name);
  if (index == 0 && block.tag() == kClosureTag) raise_invalid_argument(name);
  return block.field(index);
}

Value block_field(Value block, int64_t index) { return field_at(block, index, "obj_field"); }

void set_block_field(Runtime& runtime, const Root& block, int64_t index, const Root& item) {
  runtime.heap.store(field_at(*block, index, "set_obj_field"), *item);
}

Value make_block(Runtime& runtime, int64_t tag, int64_t size) {
  if (tag < 0 || tag >= kClosureTag || size < 0) raise_invalid_argument("obj_block");
  if (static_cast<size_t>(size) > Header::kMaxSize) throw std::bad_alloc();
  if (size > 0) return runtime.heap.block(static_cast<Tag>(tag), size);
  return tag == 0 ? runtime.empty_vector : runtime.statics.block(static_cast<Tag>(tag), {});
}

void update_block(Runtime& runtime, const Root& target, const Root& source) {
  if (!has_fields(*target) || !has_fields(*source) || target->size() != source->size()) {
    raise_invalid_argument("update");
  }
  if (target->size() == 0) return;
  start_block(target->address() - 1, source->header());
  copy_items(runtime.heap, source->fields(), *target, 0);
}

}  // namespace

std::span<const Primitive> block_primitives() {
  static constexpr std::array kTable{
      primitive<make_vect>("make_vect"),
      primitive<sub_vect>("sub_vect"),
      primitive<concat_vect>("concat_vect"),
      primitive<vect_of_list>("vect_of_list"),
      primitive<fill_vect>("fill_vect"),
      primitive<blit_vect>("blit_vect"),
      primitive<is_block>("is_block"),
      primitive<block_tag>("block_tag"),
      primitive<block_size>("block_size"),
      primitive<block_field>("block_field"),
      primitive<set_block_field>("set_block_field"),
      primitive<make_block>("make_block"),
      primitive<update_block>("update_block"),
  };
  return kTable;
}

}  // namespace zinc
