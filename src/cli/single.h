/* A run on one input, in this process, answering as it reads. */
#ifndef ASTRAL_CLI_SINGLE_H
#define ASTRAL_CLI_SINGLE_H

#include "cli/exit_code.h"
#include "cli/options.h"

ExitCode single_run(const Options *options);

#endif
