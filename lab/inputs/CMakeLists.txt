find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)

pram_sources(sources .)
file(GLOB families CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/lab/topics/*/families.cpp")
add_library(pram_input_archive STATIC ${sources} ${families})
target_link_libraries(pram_input_archive PUBLIC pram_support pram_algorithms
                      PRIVATE EXPAT::EXPAT ZLIB::ZLIB $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# Families register themselves, so the linker must keep files that nothing names.
add_library(pram_inputs INTERFACE)
target_link_libraries(pram_inputs INTERFACE
                      "$<LINK_LIBRARY:WHOLE_ARCHIVE,$<TARGET_NAME:pram_input_archive>>")
