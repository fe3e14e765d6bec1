#include "session.h"

#include <string.h>

#include "requests.h"
#include "rig.h"

static char line[LINE + 1];
static uint8_t length;
static bool spoiled;

static bool session;
static uint16_t last_number;
static struct text last_reply, notice;

bool in_session(void) { return session; }

static uint32_t crc32(const char *chars, uint8_t count) {
  static const uint32_t nibbles[] = {0x00000000, 0x1DB71064, 0x3B6E20C8, 0x26D930AC,
                                     0x76DC4190, 0x6B6B51F4, 0x4DB26158, 0x5005713C,
                                     0xEDB88320, 0xF00F9344, 0xD6D6A3E8, 0xCB61B38C,
                                     0x9B64C2B0, 0x86D3D2D4, 0xA00AE278, 0xBDBDF21C};
  uint32_t crc = UINT32_MAX;
  while (count--) {
    crc ^= (uint8_t)*chars++;
    crc = crc >> 4 ^ nibbles[crc & 15];
    crc = crc >> 4 ^ nibbles[crc & 15];
  }
  return ~crc;
}

static char hex(uint32_t crc, uint8_t place) {
  uint8_t digit = crc >> (28 - 4 * place) & 15;
  return (char)(digit < 10 ? '0' + digit : 'A' - 10 + digit);
}

static void open_frame(struct text *text, uint16_t number) {
  text->length = 0;
  put_number(text, number);
  put_char(text, ' ');
}

static void close_frame(struct text *text) {
  uint32_t crc = crc32(text->chars, text->length);
  put_char(text, '*');
  for (uint8_t place = 0; place < 8; place++) put_char(text, hex(crc, place));
  put_flash(text, PSTR("\r\n"));
}

static const struct text *note(uint16_t number, const char *flash) {
  open_frame(&notice, number);
  put_flash(&notice, flash);
  close_frame(&notice);
  return &notice;
}

/* The text of the line's frame, or NULL if it is no good frame. */
static char *unframe(uint16_t *number) {
  const char *at = line;
  uint32_t found;
  if (spoiled || length < 11 || line[length - 9] != '*') return NULL;
  uint32_t crc = crc32(line, length - 9);
  for (uint8_t place = 0; place < 8; place++) {
    char given = line[length - 8 + place];
    if ((given >= 'a' ? given - ('a' - 'A') : given) != hex(crc, place)) return NULL;
  }
  if (!take_number(&at, &found) || found > UINT16_MAX || !take(&at, PSTR(" "))) return NULL;
  line[length - 9] = 0;
  *number = (uint16_t)found;
  return line + (at - line);
}

static bool begins(const char *text, const char *flash) {
  return take(&text, flash) && (!*text || *text == ' ');
}

static const struct text *reply_to(uint16_t number, char *request) {
  bool bye = begins(request, PSTR("bye"));
  if (!begins(request, PSTR("hello")) && (session || !bye)) {
    if (!session) return note(number, PSTR("error state"));
    if (number == last_number) return &last_reply;
    if (number != last_number % UINT16_MAX + 1) return note(number, PSTR("error sequence"));
  }
  open_frame(&last_reply, number);
  answer(request, &last_reply, note(number, PSTR("busy")));
  close_frame(&last_reply);
  last_number = number;
  session = !bye;
  return &last_reply;
}

static bool typed(void) {
  if (spoiled || strchr(line, '*')) return false;
  return session ? is(line, PSTR("bye")) : *line >= 'a' && *line <= 'z';
}

static bool end_line(void) {
  uint16_t number;
  char *request = unframe(&number);
  if (request) {
    send(reply_to(number, request));
  } else if (typed()) {
    session = false;
    last_reply.length = notice.length = 0;
    put_flash(&notice, PSTR("busy\r\n"));
    answer(line, &last_reply, &notice);
    put_flash(&last_reply, PSTR("\r\n"));
    send(&last_reply);
  } else {
    send(note(0, PSTR("error frame")));
  }
  return request != NULL;
}

bool receive(uint8_t byte) {
  bool framed = false;
  if (byte == BREAK) {
    stop();
  } else if (byte != '\r' && byte != '\n') {
    spoiled |= length == LINE || byte < ' ' || byte > '~';
    if (length < LINE) line[length++] = (char)byte;
    return false;
  } else if (length) {
    line[length] = 0;
    framed = end_line();
  }
  length = 0;
  spoiled = false;
  return framed;
}
