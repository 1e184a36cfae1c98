find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(name story layout)
  add_test(NAME viz_${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py")
  set_tests_properties(viz_${name} PROPERTIES ENVIRONMENT
    "PRAM=$<TARGET_FILE:pram>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support:${PROJECT_SOURCE_DIR}/tests/traces")
endforeach()
