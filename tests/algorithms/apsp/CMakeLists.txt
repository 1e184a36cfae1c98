pram_test_suite(apsp FOLDERS . LIBRARIES pram_catalog)
