// Allocation, and the policy that decides when to collect. The collectors themselves are in
// promotion.cpp and compaction.cpp.
#include "runtime/memory/heap.hpp"

#include <algorithm>
#include <cstdio>
#include <new>
#include <tuple>
#include <utility>

#include "runtime/memory/allowance.hpp"
#include "runtime/memory/chore.hpp"
#include "runtime/memory/compaction.hpp"

namespace zinc {
namespace {

constexpr size_t kMegabyte = size_t{1} << 20;
constexpr size_t kMegabyteWords = kMegabyte / sizeof(Word);

// A small nursery stays in the processor's cache; a large one gives its blocks time to die.
constexpr size_t kLeastNurseryWords = kMegabyteWords;
constexpr size_t kMostNurseryWords = 8 * kMegabyteWords;
constexpr size_t kMostYoungWords = 2048;
constexpr size_t kLeastOldWords = 4 * kMegabyteWords;
constexpr size_t kLeastStackBytes = 2 * kMegabyte;
// Of the old generation's region: a handler of Out_of_memory needs room to work in.
constexpr size_t kNeverLentBytes = 12 * kMegabyte;
constexpr size_t kUsualOverhead = 100;
constexpr size_t kLeastRemembered = size_t{1} << 18;
constexpr size_t kGivenUp = 0;  // as the limit of remembered places

// The bounds of what a program may choose.
constexpr size_t kLeastChosenWords = 4 * Heap::kMaxYoungWords;
constexpr size_t kMostChosenNurseryWords = 256 * kMegabyteWords;
constexpr size_t kMostOverhead = 1'000'000;

// Under stress, one minor collection in this many is followed by a major one.
constexpr uint64_t kStressPeriod = 16;

// The old generation is collected while a margin of its region is still free. If the live blocks
// then leave less than two margins, collections would take all the time: the program gets
// Out_of_memory instead, once, and its handler has what is left to work in.
size_t margin(const Region& old) {
  const size_t words = old.reserved() / sizeof(Word);
  return std::max(words / 32, std::min(words / 8, 4 * kLeastNurseryWords));
}
size_t highest_budget(const Region& old) { return old.reserved() / sizeof(Word) - margin(old); }
size_t most_live_words(const Region& old) { return highest_budget(old) - margin(old); }

// No minor collection may use up the margin.
size_t most_nursery_words(const Region& old, size_t bound) {
  return std::clamp(margin(old) / 4, kLeastNurseryWords, bound);
}

// Linux puts a region of whole large pages on the boundary of one. Elsewhere, the page that holds
// the end of a generation would reach further past it.
size_t in_large_pages(size_t bytes) {
  constexpr size_t kLargePage = 2 * kMegabyte;
  return bytes < 32 * kLargePage ? bytes : bytes / kLargePage * kLargePage;
}

// Addresses for the largest nursery that a program could choose.
size_t nursery_reserve() {
  return sizeof(Word) * std::clamp(process_allowance().heap_bytes() / sizeof(Word) / 128,
                                   kMostNurseryWords, kMostChosenNurseryWords);
}

// The region may be smaller than the allowance asked for; the stack's share is then so too.
size_t take_stack(Region& old) {
  const size_t wanted = process_allowance().stack_bytes();
  for (size_t bytes = std::min(wanted, old.reserved() / 2); bytes >= kLeastStackBytes; bytes /= 4) {
    if (old.resize_tail(bytes)) return old.tail();
  }
  throw std::bad_alloc();
}

class Stopwatch {
 public:
  explicit Stopwatch(HeapStats::Pauses& pauses) : pauses_(pauses) {}
  ~Stopwatch() {
    const std::chrono::nanoseconds pause = std::chrono::steady_clock::now() - start_;
    pauses_.count++;
    pauses_.total += pause;
    pauses_.longest = std::max(pauses_.longest, pause);
  }
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;

 private:
  HeapStats::Pauses& pauses_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// For a minor collection without remembered places: every root and every old field is recent.
class EveryPlace : public RootSet {
 public:
  EveryPlace(RootSet* roots, std::span<Value> old) : roots_(roots), old_(old) {}

