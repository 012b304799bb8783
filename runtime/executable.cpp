#include "runtime/executable.hpp"

#include <elf.h>
#include <fcntl.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <bit>
#include <cerrno>
#include <cstring>
#include <system_error>

#include "runtime/bytecode/reader.hpp"
#include "runtime/primitives/files.hpp"

namespace zinc {
namespace {

constexpr std::string_view kTrailerMagic = "ZINCEXEC";
constexpr uint64_t kTrailerBytes = 16;
constexpr std::string_view kElfMagic = "\177ELF\2\1";  // of 64 bits, little-endian
constexpr size_t kHeadBytes = 2048;                    // holds the headers of 35 segments
constexpr size_t kMaxImageBytes = size_t{1} << 30;

[[noreturn]] void fail() { throw std::system_error(errno, std::generic_category()); }

template <typename Header>
std::optional<Header> header_at(std::string_view bytes, uint64_t offset) {
  if (offset > bytes.size() || sizeof(Header) > bytes.size() - offset) return std::nullopt;
  Header header;
  std::memcpy(&header, bytes.data() + offset, sizeof header);
  return header;
}

// Where the last loaded segment ends in an ELF file that begins with these bytes; else 0.
uint64_t end_of_segments(std::string_view head) {
  const auto file = header_at<Elf64_Ehdr>(head, 0);
  if (!file || !head.starts_with(kElfMagic)) return 0;
  uint64_t end = 0;
  for (size_t i = 0; i < file->e_phnum; i++) {
    const auto segment = header_at<Elf64_Phdr>(head, file->e_phoff + i * sizeof(Elf64_Phdr));
    if (segment && segment->p_type == PT_LOAD) end = segment->p_offset + segment->p_filesz;
  }
  return end;
}

struct Extent {
  uint64_t offset;
  size_t length;
};

class File {
 public:
  explicit File(const char* path) : file_(open(path, O_RDONLY | O_CLOEXEC)) {}

  [[nodiscard]] bool is_open() const { return file_.number() >= 0; }

  // It ends the last segment, where strip leaves it alone, or else the file
  // (docs/internals/bytecode.md).
  [[nodiscard]] std::optional<Extent> attached_image() const {
    const uint64_t loaded = end_of_segments(read_at(0, kHeadBytes));
    if (auto image = image_before(loaded)) return image;
    const off_t size = lseek(file_.number(), 0, SEEK_END);
    lseek(file_.number(), 0, SEEK_SET);
    if (size < 0) return std::nullopt;
    if (static_cast<uint64_t>(size) < loaded)
      throw bytecode::BadImage("the executable is truncated");
    return image_before(size);
  }

  // Serves pipes too.
  [[nodiscard]] std::string contents() const {
    std::string bytes;
    std::array<char, 1 << 16> buffer;  // NOLINT(*-member-init): written before it is read
    while (const ssize_t count = read(file_.number(), buffer.data(), buffer.size())) {
      if (count < 0) fail();
      bytes.append(buffer.data(), count);
      if (bytes.size() > kMaxImageBytes) throw bytecode::BadImage("larger than any image (1 GB)");
    }
    return bytes;
  }

  [[nodiscard]] std::string read_at(uint64_t offset, size_t length) const {
    std::string bytes(length, '\0');
    const ssize_t count = pread(file_.number(), bytes.data(), length, static_cast<off_t>(offset));
    bytes.resize(count < 0 ? 0 : count);
    return bytes;
  }

  // Only for the running executable, which nobody can shorten.
  [[nodiscard]] std::optional<std::string_view> mapped_image() const {
    const std::optional<Extent> image = attached_image();
    if (!image) return std::nullopt;
    const size_t before = image->offset % static_cast<size_t>(sysconf(_SC_PAGESIZE));
    const void* pages = mmap(nullptr, before + image->length, PROT_READ, MAP_PRIVATE,
                             file_.number(), static_cast<off_t>(image->offset - before));
    if (pages == MAP_FAILED && errno == ENOMEM) throw std::bad_alloc();
    if (pages == MAP_FAILED) fail();
    return std::string_view(static_cast<const char*>(pages) + before, image->length);
  }

 private:
  [[nodiscard]] std::optional<Extent> image_before(uint64_t end) const {
    if (end < kTrailerBytes) return std::nullopt;
    const uint64_t trailer_at = end - kTrailerBytes;
    const std::string trailer = read_at(trailer_at, kTrailerBytes);
    if (!trailer.ends_with(kTrailerMagic)) return std::nullopt;
    const uint64_t length = bytecode::Reader(trailer).fixed(sizeof(uint64_t));
    if (length > trailer_at) {
      throw bytecode::BadImage("the executable is shorter than the image that it claims to hold");
    }
    return Extent{trailer_at - length, length};
  }

  Descriptor file_;
};

}  // namespace

std::string read_image(const std::string& path) {
  const File file(path.c_str());
  if (!file.is_open()) fail();
  const std::optional<Extent> attached = file.attached_image();
  return attached ? file.read_at(attached->offset, attached->length) : file.contents();
}

std::optional<std::string_view> own_image() {
  if (const File self("/proc/self/exe"); self.is_open()) return self.mapped_image();
  // Without /proc, the path that the kernel was given.
  const File self(std::bit_cast<const char*>(getauxval(AT_EXECFN)));
  return self.is_open() ? self.mapped_image() : std::nullopt;
}

}  // namespace zinc
