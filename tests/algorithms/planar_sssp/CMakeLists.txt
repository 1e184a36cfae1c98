pram_test_suite(planar_sssp FOLDERS . LIBRARIES pram_catalog)
target_compile_definitions(test_planar_sssp PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
