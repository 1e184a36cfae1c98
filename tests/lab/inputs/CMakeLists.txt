find_package(ZLIB REQUIRED)

pram_test_suite(inputs FOLDERS . LIBRARIES pram_inputs ZLIB::ZLIB)
set_source_files_properties(corpus_test.cpp PROPERTIES COMPILE_DEFINITIONS
                            PRAM_FUZZ_CORPUS="${PROJECT_SOURCE_DIR}/tests/fuzz/corpus")
