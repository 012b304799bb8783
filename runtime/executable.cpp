#include "runtime/executable.hpp"

#include <fcntl.h>
#include <sys/auxv.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cerrno>
#include <system_error>

#include "runtime/bytecode/image.hpp"

namespace zinc {
namespace {

constexpr std::string_view kTrailerMagic = "ZINCEXEC";
constexpr off_t kTrailerBytes = 16;
constexpr size_t kMaxImageBytes = size_t{1} << 30;

[[noreturn]] void fail() { throw std::system_error(errno, std::generic_category()); }

class File {
 public:
  explicit File(const char* path) : descriptor_(open(path, O_RDONLY | O_CLOEXEC)) {}
  ~File() {
    if (is_open()) close(descriptor_);
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;

  [[nodiscard]] bool is_open() const { return descriptor_ >= 0; }

  [[nodiscard]] std::optional<std::string> attached_image() const {
    const off_t trailer_at = lseek(descriptor_, 0, SEEK_END) - kTrailerBytes;
    lseek(descriptor_, 0, SEEK_SET);
    if (trailer_at < 0) return std::nullopt;
    const std::string trailer = read_at(trailer_at, kTrailerBytes);
    if (!trailer.ends_with(kTrailerMagic)) return std::nullopt;
    uint64_t length = 0;
    for (int i = 7; i >= 0; i--) length = length << 8 | static_cast<uint8_t>(trailer[i]);
    if (length > static_cast<uint64_t>(trailer_at)) {
      throw bytecode::BadImage("the executable is shorter than the image that it claims to hold");
    }
    return read_at(trailer_at - static_cast<off_t>(length), length);
  }

  // Serves pipes too.
  [[nodiscard]] std::string contents() const {
    std::string bytes;
    std::array<char, 1 << 16> buffer;  // NOLINT(*-member-init): written before it is read
    while (const ssize_t count = read(descriptor_, buffer.data(), buffer.size())) {
      if (count < 0) fail();
      bytes.append(buffer.data(), count);
      if (bytes.size() > kMaxImageBytes) throw bytecode::BadImage("larger than any image (1 GB)");
    }
    return bytes;
  }

 private:
  [[nodiscard]] std::string read_at(off_t offset, size_t length) const {
    std::string bytes(length, '\0');
    const ssize_t count = pread(descriptor_, bytes.data(), length, offset);
    bytes.resize(count < 0 ? 0 : count);
    return bytes;
  }

  int descriptor_;
};

}  // namespace

std::string read_image(const std::string& path) {
  const File file(path.c_str());
  if (!file.is_open()) fail();
  std::optional<std::string> attached = file.attached_image();
  return attached ? std::move(*attached) : file.contents();
}

std::optional<std::string> own_image() {
  if (const File self("/proc/self/exe"); self.is_open()) return self.attached_image();
  // Without /proc, the path that the kernel was given.
  const File self(std::bit_cast<const char*>(getauxval(AT_EXECFN)));
  return self.is_open() ? self.attached_image() : std::nullopt;
}

}  // namespace zinc
