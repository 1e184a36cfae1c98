pram_sources(sources .)
add_library(pram_inputs STATIC ${sources})
target_link_libraries(pram_inputs PUBLIC pram_support pram_algorithms)
