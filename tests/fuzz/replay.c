/* Runs the fuzz target over the files named, without libFuzzer. */
#include "fuzz_script.h"

#include <stdio.h>

int main(int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    uint8_t data[1 << 16];
    FILE *file = fopen(argv[i], "rb");
    if (!file) {
      perror(argv[i]);
      return 1;
    }
    size_t size = fread(data, 1, sizeof data, file);
    fclose(file);
    LLVMFuzzerTestOneInput(data, size);
  }
  return argc > 1 ? 0 : 1;
}