  void visit_recent(const Visitor& visit) override {
    visit_all(visit);
    for (size_t at = 0; at < old_.size();) {
      const Header header(old_[at].bits());
      if (header.holds_values()) visit(old_.subspan(at + 1, header.size()));
      at += header.words() + 1;
    }
  }
  void visit_all(const Visitor& visit) override {
    if (roots_ != nullptr) roots_->visit_all(visit);
  }

 private:
  RootSet* roots_;
  std::span<Value> old_;
};

}  // namespace

Heap::Heap(bool stress)
    : remembered_limit_(kLeastRemembered),
      nursery_(in_large_pages(nursery_reserve()), kMostNurseryWords * sizeof(Word)),
      settings_{kLeastNurseryWords, kLeastOldWords, kUsualOverhead, false},
      old_(in_large_pages(process_allowance().heap_bytes() + process_allowance().stack_bytes()),
           2 * kLeastStackBytes),
      usual_stack_bytes_(take_stack(old_)),
      marks_(mark_table_bytes(old_.reserved() / sizeof(Word)),
             mark_table_bytes(old_.reserved() / sizeof(Word))),
      old_top_(old_.begin<Value>()),
      old_budget_(kLeastOldWords),
      stress_(stress) {
  if (!nursery_.commit(kMostNurseryWords * sizeof(Word))) throw std::bad_alloc();
  // A small program never reaches the large pages, so it need not wait for one to be cleared.
  nursery_.prefer_large_pages(kLeastNurseryWords * sizeof(Word));
  old_.prefer_large_pages(2 * kMegabyte);
  nursery_start_ = Value::pointer(nursery_.begin<Value>()).bits();
  nursery_bytes_ = nursery_.reserved();
  open_nursery(0);
}

Value Heap::block(Tag tag, size_t size) {
  if (size > Header::kMaxSize) throw std::bad_alloc();
  const Value block = allocate(Header(tag, size));
  std::fill_n(block.address(), size, Value::unit());
  return block;
}

Value Heap::string(size_t length) {
  if (length > Header::kMaxSize) throw std::bad_alloc();
  const Header header(kStringTag, length);
  const Value block = allocate(header);
  std::fill_n(block.address(), header.words(), Value::from_bits(0));
  return block;
}

Value Heap::string(std::string_view text) {
  const Header header(kStringTag, text.size());
  const Value block = allocate(header);
  block.address()[header.words() - 1] = Value::from_bits(0);
  std::copy(text.begin(), text.end(), block.bytes().begin());
  return block;
}

Value Heap::real(double x) {
  if (const Value small = Value::small_float(x); small.is_small_float()) return small;
  return write_float(allocate(kFloatHeader), x);
}

// A dead vector in the old generation still gets its young elements promoted. So a large nursery
// takes larger blocks.
Value Heap::allocate(Header header) {
  const size_t most = std::clamp(settings_.nursery_words / 256, kMaxYoungWords, kMostYoungWords);
  if (header.words() > most) return allocate_old(header);
  const size_t words = header.words() + 1;
  if (static_cast<size_t>(top - limit) < words) make_room(words);
  top -= words;
  return start_block(top, header);
}

Value Heap::allocate_old(Header header) {
  const size_t words = header.words() + 1;
  if (words > (old_.reserved() + old_.tail() - usual_stack_bytes_) / sizeof(Word))
    throw std::bad_alloc();
  if (stress_ || old_words() + words > old_budget_ ||
      !commit_old(words + settings_.nursery_words)) {
    collect_major();
    if (!commit_old(words + settings_.nursery_words)) throw std::bad_alloc();
    old_budget_ += words;
  }
  Value* start = old_top_;
  old_top_ += words;
  stats_.major_words += words;
  return start_block(start, header);
}

// A place that keeps changing between young and old values is recorded each time. A list that grows
// too long is given up, since a store cannot fail: the next minor collection then looks everywhere.
void Heap::remember(Value& place) {
  if (remembered_limit_ == kGivenUp) return;
  const auto give_up = [&] {
    remembered_ = std::vector<Value*>();
    remembered_limit_ = kGivenUp;
  };
  try {
    remembered_.push_back(&place);
  } catch (const std::bad_alloc&) {
    give_up();
    return;
  }
  if (remembered_.size() < remembered_limit_) return;
  std::sort(remembered_.begin(), remembered_.end());
  remembered_.erase(std::unique(remembered_.begin(), remembered_.end()), remembered_.end());
  remembered_limit_ = std::max(kLeastRemembered, 2 * remembered_.size());
  if (remembered_limit_ > std::max(kLeastRemembered, old_words() / 32)) give_up();
}

bool Heap::commit_old(size_t extra_words) {
  const size_t words = old_words() + extra_words;
  return marks_.commit(mark_table_bytes(words)) && old_.commit(words * sizeof(Word));
}

// The old generation must be able to take all that the nursery holds, since a minor collection
// cannot stop half way. When it cannot, the nursery stays shut, and the next allocation tries
// again: by then a handler of Out_of_memory may have let go of something.
void Heap::open_nursery(size_t words) {
  if (!commit_old(settings_.nursery_words)) {
    settings_.nursery_words = std::min(settings_.nursery_words, kLeastNurseryWords);
    compact_old();
    if (!commit_old(settings_.nursery_words)) throw std::bad_alloc();
  }
  // One word is spare, so that even a block of no field points inside the nursery.
  top = nursery_end_ = nursery_.begin<Value>() + settings_.nursery_words - 1;
  limit = stress_ ? top - words : nursery_.begin<Value>();
}

void Heap::adapt_nursery(size_t filled, size_t survivors) {
  size_t& words = settings_.nursery_words;
  if (survivors > filled / 32) {
    words = std::min(2 * words, most_nursery_words(old_, kMostNurseryWords));
  }
  if (survivors < filled / 256) words = std::max(words / 2, kLeastNurseryWords);
}

void Heap::configure(HeapSettings wanted) {
  empty_nursery();
  size_t words = std::clamp(wanted.nursery_words, kLeastChosenWords,
                            most_nursery_words(old_, nursery_bytes_ / sizeof(Word)));
  if (!nursery_.commit(words * sizeof(Word))) words = nursery_.committed() / sizeof(Word);
  settings_ = {words, std::clamp(wanted.least_growth, kLeastChosenWords, highest_budget(old_)),
               std::clamp<size_t>(wanted.overhead, 1, kMostOverhead), wanted.verbose};
  nursery_adapts_ = false;
  set_old_budget();
  open_nursery(0);
}

void Heap::make_room(size_t words) {
  const size_t filled = nursery_end_ - top;
  const size_t before = old_words();
  empty_nursery();
  if (nursery_adapts_) adapt_nursery(filled, old_words() - before);
  if (old_words() > old_budget_ || (stress_ && stats_.minor.count % kStressPeriod == 0)) {
    const bool warned = old_budget_ > highest_budget(old_);
    compact_old();
    if (!warned && old_words() > most_live_words(old_)) throw std::bad_alloc();
  }
  open_nursery(words);
}

void Heap::collect_minor() { make_room(0); }

void Heap::collect_major() {
  empty_nursery();
  compact_old();
  open_nursery(0);
}

bool Heap::extend_stack(size_t bytes) {
  if (old_.reserved() < kNeverLentBytes + bytes) return false;
  const size_t tail = old_.tail() + bytes;
  const auto kept_words = [&] { return old_words() + settings_.nursery_words; };
  const auto can_spare = [&] {
    return kept_words() + (tail - old_.tail()) / sizeof(Word) <= most_live_words(old_);
  };
  if (!can_spare()) collect_major();
  if (!can_spare()) return false;
  old_.release(kept_words() * sizeof(Word));
  if (!old_.resize_tail(tail)) return false;
  set_old_budget();
  return true;
}

void Heap::reset_stack() { std::ignore = old_.resize_tail(usual_stack_bytes_); }

void Heap::empty_nursery() {
  const Busy busy(Chore::MinorCollection);
  const Stopwatch stopwatch(stats_.minor);
  if (roots_ != nullptr) roots_->before_collection();
  const size_t before = old_words();
  if (remembered_limit_ == kGivenUp) {
    EveryPlace every_place(roots_, {old_.begin<Value>(), old_top_});
    RootSet* const usual = std::exchange(roots_, &every_place);
    promote_survivors();
    roots_ = usual;
    remembered_limit_ = kLeastRemembered;
  } else {
    promote_survivors();
  }
  stats_.minor_words += nursery_end_ - top;
  stats_.promoted_words += old_words() - before;
  stats_.major_words += old_words() - before;
  if (settings_.verbose) {
    std::fprintf(stderr, "minor collection: %zu of %td words survive\n", old_words() - before,
                 nursery_end_ - top);
  }
  if (stress_) std::fill(top, nursery_end_, Value::none());
  top = limit = nursery_end_;
  if (stress_) verify();
}

void Heap::compact_old() {
  const Busy busy(Chore::MajorCollection);
  const Stopwatch stopwatch(stats_.major);
  stats_.peak_words = std::max<uint64_t>(stats_.peak_words, old_words());
  const RootWalk walk_roots = [&](const RootSet::Visitor& visit) {
    root_words_ = 0;
    visit_all_roots([&](std::span<Value> roots) {
      root_words_ += roots.size();
      visit(roots);
    });
  };
  live_words_ = compact({old_.begin<Value>(), old_top_}, marks_.begin<void>(), walk_roots, weak_);
  if (settings_.verbose) {
    std::fprintf(stderr, "major collection: %zu of %zu words survive\n", live_words_, old_words());
  }
  old_top_ = old_.begin<Value>() + live_words_;
  set_old_budget();
  const size_t nursery_words = std::max(kMostNurseryWords, settings_.nursery_words);
  old_.release(2 * (old_budget_ + nursery_words) * sizeof(Word));
  if (stress_) verify();
}

// The work of the next collection is paid for by allocation in proportion, deep stacks included.
void Heap::set_old_budget() {
  const size_t share = (live_words_ + root_words_) * settings_.overhead / 100;
  old_budget_ = live_words_ + std::max(settings_.least_growth, share);
  if (live_words_ <= most_live_words(old_)) {
    old_budget_ = std::min(old_budget_, highest_budget(old_));
  }
}

void Heap::visit_handles(const RootSet::Visitor& visit) {
  for (Root* root = handles_; root != nullptr; root = root->next_) visit({&root->value_, 1});
}

void Heap::visit_all_roots(const RootSet::Visitor& visit) {
  visit_handles(visit);
  if (roots_ != nullptr) roots_->visit_all(visit);
}

HeapStats Heap::stats() const {
  HeapStats stats = stats_;
  stats.minor_words += nursery_end_ - top;
  stats.used_words = old_words();
  stats.heap_words = std::max(old_budget_, old_words());
  stats.peak_words = std::max(stats.peak_words, stats.used_words);
  return stats;
}

// With the nursery empty: every pointer into the heap leads to the start of an old block.
void Heap::verify() {
  const auto require = [](bool holds, const char* what) {
    if (!holds) throw CheckFailure{what};
  };
  Value* const base = old_.begin<Value>();
  std::vector<bool> starts(old_words() + 1);
  const auto each_block = [&](auto action) {
    for (Value* header = base; header != old_top_;) {
      const Value block = Value::pointer(header + 1);
      header += block.header().words() + 1;
      require(header <= old_top_, "a block overruns the old generation");
      action(block);
    }
  };
  const auto test = [&](std::span<Value> values) {
    for (const Value value : values) {
      require(value != Value::none() && !is_young(value), "a pointer to a dead young block");
      const Word offset = value.bits() - Value::pointer(base).bits();
      if (!value.is_block() || offset >= old_.reserved()) continue;
      const size_t index = offset / sizeof(Word);
      require(index < starts.size() && starts[index], "a pointer to no block");
    }
  };
  each_block([&](Value block) { starts[block.address() - base] = true; });
  each_block([&](Value block) {
    if (block.header().holds_values()) test(block.fields());
  });
  visit_all_roots(test);
  test(weak_);
}

}  // namespace zinc
