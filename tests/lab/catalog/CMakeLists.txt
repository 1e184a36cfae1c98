pram_test_suite(catalog CORE FOLDERS . LIBRARIES pram_catalog)
