pram_test_suite(planar_decomposition FOLDERS . LIBRARIES pram_catalog)
