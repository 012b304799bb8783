// The checked build (-DZINC_CHECKED) tests every tag and bound that types normally guarantee.
#pragma once

namespace zinc {

#ifdef ZINC_CHECKED
inline constexpr bool kChecked = true;
#else
inline constexpr bool kChecked = false;
#endif

// What a failed check throws. The engine reports it with the calls that led there.
struct CheckFailure {
  const char* what;
};

[[gnu::always_inline]] inline void check(bool holds, const char* what) {
  if constexpr (kChecked) {
    if (!holds) throw CheckFailure{what};
  }
}

}  // namespace zinc
