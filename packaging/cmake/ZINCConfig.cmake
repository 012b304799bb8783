# What find_package(ZINC) defines. docs/generating/lexer-cpp.md describes it.
#
#   zinc_add_lexer(TARGET SPEC [OUTPUT NAME] [OPTIONS FLAG...])

# This file is in lib/zinc/cmake/ of an installation, or in packaging/cmake/ of a checkout.
get_filename_component(_zinc_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
if(_zinc_here MATCHES "/packaging/cmake$")
  set(_zinc_programs "${_zinc_here}/../../build/bin")
else()
  set(_zinc_programs "${_zinc_here}/../../../bin")
endif()
find_program(ZINC_EXECUTABLE zinc HINTS "${_zinc_programs}" NO_CMAKE_PATH NO_CMAKE_ENVIRONMENT_PATH
             NO_CMAKE_FIND_ROOT_PATH DOC "The zinc program")
unset(_zinc_here)
unset(_zinc_programs)
if(NOT ZINC_EXECUTABLE)
  set(ZINC_FOUND FALSE)
  set(ZINC_NOT_FOUND_MESSAGE "The zinc program is missing. Set ZINC_EXECUTABLE to its path.")
  return()
endif()

function(zinc_add_lexer target spec)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" OUTPUT OPTIONS)
  if(arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "usage: zinc_add_lexer(TARGET SPEC [OUTPUT NAME] [OPTIONS FLAG...])")
  endif()
  if(NOT TARGET "${target}")
    message(FATAL_ERROR "zinc_add_lexer: there is no target named '${target}'")
  endif()

  get_filename_component(spec "${spec}" ABSOLUTE)
  if(NOT arg_OUTPUT)
    get_filename_component(stem "${spec}" NAME_WLE)
    set(arg_OUTPUT "${stem}.hpp")
  endif()
  # Each target has its own folder, so two of them can be built from one specification at once.
  set(includes "${CMAKE_CURRENT_BINARY_DIR}/${target}.lexers")
  get_filename_component(header "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${includes}")
  get_filename_component(folder "${header}" DIRECTORY)

  add_custom_command(
    OUTPUT "${header}"
    COMMAND "${CMAKE_COMMAND}" -E make_directory "${folder}"
    COMMAND "${ZINC_EXECUTABLE}" lex --target c++ ${arg_OPTIONS} "${spec}" -o "${header}"
    DEPENDS "${spec}" "${ZINC_EXECUTABLE}"
    COMMENT "Generating the lexer ${arg_OUTPUT}"
    VERBATIM)
  target_sources("${target}" PRIVATE "${header}")
  target_include_directories("${target}" PUBLIC "$<BUILD_INTERFACE:${includes}>")
  target_compile_features("${target}" PUBLIC cxx_std_17)
endfunction()
