pram_test_suite(replacement FOLDERS . LIBRARIES pram_catalog)
