/* Pictures, as text, SVG, TikZ, DOT and JSON. */
#include "text/pictures/pictures.h"

#include "sqlite/workspace.h"
#include "text/pictures/drawing.h"
#include "text/pictures/graphs.h"

static sg_status refuse_kind(sg_context *context, const sql_value *given, bool has_integers) {
  sg_buffer names = {0};
  for (const sg_graph_kind *kind = sg_graph_kinds; kind->name; kind++)
    SG_TRY(sg_buffer_print(context, &names, "%s'%s'",
                           kind == sg_graph_kinds ? ""
                           : kind[1].name         ? ", "
                                                  : " or ",
                           kind->name));
  return SG_FAIL(context, SG_INVALID, "there is no kind '%s'%s; choose %s%.*s",
                 sg_text_excerpt(given->text.bytes, given->text.length).text,
                 has_integers ? "" : " of graph", has_integers ? "'integers', " : "",
                 (int)names.length, names.bytes);
}

static sg_status draw(sg_context *context, const sql_value *arguments, sg_picture_format format,
                      sql_value *out) {
  const sql_value *name = &arguments[1];
  const int64_t *x = arguments[2].kind == SQL_NULL ? NULL : &arguments[2].word;
  bool has_integers = format <= SG_TIKZ;
  const sg_graph_kind *kind = sg_graph_kinds;
  while (kind->name && !sg_sql_text_is(name, kind->name)) kind++;
  if (!kind->name && !(has_integers && sg_sql_text_is(name, "integers")))
    return refuse_kind(context, name, has_integers);
  if (x && !kind->takes_x)
    return SG_FAIL(context, SG_INVALID, "only 'tree' and 'factorizations' take a number");
  *out = (sql_value){.kind = SQL_TEXT, .text = {0}};
  if (!kind->name)
    return sg_draw_integers(&(sg_canvas){context, format, &out->text}, arguments->semigroup);
  sg_graph graph;
  SG_TRY(kind->make(context, arguments->semigroup, x, &graph));
  return sg_draw_graph(context, &graph, format, &out->text);
}

#define DRAWING(name, format)                                                                      \
  static sg_status name(sg_context *context, const sql_value *arguments, sql_value *out) {         \
    return draw(context, arguments, format, out);                                                  \
  }
DRAWING(svg, SG_SVG)
DRAWING(tikz, SG_TIKZ)
DRAWING(dot, SG_DOT)
DRAWING(json, SG_JSON)

const sql_function sg_sql_pictures[] = {
    {"semigroup_diagram", "S",
     "The integers in m columns, as text with a legend: elements, gaps, generators, the Apéry set, "
     "pseudo-Frobenius numbers, and what the MED closure adds.",
     "SELECT semigroup_diagram('4,5,11')",
     "S = ⟨4, 5, 11⟩\n"
     "Frobenius number 7, genus 5, type 2\n"
     "\n"
     " (0)   .    .    .\n"
     " [4]  [5]  +6*  +7*\n"
     "  8    9  (10) [11]\n"
     "\n"
     " n   element              .   gap\n"
     "[n]  minimal generator    n*  pseudo-Frobenius number\n"
     "(n)  Apéry element       +n   added by the MED closure\n"
     "Each generator but the first is an Apéry element too.",
     .call = CALL(sg_draw_diagram)},
    {"semigroup_svg", "S [, kind [, x]]",
     "A picture, as an SVG document. The kinds are `'integers'`, the diagram, which is the default; `'apery'`, the Apéry set under ≤_S; `'kunz'`, the Kunz poset; `'med_steps'`, the saturations up to the MED closure; `'oversemigroups'`, under inclusion; `'tree'`, the descendants for x levels, by default 2; and `'factorizations'`, those of x, by default the least Betti element.",
     "SELECT substr(semigroup_svg('7,24,33'), 1, 39)", "<svg xmlns=\"http://www.w3.org/2000/svg\"",
     .call = CALL(sg_draw_svg), .longer = CUSTOM("STx", "text", svg)},
    {"semigroup_tikz", "S [, kind [, x]]",
     "The same pictures for LaTeX, which needs the package `tikz`.",
     "SELECT substr(semigroup_tikz('7,24,33', 'apery'), 1, 19)", "\\begin{tikzpicture}",
     .call = CALL(sg_draw_tikz), .longer = CUSTOM("STx", "text", tikz)},
    {"semigroup_dot", "S, kind [, x]", "The same graphs, for Graphviz.",
     "SELECT substr(semigroup_dot('7,24,33', 'apery'), 1, 15)", "digraph apery {",
     .call = CUSTOM("ST", "text", dot), .longer = CUSTOM("STx", "text", dot),
     .gap =
         "DotOverSemigroupsNumericalSemigroup, HasseDiagramOfAperyListOfNumericalSemigroup, DotFactorizationGraph"},
    {"semigroup_graph", "S, kind [, x]",
     "The same graphs as JSON text, with `nodes`, `edges`, a `direction` and a `legend`. An edge goes `from` one place in the nodes `to` another.",
     "SELECT semigroup_graph('3,5', 'kunz') -> '$.edges[0]'",
     "{\"from\":0,\"to\":1,\"label\":\"\"}", .call = CUSTOM("ST", "text", json),
     .longer = CUSTOM("STx", "text", json)},
    {0}};
