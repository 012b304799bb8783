// Files and folders, by name. Every failure raises Sys_error with the name in front.
#include "runtime/primitives/files.hpp"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/signals.hpp"

namespace zinc {
namespace {

constexpr mode_t kPermissionBits = 07777;

// A name for the system. One that holds a zero byte would be cut short, and name another file.
class Path {
 public:
  explicit Path(std::string_view name) : name_(name) {
    if (name.find('\0') != std::string_view::npos) fail(ENOENT);
  }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const char* c_str() const { return name_.c_str(); }
  [[noreturn]] void fail(int error) const { raise_system_error(error, name_); }
  void require(bool succeeded) const {
    if (!succeeded) fail(errno);
  }

 private:
  std::string name_;
};

// Opening a named pipe waits for its other end.
int open_path(const InterruptPoll& interrupted, const Path& path, int flags, int64_t permissions) {
  for (;;) {
    const int descriptor = ::open(path.c_str(), flags, permissions & kPermissionBits);
    if (descriptor >= 0) return descriptor;
    path.require(errno == EINTR);
    if (interrupted && interrupted()) raise_break();
  }
}

int64_t open_file(Runtime& runtime, const Root& name, const Root& flag_list, int64_t permissions) {
  // In the order of sys.open_flag.
  constexpr std::array kFlags{O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_TRUNC, O_EXCL, 0, 0};
  int flags = 0;
  for_each_element(*flag_list, [&](Value flag) {
    require_range(kFlags.size(), flag.as_int(), 1, "open");
    flags |= kFlags[flag.as_int()];
  });
  const auto interrupted = [&] {
    give_way_to_handlers();
    return runtime.take_interrupt && runtime.take_interrupt();
  };
  return open_path(interrupted, Path(name->text()), flags, permissions);
}

void remove_file(std::string_view name) {
  const Path path(name);
  path.require(::unlink(path.c_str()) == 0);
}

void rename_file(std::string_view old_name, std::string_view new_name) {
  const Path path(old_name);
  const Path new_path(new_name);
  path.require(std::rename(path.c_str(), new_path.c_str()) == 0);
}

void change_folder(std::string_view name) {
  const Path path(name);
  path.require(::chdir(path.c_str()) == 0);
}

enum class FileKind { None, File, Folder, Other };

FileKind kind_of(const char* name) {
  struct stat status {};
  if (::stat(name, &status) != 0) return FileKind::None;
  if (S_ISREG(status.st_mode)) return FileKind::File;
  return S_ISDIR(status.st_mode) ? FileKind::Folder : FileKind::Other;
}

int64_t file_kind(std::string_view name) {
  const bool valid = name.find('\0') == std::string_view::npos;
  return static_cast<int64_t>(valid ? kind_of(Path(name).c_str()) : FileKind::None);
}

// Of a regular file; 0 for anything else.
int64_t file_size(std::string_view name) {
  struct stat status {};
  if (name.find('\0') != std::string_view::npos) return 0;
  return ::stat(Path(name).c_str(), &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}

// It is no failure if the folder is there already: another process may just have made it.
void make_folder(std::string_view name) {
  const Path path(name);
  if (::mkdir(path.c_str(), 0777) == 0) return;
  const int error = errno;
  if (kind_of(path.c_str()) != FileKind::Folder) path.fail(error);
}

Value list_folder(Runtime& runtime, const Root& name) {
  const Path path(name->text());
  const auto close_folder = [](DIR* open) { ::closedir(open); };
  const std::unique_ptr<DIR, decltype(close_folder)> folder(::opendir(path.c_str()), close_folder);
  path.require(folder != nullptr);
  std::vector<std::string> names;
  errno = 0;
  while (const dirent* entry = ::readdir(folder.get())) {
    const std::string_view found = entry->d_name;
    if (found != "." && found != "..") names.emplace_back(found);
    errno = 0;
  }
  path.require(errno == 0);
  std::sort(names.begin(), names.end());
  return make_string_list(runtime.heap, names);
}

std::string real_path(std::string_view name) {
  const Path path(name);
  std::array<char, PATH_MAX> resolved;
  path.require(::realpath(path.c_str(), resolved.data()) != nullptr);
  return resolved.data();
}

std::string executable_path(Unit /*unit*/) { return real_path("/proc/self/exe"); }

// Less than the space only at the end of the file.
size_t read_fully(const InterruptPoll& interrupted, const Path& path, int descriptor,
                  std::span<char> space) {
  size_t length = 0;
  while (length < space.size()) {
    const ptrdiff_t count = read_some(descriptor, space.subspan(length), interrupted);
    path.require(count >= 0);
    if (count == 0) break;
    length += count;
  }
  return length;
}

// The size is only a hint: a pipe has none, and a file may change. If it is right, the bytes are
// read straight into the result.
Value read_file(Runtime& runtime, const Root& name) {
  const Path path(name->text());
  const Descriptor file(open_path(runtime.take_interrupt, path, O_RDONLY | O_CLOEXEC, 0));
  const auto read = [&](std::span<char> space) {
    return read_fully(runtime.take_interrupt, path, file.number(), space);
  };
  struct stat status {};
  path.require(::fstat(file.number(), &status) == 0);
  const Value expected = runtime.heap.string(static_cast<size_t>(status.st_size));
  const size_t length = read(expected.bytes());
  std::array<char, 4096> more;  // NOLINT(*-member-init)
  size_t count = length == expected.size() ? read(more) : 0;
  if (length == expected.size() && count == 0) return expected;
  std::string contents(expected.text().substr(0, length));
  contents.append(more.data(), count);
  while (count == more.size()) contents.append(more.data(), count = read(more));
  return runtime.heap.string(contents);
}

void write_all(const InterruptPoll& interrupted, const Path& path, int descriptor,
               std::string_view bytes) {
  while (!bytes.empty()) {
    const ptrdiff_t count = write_some(descriptor, bytes, interrupted);
    path.require(count >= 0);
    bytes.remove_prefix(count);
  }
}

// The descriptor that a name such as /dev/fd/3 stands for. Opening the name afresh would lose the
// descriptor's position, and overwrite a file that the shell opened for appending.
std::optional<int> named_descriptor(std::string_view name) {
  if (name == "/dev/stdout") return STDOUT_FILENO;
  if (name == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!name.starts_with(folder)) continue;
    int number = 0;
    const auto [end, error] = std::from_chars(name.begin() + folder.size(), name.end(), number);
    if (error == std::errc() && end == name.end()) return number;
  }
  return std::nullopt;
}

// A new file beside `target`, which takes its place or else is removed. Where the file system
// allows, it has no name until it is whole, so that not even a killed process leaves a part behind.
class Replacement {
 public:
  Replacement(const Path& path, std::string target, int64_t permissions)
      : path_(path),
        target_(std::move(target)),
        file_(create(permissions)),
        // Past the limit on file sizes, the write must fail rather than end the process.
        size_handler_(std::signal(SIGXFSZ, SIG_IGN)) {}
  ~Replacement() {
    std::signal(SIGXFSZ, size_handler_);
    if (!committed_ && !name_.empty()) ::unlink(name_.c_str());
  }
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;

