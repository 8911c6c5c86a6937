#include "backend/cvc5_api.h"

#include "backend/cvc5_library.h"

#include <dlfcn.h>
#include <stdio.h>
#include <string.h>

static const struct {
  const char *symbol;
  size_t offset;
} functions[] = {
#define DESCRIBE(result, name, parameters) {"cvc5_" #name, offsetof(Cvc5Api, name)},
    CVC5_FUNCTIONS(DESCRIBE)
#undef DESCRIBE
};

static const char *const kind_names[SMT_KIND_COUNT] = {
#define NAME(kind) "CVC5_KIND_" #kind,
    SMT_KINDS(NAME)
#undef NAME
};

/* Kinds are renumbered between releases, and asking for a number past the last ends the process. */
static bool resolve_kinds(Cvc5Api *api) {
  size_t missing = SMT_KIND_COUNT;
  for (Cvc5Kind number = 0; missing; number++) {
    const char *name = api->kind_to_string(number);
    if (!name || !*name || strstr(name, "LAST_KIND"))
      return false;
    for (size_t kind = 0; kind < SMT_KIND_COUNT; kind++)
      if (!strcmp(name, kind_names[kind])) {
        api->kinds[kind] = number;
        missing--;
      }
  }
  return true;
}

bool cvc5_api_load(Cvc5Api *api, const char *path, char *error, size_t capacity) {
  void *library = cvc5_library_open(path, error, capacity);
  if (!library)
    return false;
  for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
    void *address = dlsym(library, functions[i].symbol);
    if (!address) {
      (void)snprintf(error, capacity, "the cvc5 library lacks %s; version 1.2 or later is needed",
                     functions[i].symbol);
      return false;
    }
    /* ISO C has no cast from an object pointer to a function pointer. */
    memcpy((char *)api + functions[i].offset, &address, sizeof address);
  }
  if (resolve_kinds(api))
    return true;
  (void)snprintf(error, capacity, "the cvc5 library lacks an operator that we need");
  return false;
}
