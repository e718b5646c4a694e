#include "text/pictures/graphs.h"

#include "engine/base/dictionary.h"
#include "engine/closure/med.h"
#include "engine/construction/construction.h"
#include "engine/core/representation.h"
#include "text/format.h"

enum { ITEMS_A_LINE = 12 };

/* In lines of about equal length. */
static sg_status write_items(sg_context *context, const char *open, const sg_list *list,
                             const char *close, sg_buffer *out) {
  size_t lines = (list->count + ITEMS_A_LINE - 1) / ITEMS_A_LINE;
  SG_TRY(sg_require_words(context, list));
  for (size_t i = 0; i < list->count; i++) {
    const char *before = !i ? open : i * lines % list->count < lines ? ",\n" : ", ";
    SG_TRY(sg_buffer_print(context, out, "%s%" PRId64, before, list->items[i]));
  }
  return sg_buffer_print(context, out, "%s", close);
}

static sg_status add_semigroup(sg_context *context, sg_graph *graph, sg_semigroup *s, int marks) {
  const sg_list *generators;
  sg_node *node;
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_add_node(context, graph, marks, &node));
  SG_TRY(sg_format_list(context, generators, &node->gens));
  return write_items(context, "⟨", generators, "⟩", &node->label);
}

/* The label is a sign and a number, unless the sign is NULL. */
static sg_status join(sg_context *context, sg_graph *graph, size_t from, size_t to,
                      const char *sign, int64_t number) {
  sg_edge *edge;
  SG_TRY(sg_add_edge(context, graph, from, to, &edge));
  return sign ? sg_buffer_print(context, &edge->label, "%s%" PRId64, sign, number) : SG_OK;
}

/* In the Apéry set, w is covered by w + a for minimal generators a. */
static sg_status add_poset(sg_context *context, sg_semigroup *s, bool by_residue, sg_graph *graph) {
  const sg_list *generators;
  sg_list apery;
  SG_TRY(sg_require_nodes(context, s->multiplicity));
  SG_TRY(sg_generators_of(context, s, &generators));
  SG_TRY(sg_apery(context, s, s->multiplicity, &apery));
  SG_TRY(sg_list_sort(context, &apery));
  for (size_t i = 0; i < apery.count; i++) {
    int64_t w = apery.items[i], room = apery.items[apery.count - 1] - w;
    size_t earlier = graph->edge_count;
    for (size_t j = 1; j < generators->count && generators->items[j] <= room; j++) {
      int64_t step = generators->items[j];
      size_t above = sg_sorted_place(apery.items, apery.count, w + step);
      if (apery.items[above] == w + step)
        SG_TRY(join(context, graph, i, above, by_residue ? NULL : "+", step));
    }
    sg_node *node;
    bool is_generator = sg_sorted_contains(generators->items, generators->count, w);
    SG_TRY(sg_add_node(context, graph,
                       (is_generator ? SG_NODE_DARK : 0) |
                           (graph->edge_count == earlier ? SG_NODE_BOLD : 0),
                       &node));
    SG_TRY(
        sg_buffer_print(context, &node->label, "%" PRId64, by_residue ? w % s->multiplicity : w));
  }
  return SG_OK;
}

static sg_status apery(sg_context *context, sg_semigroup *s, const int64_t *x, sg_graph *out) {
  (void)x;
  *out = (sg_graph){"apery", "The Apéry set. Dark: a minimal generator.\nBold border: maximal."};
  return add_poset(context, s, false, out);
}

static sg_status kunz(sg_context *context, sg_semigroup *s, const int64_t *x, sg_graph *out) {
  (void)x;
  *out =
      (sg_graph){"kunz", "The Kunz poset. Dark: the class of a generator.\nBold border: maximal."};
  return add_poset(context, s, true, out);
}

