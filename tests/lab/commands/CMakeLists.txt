find_package(Python3 REQUIRED)

add_test(NAME run_command
         COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_run.py"
                 "$<TARGET_FILE:pram>" "${PRAM_DATA_DIR}")
