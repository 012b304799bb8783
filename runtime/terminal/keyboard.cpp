#include "runtime/terminal/keyboard.hpp"

#include <utility>

#include "runtime/terminal/text.hpp"

namespace zinc::terminal {
namespace {

constexpr wchar_t kEscape = 033;
constexpr wchar_t kQuoteKey = 'V' - '@';
constexpr std::wstring_view kPasteStart = L"[200~";
constexpr std::wstring_view kPasteEnd = L"\033[201~";

bool is_line_end(wchar_t c) { return c == '\n' || c == '\r'; }
bool is_control(wchar_t c) { return c < ' ' || c == 127; }

}  // namespace

void Keyboard::discard() {
  unread_.clear();
  keys_.clear();
  is_quoting_ = false;
}

bool Keyboard::has_more() const { return !unread_.empty() || Session::is_input_waiting(); }

std::optional<wchar_t> Keyboard::read_character(Session& session) {
  if (unread_.empty()) {
    std::string bytes;
    do {
      const std::optional<char> byte = session.read_byte();
      if (!byte) return std::nullopt;
      bytes += *byte;
    } while (is_partial(bytes));
    unread_ = widen(bytes);
  }
  const wchar_t first = unread_[0];
  unread_.erase(0, 1);
  return first;
}

// As text, whatever it would do as a key.
void Keyboard::add_text(wchar_t c) {
  if (c == '\0') return;  // It would end libedit's line.
  if (is_control(c)) keys_.push_back(kQuoteKey);
  keys_.push_back(c);
}

// The whole of it is read at once, so that a phrase which reads the terminal never sees its end.
void Keyboard::read_paste(Session& session) {
  std::wstring text;
  while (!text.ends_with(kPasteEnd)) {
    const std::optional<wchar_t> c = read_character(session);
    if (!c) return;
    text += *c;
  }
  text.resize(text.size() - kPasteEnd.size());
  for (size_t i = 0; i < text.size(); i++) {
    if (!is_line_end(text[i])) {
      add_text(text[i]);
      continue;
    }
    keys_.push_back('\n');
    // CR LF is one line end. In libedit's modes the driver exchanges the two.
    if (is_line_end(text[i + 1]) && text[i + 1] != text[i]) i++;
  }
}

// After `ESC [` or `ESC O` come parameters and a final character (ECMA-48). But rxvt ends some
// keys with `$`, and the Linux console begins some with `ESC [ [`.
std::wstring Keyboard::read_sequence(Session& session, wchar_t opener) {
  std::wstring sequence{opener};
  while (const std::optional<wchar_t> c = read_character(session)) {
    if (is_control(*c) || *c > 127) {
      unread_.insert(0, 1, *c);
      break;
    }
    sequence += *c;
    if (*c == '$' ? sequence.size() <= 4 : *c >= '@' && sequence != L"[[") break;
  }
  return sequence;
}

// A terminal's report, such as its colours. It ends with BEL or `ESC \`.
void Keyboard::skip_string(Session& session) {
  while (has_more()) {
    const std::optional<wchar_t> c = read_character(session);
    if (c == kEscape) read_character(session);
    if (!c || is_control(*c)) return;
  }
}

void Keyboard::read_escape(Session& session) {
  if (is_vi_ && !has_more()) return keys_.push_back(kEscape);
  std::optional<wchar_t> c = read_character(session);
  // Some terminals send Alt as one more ESC.
  const bool with_alt = c == kEscape;
  while (c == kEscape) c = read_character(session);
  if (!c) return;
  if (std::wstring_view(L"]P_^").find(*c) != std::wstring_view::npos && !is_vi_ && has_more())
    return skip_string(session);
  std::wstring sequence{*c};
  if (*c == '[' || *c == 'O') {
    sequence = read_sequence(session, *c);
    if (sequence == kPasteStart) return read_paste(session);
    if (with_alt && sequence.size() == 2) sequence = L"[1;3" + sequence.substr(1);
    if (is_vi_ && sequence[0] == 'O') sequence[0] = '[';
    if (!known_.contains(sequence)) return;
  }
  keys_.push_back(kEscape);
  keys_.insert(keys_.end(), sequence.begin(), sequence.end());
}

std::optional<wchar_t> Keyboard::next_key(Session& session) {
  if (session.was_interrupted()) return std::nullopt;
  if (!session.is_editing()) return read_character(session);
  while (keys_.empty()) {
    const std::optional<wchar_t> c = read_character(session);
    if (!c) return std::nullopt;
    if (c == kQuoteKey) {
      // The next character is taken as it comes.
      is_quoting_ = !is_quoting_;
      return c;
    }
    if (std::exchange(is_quoting_, false)) return c;
    if (c == kEscape) {
      read_escape(session);
    } else if (c == '\t' && has_more()) {
      // Nobody types so fast: this is a paste from a terminal that does not bracket them.
      add_text(*c);
    } else {
      keys_.push_back(*c);
    }
  }
  const wchar_t key = keys_.front();
  keys_.pop_front();
  // Before the line end is echoed, so that the reply begins a clean line.
  if (is_line_end(key)) session.bracket_pastes(false);
  return key;
}

}  // namespace zinc::terminal