static sg_status med_steps(sg_context *context, sg_semigroup *s, const int64_t *x, sg_graph *out) {
  (void)x;
  if (s->multiplicity > SG_MOST_NODES)
    return SG_FAIL(context, SG_LIMIT, "the multiplicity is over this graph's limit of %d",
                   SG_MOST_NODES);
  *out = (sg_graph){"med_steps",
                    "An arrow: what one Apéry saturation adds.\nBold border: the MED closure.",
                    SG_DOWNWARDS};
  sg_saturation saturation = {.term = s};
  for (bool found;;) {
    sg_edge *edge;
    SG_TRY(sg_saturation_next(context, &saturation, &found));
    SG_TRY(add_semigroup(context, out, saturation.term, saturation.added.count ? 0 : SG_NODE_BOLD));
    if (!saturation.added.count) return SG_OK;
    SG_TRY(sg_add_edge(context, out, out->node_count - 1, out->node_count, &edge));
    SG_TRY(write_items(context, "", &saturation.added, "", &edge->label));
  }
}

/* T is covered by T ∪ {x} for each special gap x, and is irreducible if it has at most one. The
 * nodes are numbered by their generators as they are found. */
static sg_status add_covers(sg_context *context, sg_semigroup **found, sg_dictionary *numbers,
                            sg_graph *graph) {
  size_t place = graph->node_count;
  sg_list gaps;
  SG_TRY(sg_special_gaps(context, found[place], &gaps));
  SG_TRY(add_semigroup(context, graph, found[place], gaps.count <= 1 ? SG_NODE_BOLD : 0));
  for (size_t i = 0; i < gaps.count; i++) {
    sg_semigroup *cover;
    const sg_list *key;
    SG_TRY(sg_adjoin(context, found[place], gaps.items[i], &cover));
    SG_TRY(sg_generators_of(context, cover, &key));
    int64_t *entry = sg_dictionary_find(numbers, key->items, key->count);
    if (entry) {
      sg_free(context, cover);
    } else {
      SG_TRY(sg_require_nodes(context, (int64_t)numbers->count + 2));
      SG_TRY(sg_dictionary_add(context, numbers, key->items, key->count, 0, &entry));
      found[numbers->count] = cover;
    }
    SG_TRY(join(context, graph, place, (size_t)entry[SG_ENTRY_NUMBER] + 1, "", gaps.items[i]));
  }
  return SG_OK;
}

/* A chain from S to ℕ has g + 1 members, so a large genus is refused with no search. */
static sg_status oversemigroups(sg_context *context, sg_semigroup *s, const int64_t *x,
                                sg_graph *out) {
  (void)x;
  sg_integer genus;
  sg_semigroup **found;
  sg_dictionary numbers = {0};
  SG_TRY(sg_require_nodes(context, s->multiplicity));
  SG_TRY(sg_genus(context, s, &genus));
  SG_TRY(sg_require_nodes(context, sg_min(genus.word, SG_MOST_NODES) + 1));
  SG_ASSIGN_BLOCK(context, found, sg_allocate(context, SG_MOST_NODES, sizeof(sg_semigroup *)));
  *out = (sg_graph){"oversemigroups",
                    "An arrow: the special gap that is added.\nBold border: irreducible."};
  for (*found = s; out->node_count <= numbers.count;)
    SG_TRY(add_covers(context, found, &numbers, out));
  return SG_OK;
}

static sg_status add_descendants(sg_context *context, sg_semigroup *s, int64_t levels,
                                 sg_graph *graph) {
  size_t parent = graph->node_count;
  sg_iterator *children;
  SG_TRY(add_semigroup(context, graph, s, SG_NODE_BOLD));
  SG_TRY(sg_semigroup_children_iterator_new(context, s, &children));
  for (const sg_iterator_row *child;;) {
    SG_TRY(sg_iterator_next(context, children, &child));
    if (child) graph->nodes[parent].marks = 0;
    if (!child || !levels) break;
    SG_TRY(join(context, graph, parent, graph->node_count, "−", child->number));
    SG_TRY(add_descendants(context, child->semigroup, levels - 1, graph));
  }
  sg_free(context, children);
  return SG_OK;
}

