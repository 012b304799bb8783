// Values as bytes, and back. docs/internals/values.md gives the format.
#include <algorithm>
#include <array>

#include "runtime/bytecode/digest.hpp"
#include "runtime/primitives/big_numbers.hpp"
#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/work_stack.hpp"

namespace zinc {
namespace {

static_assert(std::endian::native == std::endian::little, "fixed-size numbers are copied as is");

constexpr std::string_view kMagic = "ZINCDATA";
// A value is written in the earliest version that can hold it, so that earlier releases read it.
constexpr uint32_t kFirstVersion = 1;
constexpr uint32_t kBigNumbersVersion = 2;
constexpr uint32_t kLatestVersion = kBigNumbersVersion;
constexpr size_t kVersionAt = 8;
constexpr size_t kLengthAt = 12;
constexpr size_t kChecksumAt = 20;
constexpr size_t kPayloadAt = 28;

// The first byte of an item. The three short forms hold a number as well.
enum Code : uint8_t {
  kShortInteger = 0x00,
  kShortString = 0x40,
  kInteger = 0x60,
  kString = 0x61,
  kBlock = 0x62,
  kFloat = 0x63,
  kSymbol = 0x64,
  kRepeat = 0x65,
  kBigInt = 0x66,
  kRatio = 0x67,
  kShortBlock = 0x80,
};
constexpr Word kShortIntegers = 64;
constexpr Word kShortLengths = 32;
constexpr Word kShortTags = 16;
constexpr Word kShortSizes = 8;

constexpr size_t kFloatWeight = 2;
constexpr size_t string_weight(size_t length) { return length / 8 + 2; }

template <class Number>
Number load(const char* place) {
  Number number;
  std::memcpy(&number, place, sizeof number);
  return number;
}

template <class Number>
void store(char* place, Number number) {
  std::memcpy(place, &number, sizeof number);
}

// While it lives, an object that it has met has its number in place of its header. Nothing is
// allocated in the heap meanwhile.
class Writer {
 public:
  explicit Writer(std::string_view caller) : caller_(caller) {}
  ~Writer() {
    for (const Met& met : met_) start_block(met.object.address() - 1, met.header);
  }
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;

  std::string write(Value root) {
    bytes_ = kMagic;
    bytes_.resize(kPayloadAt + sizeof(uint64_t));
    WorkStack<Fields> postponed;
    for (Fields rest{&root, &root + 1}; !rest.done() || !postponed.empty();) {
      if (rest.done()) rest = postponed.pop();
      const Fields inner = item(*rest.next++);
      if (inner.done()) continue;
      if (!rest.done()) postponed.push(rest);
      rest = inner;
    }
    store<uint64_t>(&bytes_[kPayloadAt], weight_);
    store(&bytes_[kVersionAt], version_);
    store<uint64_t>(&bytes_[kLengthAt], bytes_.size() - kPayloadAt);
    store(&bytes_[kChecksumAt], bytecode::checksum(std::string_view(bytes_).substr(kPayloadAt)));
    return std::move(bytes_);
  }

 private:
  struct Met {
    Value object;
    Header header;
  };

  void byte(Word bits) { bytes_ += static_cast<char>(bits); }

  void number(Word n) {
    for (; n >= 0x80; n >>= 7) byte(n | 0x80);
    byte(n);
  }

  void coded(Code code, Word n) {
    byte(code);
    number(n);
  }

  // Writes the start of a value, and returns the fields that must follow.
  Fields item(Value value) {
    if (value.is_int()) {
      integer(value.as_int());
    } else if (value.is_float()) {
      byte(kFloat);
      bytes_.resize(bytes_.size() + sizeof(double));
      store(&bytes_[bytes_.size() - sizeof(double)], value.as_float());
      weight_ += kFloatWeight;
    } else if (value.tag() == kForwardTag) {
      coded(kRepeat, met_.size() - 1 - value.size());
    } else if (value.tag() == kBigIntTag) {
      big_int(value);
    } else if (!value.header().holds_values()) {
      text(value);
    } else if (value.tag() == kRatioTag) {
      return ratio(value);
    } else {
      return block(value);
    }
    return {};
  }

