// The list of handlers: one for each form, then one for each sequence of sequences.def.
//
// A sequence takes the place of its first instruction's handler and steps over the handler words of
// the others. These stay valid, so control may still enter in the middle.
#pragma once

#include <algorithm>
#include <span>
#include <string>

#include "runtime/engine/forms.hpp"

namespace zinc::engine {

inline constexpr size_t kMaxSequence = 5;
inline constexpr size_t kMaxHandlers = 1024;  // as many as ZINC_EACH_HANDLER counts

using HandlerId = uint16_t;

struct Handler {
  std::array<FormId, kMaxSequence> forms{};
  uint16_t length = 0;
  HandlerId alternative = 0;  // another sequence in the same bucket; 0 if there is none

  [[nodiscard]] constexpr std::span<const FormId> parts() const { return {forms.data(), length}; }
};

struct HandlerTable {
  std::array<Handler, kMaxHandlers> handlers{};
  HandlerId count = 0;
  std::array<HandlerId, 2048> buckets{};  // sequences, hashed by their first two forms

  static constexpr size_t bucket(FormId first, FormId second) {
    return (first * 467U + second) % 2048;
  }

  constexpr HandlerTable() {
    for (; count < kForms.count; count++) handlers[count] = {{count}, 1, 0};
#define ZINC_SEQUENCE(text) add_all(text, Handler{});
#include "runtime/engine/sequences.def"
#undef ZINC_SEQUENCE
  }

 private:
  static constexpr size_t find_operation(std::string_view name) {
    size_t op = 0;
    while (kOperations.at(op).name != name) op++;
    return op;
  }

  static constexpr bool admits(std::string_view limits, const Form& form) {
    for (const Kind kind : form.kinds) {
      if (limits.empty()) break;
      if (is_data(kind) && !has_kind(take_until(limits, ','), kind)) return false;
    }
    return true;
  }

  static constexpr bool may_follow(const Handler& start, const Form& form) {
    if (start.length == 0) return true;
    const Form& last = kForms.forms[start.forms[start.length - 1]];
    return last.op != Op::Move || form.op != Op::Move || form.kinds[1] == Kind::Indirect ||
           rank(last.kinds[1]) <= rank(form.kinds[1]);
  }

  constexpr void add_all(std::string_view text, Handler start) {
    if (text.empty()) {
      HandlerId& head = buckets[bucket(start.forms[0], start.forms[1])];
      start.alternative = head;
      head = count;
      handlers.at(count++) = start;
      return;
    }
    std::string_view limits = take_until(text, ' ');
    const size_t op = find_operation(take_until(limits, '('));
    const bool fixed = limits.size() == 2;  // one kind, and the bracket
    for (FormId id = kForms.first[op]; id < kForms.first[op + 1]; id++) {
      if (!admits(limits, kForms.forms[id]) || (!fixed && !may_follow(start, kForms.forms[id])))
        continue;
      Handler longer = start;
      longer.forms.at(longer.length++) = id;
      add_all(text, longer);
    }
  }
};

inline constexpr HandlerTable kHandlers;

// Of an operation that has only one form.
constexpr HandlerId handler_of(Op op) { return kForms.first[static_cast<size_t>(op)]; }

}  // namespace zinc::engine
