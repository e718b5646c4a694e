/* The SVG has only presentation attributes and whole coordinates, which every converter and locale
 * treat alike. The TikZ needs no library, and is scaled to fit the text of an article.
 */
#include "text/pictures/canvas.h"

/* TeX has no length past 16,383 points, and pdflatex no room for many more shapes. */
enum { TIKZ_EXTENT = 16000, TIKZ_SHAPES = 6000, TEXT_WIDTH = 340, TEXT_HEIGHT = 540 };

static const char *const COLOURS[] = {"none",    "#ffffff", "#14233c", "#cfdcec",
                                      "#a9b1bc", "#6a727d", "#b4470b"};
static const char *const NAMES[] = {"none",   "white",   "sgink",   "sgshade",
                                    "sgrule", "sgfaint", "sgaccent"};
// clang-format off
static const char *const XML[] = {"&", "&amp;", "<", "&lt;", ">", "&gt;", NULL};
static const char *const TEX[] = {
    "⟨", "$\\langle$", "⟩", "$\\rangle$", "…", "\\ldots{}", "−", "$-$", "é", "\\'e", "<", "$<$",
    ">", "$>$", "|", "$|$", "\\", "\\textbackslash{}", "^", "\\^{}", "~", "\\~{}", "_", "\\_",
    "{", "\\{", "}", "\\}", "$", "\\$", "&", "\\&", "#", "\\#", "%", "\\%", NULL};
// clang-format on

#define PRINT(canvas, ...) sg_buffer_print((canvas)->context, (canvas)->out, __VA_ARGS__)

sg_status sg_write_replacing(sg_context *context, sg_span text, const char *const *pairs,
                             sg_buffer *out) {
  while (!sg_span_is_empty(text)) {
    const char *const *pair = pairs;
    while (*pair && !sg_span_take(&text, *pair)) pair += 2;
    const char *piece = *pair ? pair[1] : (unsigned char)*text.at < ' ' ? " " : text.at;
    SG_TRY(sg_buffer_append(context, out, piece, *pair ? strlen(piece) : 1));
    text.at += !*pair;
  }
  return SG_OK;
}

static sg_status refuse(sg_canvas *canvas) {
  return SG_FAIL(canvas->context, SG_LIMIT, "the picture is too large for TeX; draw it as SVG");
}

static sg_status open_tikz(sg_canvas *canvas, sg_pixel size) {
  if (size.x > TIKZ_EXTENT || size.y > TIKZ_EXTENT) return refuse(canvas);
  int scale = (int)sg_min(650, sg_min(1000 * TEXT_WIDTH / size.x, 1000 * TEXT_HEIGHT / size.y));
  SG_TRY(PRINT(canvas,
               "\\begin{tikzpicture}[x=1pt, y=-1pt, scale=0.%03d, transform shape, "
               "inner sep=0pt]\n",
               scale));
  for (sg_colour colour = SG_INK; colour <= SG_ACCENT; colour++)
    SG_TRY(PRINT(canvas, "\\definecolor{%s}{HTML}{%s}\n", NAMES[colour], COLOURS[colour] + 1));
  return PRINT(canvas, "\\def\\sgunit{0.%03dpt}\n", scale);
}

sg_status sg_canvas_open(sg_canvas *canvas, const char *title, sg_pixel size) {
  SG_ASSERT(canvas->format <= SG_TIKZ);
  if (canvas->format == SG_TIKZ) return open_tikz(canvas, size);
  SG_TRY(PRINT(canvas,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
               "viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" "
               "text-anchor=\"middle\">\n<title>",
               size.x, size.y, size.x, size.y));
  SG_TRY(sg_write_replacing(canvas->context, sg_span_of(title), XML, canvas->out));
  SG_TRY(PRINT(canvas, "</title>\n"));
  return sg_canvas_box(canvas, (sg_pixel){0, 0}, size, (sg_style){SG_WHITE});
}

sg_status sg_canvas_close(sg_canvas *canvas) {
  return PRINT(canvas, "%s", canvas->format == SG_TIKZ ? "\\end{tikzpicture}" : "</svg>");
}

