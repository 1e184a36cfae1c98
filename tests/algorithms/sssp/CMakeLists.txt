pram_test_suite(sssp FOLDERS . LIBRARIES pram_catalog)
