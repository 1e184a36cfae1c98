find_package(TBB REQUIRED)
find_package(Threads REQUIRED)

pram_sources(sources .)
add_library(pram_sim STATIC ${sources})
# Released instructions link the library from this folder.
file(CREATE_LINK "${PRAM_LIBRARY_DIR}/libpram_sim.a" "${CMAKE_CURRENT_BINARY_DIR}/libpram_sim.a" SYMBOLIC)
add_library(pram::sim ALIAS pram_sim)
target_include_directories(pram_sim PUBLIC "$<BUILD_INTERFACE:${PRAM_INCLUDE_DIR}>"
                           "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_compile_features(pram_sim PUBLIC cxx_std_20)
target_link_libraries(pram_sim PRIVATE TBB::tbb Threads::Threads)
set_source_files_properties(detail/step_scope.cpp PROPERTIES COMPILE_OPTIONS -fno-lto)
# At -O2 GCC leaves loops of unknown length scalar, and slows copies of small structs by packing them
# into vectors.
target_compile_options(pram_sim PUBLIC
                       "$<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic;-fno-tree-slp-vectorize>")
# A tight loop that straddles a fetch block can take twice as long.
target_compile_options(pram_sim PUBLIC $<$<CXX_COMPILER_ID:GNU>:-falign-loops=32>)
