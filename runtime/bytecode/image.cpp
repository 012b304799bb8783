// Writes and reads the file format of docs/internals/bytecode.md.
#include "runtime/bytecode/image.hpp"

#include <cstddef>
#include <optional>
#include <utility>

#include "runtime/bytecode/digest.hpp"
#include "runtime/bytecode/reader.hpp"

namespace zinc::bytecode {
namespace {

constexpr std::string_view kMagic = "ZINCCODE";
constexpr size_t kVersionBytes = 4;
constexpr size_t kWordBytes = 8;
constexpr int64_t kNamesSection = 1;
constexpr int64_t kLinesSection = 2;
constexpr int64_t kIndexSection = 3;
constexpr std::string_view kIndexMagic = "\377INDEX\377\377";
constexpr size_t kOffsetBytes = 4;

class Writer {
 public:
  void byte(uint64_t value) { bytes_.push_back(static_cast<char>(value)); }
  void raw(std::string_view text) { bytes_ += text; }

  void fixed(uint64_t value, size_t size) {
    for (size_t i = 0; i < size; ++i) byte(value >> (8 * i));
  }

  void number(uint64_t value) {
    for (; value > kDigit; value >>= 7) byte(value | kMore);
    byte(value);
  }

  void integer(int64_t value) {
    for (; value < -kSign || value >= kSign; value >>= 7) byte((value & kDigit) | kMore);
    byte(value & kDigit);
  }

  void string(std::string_view text) {
    number(text.size());
    raw(text);
  }

  void numbers(const std::vector<uint32_t>& items) {
    number(items.size());
    for (const uint32_t item : items) number(item);
  }

