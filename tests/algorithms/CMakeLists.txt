find_package(rapidcheck REQUIRED)

pram_test_suite(primitives CORE FOLDERS primitives LIBRARIES rapidcheck)
