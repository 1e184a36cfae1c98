find_package(nlohmann_json REQUIRED)

pram_test_suite(ratio_cycles FOLDERS . LIBRARIES pram_catalog nlohmann_json::nlohmann_json)
target_compile_definitions(test_ratio_cycles PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
# LEMON's maps use members of std::allocator that C++20 removed.
set_source_files_properties(lemon_ratio.cpp PROPERTIES COMPILE_OPTIONS -std=gnu++17)

add_test(NAME ratio_cycle_files COMMAND test_ratio_cycles --no-skip "--test-case=public files")
set_tests_properties(ratio_cycle_files PROPERTIES SKIP_REGULAR_EXPRESSION "no public files")
