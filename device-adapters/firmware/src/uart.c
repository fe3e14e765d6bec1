#include "uart.h"

#include "board.h"
#include "rig.h"
#include "session.h"

/* Enough for what arrives during a power-down. */
#define RING 64

volatile bool uart_break;

static volatile uint8_t ring[RING], head, tail;
static const char *volatile next;
static volatile uint8_t left;

void uart_start(void) {
  UCSR0A = 1 << U2X0;
  UBRR0 = 16;
  UCSR0B = 1 << RXEN0 | 1 << TXEN0 | 1 << RXCIE0;
}

ISR(USART0_RX_vect) {
  uint8_t byte = UDR0;
  if (byte == BREAK) {
    uart_break = true;
    tail = head; /* A break must not be lost to a full ring, and ends what is in it anyway. */
  }
  if ((uint8_t)(head - tail) < RING) ring[head++ % RING] = byte;
}

ISR(USART0_UDRE_vect) {
  if (left) {
    left--;
    UDR0 = *next++;
  } else {
    UCSR0B &= (uint8_t) ~(1 << UDRIE0);
  }
}

int16_t uart_read(void) {
  cli();
  int16_t byte = head == tail ? -1 : ring[tail++ % RING];
  if (byte == BREAK) uart_break = false;
  sei();
  return byte;
}

void uart_discard(void) {
  cli();
  tail = head;
  uart_break = false;
  sei();
}

void uart_offer(const struct text *line) {
  if (left) return;
  next = line->chars;
  left = line->length;
  UCSR0B |= 1 << UDRIE0;
}

static void drain(void) {
  while (left) nap(MILLISECOND);
}

void send(const struct text *line) {
  drain();
  uart_offer(line);
  drain();
}
