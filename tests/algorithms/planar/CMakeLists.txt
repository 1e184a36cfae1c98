pram_test_suite(planar PUBLIC_FILES FOLDERS . LIBRARIES pram_catalog)
