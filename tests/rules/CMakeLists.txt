find_package(Python3 REQUIRED)

add_test(NAME rules COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_rules.py")
add_test(NAME links COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_links.py")
add_test(NAME dsl_mistakes
         COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/test_mistakes.py"
                 "${CMAKE_CXX_COMPILER}" "${PRAM_INCLUDE_DIR}")

add_test(NAME released_paths
         COMMAND "${CMAKE_CXX_COMPILER}" -std=gnu++20 -fsyntax-only -I "${PRAM_INCLUDE_DIR}"
                 "${PROJECT_SOURCE_DIR}/tests/package/programs/version_0_1.cpp")

# Two types of one name in different headers would link, and corrupt memory.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
     "${PROJECT_SOURCE_DIR}/algorithms/*.hpp" "${PROJECT_SOURCE_DIR}/lab/catalog/*.hpp"
     "${PROJECT_SOURCE_DIR}/lab/topics/*.hpp")
list(TRANSFORM headers REPLACE "(.+)" "#include <pram/\\1>\n")
string(JOIN "" includes ${headers})
file(CONFIGURE OUTPUT all_headers.cpp CONTENT "@includes@" @ONLY)
add_test(NAME headers_together
         COMMAND "${CMAKE_CXX_COMPILER}" -std=gnu++20 -fsyntax-only -I "${PRAM_INCLUDE_DIR}" all_headers.cpp)
