#include "write.h"

#include <stdlib.h>

const char *type_name(const Problem *problem, Type type) {
  static const char *const own[] = {"S", "D", "N"};
  static const char *const built_in[] = {"LS_t", "DLS_t", "NLS_t"};
  static const char *const data[] = {"Bool", "Colour", "Int"};
  if (type == DATA)
    return data[problem->data_sort];
  if (type == SINGLY && problem->integer_locations)
    return "Int";
  return problem->built_in ? built_in[type] : own[type];
}

static void write_variable(FILE *out, const Problem *problem, int variable) {
  fprintf(out, "%c%d", "sdnv"[problem->variables[variable].type], variable);
}

static void write_literal(FILE *out, const Problem *problem, int number) {
  static const char *const colours[] = {"red", "green", "blue"};
  if (problem->data_sort == DATA_BOOL)
    fputs(number ? "true" : "false", out);
  else if (problem->data_sort == DATA_COLOUR)
    fputs(colours[number], out);
  else
    fprintf(out, number < 0 ? "(- %d)" : "%d", abs(number));
}

static void write_operand(FILE *out, const Problem *problem, const Node *node, int index) {
  Operand operand = node->operands[index];
  Type type = operand_type(node, index);
  fputc(' ', out);
  if (operand.variable == NO_VARIABLE && type == DATA) {
    write_literal(out, problem, operand.offset);
  } else if (operand.variable == NO_VARIABLE) {
    fprintf(out, "(as nil %s)", type_name(problem, type));
  } else if (operand.offset) {
    fputs(operand.offset > 0 ? "(+ " : "(- ", out);
    write_variable(out, problem, operand.variable);
    fprintf(out, " %d)", abs(operand.offset));
  } else {
    write_variable(out, problem, operand.variable);
  }
}

static void write_points_to(FILE *out, const Problem *problem, const Node *node) {
  CellStyle style = node->type == SINGLY ? problem->cell_style : CELL_WITH_DATA;
  fputs("(pto", out);
  write_operand(out, problem, node, 0);
  if (style == CELL_BARE || style == CELL_DATA_ONLY) {
    write_operand(out, problem, node, style == CELL_BARE ? 1 : 2);
    fputc(')', out);
    return;
  }
  static const char *const constructors[] = {"link", "c_dls", "c_nls"};
  bool second_constructor = style == CELL_VARIANT && node->operands[2].offset;
  fprintf(out, " (%s", second_constructor ? "mark" : constructors[node->type]);
  write_operand(out, problem, node, 1);
  if (style == CELL_WITH_DATA)
    write_operand(out, problem, node, 2);
  fputs("))", out);
}

static void write_list(FILE *out, const Problem *problem, const Node *node) {
  static const char *const names[] = {"ls", "dls", "nls"};
  static const int doubly_order[] = {0, 2, 3, 1};
  fprintf(out, "(%s", names[node->type]);
  for (int i = 0; i < operand_count(node); i++)
    write_operand(out, problem, node, node->type == DOUBLY ? doubly_order[i] : i);
  fputc(')', out);
}

static void write_formula(FILE *out, const Problem *problem, const Node *node);

/* Left-nested uses of an associative connective become one application. */
static void write_parts(FILE *out, const Problem *problem, const Node *node) {
  bool associative = node->kind == F_AND || node->kind == F_OR || node->kind == F_STAR;
  for (int i = 0; i < 3 && node->parts[i]; i++) {
    const Node *part = node->parts[i];
    if (i == 0 && associative && part->kind == node->kind && part != problem->shared) {
      write_parts(out, problem, part);
    } else if (part == problem->shared) {
      fputs(" shared", out);
    } else {
      fputc(' ', out);
      write_formula(out, problem, part);
    }
  }
}

static void write_formula(FILE *out, const Problem *problem, const Node *node) {
  static const char *const names[] = {
      [F_EQUAL] = "=",    [F_DISTINCT] = "distinct", [F_LESS] = "<",
      [F_NOT] = "not",    [F_AND] = "and",           [F_OR] = "or",
      [F_IFF] = "=",      [F_XOR] = "xor",           [F_ITE] = "ite",
      [F_IMPLIES] = "=>", [F_STAR] = "sep",          [F_SEPTRACTION] = "septraction",
      [F_WAND] = "wand",  [F_EXISTS] = "exists",
  };
  if (node->kind == F_TRUE || node->kind == F_EMP) {
    fputs(node->kind == F_TRUE ? "true" : "sep.emp", out);
  } else if (node->kind == F_POINTS_TO) {
    write_points_to(out, problem, node);
  } else if (node->kind == F_LIST) {
    write_list(out, problem, node);
  } else {
    fprintf(out, "(%s", names[node->kind]);
    if (node->kind == F_EXISTS) {
      fputs(" ((", out);
      write_variable(out, problem, node->operands[0].variable);
      fprintf(out, " %s))", type_name(problem, node->type));
    }
    for (int i = 0; i < operand_count(node); i++)
      write_operand(out, problem, node, i);
    write_parts(out, problem, node);
    fputc(')', out);
  }
}

