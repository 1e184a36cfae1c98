cmake_minimum_required(VERSION 3.25)
project(pram VERSION 0.1.0 LANGUAGES CXX)

option(PRAM_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(PRAM_WERROR "Treat warnings as errors" OFF)
set(PRAM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(PRAM_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
    "Public graphs and expected.json; tests that need them skip without it")

include(cmake/settings.cmake)

add_subdirectory(sim)
add_subdirectory(algorithms)
add_subdirectory(traces)
add_subdirectory(viz)
add_subdirectory(lab)

if(PRAM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