  void integer(int64_t n) {
    const auto bits = static_cast<Word>(n);
    if (bits < kShortIntegers) {
      byte(kShortInteger + bits);
    } else {
      coded(kInteger, n < 0 ? ~bits << 1 | 1 : bits << 1);
    }
  }

  void text(Value value) {
    const size_t length = value.size();
    if (value.tag() == kSymbolTag) {
      coded(kSymbol, length);
    } else if (length < kShortLengths) {
      byte(kShortString + length);
    } else {
      coded(kString, length);
    }
    bytes_ += value.text();
    if (value.tag() != kSymbolTag) weight_ += string_weight(length);
    meet(value);
  }

  void big_int(Value value) {
    const IntegerView view(value);
    version_ = kBigNumbersVersion;
    coded(kBigInt, 2 * view.limbs().size() + (view.negative() ? 1 : 0));
    bytes_ += value.text();
    weight_ += string_weight(value.size());
    meet(value);
  }

  Fields ratio(Value value) {
    const Fields fields = Fields::of(value);
    version_ = kBigNumbersVersion;
    byte(kRatio);
    weight_ += kRatioHeader.words() + 1;
    meet(value);
    return fields;
  }

  Fields block(Value value) {
    if (!has_components(value)) raise_invalid_argument(std::string(caller_) + ": functional value");
    const Fields fields = Fields::of(value);
    const size_t size = value.size();
    if (value.tag() < kShortTags && size < kShortSizes) {
      byte(kShortBlock + value.tag() * kShortSizes + size);
    } else {
      coded(kBlock, value.tag());
      number(size);
    }
    if (size > 0) {
      weight_ += size + 1;
      meet(value);
    }
    return fields;
  }

  void meet(Value object) {
    met_.push_back({object, object.header()});
    start_block(object.address() - 1, Header(kForwardTag, met_.size() - 1));
  }

  std::string_view caller_;
  std::string bytes_;
  std::vector<Met> met_;
  size_t weight_ = 0;
  uint32_t version_ = kFirstVersion;
};

[[noreturn]] void refuse(std::string_view reason) {
  raise_failure("input_value: " + std::string(reason));
}

[[noreturn]] void refuse_damaged() { refuse("the data is damaged"); }

// The room for all the objects of a value is allocated at once, as a string, and cut up from its
// end: nothing moves while they are built, and what is left over is still a string.
class Reader {
 public:
  Reader(Runtime& runtime, Value room)
      : runtime_(runtime), room_(room), whole_(room.header()), top_(end_of_room()) {}
  ~Reader() {
    Value* const end = finished_ ? top_ : end_of_room();
    end[-1] = Value::from_bits(0);
    start_block(room_.address() - 1,
                Header(kStringTag, (end - room_.address() - 1) * sizeof(Word)));
  }
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;

  Value read(uint32_t version, std::string_view items) {
    version_ = version;
    rest_ = items;
    met_.reserve(whole_.words() / 2);  // an object takes two words or more
    Value root = Value::unit();
    WorkStack<Fields> postponed;
    for (Fields rest{&root, &root + 1}; !rest.done() || !postponed.empty();) {
      if (rest.done()) rest = postponed.pop();
      Fields inner{};
      *rest.next++ = item(inner);
      if (inner.done()) continue;
      if (!rest.done()) postponed.push(rest);
      rest = inner;
    }
    if (!rest_.empty()) refuse_damaged();
    finished_ = true;
    return root;
  }

 private:
  [[nodiscard]] Value* end_of_room() const { return room_.address() + whole_.words(); }

  std::string_view take(Word count) {
    if (count > rest_.size()) refuse_damaged();
    const std::string_view taken(rest_.data(), count);
    rest_.remove_prefix(count);
    return taken;
  }

  Word byte() { return static_cast<uint8_t>(take(1)[0]); }

  Word number() {
    Word n = 0;
    for (int shift = 0; shift < 64; shift += 7) {
      const Word next = byte();
      n |= (next & 0x7F) << shift;
      if (next < 0x80) return n;
    }
    refuse_damaged();
  }

