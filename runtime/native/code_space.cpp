#include "runtime/native/code_space.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cerrno>

#include "runtime/memory/allowance.hpp"
#include "runtime/native/native.hpp"

namespace zinc::native {
namespace {

constexpr size_t kPage = 4096;
// Any two places are within reach of a 32-bit distance.
constexpr size_t kMostBytes = size_t{1} << 30;
constexpr size_t kNearBytes = 8 * kPage;

size_t page_of(size_t offset) { return offset / kPage * kPage; }

void make_executable(std::byte* start, size_t bytes) {
  if (bytes == 0 || mprotect(start, bytes, PROT_READ | PROT_EXEC) == 0) return;
  throw Unavailable(std::string("the system refuses executable memory: ") + std::strerror(errno));
}

}  // namespace

CodeSpace::CodeSpace() : region_(process_allowance().code_bytes(kMostBytes), size_t{16} << 20) {}

// Changing a page's protection takes time, and so does running it afterwards. So a page far from
// the end is opened alone, and a near one together with all that follow it.
void CodeSpace::open_page(size_t page) {
  if (page >= sealed_ || std::ranges::count(opened_, page) > 0) return;
  const bool is_near = sealed_ - page <= kNearBytes;
  if (!is_near) opened_.push_back(page);
  const size_t bytes = is_near ? sealed_ - page : kPage;
  if (mprotect(region_.begin<std::byte>() + page, bytes, PROT_READ | PROT_WRITE) != 0)
    throw std::bad_alloc();
  if (is_near) sealed_ = page;
}

void CodeSpace::open(Address end) {
  for (const Address byte : {end - sizeof(int32_t), end - 1}) open_page(page_of(byte - start()));
}

void CodeSpace::append(std::span<const std::byte> code) {
  auto* const memory = region_.begin<std::byte>();
  const size_t at = next() - start();
  if (!region_.commit(at + code.size())) throw std::bad_alloc();
  open_page(page_of(at));
  std::memcpy(memory + at, code.data(), code.size());
  used_ = at + code.size();
}

void CodeSpace::aim(Address end, Address target) {
  const auto distance = static_cast<int32_t>(target - end);
  std::memcpy(region_.begin<std::byte>() + (end - start()) - sizeof distance, &distance,
              sizeof distance);
}

void CodeSpace::seal() {
  auto* const memory = region_.begin<std::byte>();
  for (; !opened_.empty(); opened_.pop_back()) make_executable(memory + opened_.back(), kPage);
  const size_t end = page_of(used_ + kPage - 1);
  make_executable(memory + sealed_, end - sealed_);
  sealed_ = end;
}

}  // namespace zinc::native
