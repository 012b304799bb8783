#include "runtime/code/code_file.hpp"

#include <fcntl.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "runtime/code/unavailable.hpp"

namespace zinc {
namespace {

// Out of the way of the descriptors that a program expects to be given.
constexpr int kLeastDescriptor = 255;

size_t fork_count = 0;  // NOLINT(*-avoid-non-const-global-variables)

bool counts_forks() {
  static const bool counts = pthread_atfork([] { fork_count++; }, nullptr, nullptr) == 0;
  return counts;
}

// A write past the limit would end the process.
bool is_allowed_size(size_t bytes) {
  rlimit limit{};
  return getrlimit(RLIMIT_FSIZE, &limit) == 0 && bytes <= limit.rlim_cur;
}

bool write_at(int descriptor, size_t offset, std::span<const std::byte> bytes) {
  return pwrite(descriptor, bytes.data(), bytes.size(), static_cast<off_t>(offset)) ==
         std::ssize(bytes);
}

}  // namespace

void CodeFile::open(std::span<std::byte> pages) {
  if (!counts_forks()) return;
  const int made = memfd_create("zinc code", MFD_CLOEXEC);
  if (made < 0) return;
  struct stat status {};
  if (fstat(made, &status) == 0) descriptor_ = fcntl(made, F_DUPFD_CLOEXEC, kLeastDescriptor);
  ::close(made);
  device_ = status.st_dev;
  inode_ = status.st_ino;
  size_ = 0;
  forks_ = fork_count;
  if (is_open() && !map_over(pages, pages)) close();
}

void CodeFile::extend(std::span<std::byte> pages) {
  if (!map_over(pages, {})) close();
}

// The mapping is made aside, so that a refusal leaves the pages as they were. The contents are
// written last, to prove that this system shows a write to a private mapping of the file.
bool CodeFile::map_over(std::span<std::byte> pages, std::span<const std::byte> contents) {
  const auto offset = static_cast<off_t>(size_);
  const size_t bytes = pages.size();
  if (!is_allowed_size(size_ + bytes)) return false;
  if (fallocate(descriptor_, 0, offset, static_cast<off_t>(bytes)) != 0) return false;
  void* const view =
      mmap(nullptr, bytes, PROT_READ, MAP_PRIVATE | MAP_POPULATE, descriptor_, offset);
  if (view == MAP_FAILED) return false;
  const bool placed =
      mprotect(view, bytes, PROT_READ | PROT_EXEC) == 0 && write_at(descriptor_, size_, contents) &&
      std::ranges::equal(contents, std::span(static_cast<std::byte*>(view), contents.size())) &&
      mremap(view, bytes, bytes, MREMAP_MAYMOVE | MREMAP_FIXED, pages.data()) != MAP_FAILED;
  if (!placed) munmap(view, bytes);
  size_ += bytes;
  return placed;
}

bool CodeFile::has_descriptor() const {
  struct stat status {};
  return is_open() && fstat(descriptor_, &status) == 0 && status.st_dev == device_ &&
         status.st_ino == inode_;
}

void CodeFile::close_if_unsafe() {
  if (forks_ != fork_count || !has_descriptor()) close();
}

void CodeFile::close() {
  if (has_descriptor()) ::close(descriptor_);
  descriptor_ = -1;
}

void CodeFile::write(size_t offset, std::span<const std::byte> bytes) const {
  if (bytes.empty() || write_at(descriptor_, offset, bytes)) return;
  throw Unavailable(std::string("the system refuses to store code: ") + std::strerror(errno));
}

}  // namespace zinc
