find_package(nlohmann_json REQUIRED)

pram_test_suite(ratio PUBLIC_FILES FOLDERS . LIBRARIES pram_catalog nlohmann_json::nlohmann_json)
# LEMON's maps use members of std::allocator that C++20 removed.
set_source_files_properties(lemon_ratio.cpp PROPERTIES COMPILE_OPTIONS -std=gnu++17)
