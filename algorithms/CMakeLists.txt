add_library(pram_algorithms INTERFACE)
add_library(pram::algorithms ALIAS pram_algorithms)
target_link_libraries(pram_algorithms INTERFACE pram_sim)
