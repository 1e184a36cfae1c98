find_package(rapidcheck REQUIRED)

pram_test_suite(primitives CORE FOLDERS primitives LIBRARIES rapidcheck)
pram_test_suite(shortest_paths FOLDERS sssp apsp LIBRARIES pram_catalog)
