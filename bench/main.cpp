#include "harness.hpp"

int main(int argc, char** argv) { return bench::run_suites(argc, argv); }
