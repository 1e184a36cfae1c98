pram_test_suite(bmssp PUBLIC_FILES FOLDERS . LIBRARIES pram_catalog OPTIONS -Og)
