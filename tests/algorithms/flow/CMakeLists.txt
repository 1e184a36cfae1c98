# LEMON's network simplex is all in its headers, but for one constant.
find_library(LEMON_LIBRARY lemon REQUIRED)
pram_test_suite(flow PUBLIC_FILES FOLDERS . LIBRARIES pram_catalog "${LEMON_LIBRARY}")
