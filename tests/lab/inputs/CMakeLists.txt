find_package(Boost REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

pram_test_suite(inputs FOLDERS library LIBRARIES pram_inputs ZLIB::ZLIB)
set_source_files_properties(library/corpus_test.cpp PROPERTIES COMPILE_DEFINITIONS
                            PRAM_FUZZ_CORPUS="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")

pram_test_suite(inputs_program PUBLIC_FILES FOLDERS program
                LIBRARIES pram_catalog Boost::headers nlohmann_json::nlohmann_json)
add_dependencies(test_inputs_program pram)
target_compile_definitions(test_inputs_program PRIVATE PRAM_PROGRAM="$<TARGET_FILE:pram>"
                           PRAM_SANITIZE="${PRAM_SANITIZE}")
