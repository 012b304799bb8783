// Operations on descriptors, files and folders.
#include <dirent.h>
#include <fcntl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <climits>
#include <csignal>
#include <cstdio>

#include "runtime/libraries/unix/call.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc::posix {
namespace {

// In the order of the library's constructors.
constexpr std::array kOpenFlags{O_RDONLY, O_WRONLY, O_RDWR,  O_NONBLOCK,
                                O_APPEND, O_CREAT,  O_TRUNC, O_EXCL};
constexpr std::array kOrigins{SEEK_SET, SEEK_CUR, SEEK_END};
constexpr std::array kRights{R_OK, W_OK, X_OK, F_OK};
constexpr std::array<mode_t, 7> kKinds{S_IFREG, S_IFDIR, S_IFCHR, S_IFBLK,
                                       S_IFLNK, S_IFIFO, S_IFSOCK};

constexpr mode_t kPermissions = 07777;

mode_t permissions(const Call& call, size_t index) { return call.number(index) & kPermissions; }

// Numbers: the descriptor, the start, the length.
template <auto kTransfer>
int64_t transfer(Call& call) {
  const std::span<char> bytes = call.bytes(0);
  if (!in_range(bytes.size(), call.number(1), call.number(2))) throw Refusal{EINVAL};
  return kTransfer(call.small(0), bytes.data() + call.number(1), call.number(2));
}

template <int kFlags>
int64_t make_pipe(Call& call) {
  std::array<int, 2> ends{};
  const int result = ::pipe2(ends.data(), kFlags);
  call.figures = {ends[0], ends[1]};
  return result;
}

// The figures are the fields of the library's `stats`.
template <class Ask>
int64_t describe(Call& call, Ask ask) {
  struct stat status {};
  if (ask(&status) != 0) return -1;
  size_t kind = kKinds.size() - 1;
  while (kind > 0 && kKinds[kind] != (status.st_mode & S_IFMT)) kind--;
  const auto figure = [](auto n) { return static_cast<int64_t>(n); };
  call.figures = {figure(status.st_dev),
                  figure(status.st_ino),
                  figure(kind),
                  status.st_mode & kPermissions,
                  figure(status.st_nlink),
                  status.st_uid,
                  status.st_gid,
                  figure(status.st_rdev),
                  status.st_size,
                  status.st_atime,
                  status.st_mtime,
                  status.st_ctime};
  return 0;
}

int64_t read_link(Call& call) {
  std::array<char, PATH_MAX> target;
  const ptrdiff_t length = ::readlink(call.path(0), target.data(), target.size());
  if (length >= 0) call.words.emplace_back(target.data(), length);
  return length;
}

int64_t current_folder(Call& call) {
  const std::unique_ptr<char, void (*)(void*)> name(::getcwd(nullptr, 0), std::free);
  if (!name) return -1;
  call.words.emplace_back(name.get());
  return 0;
}

int64_t set_times(Call& call) {
  const std::array<timespec, 2> times{{{call.number(0), 0}, {call.number(1), 0}}};
  const bool now = call.number(0) == 0 && call.number(1) == 0;
  return ::utimensat(AT_FDCWD, call.path(0), now ? nullptr : times.data(), 0);
}

// The next few names in the folder that a descriptor is open on; none at its end.
int64_t read_names(Call& call) {
  alignas(dirent64) std::array<char, 8192> entries;
  const ptrdiff_t length = ::getdents64(call.small(0), entries.data(), entries.size());
  for (ptrdiff_t at = 0; at < length;) {
    const auto* entry = reinterpret_cast<const dirent64*>(&entries[at]);
    call.words.emplace_back(entry->d_name);
    at += entry->d_reclen;
  }
  return length;
}

// Numbers: seconds (no limit if negative), nanoseconds, then pairs of a set (0 to 2) and a
// descriptor. The figures are the pairs that are ready, in rising order of descriptors.
int64_t await(Call& call) {
  constexpr int kBits = 64;
  std::array<std::vector<uint64_t>, 3> sets;  // an fd_set has room for only 1024
  int count = 0;
  for (size_t i = 2; i < call.numbers.size(); i += 2) {
    const int descriptor = call.small(i + 1);
    if (::fcntl(descriptor, F_GETFD) < 0) return -1;
    count = std::max(count, descriptor + 1);
    for (auto& set : sets) set.resize(count / kBits + 1);
    sets[call.among(std::array{0, 1, 2}, i)][descriptor / kBits] |= uint64_t{1}
                                                                    << descriptor % kBits;
  }
  const timespec limit{call.number(0), call.number(1)};
  const auto set = [&](size_t which) { return reinterpret_cast<fd_set*>(sets[which].data()); };

  // Signals are let in only during the wait, so that none comes too early to end it.
  const BlockedSignals blocked;
  if (call.runtime.take_interrupt()) raise_break();
  errno = EINTR;
  if (signals.due() != 0) return -1;
  const int ready = ::pselect(count, set(0), set(1), set(2), limit.tv_sec < 0 ? nullptr : &limit,
                              &blocked.before());
  for (int descriptor = 0; ready > 0 && descriptor < count; descriptor++) {
    for (int which = 0; which < 3; which++) {
      if ((sets[which][descriptor / kBits] >> descriptor % kBits & 1) == 0) continue;
      call.figures.push_back(which);
      call.figures.push_back(descriptor);
    }
  }
  return ready;
}

}  // namespace

