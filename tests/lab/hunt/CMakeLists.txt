find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME hunt COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/hunt_test.py")
set_tests_properties(hunt PROPERTIES ENVIRONMENT
                     "PRAM=$<TARGET_FILE:pram>;CXX=${CMAKE_CXX_COMPILER};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/../guards")
