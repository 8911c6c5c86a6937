/* The commands that declare and define constants and functions. */
#ifndef ASTRAL_SCRIPT_FUNCTIONS_H
#define ASTRAL_SCRIPT_FUNCTIONS_H

#include "script/elaborator.h"

bool declare_const(Elaborator *elaborator, const Syntax *command);
bool declare_fun(Elaborator *elaborator, const Syntax *command);
bool define_fun(Elaborator *elaborator, const Syntax *command);
bool define_funs_rec(Elaborator *elaborator, const Syntax *command);

#endif
