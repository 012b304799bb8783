cmake_minimum_required(VERSION 3.15)
project(sums CXX)

find_package(BISON 3.6 REQUIRED)
find_package(ZINC REQUIRED)

bison_target(parser parser.y "${CMAKE_CURRENT_BINARY_DIR}/parser.cpp")
add_executable(sums ${BISON_parser_OUTPUTS})
target_include_directories(sums PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
zinc_add_lexer(sums scanner.mll OPTIONS --werror)
