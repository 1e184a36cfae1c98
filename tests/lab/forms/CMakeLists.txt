find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME forms COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/forms_test.py")
set_tests_properties(forms PROPERTIES ENVIRONMENT
                     "PRAM=$<TARGET_FILE:pram>;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/../guards")
