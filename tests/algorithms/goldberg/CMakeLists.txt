find_package(nlohmann_json REQUIRED)

pram_test_suite(goldberg PUBLIC_FILES FOLDERS . LIBRARIES pram_catalog nlohmann_json::nlohmann_json)
