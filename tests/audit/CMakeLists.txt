find_package(Python3 REQUIRED COMPONENTS Interpreter)

# A benchmark, not a test: callgrind runs some fifty times slower than the machine.
add_custom_target(audit USES_TERMINAL
                  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/free_work.py"
                          $<TARGET_FILE:pram> --control $<TARGET_FILE:pram_known>
                  DEPENDS pram pram_known)
