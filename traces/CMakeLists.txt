find_package(nlohmann_json REQUIRED)

pram_sources(sources .)
add_library(pram_traces STATIC ${sources})
target_compile_options(pram_traces PRIVATE -O1)
target_link_libraries(pram_traces PUBLIC pram_sim PRIVATE nlohmann_json::nlohmann_json)
