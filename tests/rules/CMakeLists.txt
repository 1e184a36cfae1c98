find_package(Python3 REQUIRED)

add_test(NAME rules COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_rules.py")
add_test(NAME links COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_links.py")
add_test(NAME dsl_mistakes
         COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_mistakes.py"
                 "${CMAKE_CXX_COMPILER}" "${PRAM_INCLUDE_DIR}")
