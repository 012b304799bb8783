// Reading a line from the terminal with libedit: editing, history and completion. Nothing is set up
// until a program asks for it.
#include <histedit.h>

#include <algorithm>
#include <array>
#include <clocale>
#include <cstdio>
#include <set>

#include "runtime/primitives/bind.hpp"

namespace zinc {
namespace {

constexpr int kHistoryLines = 1000;
constexpr size_t kMostChoices = 200;
constexpr size_t kListColumns = 78;

bool is_in_name(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 128 || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
         (c >= '0' && c <= '9') || c == '_' || c == '.' || c == '\'';
}

std::string_view last_word(std::string_view text) {
  size_t start = text.size();
  while (start > 0 && is_in_name(text[start - 1])) --start;
  while (start < text.size() && (text[start] == '\'' || text[start] == '.')) ++start;
  return text.substr(start);
}

// What all of the sorted names begin with, in whole UTF-8 characters.
std::string shared_start(const std::set<std::string>& names) {
  const std::string& first = *names.begin();
  size_t length = std::ranges::mismatch(first, *names.rbegin()).in1 - first.begin();
  while (length > 0 && length < first.size() && (first[length] & 0xC0) == 0x80) --length;
  return first.substr(0, length);
}

void show_choices(const std::set<std::string>& names) {
  std::string text = "\n";
  if (names.size() > kMostChoices) {
    text += std::to_string(names.size()) + " names";
  } else {
    size_t line_start = text.size();
    for (const std::string& name : names) {
      if (text.size() > line_start && text.size() - line_start + name.size() > kListColumns) {
        line_start = (text += '\n').size();
      }
      text += name + "  ";
    }
  }
  std::puts(text.c_str());
}

class Editor {
 public:
  Editor() : history_(history_init()) {
    std::setlocale(LC_CTYPE, "");
    line_ = el_init("zinc", stdin, stdout, stderr);
    if (line_ == nullptr || history_ == nullptr) throw std::bad_alloc();
    HistEvent event;
    history(history_, &event, H_SETSIZE, kHistoryLines);
    history(history_, &event, H_SETUNIQUE, 1);
    el_set(line_, EL_CLIENTDATA, this);
    el_set(line_, EL_HIST, history, history_);
    el_set(line_, EL_EDITOR, "emacs");
    el_set(line_, EL_SIGNAL, 1);
    el_set(
        line_, EL_PROMPT, +[](EditLine* line) { return of(line).prompt_.data(); });
    el_set(
        line_, EL_ADDFN, "zinc-complete", "Complete a name",
        +[](EditLine* line, int /*key*/) { return of(line).complete(); });
    el_set(line_, EL_BIND, "^I", "zinc-complete", nullptr);
    el_set(line_, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(line_, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(line_, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(line_, nullptr);
  }
  ~Editor() {
    el_end(line_);
    history_end(history_);
  }
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  // Null at the end of the input, and after an interrupt.
  const char* read(std::string_view prompt, std::vector<std::string> names) {
    prompt_ = prompt;
    names_ = std::move(names);
    int count = 0;
    // libedit would show the prompt first, and a Ctrl-D typed in between would be lost.
    el_set(line_, EL_PREP_TERM, 1);
    const char* text = el_gets(line_, &count);
    std::fflush(stdout);
    return text;
  }

  void remember(const std::string& text) {
    HistEvent event;
    history(history_, &event, H_ENTER, text.c_str());
  }

 private:
  static Editor& of(EditLine* line) {
    void* self = nullptr;
    el_get(line, EL_CLIENTDATA, &self);
    return *static_cast<Editor*>(self);
  }

  // A name with a dot is offered only as far as the dot, until that has been typed.
  [[nodiscard]] std::set<std::string> names_from(const std::string& word) const {
    std::set<std::string> found;
    for (const std::string& name : names_) {
      if (!name.starts_with(word)) continue;
      const size_t dot = name.find('.', word.size());
      found.insert(dot == std::string::npos ? name : name.substr(0, dot + 1));
    }
    return found;
  }

  unsigned char complete() {
    const LineInfo* info = el_line(line_);
    std::string word(last_word({info->buffer, info->cursor}));
    if (word.empty()) return el_insertstr(line_, "  ") == 0 ? CC_REFRESH : CC_ERROR;
    if (const size_t at = word.find("__"); at != std::string::npos) word.replace(at, 2, ".");
    std::set<std::string> found = names_from(word);
    // What precedes the dot may be a record, and not a module.
    if (const size_t dot = word.rfind('.'); found.empty() && dot != std::string::npos) {
      found = names_from(word.erase(0, dot + 1));
    }
    if (found.empty()) return CC_ERROR;
    const std::string rest = shared_start(found).substr(word.size());
    if (!rest.empty()) return el_insertstr(line_, rest.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
    if (found.size() == 1) return CC_NORM;
    show_choices(found);
    return CC_REDISPLAY;
  }

  History* history_;
  EditLine* line_;
  std::string prompt_;
  std::vector<std::string> names_;
};

Editor& editor() {
  static Editor only;
  return only;
}

// The line comes with its line end. `names` is a vector of those that may be completed.
std::string edit_line(Runtime& runtime, const Root& prompt, const Root& names) {
  const auto obey_interrupt = [&] {
    if (runtime.take_interrupt && runtime.take_interrupt()) raise_break();
  };
  std::vector<std::string> words;
  for (const Value name : names->fields()) words.emplace_back(name.text());
  obey_interrupt();
  const char* text = editor().read(prompt->text(), std::move(words));
  if (text != nullptr) return text;
  obey_interrupt();
  raise_end_of_file();
}

void remember_line(std::string_view text) { editor().remember(std::string(text)); }

}  // namespace

std::span<const Primitive> editor_primitives() {
  static constexpr std::array kTable{
      primitive<edit_line>("edit_line"),
      primitive<remember_line>("remember_line"),
  };
  return kTable;
}

}  // namespace zinc
