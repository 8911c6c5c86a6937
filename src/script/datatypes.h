/* The command declare-datatypes. */
#ifndef ASTRAL_SCRIPT_DATATYPES_H
#define ASTRAL_SCRIPT_DATATYPES_H

#include "script/elaborator.h"

/* A parametric datatype is an unsupported sort, whose constructors and selectors are still known.
 * A datatype with no value is an error. */
bool declare_datatypes(Elaborator *elaborator, const Syntax *command);

#endif
