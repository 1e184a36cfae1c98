pram_sources(sources .)
add_library(pram_traces STATIC ${sources})
target_link_libraries(pram_traces PUBLIC pram_sim)
