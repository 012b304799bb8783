// What it means for each kind of case to pass. Every check throws Failure.
#pragma once

#include "tests/harness/cases.hpp"

namespace zinc::harness {

using Check = void (*)(const Setup&, const Path& source, const Scratch&);

void check_program(const Setup& setup, const Path& source, const Scratch& scratch);
void check_variant(const Setup& setup, const Variant& variant, const Path& source,
                   const Scratch& scratch);
void check_saved_file(const Setup& setup, const Path& source, const Scratch& scratch);
void check_seed_program(const Setup& setup, const Path& source, const Scratch& scratch);
void check_seed_error(const Setup& setup, const Path& source, const Scratch& scratch);
void check_diagnostics(const Setup& setup, const Path& source, const Scratch& scratch);
void check_blamed_line(const Setup& setup, const Path& source, const Scratch& scratch);
void check_lexer_error(const Setup& setup, const Path& source, const Scratch& scratch);
void check_grammar_error(const Setup& setup, const Path& source, const Scratch& scratch);
void check_replies(const Setup& setup, const Path& source, const Scratch& scratch);
void check_session(const Setup& setup, const Path& source, const Scratch& scratch);
void check_scenario(const Setup& setup, const Path& script, const Scratch& scratch);
void check_unit_tests(const Setup& setup, const Path& source, const Scratch& scratch);

}  // namespace zinc::harness
