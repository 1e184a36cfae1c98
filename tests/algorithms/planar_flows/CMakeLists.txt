pram_test_suite(planar_flows FOLDERS . LIBRARIES pram_catalog)