  std::string take() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

void write_constant(Writer& out, const Constant& constant) {
  out.byte(static_cast<uint8_t>(constant.kind));
  switch (constant.kind) {
    case Constant::Kind::Int:
      out.integer(constant.number);
      break;
    case Constant::Kind::Float:
      out.fixed(constant.number, kWordBytes);
      break;
    case Constant::Kind::String:
      out.string(constant.text);
      break;
    case Constant::Kind::Symbol:
      out.string(constant.text);
      out.string(constant.shape);
      break;
    case Constant::Kind::Block:
      out.number(constant.number);
      out.numbers(constant.fields);
      break;
    case Constant::Kind::Function:
      out.number(constant.number);
      break;
  }
}

void write_operand(Writer& out, OperandKind kind, int64_t operand, const Function& function) {
  if (kind == OperandKind::Integer) {
    out.integer(operand);
  } else if (kind == OperandKind::Targets) {
    out.numbers(function.tables.at(operand));
  } else if (kind != OperandKind::None) {
    out.number(operand);
  }
}

void write_function(Writer& out, const Function& function) {
  out.number(function.code.size());
  for (const Instruction& instruction : function.code) {
    out.byte(static_cast<uint8_t>(instruction.opcode));
    write_operand(out, info(instruction.opcode).operands[0], instruction.x, function);
    write_operand(out, info(instruction.opcode).operands[1], instruction.y, function);
  }
}

void write_sections(Writer& out, const Image& image) {
  Writer names;
  bool named = false;
  for (size_t i = 0; i < image.functions.size(); i++) {
    names.string(image.functions[i].name);
    named = named || !image.functions[i].name.empty();
  }
  const std::string_view lines = image.line_tables();
  out.number((named ? 1 : 0) + (lines.empty() ? 0 : 1));
  if (named) {
    out.number(kNamesSection);
    out.string(names.take());
  }
  if (!lines.empty()) {
    out.number(kLinesSection);
    out.string(lines);
  }
}

void read_constant(Reader& in, Constant& constant) {
  const uint8_t kind = in.byte();
  constant.kind = static_cast<Constant::Kind>(kind);
  switch (constant.kind) {
    case Constant::Kind::Int:
      constant.number = in.integer();
      return;
    case Constant::Kind::Float:
      constant.number = static_cast<int64_t>(in.fixed(kWordBytes));
      return;
    case Constant::Kind::String:
      constant.text = in.string();
      return;
    case Constant::Kind::Symbol:
      constant.text = in.string();
      constant.shape = in.string();
      return;
    case Constant::Kind::Block:
      constant.number = in.number();
      constant.fields = in.numbers();
      return;
    case Constant::Kind::Function:
      constant.number = in.number();
      return;
  }
  in.fail("there is no constant of kind " + std::to_string(kind));
}

int64_t read_operand(Reader& in, OperandKind kind, Function& function) {
  if (kind == OperandKind::None) return 0;
  if (kind == OperandKind::Integer) return in.integer();
  if (kind != OperandKind::Targets) return in.number();
  function.tables.push_back(in.numbers());
  return static_cast<int64_t>(function.tables.size()) - 1;
}

// Most of an image passes through here: the copy lets the reader stay in registers.
[[gnu::flatten]] void read_function(Reader& source, Function& function) {
  Reader in = source;
  function.code.resize(in.count());
  for (Instruction& instruction : function.code) {
    const uint8_t opcode = in.byte();
    if (opcode >= kInstructions.size()) in.fail("there is no opcode " + std::to_string(opcode));
    instruction.opcode = static_cast<Opcode>(opcode);
    instruction.x = read_operand(in, info(instruction.opcode).operands[0], function);
    instruction.y = read_operand(in, info(instruction.opcode).operands[1], function);
  }
  if (function.code.empty() || function.code.front().opcode != Opcode::Grab) {
    in.fail("a function does not begin with Grab");
  }
  source = in;
}

// Reads what comes before the constants.
Image read_imports(Reader& in) {
  Image image;
  in.enter("globals");
  image.globals = in.number();
  in.enter("primitives");
  image.primitives.resize(in.count());
  for (PrimitiveImport& primitive : image.primitives) {
    primitive.name = in.string();
    primitive.arity = in.number();
  }
  return image;
}

// What follows the functions.
struct Ending {
  int64_t entry = 0;
  std::optional<std::string_view> names{};
  std::string_view lines{};
  std::string_view index{};
};

Ending read_ending(Reader& in) {
  Ending ending{.entry = in.number()};
  in.enter("sections");
  for (size_t left = in.count(); left > 0; --left) {
    const int64_t kind = in.number();
    const std::string_view content = in.string();
    if (kind == kNamesSection) ending.names = content;
    if (kind == kLinesSection) ending.lines = content;
    if (kind == kIndexSection) ending.index = content;
  }
  in.expect_end();
  return ending;
}

Image read_whole(std::string_view payload) {
  Reader in(payload);
  Image image = read_imports(in);
  in.enter("constants");
  std::vector<Constant> constants(in.count());
  for (Constant& constant : constants) read_constant(in, constant);
  in.enter("functions");
  std::vector<Function> functions(in.count());
  for (Function& function : functions) read_function(in, function);
  const Ending ending = read_ending(in);
  if (ending.names) {
    Reader names(*ending.names);
    names.enter("function names");
    for (Function& function : functions) function.name = names.string();
    names.expect_end();
  }
  image.constants = Table(std::move(constants));
  image.functions = Table(std::move(functions));
  image.entry = ending.entry;
  image.lines = ending.lines;
  return image;
}

// One of the lists of an index, whose numbers all have the same width.
class Column {
 public:
  explicit Column(std::string_view bytes) : bytes_(bytes) {}

  [[nodiscard]] size_t size() const { return bytes_.size() / kOffsetBytes; }

  uint32_t operator[](size_t row) const {
    return Reader::at(bytes_, row * kOffsetBytes, "index").fixed(kOffsetBytes);
  }

