// Which key does what.
#pragma once

#include <histedit.h>

#include <set>
#include <string>

namespace zinc::terminal {

// The name of the editing function that Tab calls. It must exist before the keys are bound.
inline constexpr const wchar_t* kCompleteFunction = L"zinc-complete";

bool has_vi_keys(EditLine* line);

// Binds the keys, and then obeys ~/.editrc. Returns the escape sequences that libedit now knows,
// without their ESC. Of any other, it would insert the tail.
std::set<std::wstring> bind_keys(EditLine* line);

}  // namespace zinc::terminal
