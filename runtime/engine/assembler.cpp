#include "runtime/engine/assembler.hpp"

#include <new>
#include <utility>

#include "runtime/engine/handlers.hpp"

namespace zinc::engine {
namespace {

constexpr size_t aligned(size_t bytes) { return (bytes + 7) / 8 * 8; }

}  // namespace

size_t longest_handler(std::span<const Fused> code) {
  const auto& handlers = kHandlers.handlers;
  size_t best = code[0].form;
  if (code.size() < 2) return best;
  const size_t bucket = HandlerTable::bucket(code[0].form, code[1].form);
  for (size_t id = kHandlers.buckets[bucket]; id != 0; id = handlers[id].alternative) {
    const Handler& candidate = handlers[id];
    if (candidate.length <= handlers[best].length || candidate.length > code.size()) continue;
    size_t matched = 0;
    while (matched < candidate.length && candidate.forms[matched] == code[matched].form) matched++;
    if (matched == candidate.length) best = id;
  }
  return best;
}

Assembler::Assembler(Region& region, Core& core, const Strategy& strategy, bool sequences)
    : region_(region),
      core_(core),
      strategy_(strategy),
      sequences_(sequences),
      code_maker_(strategy.code_maker == nullptr ? nullptr : strategy.code_maker(core, sequences)),
      used_(aligned(sizeof(Core))) {}

CodeOffset Assembler::allocate(size_t bytes) {
  if (!region_.commit(used_ + bytes)) throw std::bad_alloc();
  return std::exchange(used_, used_ + bytes);
}

template <class T>
void Assembler::write(CodeOffset at, T datum) {
  std::memcpy(region_.begin<std::byte>() + at, &datum, sizeof datum);
}

// The inverse of `decode` in step.hpp.
void Assembler::write_operand(CodeOffset at, const Operand& operand,
                              const FusedFunction& function) {
  const size_t size = encoded_size(operand.kind);
  if (size == 0) return;
  if (operand.link == Operand::Link::Label) {
    write(at, addresses_[function.labels[operand.number]]);
  } else if (operand.link == Operand::Link::Function) {
    references_.push_back({at, static_cast<uint32_t>(operand.number), size == sizeof(Word)});
  } else if (operand.slot >= 0 && operand.kind != Kind::Indirect) {
    write<int32_t>(at, -1 - operand.slot);
    if (size == sizeof(Word)) write(at + 4, static_cast<int32_t>(operand.number));
  } else if (size == sizeof(Word)) {
    write(at, operand.number);
  } else {
    write(at, static_cast<int32_t>(operand.number));
  }
}

void Assembler::write_instruction(const FusedFunction& function, size_t index) {
  const Fused& fused = function.code[index];
  const Form& form = kForms.forms[fused.form];
  const Operation& row = operation(form.op);
  const CodeOffset start = addresses_[index];
  const auto rest = std::span(function.code).subspan(index);
  write(start, strategy_.handler_word(sequences_ ? longest_handler(rest) : fused.form));
  CodeOffset at = start + kHandlerBytes;
  for (size_t i = 0; i < row.count; at += encoded_size(form.kinds[i++])) {
    write_operand(at, fused.operands[i], function);
  }
  if (fused.table != nullptr) {
    at = start + form.size;
    for (const uint32_t target : *fused.table) {
      write(std::exchange(at, at + sizeof(CodeOffset)), addresses_[function.labels[target]]);
    }
  }
  if (row.has(kAllocates | kCalls)) {
    Site site = fused.site;
    site.key = start + (row.has(kCalls) ? form.size : 1);
    core_.stack.sites.add(site);
  }
}

CodeOffset Assembler::lay_out(const FusedFunction& function, int32_t arity) {
  const CodeOffset entry = allocate(sizeof(Word)) + sizeof(Word);
  write(entry - sizeof arity, arity);
  addresses_.clear();
  references_.clear();
  for (const Fused& fused : function.code) addresses_.push_back(allocate(fused.bytes()));
  for (size_t i = 0; i < function.code.size(); i++) write_instruction(function, i);
  return entry;
}

Assembler::Laid Assembler::add(const FusedFunction& function, int32_t arity) {
  const auto handler_at = [this](CodeOffset at) {
    return region_.begin<Word>() + at / sizeof(Word);
  };
  const CodeOffset entry = lay_out(function, arity);
  code_bytes_ += used_ - entry;
  if (code_maker_) code_bytes_ += code_maker_->add(function, addresses_);
  Laid laid{entry, references_, {handler_at(entry)}};
  for (const uint32_t head : function.loop_heads) {
    laid.loop_heads.push_back(handler_at(addresses_[head]));
  }
  return laid;
}

CodeOffset Assembler::add_routine(Op op, const Operands& operands, int32_t arity, Site site) {
  Fused fused = select_form(op, operands).value();
  fused.site = site;
  return lay_out({.code = {fused}, .labels = {}, .loop_heads = {}}, arity);
}

void Assembler::close(const Reference& reference, CodeOffset entry) {
  if (reference.absolute) {
    write(reference.place, core_.at(entry));
  } else {
    write(reference.place, entry);
  }
}

Word Assembler::handler_word(Op op) const { return strategy_.handler_word(handler_of(op)); }

}  // namespace zinc::engine
