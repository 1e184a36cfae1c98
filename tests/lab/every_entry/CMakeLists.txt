pram_test_suite(every_entry CORE FOLDERS . LIBRARIES pram_catalog)