static bool uses_type(const Problem *problem, Type type) {
  for (int i = 0; i < problem->variable_count; i++)
    if (problem->variables[i].type == type)
      return true;
  for (int i = 0; i < problem->node_count; i++)
    if (problem->nodes[i].type == type)
      return true;
  return false;
}

static bool uses_lists(const Problem *problem) {
  for (int i = 0; i < problem->assertion_count; i++)
    if (problem->assertions[i]->has_list)
      return true;
  return false;
}

static void write_heap(FILE *out, const Problem *problem) {
  const char *singly = type_name(problem, SINGLY);
  const char *data = type_name(problem, DATA);
  CellStyle style = problem->cell_style;
  const char *cell = style == CELL_BARE ? singly : "SCell";
  if (style != CELL_BARE && style != CELL_DATA_ONLY) {
    fprintf(out, "(declare-datatype SCell ((link (next %s)", singly);
    if (style == CELL_WITH_DATA)
      fprintf(out, " (datum %s)", data);
    if (style == CELL_VARIANT)
      fprintf(out, ") (mark (target %s)", singly);
    fputs(")))\n", out);
  }
  if (uses_type(problem, DOUBLY))
    fputs("(declare-datatype DCell ((c_dls (forth D) (back D))))\n", out);
  if (uses_type(problem, NESTED))
    fprintf(out, "(declare-datatype NCell ((c_nls (top N) (down %s))))\n", singly);
  fprintf(out, "(declare-heap (%s %s)%s%s)\n", singly, style == CELL_DATA_ONLY ? data : cell,
          uses_type(problem, DOUBLY) ? " (D DCell)" : "",
          uses_type(problem, NESTED) ? " (N NCell)" : "");
}

static void write_definitions(FILE *out, const Problem *problem) {
  const char *content = problem->cell_style == CELL_BARE ? "u" : "(link u)";
  const char *singly = type_name(problem, SINGLY);
  fprintf(out,
          "(define-fun-rec ls ((x %s) (y %s)) Bool (or (and (= x y) sep.emp)\n"
          "  (exists ((u %s)",
          singly, singly, singly);
  if (problem->cell_style == CELL_WITH_DATA) {
    fprintf(out, " (k %s)", type_name(problem, DATA));
    content = "(link u k)";
  }
  fprintf(out, ") (and (distinct x y) (sep (pto x %s) (ls u y))))))\n", content);
  if (uses_type(problem, DOUBLY))
    fputs("(define-fun-rec dls ((x D) (l D) (p D) (y D)) Bool (or (and (= x y) (= l p) sep.emp)\n"
          "  (exists ((u D)) (and (distinct x y) (distinct l p)"
          " (sep (pto x (c_dls u p)) (dls u l x y))))))\n",
          out);
  if (uses_type(problem, NESTED))
    fprintf(out,
            "(define-fun-rec nls ((x N) (y N) (z %s)) Bool (or (and (= x y) sep.emp)\n"
            "  (exists ((u N) (w %s)) (and (distinct x y)"
            " (sep (pto x (c_nls u w)) (ls w z) (nls u y z))))))\n",
            singly, singly);
}

static void write_declarations(FILE *out, const Problem *problem) {
  for (Type type = SINGLY; type <= NESTED; type++)
    if (type == SINGLY ? !problem->integer_locations : uses_type(problem, type))
      fprintf(out, "(declare-sort %s 0)\n", type_name(problem, type));
  if (problem->data_sort == DATA_COLOUR)
    fputs("(declare-datatype Colour ((red) (green) (blue)))\n", out);
  if (problem->built_in)
    fputs("(declare-heap (LS_t LS_t))\n", out);
  else
    write_heap(out, problem);
  if (!problem->built_in && uses_lists(problem))
    write_definitions(out, problem);
  for (int i = 0; i < problem->variable_count; i++) {
    if (problem->variables[i].bound)
      continue;
    fputs("(declare-const ", out);
    write_variable(out, problem, i);
    fprintf(out, " %s)\n", type_name(problem, problem->variables[i].type));
  }
}

void write_script(FILE *out, const Problem *problem) {
  fprintf(out, "; --semantics=%s\n(set-logic ALL)\n", problem->precise ? "precise" : "standard");
  write_declarations(out, problem);
  for (int i = 0; i < problem->assertion_count; i++) {
    fputs("(assert ", out);
    if (problem->shared) {
      fputs("(let ((shared ", out);
      write_formula(out, problem, problem->shared);
      fputs(")) ", out);
    }
    write_formula(out, problem, problem->assertions[i]);
    fputs(problem->shared ? "))\n" : ")\n", out);
  }
  fputs("(check-sat)\n", out);
}
