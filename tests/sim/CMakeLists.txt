pram_test_suite(sim CORE FOLDERS .)
