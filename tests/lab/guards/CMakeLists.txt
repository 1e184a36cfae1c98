find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(name one_file guards)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "PRAM=$<TARGET_FILE:pram>;CXX=${CMAKE_CXX_COMPILER}")
endforeach()
