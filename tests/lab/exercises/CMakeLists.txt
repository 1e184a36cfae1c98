find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(script labs grader)
  add_test(NAME lab_${script}
           COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${script}_test.py")
  set_tests_properties(lab_${script} PROPERTIES ENVIRONMENT
    "PRAM=$<TARGET_FILE:pram>;CXX=${CMAKE_CXX_COMPILER};PRAM_INCLUDE=${PRAM_INCLUDE_DIR}")
endforeach()
