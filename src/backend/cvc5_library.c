#include "backend/cvc5_library.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

#define LIBRARY_VARIABLE "ASTRAL_CVC5_LIBRARY"
#define SHIPPED_LIBRARY ASTRAL_CVC5_FOLDER "/libcvc5.so"

/* From the folder of this code: libastral or a build tree, then an installed program. A run path
 * would do the same, but every start of the program would pay for searching it. */
static const char *const shipped_paths[] = {SHIPPED_LIBRARY,
                                            ASTRAL_BINDIR_TO_LIBDIR "/" SHIPPED_LIBRARY};
static const char *const system_names[] = {"libcvc5.so.1", "libcvc5.so"};

static void *open_with_c_api(const char *path, char *error, size_t capacity) {
  void *library = dlopen(path, RTLD_LAZY | RTLD_LOCAL);
  if (!library) {
    snprintf(error, capacity, "cannot load cvc5: %s", dlerror());
    return NULL;
  }
  if (!dlsym(library, "cvc5_mk_term")) {
    snprintf(error, capacity, "%s lacks the C API of cvc5 1.2 and later", path);
    dlclose(library);
    return NULL;
  }
  return library;
}

/* The file of the shared library that holds this code, or null if it is in the program. */
static const char *own_library(void) {
  Dl_info symbol;
  struct link_map *object = NULL;
  if (!dladdr1(shipped_paths, &symbol, (void **)&object, RTLD_DL_LINKMAP))
    return NULL;
  return object->l_name[0] ? object->l_name : NULL;
}

/* Looks for the shipped cvc5 around `file`, and leaves its path in `found`. */
static bool find_beside(const char *file, char found[PATH_MAX]) {
  char folder[PATH_MAX];
  if (!file || !realpath(file, folder))
    return false;
  *strrchr(folder, '/') = '\0';
  for (size_t i = 0; i < sizeof shipped_paths / sizeof *shipped_paths; i++)
    if (snprintf(found, PATH_MAX, "%s/%s", folder, shipped_paths[i]) < PATH_MAX &&
        access(found, F_OK) == 0)
      return true;
  return false;
}

static bool find_shipped(char found[PATH_MAX]) {
  const char *library = own_library();
  if (library)
    return find_beside(library, found);
  /* The name given to exec serves without /proc, and when the loader was run by hand. */
  const char *started_as = (const char *)getauxval(AT_EXECFN); // NOLINT(performance-no-int-to-ptr)
  return find_beside("/proc/self/exe", found) || find_beside(started_as, found);
}

void *cvc5_library_open(const char *path, char *error, size_t capacity) {
  if (!path)
    path = secure_getenv(LIBRARY_VARIABLE);
  if (path && *path)
    return open_with_c_api(path, error, capacity);

  char shipped[PATH_MAX];
  if (find_shipped(shipped))
    return open_with_c_api(shipped, error, capacity);

  for (size_t i = 0; i < sizeof system_names / sizeof *system_names; i++) {
    void *library = open_with_c_api(system_names[i], error, capacity);
    if (library)
      return library;
  }
  snprintf(error, capacity, "cvc5 1.2 or later was not found; name its shared library in %s",
           LIBRARY_VARIABLE);
  return NULL;
}
