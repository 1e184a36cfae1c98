pram_test_suite(reachability FOLDERS . LIBRARIES pram_catalog)
