find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Boost REQUIRED)

pram_sources(sources support)
add_library(pram_support STATIC ${sources})
target_link_libraries(pram_support PUBLIC pram_sim fmt::fmt)

configure_file(support/places.hpp.in places/places.hpp @ONLY)
target_include_directories(pram_support PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/places")

add_subdirectory(inputs)

file(GLOB sources CONFIGURE_DEPENDS catalog/*.cpp catalog/answers/*.cpp reference/*.cpp)
add_library(pram_jobs STATIC ${sources})
target_compile_options(pram_jobs PRIVATE -O1)
target_link_libraries(pram_jobs PUBLIC pram_inputs PRIVATE Boost::headers)

add_subdirectory(experiments)

# Algorithms and commands register themselves, so programs take their objects, not an archive.
pram_sources(sources catalog/entries catalog/shared)
add_library(pram_entries OBJECT ${sources})
target_link_libraries(pram_entries PUBLIC pram_jobs)
add_library(pram_catalog INTERFACE)
target_link_libraries(pram_catalog INTERFACE pram_entries
                      "$<FILTER:$<TARGET_OBJECTS:pram_entries>,EXCLUDE,cmake_pch>")

# Commands are glue around heavy headers; optimising them would only slow the build.
pram_sources(sources commands)
add_library(pram_commands OBJECT ${sources})
target_compile_options(pram_commands PRIVATE -O0)
target_link_libraries(pram_commands PUBLIC pram_experiments pram_jobs pram_viz nlohmann_json::nlohmann_json
                      PRIVATE CLI11::CLI11)
target_compile_definitions(pram_commands PRIVATE PRAM_VERSION="${PROJECT_VERSION}")

add_library(pram_lab INTERFACE)
target_link_libraries(pram_lab INTERFACE pram_catalog pram_commands $<TARGET_OBJECTS:pram_commands>)

add_executable(pram main.cpp)
target_link_libraries(pram PRIVATE pram_lab)
set_target_properties(pram PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