static sg_status tree(sg_context *context, sg_semigroup *s, const int64_t *x, sg_graph *out) {
  enum { MOST_LEVELS = 100 };
  if (x && (*x < 0 || *x > MOST_LEVELS))
    return SG_FAIL(context, SG_INVALID, "the levels must be from 0 to %d", MOST_LEVELS);
  *out = (sg_graph){"tree", "An arrow: the generator that is removed.\nBold border: a leaf.",
                    SG_DOWNWARDS};
  return add_descendants(context, s, x ? *x : 2, out);
}

static sg_status join_sharing(sg_context *context, const sg_list *all, size_t width,
                              sg_graph *graph) {
  size_t last = graph->node_count - 1;
  for (size_t i = 0; i < last; i++) {
    size_t k = 0;
    while (k < width && !(all->items[i * width + k] && all->items[last * width + k])) k++;
    if (k < width) SG_TRY(join(context, graph, i, last, NULL, 0));
    SG_TRY(sg_tick(context, k));
  }
  return SG_OK;
}

static sg_status factorizations(sg_context *context, sg_semigroup *s, const int64_t *x,
                                sg_graph *out) {
  sg_list betti = {0}, all = {0};
  sg_buffer legend = {0};
  sg_iterator *rows;
  if (!x) SG_TRY(sg_betti_elements(context, s, &betti));
  sg_integer element = betti.count ? sg_list_at(&betti, 0) : (sg_integer){.word = x ? *x : 0};
  SG_TRY(sg_buffer_print(context, &legend, "The factorizations of "));
  SG_TRY(sg_format_integer(context, element, &legend));
  SG_TRY(sg_buffer_print(context, &legend, ".\nA line: they share a generator.%c", 0));
  *out = (sg_graph){"factorizations", legend.bytes, SG_UNDIRECTED};
  SG_TRY(sg_factorizations_iterator_new(context, s, &element, &rows));
  for (const sg_iterator_row *row;;) {
    sg_node *node;
    SG_TRY(sg_iterator_next(context, rows, &row));
    if (!row) break;
    SG_TRY(sg_add_node(context, out, 0, &node));
    SG_TRY(write_items(context, "(", &row->list, ")", &node->label));
    SG_TRY(sg_list_append(context, &all, row->list.items, row->list.count));
    SG_TRY(join_sharing(context, &all, row->list.count, out));
  }
  if (out->node_count) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "%" PRId64 " is not in the semigroup", element.word);
}

const sg_graph_kind sg_graph_kinds[] = {{"apery", false, apery},
                                        {"kunz", false, kunz},
                                        {"med_steps", false, med_steps},
                                        {"oversemigroups", false, oversemigroups},
                                        {"tree", true, tree},
                                        {"factorizations", true, factorizations},
                                        {0}};

/* Equivalent properties share the node of the first of them. */
sg_status sg_implications_graph(sg_context *context, const sg_bits *implied, const sg_span *names,
                                sg_graph *out) {
  sg_bits nodes = 0;
  size_t places[SG_BITS] = {0};
  *out =
      (sg_graph){"implications",
                 "An arrow: an implication that no row breaks.\nOne box: equivalent on every row."};
  for (int i = 0, first; i < SG_BITS; i++) {
    sg_node *node;
    if (!implied[i]) continue;
    for (first = 0; implied[first] != implied[i];) first++;
    if (first == i) {
      nodes |= sg_bit(i);
      places[i] = out->node_count;
      SG_TRY(sg_add_node(context, out, 0, &node));
    }
    SG_TRY(sg_buffer_print(context, &out->nodes[places[first]].label, "%s%.*s",
                           first == i ? "" : "\n", (int)sg_span_length(names[i]), names[i].at));
  }
  for (int i = 0; i < SG_BITS; i++) {
    sg_bits above = nodes & sg_bit(i) ? implied[i] & nodes & ~sg_bit(i) : 0, covers = above;
    for (sg_bits rest = above; rest; rest &= rest - 1)
      covers &= ~implied[sg_least_bit(rest)] | (rest & -rest);
    for (; covers; covers &= covers - 1)
      SG_TRY(join(context, out, places[i], places[sg_least_bit(covers)], NULL, 0));
  }
  return SG_OK;
}
