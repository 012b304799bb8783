#include "runtime/terminal/bindings.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>
#include <span>
#include <vector>

#include "runtime/terminal/text.hpp"

namespace zinc::terminal {
namespace {

constexpr const wchar_t* kIgnoreFunction = L"zinc-ignore";

// The sequences of xterm, rxvt and the Linux console, with every mix of Shift, Alt and Ctrl. Those
// with no use here are bound too, so that they reach a binding made in ~/.editrc.
std::map<std::wstring, const wchar_t*> emacs_sequences() {
  std::map<std::wstring, const wchar_t*> keys;
  for (int mix = 1; mix <= 9; mix++) {
    const bool is_plain = mix == 1;
    const std::wstring held = is_plain ? L"" : L";" + std::to_wstring(mix);
    const auto letter = [&](wchar_t c, const wchar_t* function) {
      keys[(is_plain ? L"[" : L"[1" + held) + c] = function;
      keys[(is_plain ? L"O" : L"[" + held.substr(1)) + c] = function;
    };
    const auto number = [&](int n, const wchar_t* function) {
      keys[L"[" + std::to_wstring(n) + held + L"~"] = function;
    };
    for (const wchar_t c : std::wstring_view(L"EPQRSZ")) letter(c, kIgnoreFunction);
    for (int n = 1; n <= 24; n++) number(n, kIgnoreFunction);
    const bool by_word = mix > 2;
    letter('A', L"ed-prev-history");
    letter('B', L"ed-next-history");
    letter('C', by_word ? L"em-next-word" : L"ed-next-char");
    letter('D', by_word ? L"ed-prev-word" : L"ed-prev-char");
    letter('H', L"ed-move-to-beg");
    letter('F', L"ed-move-to-end");
    for (const int n : {1, 7}) number(n, L"ed-move-to-beg");
    for (const int n : {4, 8}) number(n, L"ed-move-to-end");
    number(3, by_word ? L"em-delete-next-word" : L"ed-delete-next-char");
  }
  keys[L"Oc"] = L"em-next-word";
  keys[L"Od"] = L"ed-prev-word";
  return keys;
}

std::set<std::wstring> bind_own_keys(EditLine* line) {
  const auto bind = [line](const std::wstring& key, const wchar_t* function) {
    el_wset(line, EL_BIND, key.c_str(), function, nullptr);
  };
  bind(L"^I", kCompleteFunction);
  bind(L"^R", L"em-inc-search-prev");
  bind(L"^W", L"ed-delete-prev-word");
  bind(L"^V", L"ed-quoted-insert");
  // Where the locale does not call these printable, libedit takes them for Meta keys.
  for (wchar_t c = 128; c < 256; c++) bind({c}, L"ed-insert");
  // In vi, ESC is a key of its own, so no sequence can be bound beside libedit's.
  if (has_vi_keys(line)) return {L"[A", L"[B", L"[C", L"[D", L"[H", L"[F"};
  std::set<std::wstring> known;
  for (const auto& [sequence, function] : emacs_sequences()) {
    bind(L"\033" + sequence, function);
    known.insert(sequence);
  }
  return known;
}

// Not with <fstream>, whose locales would be linked into every program.
std::vector<std::string> settings_lines() {
  const char* named = std::getenv("EDITRC");
  const char* home = std::getenv("HOME");
  if (named == nullptr && home == nullptr) return {};
  const std::string path = named != nullptr ? named : std::string(home) + "/.editrc";
  std::FILE* file = std::fopen(path.c_str(), "r");
  if (file == nullptr) return {};
  std::vector<std::string> lines(1);
  for (int c = 0; (c = std::fgetc(file)) != EOF;) {
    if (c == '\n') {
      lines.emplace_back();
    } else {
      lines.back() += static_cast<char>(c);
    }
  }
  std::fclose(file);
  return lines;
}

}  // namespace

bool has_vi_keys(EditLine* line) {
  const wchar_t* name = L"";
  el_wget(line, EL_EDITOR, &name);
  return std::wstring_view(name) == L"vi";
}

// The file is not left to el_source, because `bind -e` and `bind -v` undo all earlier bindings.
std::set<std::wstring> bind_keys(EditLine* line) {
  el_wset(
      line, EL_ADDFN, kIgnoreFunction, L"Do nothing",
      +[](EditLine* /*line*/, wint_t /*key*/) -> unsigned char { return CC_NORM; });
  el_wset(line, EL_EDITOR, L"emacs");
  std::set<std::wstring> known = bind_own_keys(line);
  for (const std::string& text : settings_lines()) {
    const std::unique_ptr<TokenizerW, void (*)(TokenizerW*)> splitter(tok_winit(nullptr), tok_wend);
    int count = 0;
    const wchar_t** words = nullptr;
    if (!splitter || tok_wstr(splitter.get(), widen(text).c_str(), &count, &words) != 0) continue;
    if (count == 0 || words[0][0] == '#') continue;
    const bool resets = std::ranges::any_of(std::span(words, count), [](std::wstring_view word) {
      return word == L"-e" || word == L"-v";
    });
    el_wparse(line, count, words);
    // A line may begin with the name of the program that it is for.
    const std::wstring_view command = words[0];
    if (resets && (command == L"bind" || command == L"zinc:bind")) known = bind_own_keys(line);
  }
  return known;
}

}  // namespace zinc::terminal
