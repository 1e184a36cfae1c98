find_package(TBB REQUIRED)
find_package(Boost REQUIRED)

pram_sources(sources .)
add_executable(pram_bench ${sources})
target_link_libraries(pram_bench PRIVATE pram_catalog TBB::tbb Boost::headers)
