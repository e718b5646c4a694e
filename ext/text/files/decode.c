/* Undoes gzip, text encodings and line endings, for files that fit in memory. */
#include "text/files/decode.h"
#include "text/buffer.h"

#define ZLIB_CONST
#include <zlib.h>

enum { STRIDE = 1 << 18 }; /* bytes between two ticks */

/* gzip */

/* Catalogs shrink about 20 times. A bomb shrinks far more, and is stopped sooner. */
enum { MAX_BYTES = 256 << 20, MAX_BOMB_BYTES = 64 << 20, BOMB_RATIO = 100 };

static bool is_gzip(sg_span content) {
  return sg_span_starts(content, "\x1F\x8B");
}

static voidpf allocate_for_zlib(voidpf context, uInt count, uInt size) {
  return sg_allocate(context, count, size);
}

static void free_for_zlib(voidpf context, voidpf block) {
  sg_free(context, block);
}

/* The size that the last four bytes state, if deflate, at 1032 to 1, could reach it. */
static size_t stated_size(sg_span content) {
  size_t size = 0, length = sg_span_length(content);
  for (size_t i = 1; i <= 4 && i <= length; i++)
    size = size << 8 | (unsigned char)content.at[length - i];
  return size <= MAX_BYTES && size / 1032 <= length ? size : 0;
}

static uInt at_most_a_stride(size_t bytes) {
  return bytes < STRIDE ? (uInt)bytes : STRIDE;
}

static sg_status check_size(sg_context *context, size_t read, size_t written) {
  bool bomb = written / BOMB_RATIO > read;
  size_t limit = bomb ? MAX_BOMB_BYTES : MAX_BYTES;
  if (written <= limit) return SG_OK;
  return SG_FAIL(context, SG_LIMIT,
                 "the decompressed size is over the limit of %zu MiB%s; decompress the file first",
                 limit >> 20, bomb ? " for data that is so highly compressed" : "");
}

static sg_status decompress(sg_context *context, sg_span content, sg_buffer *out) {
  const char *start = content.at;
  z_stream stream = {.zalloc = allocate_for_zlib, .zfree = free_for_zlib, .opaque = context};
  if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) return SG_ALLOCATION_FAILURE(context);
  size_t expected = stated_size(content) + 1;
  if (sg_memory_fits(context, expected, 2)) SG_TRY(sg_buffer_reserve(context, out, expected));
  for (int result = Z_OK; result != Z_STREAM_END || is_gzip(content);) {
    if (result == Z_STREAM_END) inflateReset(&stream); /* files may be concatenated */
    SG_TRY(sg_buffer_reserve(context, out, 1));
    stream.next_in = (const Bytef *)content.at;
    stream.avail_in = at_most_a_stride(sg_span_length(content));
    stream.next_out = (Bytef *)out->bytes + out->length;
    stream.avail_out = at_most_a_stride(out->capacity - out->length);
    result = inflate(&stream, Z_NO_FLUSH);
    size_t written = (size_t)((char *)stream.next_out - out->bytes) - out->length;
    SG_TRY(sg_tick(context, 64 + written + (size_t)((const char *)stream.next_in - content.at)));
    content.at = (const char *)stream.next_in;
    out->length += written;
    if (result == Z_MEM_ERROR) return SG_ALLOCATION_FAILURE(context);
    if (result != Z_OK && result != Z_STREAM_END)
      return SG_FAIL(context, SG_INVALID, "the gzip data is damaged: %s",
                     stream.msg ? stream.msg : "it is cut off; pass the file as a BLOB, whole");
    SG_TRY(check_size(context, (size_t)(content.at - start), out->length));
  }
  inflateEnd(&stream);
  while (content.at < content.end && !*content.at) content.at++; /* padding */
  if (content.at == content.end) return SG_OK;
  return SG_FAIL(context, SG_INVALID, "the gzip data is damaged: other bytes follow its end");
}

/* Encodings */

typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG } encoding;

static sg_status refuse_other_formats(sg_context *context, sg_span content) {
  static const struct {
    const char *magic;
    size_t length;
    const char *advice;
  } formats[] = {
      {"PK\3\4", 4, "an .xlsx workbook or another zip archive; save it as CSV"},
      {"\xD0\xCF\x11\xE0", 4, "an .xls workbook; save it as CSV"},
      {"\xFF\xFE\0\0", 4, "UTF-32 text; save it as UTF-8"},
      {"\0\0\xFE\xFF", 4, "UTF-32 text; save it as UTF-8"},
      {"\x1F\x8B", 2, "compressed twice; decompress it first"},
      {"BZh", 3, "compressed with bzip2; decompress it first"},
      {"\3757zXZ", 5, "compressed with xz; decompress it first"},
      {"\x28\xB5\x2F\xFD", 4, "compressed with zstd; decompress it first"},
      {"SQLite format 3", 16, "a SQLite database; use ATTACH"},
      {"PAR1", 4, "a Parquet file; save it as CSV"},
      {"%PDF-", 5, "a PDF document; copy the semigroups into a text file"},
  };
  for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
    if (sg_span_length(content) >= formats[i].length &&
        memcmp(content.at, formats[i].magic, formats[i].length) == 0)
      return SG_FAIL(context, SG_INVALID, "the content is %s", formats[i].advice);
  return SG_OK;
}

