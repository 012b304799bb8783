// The name by which reports know a handler.
#pragma once

#include <span>
#include <string>

#include "runtime/engine/handlers.hpp"

namespace zinc::engine {

// "Move(S) Call": the notation of sequences.def.
inline std::string handler_name(size_t id) {
  std::string name;
  for (const FormId part : kHandlers.handlers[id].parts()) {
    const Form& form = kForms.forms[part];
    std::string kinds;
    for (const Kind kind : form.kinds) {
      if (is_data(kind)) kinds += {kinds.empty() ? '(' : ',', static_cast<char>(kind)};
    }
    name += (name.empty() ? "" : " ") + std::string(operation(form.op).name) + kinds;
    if (!kinds.empty()) name += ')';
  }
  return name;
}

}  // namespace zinc::engine
