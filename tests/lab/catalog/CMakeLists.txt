pram_test_suite(catalog FOLDERS . LIBRARIES pram_catalog)
