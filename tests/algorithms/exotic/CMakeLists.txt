pram_test_suite(exotic FOLDERS . LIBRARIES pram_catalog)
