pram_test_suite(planar_external FOLDERS . LIBRARIES pram_catalog)
