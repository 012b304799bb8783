#include "runtime/code/code_space.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <cerrno>

#include "runtime/code/unavailable.hpp"
#include "runtime/memory/allowance.hpp"

namespace zinc {
namespace {

constexpr size_t kPage = 4096;
// Any two places are within reach of a 32-bit distance.
constexpr size_t kMostBytes = size_t{1} << 30;
constexpr size_t kNearBytes = 8 * kPage;
// A program that changes its code less often would not repay the making of a file.
constexpr size_t kBatchesBeforeFile = 32;

size_t page_of(size_t offset) { return offset / kPage * kPage; }

void make_executable(std::byte* start, size_t bytes) {
  if (bytes == 0 || mprotect(start, bytes, PROT_READ | PROT_EXEC) == 0) return;
  throw Unavailable(std::string("the system refuses executable memory: ") + std::strerror(errno));
}

}  // namespace

CodeSpace::CodeSpace() : region_(process_allowance().code_bytes(kMostBytes), size_t{16} << 20) {}

void CodeSpace::choose_method() {
  file_.close_if_unsafe();
  if (++batches_ != kBatchesBeforeFile) return;
  file_.open({region_.begin<std::byte>(), region_.committed()});
  if (file_.is_open()) sealed_ = region_.committed();
}

// Changing a page's protection takes time, and so does running it afterwards. So a page far from
// the end is opened alone, and a near one together with all that follow it.
void CodeSpace::open_page(size_t page) {
  if (file_.is_open() || page >= sealed_ || std::ranges::count(opened_, page) > 0) return;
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

// The file may close here, so it is first brought up to date.
void CodeSpace::grow(size_t bytes) {
  const size_t before = region_.committed();
  if (bytes <= before) return;
  if (!region_.commit(bytes)) throw std::bad_alloc();
  if (!file_.is_open()) return;
  write_pending();
  file_.extend({region_.begin<std::byte>() + before, region_.committed() - before});
  if (file_.is_open()) sealed_ = region_.committed();
}

void CodeSpace::write_pending() {
  file_.write(used_ - pending_.size(), pending_);
  pending_.clear();
}

void CodeSpace::append(std::span<const std::byte> code) {
  const size_t at = next() - start();
  const size_t end = at + code.size();
  grow(end);
  if (file_.is_open()) {
    pending_.resize(pending_.size() + end - used_);
    std::memcpy(&pending_[pending_.size() - code.size()], code.data(), code.size());
  } else {
    for (size_t page = page_of(at); page < end; page += kPage) open_page(page);
    std::memcpy(region_.begin<std::byte>() + at, code.data(), code.size());
  }
  used_ = end;
}

void CodeSpace::aim(Address end, Address target) {
  const auto distance = static_cast<int32_t>(target - end);
  const size_t at = end - start() - sizeof distance;
  const size_t written = used_ - pending_.size();
  if (at >= written) {
    std::memcpy(&pending_[at - written], &distance, sizeof distance);
  } else if (file_.is_open()) {
    file_.write(at, std::as_bytes(std::span(&distance, 1)));
  } else {
    open(end);
    std::memcpy(region_.begin<std::byte>() + at, &distance, sizeof distance);
  }
}

void CodeSpace::seal() {
  write_pending();
  auto* const memory = region_.begin<std::byte>();
  for (; !opened_.empty(); opened_.pop_back()) make_executable(memory + opened_.back(), kPage);
  const size_t end = std::max(sealed_, page_of(used_ + kPage - 1));
  make_executable(memory + sealed_, end - sealed_);
  sealed_ = end;
}

}  // namespace zinc
