pram_test_suite(examples CORE FOLDERS .)
target_include_directories(test_examples PRIVATE "${PROJECT_SOURCE_DIR}/examples")
