#include <pram/lab/commands/command.hpp>

int main(int argc, char** argv) {
  return pram::lab::run_command_line(argc, argv);
}
