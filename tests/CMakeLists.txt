find_package(doctest REQUIRED)

add_library(pram_test_main STATIC support/main.cpp)
target_compile_options(pram_test_main PRIVATE -O0)
target_link_libraries(pram_test_main PUBLIC doctest::doctest pram_sim)

add_custom_target(core_tests)

# A doctest program made of every .cpp file under FOLDERS. The CORE ones also run under sanitizers.
# With PUBLIC_FILES, its case "public files" is a test of its own, which CTest can show as skipped.
function(pram_test_suite name)
  cmake_parse_arguments(PARSE_ARGV 1 suite "CORE;PUBLIC_FILES" "" "FOLDERS;LIBRARIES;OPTIONS")
  pram_sources(sources ${suite_FOLDERS})
  add_executable(test_${name} ${sources})
  target_compile_options(test_${name} PRIVATE -O0 ${suite_OPTIONS})
  target_link_libraries(test_${name} PRIVATE pram_test_main ${suite_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name})
  if(suite_PUBLIC_FILES)
    target_compile_definitions(test_${name} PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
    add_test(NAME ${name}_public_files COMMAND test_${name} --no-skip "--test-case=public files")
    set_tests_properties(${name}_public_files PROPERTIES SKIP_REGULAR_EXPRESSION "no public files"
                         FAIL_REGULAR_EXPRESSION "assertions: +0 ")
  endif()
  if(suite_CORE)
    add_dependencies(core_tests test_${name})
    set_tests_properties(${name} PROPERTIES LABELS core)
  endif()
endfunction()

# Each folder with a CMakeLists.txt declares its own suites.
file(GLOB_RECURSE lists CONFIGURE_DEPENDS */CMakeLists.txt)
list(REMOVE_ITEM lists "${CMAKE_CURRENT_LIST_FILE}")
foreach(list IN LISTS lists)
  cmake_path(GET list PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
