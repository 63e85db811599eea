#include <iostream>

#include "cli/verbs.hpp"

int main(int count, char** arguments) {
    return poise::cli::run({arguments + 1, arguments + count}, {std::cout, std::cerr});
}
