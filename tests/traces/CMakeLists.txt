find_package(Python3 REQUIRED COMPONENTS Interpreter)

pram_test_suite(traces FOLDERS . LIBRARIES pram_viz)
target_compile_definitions(test_traces PRIVATE PRAM_TRACE_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}"
                           PRAM_CHECKOUT="${PROJECT_SOURCE_DIR}")

foreach(script traces/commands viz/pictures viz/player)
  string(REPLACE "/" "_" name ${script})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B "${PROJECT_SOURCE_DIR}/tests/${script}_test.py")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "PRAM=$<TARGET_FILE:pram>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support:${CMAKE_CURRENT_SOURCE_DIR}")
endforeach()
