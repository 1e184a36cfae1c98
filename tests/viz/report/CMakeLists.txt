find_package(Python3 REQUIRED COMPONENTS Interpreter)

pram_test_suite(report_tables FOLDERS . LIBRARIES pram_viz)

add_test(NAME report COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/report_test.py")
set(modules "${PROJECT_SOURCE_DIR}/tests/support:${PROJECT_SOURCE_DIR}/tests/lab/experiments")
set_tests_properties(report PROPERTIES ENVIRONMENT
                     "PRAM=$<TARGET_FILE:pram_known>;PYTHONPATH=${modules}")
