/* The options that the program and the library share. */
#ifndef ASTRAL_SETTINGS_SOLVER_OPTIONS_H
#define ASTRAL_SETTINGS_SOLVER_OPTIONS_H

#include "settings/option.h"

/* Their settings are a ScriptOptions. */
extern const Option solver_options[];

#endif
