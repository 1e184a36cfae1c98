cmake_minimum_required(VERSION 3.25)
project(my_lab LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# The hint is where pram was when this project was made; -Dpram_DIR=FOLDER overrides it.
find_package(pram REQUIRED HINTS [==[@PACKAGE@]==])

pram_add_program(my-lab SOURCES entry.cpp CLAIMS running-max.json)
