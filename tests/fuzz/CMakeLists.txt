# One libFuzzer program for each reader; docs/inputs.md says how to run them. Every build replays
# the corpus in the `inputs` suite.
option(PRAM_FUZZ "Build the readers' fuzzers, which needs Clang" OFF)

if(PRAM_FUZZ)
  target_compile_options(pram_input_archive PRIVATE -fsanitize=fuzzer-no-link)
  target_compile_definitions(pram_input_archive PRIVATE FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
  add_library(pram_fuzz_target OBJECT target.cpp)
  target_link_libraries(pram_fuzz_target PUBLIC pram_inputs)
  add_custom_target(fuzzers)
  foreach(reader detect dimacs dot graphml json metis mtx pbbs sequence table)
    add_executable(fuzz_${reader})
    target_link_libraries(fuzz_${reader} PRIVATE pram_fuzz_target)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers fuzz_${reader})
  endforeach()
else()
  # Compiled all the same, so that it cannot rot.
  add_library(pram_fuzz_target OBJECT target.cpp)
  target_compile_options(pram_fuzz_target PRIVATE -O0)
  target_link_libraries(pram_fuzz_target PRIVATE pram_inputs)
endif()
