# LEMON's network simplex is all in its headers, but for one constant.
find_library(LEMON_LIBRARY lemon REQUIRED)
pram_test_suite(applications FOLDERS . LIBRARIES pram_catalog "${LEMON_LIBRARY}")
target_compile_definitions(test_applications PRIVATE PRAM_DATA_DIR="${PRAM_DATA_DIR}")
