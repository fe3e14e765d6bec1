/* A Sheetproof rig on the Arduino Mega 2560. It speaks docs/rig-protocol.md, and knows no chip. */
#include "board.h"
#include "inputs.h"
#include "requests.h"
#include "rig.h"
#include "session.h"
#include "uart.h"

#define WATCHDOG (2000 * MILLISECOND)

static void announce(void) {
  struct text ready = {0};
  put_flash(&ready, PSTR("# ready\r\n"));
  send(&ready);
}

int main(void) {
  board_start();
  uart_start();
  inputs_start();
  sei();
  announce();
  for (uint32_t heard_at = now();;) {
    int16_t byte = uart_read();
    if (byte < 0) {
      show_busy(false);
      nap(MILLISECOND);
    } else {
      show_busy(true);
      if (receive((uint8_t)byte)) heard_at = now();
    }
    if (now() - heard_at > WATCHDOG && in_session() && powered()) stop();
  }
}
