find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Boost REQUIRED)

pram_sources(sources support)
add_library(pram_support STATIC ${sources})
target_link_libraries(pram_support PUBLIC pram_viz fmt::fmt)

pram_probe_options(compiling linking)
string(JOIN " " PRAM_PROBE_OPTIONS ${compiling} ${linking})
configure_file(support/places.hpp.in places/places.hpp @ONLY)
target_include_directories(pram_support PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/places")

add_subdirectory(inputs)

# A topic's families join the inputs, its entries/ are compiled for the engines, and the rest is here.
file(GLOB sources CONFIGURE_DEPENDS catalog/*.cpp topics/*/*.cpp)
list(FILTER sources EXCLUDE REGEX "/families\\.cpp$")
add_library(pram_jobs STATIC ${sources})
if(NOT PRAM_SANITIZE)
  target_compile_options(pram_jobs PRIVATE -O1)
endif()
target_link_libraries(pram_jobs PUBLIC pram_inputs pram_viz PRIVATE $<BUILD_INTERFACE:Boost::headers>)
# Boost's planarity test is slow to compile, and GCC takes two of its variables for unset.
set_source_files_properties(topics/planar/planarity.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

add_subdirectory(guards)
add_subdirectory(experiments)
add_subdirectory(hunt)
add_subdirectory(grader)

# Algorithms and commands register themselves, so programs take all of their archives.
file(GLOB sources CONFIGURE_DEPENDS topics/*/entries/*.cpp)
if(PRAM_SMALL_CATALOG)
  list(FILTER sources INCLUDE REGEX "/(primitives|sssp)/entries/(reduce|scan|dijkstra|instances)\\.cpp$")
endif()
# What people run for its speed or at large sizes is fully optimised, and comes first so that the
# linker takes its copy of a shared template. At -O1 the rest compiles in three quarters of the time.
set(lightly_optimised ${sources})
list(FILTER lightly_optimised EXCLUDE REGEX "/topics/(primitives|sssp|tradeoffs)/|repeated_squaring")
list(REMOVE_ITEM sources ${lightly_optimised} "")
add_library(pram_entries STATIC ${sources} ${lightly_optimised})
if(NOT PRAM_SANITIZE)
  set_source_files_properties(${lightly_optimised} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endif()
target_link_libraries(pram_entries PUBLIC pram_jobs)
if(PRAM_THREADS_ONLY)
  target_compile_definitions(pram_entries PUBLIC PRAM_THREADS_ONLY)
endif()
add_library(pram_catalog INTERFACE)
add_library(pram::catalog ALIAS pram_catalog)
target_link_libraries(pram_catalog INTERFACE "$<LINK_LIBRARY:WHOLE_ARCHIVE,$<TARGET_NAME:pram_entries>>")

# Commands are glue around heavy headers; optimising them would only slow the build.
pram_sources(sources commands)
add_library(pram_commands STATIC ${sources})
target_compile_options(pram_commands PRIVATE -O0)
target_link_libraries(pram_commands PUBLIC pram_hunt pram_experiments pram_grader pram_jobs pram_viz
                      PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> $<BUILD_INTERFACE:CLI11::CLI11>)
target_compile_definitions(pram_commands PRIVATE PRAM_VERSION="${PROJECT_VERSION}")

add_library(pram_lab INTERFACE)
add_library(pram::lab ALIAS pram_lab)
target_link_libraries(pram_lab INTERFACE pram_catalog
                      "$<LINK_LIBRARY:WHOLE_ARCHIVE,$<TARGET_NAME:pram_commands>>")

# A library, so that a user's program needs no main of its own.
add_library(pram_main STATIC main.cpp)
add_library(pram::main ALIAS pram_main)
target_link_libraries(pram_main PUBLIC pram_sim)

add_executable(pram main.cpp)
target_link_libraries(pram PRIVATE pram_lab)
add_dependencies(pram pram_main)
set_target_properties(pram PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
add_executable(pram::pram ALIAS pram)

if(PRAM_INSTALL)
  add_subdirectory(manual)
endif()
