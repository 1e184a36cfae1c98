find_package(TBB REQUIRED)
include(CheckCXXCompilerFlag)

# The labs' definitions, and all that a submission is linked with.
pram_sources(sources harness labs)
add_library(pram_harness STATIC ${sources})
target_link_libraries(pram_harness PUBLIC pram_watch)
target_compile_options(pram_harness PRIVATE -O0)
set_source_files_properties(harness/machine.cpp
                            PROPERTIES COMPILE_OPTIONS -O1 SKIP_UNITY_BUILD_INCLUSION ON)

# ThreadSanitizer must see the engine's own locks, or it would report races on what they guard.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
check_cxx_compiler_flag(-fsanitize=thread PRAM_COMPILES_FOR_TSAN)
add_library(pram_watched_locks STATIC "${PROJECT_SOURCE_DIR}/sim/detail/atomics.cpp"
                                      "${PROJECT_SOURCE_DIR}/sim/detail/contest.cpp")
target_include_directories(pram_watched_locks PRIVATE "${PRAM_INCLUDE_DIR}")
if(PRAM_COMPILES_FOR_TSAN)
  target_compile_options(pram_watched_locks PRIVATE -O1 -fno-sanitize=all -fsanitize=thread)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(pram_grader STATIC ${sources})
target_link_libraries(pram_grader PUBLIC pram_harness pram_support pram_viz)
target_compile_options(pram_grader PRIVATE -O0)
target_compile_definitions(pram_grader PRIVATE PRAM_TBB_DIR="$<TARGET_FILE_DIR:TBB::tbb>")
add_dependencies(pram_grader pram_watched_locks)

set_target_properties(pram_harness pram_grader PROPERTIES UNITY_BUILD ${PRAM_UNITY}
                                                          UNITY_BUILD_BATCH_SIZE 20)

# The package takes every library by itself; these are the headers that a submission needs.
install(FILES harness/call.hpp harness/machine.hpp
        DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/pram/lab/grader/harness")