/* Scaling changes neither a line's width nor a corner's radius, so both are in \sgunit. */
static sg_status begin_shape(sg_canvas *canvas, const char *tag, sg_style style) {
  int thickness = (int)sg_max(style.thickness, 1);
  if (canvas->format == SG_SVG) {
    SG_TRY(PRINT(canvas, "<%s fill=\"%s\"", tag, COLOURS[style.fill]));
    if (style.stroke) SG_TRY(PRINT(canvas, " stroke=\"%s\"", COLOURS[style.stroke]));
    if (style.thickness) SG_TRY(PRINT(canvas, " stroke-width=\"%d\"", thickness));
    return style.radius ? PRINT(canvas, " rx=\"%d\"", style.radius) : SG_OK;
  }
  if (++canvas->shapes > TIKZ_SHAPES) return refuse(canvas);
  SG_TRY(PRINT(canvas, "\\path[fill=%s, draw=%s", NAMES[style.fill], NAMES[style.stroke]));
  if (style.stroke) SG_TRY(PRINT(canvas, ", line width=%d*\\sgunit", thickness));
  if (style.radius) SG_TRY(PRINT(canvas, ", rounded corners=%d*\\sgunit", style.radius));
  return PRINT(canvas, "]");
}

sg_status sg_canvas_box(sg_canvas *canvas, sg_pixel corner, sg_pixel size, sg_style style) {
  SG_TRY(begin_shape(canvas, "rect", style));
  return PRINT(canvas,
               canvas->format == SG_SVG ? " x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>\n"
                                        : " (%d,%d) rectangle +(%d,%d);\n",
               corner.x, corner.y, size.x, size.y);
}

sg_status sg_canvas_path(sg_canvas *canvas, const sg_pixel *points, size_t count, sg_style style) {
  bool is_svg = canvas->format == SG_SVG;
  SG_TRY(begin_shape(canvas, "path", style));
  for (size_t i = 0; i < count; i++) {
    const char *before = is_svg ? (i ? "L" : " d=\"M") : i ? " --" : "";
    SG_TRY(PRINT(canvas, is_svg ? "%s%d %d" : "%s (%d,%d)", before, points[i].x, points[i].y));
  }
  return PRINT(canvas, is_svg ? "%s\"/>\n" : "%s;\n",
               !style.fill ? ""
               : is_svg    ? "z"
                           : " -- cycle");
}

sg_status sg_canvas_text(sg_canvas *canvas, sg_pixel at, sg_lettering lettering, sg_span text) {
  bool is_svg = canvas->format == SG_SVG;
  if (!is_svg && ++canvas->shapes > TIKZ_SHAPES) return refuse(canvas);
  if (is_svg)
    SG_TRY(PRINT(canvas, "<text x=\"%d\" y=\"%d\" font-size=\"%d\" fill=\"%s\"%s%s>", at.x, at.y,
                 lettering.size, COLOURS[lettering.colour],
                 lettering.is_bold ? " font-weight=\"bold\"" : "",
                 lettering.starts ? " text-anchor=\"start\"" : ""));
  else
    SG_TRY(PRINT(canvas, "\\node[anchor=base%s, text=%s, scale=%d/10] at (%d,%d) {\\normalsize%s ",
                 lettering.starts ? " west" : "", NAMES[lettering.colour], lettering.size, at.x,
                 at.y, lettering.is_bold ? "\\bfseries" : ""));
  SG_TRY(sg_write_replacing(canvas->context, text, is_svg ? XML : TEX, canvas->out));
  return PRINT(canvas, "%s\n", is_svg ? "</text>" : "};");
}

sg_status sg_canvas_begin_integer(sg_canvas *canvas, int integer) {
  return canvas->format == SG_SVG ? PRINT(canvas, "<g data-integer=\"%d\">\n", integer) : SG_OK;
}

sg_status sg_canvas_end_integer(sg_canvas *canvas) {
  return canvas->format == SG_SVG ? PRINT(canvas, "</g>\n") : SG_OK;
}
