pram_test_suite(sensitivity FOLDERS . LIBRARIES pram_catalog)
