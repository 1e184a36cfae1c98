find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_library(pram_known_programs OBJECT programs/known.cpp)
target_compile_options(pram_known_programs PRIVATE -O1)
target_link_libraries(pram_known_programs PUBLIC pram_jobs)

pram_test_suite(experiments FOLDERS unit LIBRARIES pram_experiments pram_known_programs)

# The lab with those programs in its catalog, as a user would extend it.
add_executable(pram_known "${PROJECT_SOURCE_DIR}/lab/main.cpp")
target_link_libraries(pram_known PRIVATE pram_lab pram_known_programs)

foreach(name sweep verify calibration)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       "PRAM=$<TARGET_FILE:pram_known>;PRAM_SANITIZE=${PRAM_SANITIZE}")
endforeach()

add_test(NAME claims COMMAND pram verify --quick)

option(PRAM_SLURM_TEST "Test the job-array script on a private Slurm; needs root and slurm-wlm" OFF)
if(PRAM_SLURM_TEST)
  add_test(NAME slurm COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/slurm_test.py")
  set_tests_properties(slurm PROPERTIES ENVIRONMENT "PRAM=$<TARGET_FILE:pram>")
endif()
