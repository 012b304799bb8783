// The heap: a nursery whose survivors are copied to an old generation, which is compacted.
// Any allocation may move every block, and throws std::bad_alloc when memory is exhausted.
#pragma once

#include <chrono>
#include <functional>
#include <string_view>
#include <vector>

#include "runtime/memory/region.hpp"
#include "runtime/memory/value.hpp"

namespace zinc {

class Root;

// The roots that the heap's user keeps: the stack and the globals.
class RootSet {
 public:
  using Visitor = std::function<void(std::span<Value>)>;
  virtual ~RootSet() = default;
  // Must show every root that may point into the nursery and that Heap::store did not write.
  virtual void visit_recent(const Visitor& visit) = 0;
  // Must show every root exactly once.
  virtual void visit_all(const Visitor& visit) = 0;
  // A collection is about to begin: the moment for Heap::reset_stack.
  virtual void before_collection() {}
};

struct HeapStats {
  struct Pauses {
    uint64_t count = 0;
    std::chrono::nanoseconds total{};
    std::chrono::nanoseconds longest{};
  };
  Pauses minor;
  Pauses major;
  uint64_t minor_words = 0;     // allocated in the nursery
  uint64_t promoted_words = 0;  // copied out of it
  uint64_t major_words = 0;     // promoted, or allocated in the old generation
  uint64_t heap_words = 0;      // what the old generation may hold before its next collection
  uint64_t used_words = 0;      // what it holds
  uint64_t peak_words = 0;
};

// What a program may choose. Sizes are in words.
struct HeapSettings {
  size_t nursery_words;
  // The old generation is collected when it has grown by so many percent, and by at least so much.
  size_t least_growth;
  size_t overhead;
  bool verbose;  // each collection writes a line to standard error
};

class Heap {
 public:
  // Larger blocks go straight to the old generation.
  static constexpr size_t kMaxYoungWords = 256;

  // Under `stress` every allocation collects, and the heap is verified after each collection.
  explicit Heap(bool stress = false);

  // Every field is (). Fill it with `store`.
  Value block(Tag tag, size_t size);
  // Every byte is 0.
  Value string(size_t length);
  // `text` must lie outside the heap.
  Value string(std::string_view text);
  Value real(double x);

  // Writes a field or a global, remembering it if it is outside the nursery and now points in.
  void store(Value& place, Value value) {
    const Value before = place;
    place = value;
    if (must_remember(place, before, value)) remember(place);
  }
  [[nodiscard]] bool must_remember(const Value& place, Value before, Value value) const {
    return is_young(value) && !in_nursery(Value::pointer(&place)) && !is_young(before);
  }
  void remember(Value& place);

  [[nodiscard]] bool is_young(Value value) const { return value.is_block() && in_nursery(value); }

  // Every young block lies here, whatever the part in use.
  [[nodiscard]] std::span<const Value> nursery() const {
    return {nursery_.begin<Value>(), nursery_bytes_ / sizeof(Value)};
  }

  void collect_minor();
  void collect_major();
  [[nodiscard]] HeapStats stats() const;

  // The stack and the old generation grow towards each other, from the two ends of one region.
  // The stack takes memory only as it is reached.
  [[nodiscard]] std::span<Value> stack() const {
    return {old_.begin<Value>() + old_.reserved() / sizeof(Value), old_.tail() / sizeof(Value)};
  }
  [[nodiscard]] size_t usual_stack_bytes() const { return usual_stack_bytes_; }
  // Moves the stack's low end, if the old generation can spare that much. It may collect.
  [[nodiscard]] bool extend_stack(size_t bytes);
  // Gives the old generation back what the stack has taken.
  void reset_stack();

  void set_roots(RootSet* roots) { roots_ = roots; }
  // These are kept current, but keep nothing alive: one whose block has died becomes ().
  void set_weak_roots(std::span<Value> weak) { weak_ = weak; }

  [[nodiscard]] HeapSettings settings() const { return settings_; }
  // Takes the nearest figures that are possible. The nursery then keeps its size.
  void configure(HeapSettings wanted);

  // The nursery fills downwards, from `top` to `limit`. The engine allocates there directly, and
  // calls make_room when a block does not fit.
  Value* top = nullptr;
  Value* limit = nullptr;
  void make_room(size_t words);

 private:
  friend class Root;

  [[nodiscard]] bool in_nursery(Value value) const {
    return value.bits() - nursery_start_ < nursery_bytes_;
  }
  Value allocate(Header header);
  Value allocate_old(Header header);
  void empty_nursery();
  void promote_survivors();
  void compact_old();
  void set_old_budget();
  void adapt_nursery(size_t filled, size_t survivors);
  void open_nursery(size_t words);
  bool commit_old(size_t extra_words);
  void verify();
  void visit_handles(const RootSet::Visitor& visit);
  void visit_all_roots(const RootSet::Visitor& visit);
  [[nodiscard]] size_t old_words() const { return old_top_ - old_.begin<Value>(); }

  Word nursery_start_ = 0;
  Word nursery_bytes_ = 0;
  Value* nursery_end_ = nullptr;
  std::vector<Value*> remembered_;
  size_t remembered_limit_;
  Region nursery_;
  HeapSettings settings_;
  bool nursery_adapts_ = true;  // its size follows the rate of survival
  Region old_;                  // its tail is the stack
  size_t usual_stack_bytes_;
  Region marks_;  // the compactor's table, committed in step with `old_`
  Value* old_top_;
  size_t old_budget_;      // the size in words at which the old generation is next collected
  size_t live_words_ = 0;  // at the last major collection
  size_t root_words_ = 0;  // likewise
  RootSet* roots_ = nullptr;
  std::span<Value> weak_;
  Root* handles_ = nullptr;
  bool stress_;
  HeapStats stats_;
};

// Keeps a value alive, and current, across allocations.
class Root {
 public:
  Root(Heap& heap, Value value) : value_(value), heap_(heap), next_(heap.handles_) {
    heap.handles_ = this;
  }
  ~Root() {
    Root** link = &heap_.handles_;
    while (*link != this) link = &(*link)->next_;
    *link = next_;
  }
  Root(const Root&) = delete;
  Root& operator=(const Root&) = delete;

  void set(Value value) { value_ = value; }
  Value operator*() const { return value_; }
  const Value* operator->() const { return &value_; }

 private:
  friend class Heap;
  Value value_;
  Heap& heap_;
  Root* next_;
};

}  // namespace zinc
