# With all three engines, the catalog takes too long to compile under a sanitizer.
if(PRAM_THREADS_ONLY)
  set(core CORE)
endif()
pram_test_suite(every_entry ${core} FOLDERS . LIBRARIES pram_catalog)
