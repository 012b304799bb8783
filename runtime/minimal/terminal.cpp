// In place of runtime/terminal/: no line editor, so no libedit. `zinc` names these primitives, and
// would not start without them.
#include <array>

#include "runtime/primitives/bind.hpp"

namespace zinc {
namespace {

void edit_nothing(Value /*prompt*/, Value /*before*/, Value /*names*/) {
  raise_failure("this runtime has no line editor");
}

void do_nothing(Value /*argument*/) {}

}  // namespace

std::span<const Primitive> editor_primitives() {
  static constexpr std::array kTable{
      primitive<edit_nothing>("edit_phrase"),
      primitive<edit_nothing>("edit_command"),
      primitive<do_nothing>("remember_line"),
      primitive<do_nothing>("drop_paste"),
  };
  return kTable;
}

}  // namespace zinc
