/* libFuzzer's entry point. */
#ifndef ASTRAL_TESTS_FUZZ_SCRIPT_H
#define ASTRAL_TESTS_FUZZ_SCRIPT_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
