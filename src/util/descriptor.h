/* Whole reads and writes on file descriptors. Both are safe in a signal handler. */
#ifndef ASTRAL_UTIL_DESCRIPTOR_H
#define ASTRAL_UTIL_DESCRIPTOR_H

#include <stdbool.h>
#include <stddef.h>

/* False if the input ends or fails before `length` bytes. */
bool descriptor_read(int descriptor, void *bytes, size_t length);

/* False, with the cause in errno, unless all `length` bytes were written. */
bool descriptor_write(int descriptor, const void *bytes, size_t length);

#endif
