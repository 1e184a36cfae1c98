find_package(nlohmann_json REQUIRED)

pram_test_suite(negative_weights FOLDERS . LIBRARIES pram_catalog nlohmann_json::nlohmann_json)
target_compile_definitions(test_negative_weights PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
