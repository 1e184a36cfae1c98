find_package(fmt REQUIRED)

pram_sources(sources .)
add_library(pram_viz STATIC ${sources})
target_compile_options(pram_viz PRIVATE -O1)
target_link_libraries(pram_viz PUBLIC pram_traces pram_algorithms fmt::fmt)
