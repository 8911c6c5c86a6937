/* cvc5-peer [NAME=VALUE...] FILE
 *
 * Runs a script with cvc5's own parser and its own theory of separation logic, as the cvc5 program
 * would. The wheel has the libraries but neither that program nor the headers. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct Cvc5 Cvc5;
typedef struct Cvc5TermManager Cvc5TermManager;
typedef struct Cvc5SymbolManager Cvc5SymbolManager;
typedef struct Cvc5InputParser Cvc5InputParser;
typedef struct Cvc5Command Cvc5Command;
enum { CVC5_INPUT_LANGUAGE_SMT_LIB_2_6 = 0 };

Cvc5TermManager *cvc5_term_manager_new(void);
Cvc5 *cvc5_new(Cvc5TermManager *terms);
void cvc5_set_option(Cvc5 *solver, const char *name, const char *value);
Cvc5SymbolManager *cvc5_symbol_manager_new(Cvc5TermManager *terms);
Cvc5InputParser *cvc5_parser_new(Cvc5 *solver, Cvc5SymbolManager *symbols);
void cvc5_parser_set_file_input(Cvc5InputParser *parser, int language, const char *path);
Cvc5Command *cvc5_parser_next_command(Cvc5InputParser *parser, const char **error);
const char *cvc5_cmd_invoke(Cvc5Command *command, Cvc5 *solver, Cvc5SymbolManager *symbols);

static int usage(void) {
  fputs("usage: cvc5-peer [NAME=VALUE...] FILE\n", stderr);
  return EXIT_FAILURE;
}

int main(int argc, char *argv[]) {
  if (argc < 2)
    return usage();
  Cvc5TermManager *terms = cvc5_term_manager_new();
  Cvc5 *solver = cvc5_new(terms);
  for (int i = 1; i < argc - 1; i++) {
    char *equals = strchr(argv[i], '=');
    if (!equals)
      return usage();
    *equals = '\0';
    cvc5_set_option(solver, argv[i], equals + 1);
  }

  Cvc5SymbolManager *symbols = cvc5_symbol_manager_new(terms);
  Cvc5InputParser *parser = cvc5_parser_new(solver, symbols);
  cvc5_parser_set_file_input(parser, CVC5_INPUT_LANGUAGE_SMT_LIB_2_6, argv[argc - 1]);
  const char *error = NULL;
  for (Cvc5Command *command; (command = cvc5_parser_next_command(parser, &error));)
    fputs(cvc5_cmd_invoke(command, solver, symbols), stdout);
  if (error)
    puts(error);

  /* Like the cvc5 program, leave without the time that freeing everything would take. */
  fflush(stdout);
  _Exit(error ? EXIT_FAILURE : EXIT_SUCCESS);
}
