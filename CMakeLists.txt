cmake_minimum_required(VERSION 3.25)
project(pram VERSION 0.1.0 LANGUAGES CXX)

option(PRAM_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(PRAM_WERROR "Turn on strict warnings, as errors" OFF)
option(PRAM_UNITY "Compile each library's files together, which halves a clean build" ON)
option(PRAM_INSTALL "Add the rules to install and package" ${PROJECT_IS_TOP_LEVEL})
option(PRAM_SMALL_CATALOG "Build only reduce, scan and dijkstra, for a quick build" OFF)
option(PRAM_THREADS_ONLY "Build the catalog without the simulator, for the sanitizers" OFF)
option(PRAM_PROBED_CATALOG "Let the guards look for uncounted work in the catalog too" OFF)
set(PRAM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(PRAM_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
    "Public graphs and expected.json; tests that need them skip without it")

include(cmake/settings.cmake)
include(cmake/program.cmake)
include(cmake/include_root.cmake)

add_subdirectory(sim)
add_subdirectory(algorithms)
add_subdirectory(traces)
add_subdirectory(viz)
add_subdirectory(lab)

if(PRAM_UNITY)
  # Most of a small file's time goes into the standard headers.
  set_target_properties(pram_traces pram_viz pram_support pram_input_archive pram_jobs
                        pram_experiments pram_commands
                        PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 20)
  # Entries all use the same names, so they share a precompiled header instead.
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(pram_entries PRIVATE <pram/lab/catalog/execute.hpp>)
  endif()
endif()

pram_host_modules(pram)
if(PRAM_PROBED_CATALOG)
  get_target_property(entries pram_entries SOURCES)
  pram_add_probed_module(pram pram_entries ${entries})
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(pram_probed PRIVATE <pram/lab/catalog/execute.hpp>)
  endif()
else()
  file(REMOVE "${PROJECT_BINARY_DIR}/pram.probed.so")
endif()
if(PRAM_INSTALL)
  include(cmake/package.cmake)
endif()

if(PRAM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