 private:
  std::string_view bytes_;
};

Image read_by_index(std::string_view payload) {
  Reader start(payload);
  Image image = read_imports(start);
  const size_t last_number = payload.size() - kIndexMagic.size() - kOffsetBytes;
  const size_t functions_end = Reader::at(payload, last_number, "index").fixed(kOffsetBytes);
  Reader rest = Reader::at(payload, functions_end, "index");
  const Ending ending = read_ending(rest);
  Reader index = Reader::at(ending.index, 0, "index");
  const Column constants(index.string());
  const Column symbols(index.string());
  const Column functions(index.string());
  const Column names(index.string());

  const auto constant_at = [=](size_t number) {
    Reader in = Reader::at(payload, constants[number], "constants");
    Constant constant;
    read_constant(in, constant);
    return constant;
  };
  const auto function_at = [=](size_t number) {
    Reader in = Reader::at(payload, functions[number], "functions");
    Function function;
    read_function(in, function);
    if (function.arity() > kMaxArity) in.fail("a function has too many arguments");
    if (ending.names) {
      function.name = Reader::at(*ending.names, names[number], "function names").string();
    }
    return function;
  };
  image.constants = {constants.size(), constant_at};
  image.functions = {functions.size(), function_at};
  image.entry = ending.entry;
  image.lines_in_place = ending.lines;
  for (size_t row = 0; row < symbols.size(); row++) {
    if (symbols[row] >= constants.size()) index.fail("a symbol is not among the constants");
    image.symbols.push_back(symbols[row]);
  }
  return image;
}

// The payload of a file whose header is sound.
std::string_view open_payload(std::string_view file) {
  if (const size_t end = file.starts_with("#!") ? file.find('\n') : std::string_view::npos;
      end != std::string_view::npos) {
    file.remove_prefix(end + 1);
  }
  if (!file.starts_with(kMagic)) throw BadImage("not a ZINC bytecode image");
  Reader in(file.substr(kMagic.size()));
  // The version comes first: a later format may lay out the rest differently.
  const uint64_t version = in.fixed(kVersionBytes);
  if (version > kFormatVersion) {
    throw BadImage("the image has format version " + std::to_string(version) +
                   ", which needs a newer ZINC; this one reads up to version " +
                   std::to_string(kFormatVersion));
  }
  if (version == 0) in.fail("there is no format version 0");
  const uint64_t length = in.fixed(kWordBytes);
  const uint64_t expected = in.fixed(kWordBytes);
  const std::string_view payload = in.rest();
  if (payload.size() != length) {
    throw BadImage(std::string("the image is ") +
                   (payload.size() < length ? "truncated" : "too long") + ": its payload has " +
                   std::to_string(payload.size()) + " bytes instead of " + std::to_string(length));
  }
  if (checksum(payload) != expected) throw BadImage("the image is damaged: its checksum is wrong");
  return payload;
}

}  // namespace

std::string encode(const Image& image) {
  Writer out;
  out.number(image.globals);
  out.number(image.primitives.size());
  for (const PrimitiveImport& primitive : image.primitives) {
    out.string(primitive.name);
    out.number(primitive.arity);
  }
  out.number(image.constants.size());
  for (size_t i = 0; i < image.constants.size(); i++) write_constant(out, image.constants[i]);
  out.number(image.functions.size());
  for (size_t i = 0; i < image.functions.size(); i++) write_function(out, image.functions[i]);
  out.number(image.entry);
  write_sections(out, image);
  const std::string payload = out.take();

  Writer file;
  file.raw(kMagic);
  file.fixed(kFormatVersion, kVersionBytes);
  file.fixed(payload.size(), kWordBytes);
  file.fixed(checksum(payload), kWordBytes);
  file.raw(payload);
  return file.take();
}

Image decode(std::string_view file) { return read_whole(open_payload(file)); }

Image read_in_place(std::string_view file) {
  const std::string_view payload = open_payload(file);
  return payload.ends_with(kIndexMagic) ? read_by_index(payload) : read_whole(payload);
}

}  // namespace zinc::bytecode
