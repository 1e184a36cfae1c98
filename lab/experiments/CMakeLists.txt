find_package(muparser REQUIRED)

# The claims are built in, so that the program finds them from any directory.
file(GLOB claims CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/lab/topics/*/claims/*.json")
list(SORT claims COMPARE FILE_BASENAME)
if(PRAM_SMALL_CATALOG)
  list(FILTER claims INCLUDE REGEX "/(reduce|scan)\\.json$")
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${claims})
set(PRAM_CLAIM_FILES "")
foreach(claim IN LISTS claims)
  cmake_path(GET claim STEM LAST_ONLY name)
  file(READ "${claim}" text)
  string(APPEND PRAM_CLAIM_FILES "{\"${name}\", R\"claim(${text})claim\"},\n")
endforeach()
file(CONFIGURE OUTPUT claim_files.inc CONTENT "@PRAM_CLAIM_FILES@" @ONLY)

pram_sources(sources .)
add_library(pram_experiments STATIC ${sources})
target_compile_options(pram_experiments PRIVATE -O0)
target_compile_definitions(pram_experiments PRIVATE PRAM_VERSION="${PROJECT_VERSION}")
target_include_directories(pram_experiments PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(pram_experiments PUBLIC pram_guards pram_jobs pram_viz
                      PRIVATE muparser::muparser $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
                      $<BUILD_INTERFACE:Boost::headers>)
