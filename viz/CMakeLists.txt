find_package(fmt REQUIRED)

pram_sources(sources .)
add_library(pram_viz STATIC ${sources})
target_compile_options(pram_viz PRIVATE -O1)
target_link_libraries(pram_viz PUBLIC pram_traces pram_algorithms fmt::fmt)
# The grader's harness links this file alone.
set_source_files_properties(process.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The trace player's files go into the program, so that it needs none at run time.
foreach(kind html css js)
  file(READ trace/player.${kind} player_${kind})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS trace/player.${kind})
endforeach()
configure_file(trace/player_assets.hpp.in player_assets.hpp @ONLY)
target_include_directories(pram_viz PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