std::span<const Operation> file_operations() {
  using enum Operation::Waiting;
  using Result = int64_t;
  // clang-format off
  static constexpr auto kTable = std::to_array<Operation>({
    {"read", transfer<::read>, Resumes},
    {"write", transfer<::write>, Resumes},
    {"select", await, Ends},
    {"open", [](Call& c) -> Result {
      return ::open(c.path(0), c.flags(kOpenFlags, 1), permissions(c, 0)); }, Resumes},
    // After EINTR the descriptor is closed all the same.
    {"close", [](Call& c) -> Result {
      return ::close(c.small(0)) == 0 || errno == EINTR ? 0 : -1; }},
    {"lseek", [](Call& c) -> Result {
      return ::lseek(c.small(0), c.number(1), c.among(kOrigins, 2)); }},
    {"ftruncate", [](Call& c) -> Result { return ::ftruncate(c.small(0), c.number(1)); }},
    {"fchmod", [](Call& c) -> Result { return ::fchmod(c.small(0), permissions(c, 1)); }},
    {"dup", [](Call& c) -> Result { return ::dup(c.small(0)); }},
    {"dup2", [](Call& c) -> Result { return ::dup2(c.small(0), c.small(1)); }},
    {"pipe", make_pipe<0>},
    {"private_pipe", make_pipe<O_CLOEXEC>},
    {"stat", [](Call& c) { return describe(c, [&](auto* s) { return ::stat(c.path(0), s); }); }},
    {"lstat", [](Call& c) { return describe(c, [&](auto* s) { return ::lstat(c.path(0), s); }); }},
    {"fstat", [](Call& c) { return describe(c, [&](auto* s) { return ::fstat(c.small(0), s); }); }},
    {"access", [](Call& c) -> Result { return ::access(c.path(0), c.flags(kRights, 0)); }},
    {"unlink", [](Call& c) -> Result { return ::unlink(c.path(0)); }},
    {"rmdir", [](Call& c) -> Result { return ::rmdir(c.path(0)); }},
    {"chdir", [](Call& c) -> Result { return ::chdir(c.path(0)); }},
    {"rename", [](Call& c) -> Result { return std::rename(c.path(0), c.path(1)); }},
    {"link", [](Call& c) -> Result { return ::link(c.path(0), c.path(1)); }},
    {"symlink", [](Call& c) -> Result { return ::symlink(c.path(0), c.path(1)); }},
    {"readlink", read_link},
    {"getcwd", current_folder},
    {"mkdir", [](Call& c) -> Result { return ::mkdir(c.path(0), permissions(c, 0)); }},
    {"mkfifo", [](Call& c) -> Result { return ::mkfifo(c.path(0), permissions(c, 0)); }},
    {"chmod", [](Call& c) -> Result { return ::chmod(c.path(0), permissions(c, 0)); }},
    {"truncate", [](Call& c) -> Result { return ::truncate(c.path(0), c.number(0)); }},
    {"umask", [](Call& c) -> Result { return ::umask(permissions(c, 0)); }},
    {"utimes", set_times},
    {"opendir", [](Call& c) -> Result { return ::open(c.path(0), O_DIRECTORY | O_CLOEXEC); }},
    {"readdir", read_names},
  });
  // clang-format on
  return kTable;
}

}  // namespace zinc::posix
