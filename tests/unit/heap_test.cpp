#include "runtime/memory/heap.hpp"

#include <catch2/catch.hpp>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <limits>
#include <random>

#include "runtime/memory/allowance.hpp"
#include "tests/harness/temporary_folder.hpp"

namespace heap_test {

using namespace zinc;

namespace {

void cons(Heap& heap, int64_t head, Root& list) {
  const Value cell = heap.block(1, 2);
  heap.store(cell.field(0), Value::integer(head));
  heap.store(cell.field(1), *list);
  list.set(cell);
}

}  // namespace

TEST_CASE("every float survives boxing, and ordinary ones need no block") {
  Heap heap;
  for (const double x : {0.0, -0.0, 1.0, -3.5e-38, 3e38, std::numeric_limits<double>::infinity()}) {
    CHECK(heap.real(x).is_small_float());
  }
  CHECK(heap.real(1e100).is_block());
  std::mt19937_64 random(1);
  for (int i = 0; i < 10000; i++) {
    const Word bits = random();
    REQUIRE(std::bit_cast<Word>(heap.real(std::bit_cast<double>(bits)).as_float()) == bits);
  }
}

TEST_CASE("a weak root follows its block, and does not keep it") {
  Heap heap;
  Root first(heap, heap.string("first"));
  const Root second(heap, heap.string("second"));
  std::array weak = {*first, *second, heap.string("third")};
  heap.set_weak_roots(weak);
  heap.collect_minor();
  CHECK(weak == std::array{*first, *second, Value::unit()});
  first.set(Value::unit());
  heap.collect_major();
  CHECK(weak == std::array{Value::unit(), *second, Value::unit()});
}

TEST_CASE("a list of two million cells survives both collectors") {
  Heap heap;
  Root list(heap, Value::integer(0));
  constexpr int64_t kLength = 2'000'000;
  for (int64_t i = 1; i <= kLength; i++) cons(heap, i, list);
  heap.collect_major();
  int64_t sum = 0;
  for (Value cell = *list; cell.is_block(); cell = cell.field(1)) sum += cell.field(0).as_int();
  CHECK(sum == kLength * (kLength + 1) / 2);
  CHECK(heap.stats().used_words == 3 * kLength);
}

TEST_CASE("compaction closes the gaps and keeps sharing and cycles") {
  Heap heap;
  Root dropped(heap, heap.string(100000));
  const Root text(heap, heap.string("kept"));
  const Root ring(heap, heap.block(0, 3));
  heap.store(ring->field(0), *ring);
  heap.store(ring->field(1), *text);
  heap.store(ring->field(2), *text);
  heap.collect_major();
  const Value before = *ring;
  dropped.set(Value::unit());
  heap.collect_major();
  CHECK(ring->address() < before.address());
  CHECK(ring->field(0) == *ring);
  CHECK(ring->field(1) == *text);
  CHECK(ring->field(2).text() == "kept");
  CHECK(heap.stats().used_words == 4 + 2);
}

TEST_CASE("an old block keeps alive the young blocks stored in it") {
  constexpr size_t kSize = 300;
  Heap heap(GENERATE(false, true));
  const Root table(heap, heap.block(0, kSize));
  std::vector<std::string> expected(kSize);
  std::mt19937 random(2);
  for (int i = 0; i < 3000; i++) {
    const size_t at = random() % kSize;
    expected[at] = std::string(random() % 40 + 1, static_cast<char>('a' + i % 26));
    const Value text = heap.string(expected[at]);
    heap.store(table->field(at), text);
    if (i % 100 == 0) heap.collect_minor();
  }
  heap.collect_major();
  for (size_t i = 0; i < kSize; i++) {
    REQUIRE((table->field(i).is_int() ? "" : table->field(i).text()) == expected[i]);
  }
}

TEST_CASE("an impossible block is refused, and the heap goes on") {
  Heap heap;
  const Root text(heap, heap.string("still here"));
  CHECK_THROWS_AS(heap.block(0, size_t{1} << 39), std::bad_alloc);
  CHECK_THROWS_AS(heap.string(size_t{1} << 56), std::bad_alloc);
  heap.collect_major();
  CHECK(text->text() == "still here");
}

TEST_CASE("under stress, a store that skips the barrier is noticed") {
  Heap heap(true);
  const Root old(heap, heap.block(0, 1));
  const Value young = heap.block(0, 1);
  old->field(0) = young;
  CHECK_THROWS_AS(heap.collect_minor(), CheckFailure);
}

TEST_CASE("the limit of a control group is the least on the way to the root") {
  const harness::TemporaryFolder folder;
  const std::filesystem::path root = folder.path() / "root";
  const auto put = [&](const char* name, const char* text) {
    std::filesystem::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  };
  CHECK(control_group_limit(root) == SIZE_MAX);
  put("proc/self/cgroup", "0::/a/b\n");
  put("sys/fs/cgroup/a/b/memory.max", "max\n");
  CHECK(control_group_limit(root) == SIZE_MAX);
  put("sys/fs/cgroup/a/memory.max", "3000\n");
  CHECK(control_group_limit(root) == 3000);
  // A container sees its own group at the root, under whatever name.
  put("proc/self/cgroup", "5:cpu,cpuacct:/\n4:memory:/host/name\n0::/\n");
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "2000\n");
  CHECK(control_group_limit(root) == 2000);
}

TEST_CASE("the stack and the heap together stay within every limit") {
  for (size_t limit = size_t{32} << 20; limit <= size_t{64} << 30; limit *= 2) {
    for (const Allowance allowance :
         {Allowance{limit, SIZE_MAX, SIZE_MAX}, Allowance{SIZE_MAX, limit, SIZE_MAX},
          Allowance{SIZE_MAX, SIZE_MAX, limit}}) {
      CHECK(allowance.stack_bytes() + allowance.heap_bytes() < limit);
      CHECK(allowance.heap_bytes() >= limit / 5);
    }
  }
  CHECK(Allowance{SIZE_MAX, size_t{2'000'000} << 10, SIZE_MAX}.stack_bytes() == size_t{640} << 20);
}

}  // namespace heap_test
