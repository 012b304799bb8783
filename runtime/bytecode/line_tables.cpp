#include "runtime/bytecode/line_tables.hpp"

#include "runtime/bytecode/reader.hpp"

namespace zinc::bytecode {
namespace {

template <class Item>
const Item& read_entry(Reader& in, const std::vector<Item>& items) {
  const auto index = static_cast<size_t>(in.number());
  if (index >= items.size()) in.fail("an index is too large");
  return items[index];
}

}  // namespace

LineTables::LineTables(const Image& image) {
  try {
    Reader in(image.line_tables());
    std::vector<std::string_view> files(in.count());
    for (std::string_view& file : files) file = in.string();
    scopes_.resize(in.count());
    for (SourceFrame& scope : scopes_) scope = {read_entry(in, files), in.string()};
    tables_.resize(image.functions.size());
    for (std::string_view& table : tables_) table = in.string();
    in.expect_end();
  } catch (const BadImage&) {
    tables_.clear();
  }
}

LineTables::Places LineTables::decode(size_t function) const {
  if (function >= tables_.size()) return {};
  try {
    Places places;
    Reader in(tables_[function]);
    for (size_t instruction = 0; !in.rest().empty();) {
      instruction += in.number();
      std::vector<SourceFrame>& frames = places[instruction];
      frames.resize(in.count());
      for (SourceFrame& frame : frames) {
        frame = read_entry(in, scopes_);
        frame.line = in.number();
      }
    }
    return places;
  } catch (const BadImage&) {
    return {};
  }
}

const std::vector<SourceFrame>& LineTables::place(size_t function, size_t instruction) {
  const auto [entry, added] = decoded_.try_emplace(function);
  if (added) entry->second = decode(function);
  return entry->second[instruction];
}

}  // namespace zinc::bytecode
