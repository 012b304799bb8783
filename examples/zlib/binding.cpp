// zlib's checksum and compression, as primitives.
#include <zlib.h>

#include <array>
#include <memory>
#include <zinc/primitive.hpp>

namespace {

const Bytef* bytes_of(std::string_view text) { return reinterpret_cast<const Bytef*>(text.data()); }

void check(int status) {
  if (status == Z_MEM_ERROR) throw std::bad_alloc();
  if (status < 0) throw std::runtime_error(std::string("zlib: ") + zError(status));
}

uint32_t zlib_crc32(std::string_view text) { return crc32_z(0, bytes_of(text), text.size()); }

std::string zlib_compress(int level, std::string_view text) {
  uLongf size = compressBound(text.size());
  std::string packed(size, '\0');
  auto* const start = reinterpret_cast<Bytef*>(packed.data());
  check(compress2(start, &size, bytes_of(text), text.size(), level));
  packed.resize(size);
  return packed;
}

std::string zlib_uncompress(std::string_view packed) {
  if (packed.size() > std::numeric_limits<uInt>::max()) throw std::length_error("zlib: too long");
  z_stream stream{};
  check(inflateInit(&stream));
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, inflateEnd);
  stream.next_in = const_cast<Bytef*>(bytes_of(packed));
  stream.avail_in = packed.size();

  std::string text;
  std::array<Bytef, 1 << 14> part{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = part.data();
    stream.avail_out = part.size();
    status = inflate(&stream, Z_NO_FLUSH);
    // These two say that the input ends too soon, and that it needs a dictionary.
    check(status == Z_BUF_ERROR || status == Z_NEED_DICT ? Z_DATA_ERROR : status);
    text.append(part.data(), stream.next_out);
  }
  return text;
}

}  // namespace

ZINC_PRIMITIVE(zlib_crc32);
ZINC_PRIMITIVE(zlib_compress);
ZINC_PRIMITIVE(zlib_uncompress);

// A C function whose types convert needs no wrapper.
ZINC_PRIMITIVE(zlibVersion);
