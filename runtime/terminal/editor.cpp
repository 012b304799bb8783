// Reading a line from the terminal with libedit: editing, history and completion. Nothing is set up
// until a program asks for it. Start here: `session` holds the terminal and reads its bytes,
// `keyboard` makes keys of them, and libedit does what `bindings` says.
#include <histedit.h>

#include <array>
#include <cstdio>

#include "runtime/primitives/bind.hpp"
#include "runtime/terminal/bindings.hpp"
#include "runtime/terminal/completion.hpp"
#include "runtime/terminal/keyboard.hpp"
#include "runtime/terminal/text.hpp"

namespace zinc::terminal {
namespace {

constexpr int kHistoryEntries = 1000;

struct Request {
  std::wstring prompt;
  std::string before;              // the earlier lines of the phrase
  std::vector<std::string> names;  // those that may be completed
  std::vector<std::string> verbs;  // if there are any, they alone complete the first word
};

class Editor {
 public:
  Editor() : history_(history_winit()) {
    const SavedModes found;
    choose_locale();
    line_ = el_init("zinc", stdin, stdout, stderr);
    if (line_ == nullptr || history_ == nullptr) throw std::bad_alloc();
    HistEventW event;
    history_w(history_, &event, H_SETSIZE, kHistoryEntries);
    history_w(history_, &event, H_SETUNIQUE, 1);
    el_wset(line_, EL_CLIENTDATA, this);
    el_wset(line_, EL_HIST, history_w, history_);
    el_wset(
        line_, EL_PROMPT, +[](EditLine* line) { return of(line).request_.prompt.data(); });
    el_wset(
        line_, EL_GETCFN, +[](EditLine* line, wchar_t* key) { return of(line).give_key(*key); });
    el_wset(
        line_, EL_ADDFN, kCompleteFunction, L"Complete a name",
        +[](EditLine* line, wint_t /*key*/) { return of(line).complete_name(); });
    std::set<std::wstring> known = bind_keys(line_);
    keyboard_ = Keyboard(std::move(known), has_vi_keys(line_));
  }
  ~Editor() {
    const SavedModes found;
    el_end(line_);
    history_wend(history_);
  }
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  std::string read(Runtime& runtime, Request request) {
    request_ = std::move(request);
    Session session(line_, [&] { return runtime.take_interrupt && runtime.take_interrupt(); });
    session_ = &session;
    int count = 0;
    const wchar_t* text = session.was_interrupted() ? nullptr : el_wgets(line_, &count);
    session_ = nullptr;
    if (session.was_interrupted()) {
      drop_paste();
      raise_break();
    }
    if (text == nullptr) raise_end_of_file();
    return narrow(text);
  }

  void remember(std::string_view text) {
    HistEventW event;
    history_w(history_, &event, H_ENTER, widen(text).c_str());
  }

  void drop_paste() { keyboard_.discard(); }

 private:
  static Editor& of(EditLine* line) {
    void* self = nullptr;
    el_wget(line, EL_CLIENTDATA, &self);
    return *static_cast<Editor*>(self);
  }

  // The number of keys given.
  int give_key(wchar_t& key) {
    const std::optional<wchar_t> next = keyboard_.next_key(*session_);
    key = next.value_or(0);
    return next ? 1 : 0;
  }

  unsigned char complete_name() {
    const LineInfoW* info = el_wline(line_);
    const std::string typed = request_.before + narrow({info->buffer, info->cursor});
    const bool wants_verb = !request_.verbs.empty() &&
                            typed.find(' ', typed.find_first_not_of(' ')) == std::string::npos;
    const Completion found = complete(typed, wants_verb ? request_.verbs : request_.names);
    if (found.choices.empty())
      return el_winsertstr(line_, widen(found.insertion).c_str()) == 0 ? CC_REFRESH : CC_ERROR;
    std::puts(found.choices.c_str());
    return CC_REDISPLAY;
  }

  HistoryW* history_;
  EditLine* line_;
  Keyboard keyboard_;
  Request request_;
  Session* session_ = nullptr;
};

Editor& editor() {
  static Editor only;
  return only;
}

std::vector<std::string> texts(Value strings) {
  std::vector<std::string> all;
  for (const Value string : strings.fields()) all.emplace_back(string.text());
  return all;
}

// The text comes with its line end, and has several lines if it was recalled so.
std::string edit_phrase(Runtime& runtime, const Root& prompt, const Root& before,
                        const Root& names) {
  return editor().read(runtime,
                       {widen(prompt->text()), std::string(before->text()), texts(*names), {}});
}

// The same for the first line of a phrase.
std::string edit_line(Runtime& runtime, const Root& prompt, const Root& names) {
  return editor().read(runtime, {widen(prompt->text()), "", texts(*names), {}});
}

std::string edit_command(Runtime& runtime, const Root& prompt, const Root& verbs,
                         const Root& names) {
  return editor().read(runtime, {widen(prompt->text()), "", texts(*names), texts(*verbs)});
}

void remember_line(std::string_view text) { editor().remember(text); }

void drop_paste(Unit /*nothing*/) { editor().drop_paste(); }

}  // namespace
}  // namespace zinc::terminal

namespace zinc {

std::span<const Primitive> editor_primitives() {
  static constexpr std::array kTable{
      primitive<terminal::edit_line>("edit_line"),
      primitive<terminal::edit_phrase>("edit_phrase"),
      primitive<terminal::edit_command>("edit_command"),
      primitive<terminal::remember_line>("remember_line"),
      primitive<terminal::drop_paste>("drop_paste"),
  };
  return kTable;
}

}  // namespace zinc