  // Reads the start of a value, and sets `inner` to the fields that must follow.
  Value item(Fields& inner) {
    const Word code = byte();
    if (code >= kShortBlock) {
      return block((code - kShortBlock) / kShortSizes, code % kShortSizes, inner);
    }
    if (code < kShortString) return Value::integer(static_cast<int64_t>(code));
    if (code < kInteger) return string(take(code - kShortString));
    switch (code) {
      case kInteger:
        return long_integer();
      case kBigInt:
        return big_int();
      case kRatio:
        return ratio();
      case kString:
        return string(take(number()));
      case kBlock: {
        const Word tag = number();
        return block(tag, number(), inner);
      }
      case kFloat:
        return real(load<double>(take(sizeof(double)).data()));
      default:
        return named(code);
    }
  }

  Value long_integer() {
    const Word folded = number();
    return Value::integer(static_cast<int64_t>(folded >> 1 ^ -(folded & 1)));
  }

  // Only the one form of each integer is accepted: equality and hashing rely on it.
  Value big_int() {
    const Word folded = number();
    const Word count = folded / 2;
    const bool negative = folded % 2 != 0;
    if (version_ < kBigNumbersVersion || count == 0 || count > rest_.size()) refuse_damaged();
    const std::string_view limbs = take(count * sizeof(Word));
    const auto highest = load<Word>(&limbs[limbs.size() - sizeof(Word)]);
    if (highest == 0 || (count == 1 && fits_small(highest, negative))) refuse_damaged();
    return as_big_int(string(limbs), negative);
  }

  Value ratio() {
    if (version_ < kBigNumbersVersion) refuse_damaged();
    const Value object = meet(allocate(kRatioHeader));
    object.field(0) = any_integer();
    object.field(1) = any_integer();
    const Word reduced = byte();
    if (IntegerView(object.field(1)).negative() || reduced > 1) refuse_damaged();
    object.field(2) = Value::boolean(reduced != 0);
    return object;
  }

  // An item that must be an integer, small or big.
  Value any_integer() {
    const Word code = byte();
    if (code < kShortString) return Value::integer(static_cast<int64_t>(code));
    if (code == kInteger) return long_integer();
    const Value object = code == kBigInt ? big_int() : named(code);
    if (!object.has_tag(kBigIntTag)) refuse_damaged();
    return object;
  }

  // The two kinds of item that can be a symbol.
  Value named(Word code) {
    if (code == kSymbol) return meet(runtime_.statics.symbol(take(number())));
    if (code != kRepeat) refuse_damaged();
    const Word distance = number();
    if (distance >= met_.size()) refuse_damaged();
    return met_[met_.size() - 1 - distance];
  }

  // The first word of the room is never given away.
  Value allocate(Header header) {
    if (header.words() + 1 >= static_cast<size_t>(top_ - room_.address())) refuse_damaged();
    top_ -= header.words() + 1;
    return start_block(top_, header);
  }

  // The room is all zeros, so the padding is too.
  Value string(std::string_view text) {
    const Value object = allocate(Header(kStringTag, text.size()));
    text.copy(object.bytes().data(), text.size());
    return meet(object);
  }

  Value real(double x) {
    if (const Value small = Value::small_float(x); small.is_small_float()) return small;
    return write_float(allocate(kFloatHeader), x);
  }

  Value block(Word tag, Word size, Fields& inner) {
    if (tag >= kClosureTag || size > rest_.size()) refuse_damaged();
    if (size == 0) {
      return tag == 0 ? runtime_.empty_vector : runtime_.statics.block(static_cast<Tag>(tag), {});
    }
    const Value object = meet(allocate(Header(static_cast<Tag>(tag), size)));
    if (tag == 0 && size == 1 && (rest_[0] == kSymbol || rest_[0] == kRepeat)) {
      return unique_if_constant(object);
    }
    inner = Fields::of(object);
    return object;
  }

  // A symbol alone in a block is a constant exception. There is one of each, so that `==` holds.
  Value unique_if_constant(Value object) {
    const size_t index = met_.size() - 1;
    const Value only = object.field(0) = named(byte());
    if (only.has_tag(kSymbolTag)) met_[index] = runtime_.statics.constant_constructor(only.text());
    return met_[index];
  }

