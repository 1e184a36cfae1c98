pram_test_suite(tradeoffs FOLDERS . LIBRARIES pram_catalog)
