pram_test_suite(hubs FOLDERS . LIBRARIES pram_catalog)