  Value meet(Value object) {
    met_.push_back(object);
    return object;
  }

  Runtime& runtime_;
  Value room_;
  Header whole_;
  Value* top_;
  bool finished_ = false;
  uint32_t version_ = kFirstVersion;
  std::string_view rest_;
  std::vector<Value> met_;
};

// What Caml Light and OCaml store begins with the same three bytes. The fourth tells the variety.
void refuse_if_foreign(std::string_view start) {
  if (start.size() < 4 || !start.starts_with("\x84\x95\xA6")) return;
  const auto variety = static_cast<uint8_t>(start[3]);
  if (variety < 0xB9 || variety > 0xBF) return;
  const std::string writer = variety < 0xBD    ? "Caml Light"
                             : variety == 0xBD ? "Caml Light (or compressed by OCaml)"
                                               : "OCaml";
  refuse("this value was stored by " + writer + ", whose format ZINC does not read");
}

// The length of a whole stored value, from its first kPayloadAt bytes.
size_t stored_length(std::string_view start) {
  refuse_if_foreign(start);
  if (!kMagic.starts_with(start.substr(0, kMagic.size()))) refuse("this is not a stored value");
  if (start.size() < kPayloadAt) refuse("the data is truncated");
  const auto version = load<uint32_t>(&start[kVersionAt]);
  if (version < kFirstVersion || version > kLatestVersion) {
    refuse("the data has format version " + std::to_string(version) +
           ", and this runtime reads up to " + std::to_string(kLatestVersion));
  }
  const auto length = load<uint64_t>(&start[kLengthAt]);
  if (length < sizeof(uint64_t) || length > Header::kMaxSize) refuse_damaged();
  return kPayloadAt + length;
}

// `data` gives the bytes, and is asked again after the allocation that may move them.
template <class Data>
Value read_value(Runtime& runtime, Data data) {
  const size_t length = stored_length(data());
  if (data().size() < length) refuse("the data is truncated");
  const std::string_view payload = data().substr(kPayloadAt);
  if (data().size() > length ||
      bytecode::checksum(payload) != load<uint64_t>(&data()[kChecksumAt])) {
    refuse_damaged();
  }
  // No item weighs more than three for each of its bytes.
  const auto weight = load<uint64_t>(payload.data());
  if (weight > 3 * payload.size()) refuse_damaged();
  if (weight > Header::kMaxSize / sizeof(Word)) throw std::bad_alloc();
  Reader reader(runtime, runtime.heap.string(weight * sizeof(Word)));
  return reader.read(load<uint32_t>(&data()[kVersionAt]),
                     data().substr(kPayloadAt + sizeof(uint64_t)));
}

std::string marshal(Value value) { return Writer("marshal").write(value); }

Value unmarshal(Runtime& runtime, const Root& data) {
  return read_value(runtime, [&] { return data->text(); });
}

void output_value(OutChannel& channel, Value value) {
  const std::string data = Writer("output_value").write(value);
  channel.put(data);
}

// The buffer grows only as bytes arrive, so a damaged length cannot exhaust memory.
Value input_value(Runtime& runtime, InChannel& channel) {
  if (!channel.look_ahead(1)) raise_end_of_file();
  channel.look_ahead(kPayloadAt);
  const size_t length = stored_length(channel.ahead());
  channel.look_ahead(length);
  const std::string_view data = channel.take(std::min(length, channel.ahead().size()));
  return read_value(runtime, [&] { return data; });
}

std::string checksum(std::string_view bytes) {
  std::string sum(sizeof(uint64_t), '\0');
  store(sum.data(), bytecode::checksum(bytes));
  return sum;
}

}  // namespace

std::span<const Primitive> marshal_primitives() {
  static constexpr std::array kTable{
      primitive<marshal>("marshal"),           primitive<unmarshal>("unmarshal"),
      primitive<output_value>("output_value"), primitive<input_value>("input_value"),
      primitive<checksum>("checksum"),         primitive<bytecode::digest>("digest"),
  };
  return kTable;
}

}  // namespace zinc