  [[nodiscard]] int descriptor() const { return file_.number(); }
  void commit() {
    if (name_.empty()) {
      const std::string nameless = "/proc/self/fd/" + std::to_string(file_.number());
      take_name([&](const char* name) {
        return ::linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
      });
    }
    path_.require(file_.close() && std::rename(name_.c_str(), target_.c_str()) == 0);
    committed_ = true;
  }

 private:
  [[nodiscard]] std::string folder() const { return target_.substr(0, target_.rfind('/') + 1); }

  int create(int64_t permissions) {
    const auto open = [&](const char* name, int flags) {
      return ::open(name, flags | O_WRONLY | O_CLOEXEC, permissions & kPermissionBits);
    };
    if (::access("/proc/self/fd", F_OK) == 0) {
      const int descriptor = open((folder() + ".").c_str(), O_TMPFILE);
      if (descriptor >= 0) return descriptor;
    }
    return take_name([&](const char* name) { return open(name, O_CREAT | O_EXCL); });
  }

  // Tries names until the system call `make` finds one free, and gives its result.
  template <class Make>
  int take_name(Make make) {
    const std::string stem = folder() + ".zinc-" + std::to_string(::getpid()) + "-";
    for (int attempt = 0;; ++attempt) {
      std::string name = stem + std::to_string(attempt);
      const int result = make(name.c_str());
      if (result >= 0) {
        name_ = std::move(name);
        return result;
      }
      path_.require(errno == EEXIST || errno == EINTR);
    }
  }

  const Path& path_;
  std::string target_;
  std::string name_;
  Descriptor file_;
  void (*size_handler_)(int);
  bool committed_ = false;
};

void replace_file(Runtime& runtime, const Root& name, const Root& contents, int64_t permissions) {
  write_whole_file(name->text(), contents->text(), permissions, runtime.take_interrupt);
}

}  // namespace

void write_whole_file(std::string_view name, std::string_view contents, int64_t permissions,
                      const InterruptPoll& interrupted) {
  const Path path(name);
  if (const auto descriptor = named_descriptor(path.name())) {
    write_all(interrupted, path, *descriptor, contents);
    return;
  }
  const FileKind kind = kind_of(path.c_str());
  if (kind == FileKind::Folder || kind == FileKind::Other) {
    Descriptor device(open_path(interrupted, path, O_WRONLY | O_CLOEXEC, 0));
    write_all(interrupted, path, device.number(), contents);
    path.require(device.close());
    return;
  }
  // A symbolic link stays, and the file that it leads to is replaced.
  Replacement file(path, kind == FileKind::File ? real_path(path.name()) : path.name(),
                   permissions);
  write_all(interrupted, path, file.descriptor(), contents);
  file.commit();
}

std::span<const Primitive> file_primitives() {
  static constexpr std::array kTable{
      primitive<open_file>("open_file"),     primitive<remove_file>("remove_file"),
      primitive<rename_file>("rename_file"), primitive<change_folder>("change_folder"),
      primitive<file_kind>("file_kind"),     primitive<file_size>("file_size"),
      primitive<make_folder>("make_folder"), primitive<list_folder>("list_folder"),
      primitive<real_path>("real_path"),     primitive<executable_path>("executable_path"),
      primitive<read_file>("read_file"),     primitive<replace_file>("replace_file"),
  };
  return kTable;
}

}  // namespace zinc
