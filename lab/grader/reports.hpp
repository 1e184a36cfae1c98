// A grade for a student, a script, a CI server and Gradescope.
#pragma once

#include <pram/lab/grader/grade.hpp>

namespace pram::lab::grading {

std::string text_report(const Grade& grade);
std::string json_report(const Grade& grade);
std::string junit_report(const Grade& grade);
std::string gradescope_report(const Grade& grade);

}  // namespace pram::lab::grading
