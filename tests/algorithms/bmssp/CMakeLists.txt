pram_test_suite(bmssp FOLDERS . LIBRARIES pram_catalog OPTIONS -Og)
target_compile_definitions(test_bmssp PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
