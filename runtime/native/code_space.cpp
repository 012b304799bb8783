#include "runtime/native/code_space.hpp"

#include <sys/mman.h>

#include <cerrno>

#include "runtime/memory/allowance.hpp"
#include "runtime/native/native.hpp"

namespace zinc::native {
namespace {

constexpr size_t kPage = 4096;
// Any two places are within reach of a 32-bit distance.
constexpr size_t kMostBytes = size_t{1} << 30;

}  // namespace

CodeSpace::CodeSpace() : region_(process_allowance().code_bytes(kMostBytes), size_t{16} << 20) {}

void CodeSpace::open(Address from) {
  const size_t first = (from - start()) / kPage * kPage;
  if (first >= sealed_) return;
  if (mprotect(region_.begin<std::byte>() + first, sealed_ - first, PROT_READ | PROT_WRITE) != 0)
    throw std::bad_alloc();
  sealed_ = first;
}

void CodeSpace::append(std::span<const std::byte> code) {
  auto* const memory = region_.begin<std::byte>();
  const size_t at = next() - start();
  if (!region_.commit(at + code.size())) throw std::bad_alloc();
  open(next());
  std::memcpy(memory + at, code.data(), code.size());
  used_ = at + code.size();
}

void CodeSpace::aim(Address end, Address target) {
  const auto distance = static_cast<int32_t>(target - end);
  std::memcpy(region_.begin<std::byte>() + (end - start()) - sizeof distance, &distance,
              sizeof distance);
}

void CodeSpace::seal() {
  const size_t end = (used_ + kPage - 1) / kPage * kPage;
  if (end == sealed_) return;
  if (mprotect(region_.begin<std::byte>() + sealed_, end - sealed_, PROT_READ | PROT_EXEC) != 0) {
    throw Unavailable(std::string("the system refuses executable memory: ") + std::strerror(errno));
  }
  sealed_ = end;
}

}  // namespace zinc::native