/* Also moves past a byte-order mark. Without one, UTF-16 shows by a zero in most pairs of bytes. */
static encoding detect_encoding(sg_span *content) {
  static const char *const marks[] = {
      [UTF8] = "\xEF\xBB\xBF", [UTF16_LITTLE] = "\xFF\xFE", [UTF16_BIG] = "\xFE\xFF"};
  for (encoding kind = UTF8; kind <= UTF16_BIG; kind++) {
    if (!sg_span_starts(*content, marks[kind])) continue;
    content->at += strlen(marks[kind]);
    return kind;
  }
  size_t sample = sg_span_length(*content) < 256 ? sg_span_length(*content) : 256;
  size_t zeros[2] = {0, 0};
  for (size_t i = 0; i < sample; i++) zeros[i % 2] += !content->at[i];
  if (sample < 4 || (zeros[0] > sample / 3) == (zeros[1] > sample / 3)) return UTF8;
  return zeros[1] > zeros[0] ? UTF16_LITTLE : UTF16_BIG;
}

/* A byte that is not part of a UTF-8 character is taken as Windows-1252. */
static uint32_t next_of_utf8(sg_span *content, bool *not_unicode) {
  static const uint16_t windows_1252[32] = {
      0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
  uint32_t character = (unsigned char)*content->at;
  size_t length = character < 0x80 ? 1 : sg_utf8_decode(content->at, content->end, &character);
  content->at += length ? length : 1;
  *not_unicode |= !length;
  return length || character >= 0xA0 ? character : windows_1252[character - 0x80];
}

static uint32_t next_unit(sg_span *content, bool big) {
  if (sg_span_length(*content) < 2) {
    content->at = content->end;
    return SG_REPLACEMENT_CHARACTER;
  }
  const unsigned char *bytes = (const unsigned char *)content->at;
  content->at += 2;
  return (uint32_t)bytes[!big] << 8 | bytes[big];
}

static uint32_t next_of_utf16(sg_span *content, bool big) {
  uint32_t high = next_unit(content, big);
  if ((high & 0xFC00) != 0xD800) return high;
  sg_span ahead = *content;
  uint32_t low = next_unit(&ahead, big);
  if ((low & 0xFC00) != 0xDC00) return SG_REPLACEMENT_CHARACTER;
  *content = ahead;
  return 0x10000 + ((high & 0x3FF) << 10 | (low & 0x3FF));
}

/* Whether eight bytes are all ASCII and none is NUL or CR: subtracting 1 from 0 sets a top bit. */
static bool is_plain_word(const char *at) {
  const uint64_t ones = 0x0101010101010101;
  uint64_t word;
  memcpy(&word, at, sizeof word);
  return !((word | (word - ones) | ((word ^ ones * '\r') - ones)) & ones * 0x80);
}

static sg_status transcode(sg_context *context, sg_span content, encoding kind, sg_buffer *out,
                           bool *not_unicode) {
  SG_TRY(sg_buffer_reserve(context, out, sg_span_length(content) / (kind == UTF8 ? 1 : 2) + 64));
  for (uint32_t previous = 0, character; content.at < content.end; previous = character) {
    if (kind == UTF8 && sg_span_length(content) >= 8 && is_plain_word(content.at) &&
        previous != '\r' && out->capacity - out->length >= 8) {
      memcpy(out->bytes + out->length, content.at, 8);
      out->length += 8, content.at += 8, character = ' ';
      SG_TRY(sg_tick(context, 2));
      continue;
    }
    character = kind == UTF8 ? next_of_utf8(&content, not_unicode)
                             : next_of_utf16(&content, kind == UTF16_BIG);
    SG_TRY(sg_tick(context, 1));
    if (character == '\n' && previous == '\r') continue;
    if (out->capacity - out->length < SG_UTF8_MAX)
      SG_TRY(sg_buffer_reserve(context, out, SG_UTF8_MAX));
    uint32_t clean = character == '\r' ? '\n' : character ? character : SG_REPLACEMENT_CHARACTER;
    out->length += sg_utf8_encode(clean, out->bytes + out->length);
  }
  return SG_OK;
}

static sg_status check_clean(sg_context *context, sg_span content, bool *clean) {
  *clean = false;
  while (content.at < content.end) {
    const char *stop = content.at + at_most_a_stride(sg_span_length(content));
    SG_TRY(sg_tick(context, (size_t)(stop - content.at) / 4));
    while (content.at < stop) {
      uint32_t character = ' ';
      size_t length = stop - content.at >= 8 && is_plain_word(content.at)
                          ? 8
                          : sg_utf8_decode(content.at, content.end, &character);
      if (!length || !character || character == '\r') return SG_OK;
      content.at += length;
    }
  }
  *clean = true;
  return SG_OK;
}

sg_status sg_decode(sg_context *context, sg_span content, sg_decoded *out) {
  static const char *const names[] = {
      [UTF8] = "UTF-8", [UTF16_LITTLE] = "UTF-16LE", [UTF16_BIG] = "UTF-16BE"};
  sg_buffer decompressed = {0}, transcoded = {0};
  *out = (sg_decoded){.compressed = is_gzip(content)};
  if (out->compressed) {
    SG_TRY(decompress(context, content, &decompressed));
    content = (sg_span){decompressed.bytes, decompressed.bytes + decompressed.length};
  }
  SG_TRY(refuse_other_formats(context, content));
  encoding kind = detect_encoding(&content);
  out->encoding = names[kind];
  bool clean = false;
  if (kind == UTF8) SG_TRY(check_clean(context, content, &clean));
  if (!clean) {
    SG_TRY(transcode(context, content, kind, &transcoded, &out->not_unicode));
    if (out->not_unicode) out->encoding = "Windows-1252";
    sg_buffer_free(context, &decompressed);
    content = (sg_span){transcoded.bytes, transcoded.bytes + transcoded.length};
  }
  out->text = content;
  return SG_OK;
}
