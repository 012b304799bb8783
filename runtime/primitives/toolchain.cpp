// What zinc needs to check a program's primitives, and to link and run a runtime that has more.
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/dispatch_choice.hpp"
#include "runtime/primitives/files.hpp"

namespace zinc {
namespace {

// 0 if this runtime has no such primitive.
int64_t primitive_arity(std::string_view name) {
  const Primitive* const found = find_primitive(name);
  return found == nullptr ? 0 : found->arity;
}

// Whether the lean runtime lacks this primitive, or it lets a program go on to use any other.
bool needs_whole_runtime(std::string_view name) {
  return find_library_primitive(name) != nullptr ||
         find_among({editor_primitives(), toolchain_primitives()}, name) != nullptr ||
         name == "load_image" || name == "run_image";
}

// The input of a shell that removes the scratch folder when that input ends. So the folder goes
// even if this process is killed.
std::FILE* scratch_keeper = nullptr;

void close_scratch_folder(Unit /*unit*/) {
  if (scratch_keeper != nullptr) ::pclose(std::exchange(scratch_keeper, nullptr));
}

// A new folder in `parent`. There is one at a time.
std::string open_scratch_folder(std::string_view parent) {
  close_scratch_folder({});
  std::string folder = std::string(parent) + "/zinc-XXXXXX";
  if (::mkdtemp(folder.data()) == nullptr) raise_system_error(errno, parent);
  std::string command = "trap '' HUP INT QUIT TERM; read -r line; command -p rm -rf -- '";
  for (const char c : folder) command += c == '\'' ? "'\\''" : std::string(1, c);
  scratch_keeper = ::popen((command + "'").c_str(), "we");
  if (scratch_keeper == nullptr) {
    const int error = errno;
    ::rmdir(folder.c_str());
    raise_system_error(error, "sh");
  }
  return folder;
}

// As run_image, for the bytes of a self-contained executable. They never reach a disk.
void run_executable(Runtime& runtime, const Root& executable, const Root& arguments) {
  const Descriptor file(::memfd_create("zinc", MFD_CLOEXEC));
  if (file.number() < 0) raise_system_error(errno);
  for (std::string_view rest = executable->text(); !rest.empty();) {
    const ssize_t count = ::write(file.number(), rest.data(), rest.size());
    if (count < 0) raise_system_error(errno);
    rest.remove_prefix(count);
  }
  std::vector<char*> words;
  for (const Value word : arguments->fields()) words.push_back(word.bytes().data());
  words.push_back(nullptr);
  const std::string& dispatch = dispatch_choice().next;
  if (!dispatch.empty()) ::setenv("ZINC_DISPATCH", dispatch.c_str(), 1);
  flush_channels(runtime);
  ::fexecve(file.number(), words.data(), environ);
  raise_system_error(errno);
}

}  // namespace

std::span<const Primitive> toolchain_primitives() {
  static constexpr std::array kTable{
      primitive<primitive_arity>("primitive_arity"),
      primitive<needs_whole_runtime>("needs_whole_runtime"),
      primitive<open_scratch_folder>("open_scratch_folder"),
      primitive<close_scratch_folder>("close_scratch_folder"),
      primitive<run_executable>("run_executable"),
  };
  return kTable;
}

}  // namespace zinc
