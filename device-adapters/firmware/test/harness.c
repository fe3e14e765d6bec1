/*
 * Runs the firmware in libsimavr: harness ELF PTY. The UART is on a new pty, linked as PTY. The
 * fixture is whoever started this, and gets these lines on standard output:
 *
 *   ready                    the firmware has started
 *   P cycle port value       a port's pins have changed
 *   A cycle input accurate   asks for an input in microvolts, or as input 16 for COUNT in hertz
 *   S cycle                  asks for the level at SENSE
 *
 * An answer is a line with the value, and the cycle up to which it holds. Time runs as fast as it
 * can while the firmware is busy, and with the wall clock while it waits for the host.
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum { PING = 0x32, PORTB = 0x25, ADCSRA = 0x7A, PORTH = 0x102, TCCR5B = 0x121, TCNT5 = 0x124 };
#define HERTZ 16000000
#define COUNT 16
#define REFERENCE 4096

static avr_t *avr;
static int pty;
static uint8_t incoming[4096], outgoing[256];
static ssize_t received, fed, to_send;
static bool uart_full;
static avr_cycle_count_t fed_at, gate_opened;
static long hertz;

struct answer {
  long value;
  unsigned long long until;
};

static struct answer hear(void) {
  struct answer answer;
  fflush(stdout);
  if (scanf("%ld %llu", &answer.value, &answer.until) != 2) exit(0);
  return answer;
}

static unsigned long long cycle(void) { return avr->cycle; }

static void on_port(avr_irq_t *irq, uint32_t value, void *name) {
  static uint8_t last[26];
  char port = *(const char *)name;
  uint8_t pins = (uint8_t)(port == 'B' ? value & 0x7F : value);
  (void)irq;
  if (pins != last[port - 'A']) printf("P %llu %c %d\n", cycle(), port, pins);
  last[port - 'A'] = pins;
}

static long ask(int input, bool accurate) {
  static struct answer known[COUNT + 1];
  if (cycle() >= known[input].until) {
    printf("A %llu %d %d\n", cycle(), input, accurate);
    known[input] = hear();
  }
  return known[input].value;
}

/* The multiplexer and the three amplifiers, with a code of seeded noise. */
static void on_conversion(avr_irq_t *irq, uint32_t value, void *unused) {
  avr_adc_mux_t mux = {0};
  memcpy(&mux, &value, sizeof value);
  (void)irq, (void)unused;
  int range = mux.src;
  long microvolts = ask(avr->data[PORTH] >> 3 & 15, (avr->data[ADCSRA] & 7) == 7);
  long millivolts = (microvolts << 2 * range) / 1000 + rand() % 5;
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, range),
                (uint32_t)(millivolts > REFERENCE ? REFERENCE : millivolts));
}

static uint8_t read_sense(avr_t *unused, avr_io_addr_t address, void *param) {
  (void)unused, (void)address, (void)param;
  printf("S %llu\n", cycle());
  return (uint8_t)hear().value;
}

/* The count of timer 5 is worked out here, in place of megahertz of simulated edges. */
static void write_gate(avr_t *unused, avr_io_addr_t address, uint8_t value, void *param) {
  (void)unused, (void)address, (void)param;
  hertz = value == 7 ? ask(COUNT, avr->cycle - gate_opened > HERTZ / 1000) : 0;
  gate_opened = avr->cycle;
}

static uint8_t read_count(avr_t *unused, avr_io_addr_t address, void *param) {
  unsigned long long edges = (avr->cycle - gate_opened) * (unsigned long long)hertz / HERTZ;
  (void)unused, (void)address, (void)param;
  avr->data[TCNT5 + 1] = (uint8_t)(edges >> 8);
  return (uint8_t)edges;
}

/*
 * A recording spends half its time in "lds; sbrc; rjmp", waiting for the converter. Nothing can
 * change before the next timer, so the rounds until then are counted and not run.
 */
static uint8_t read_converter(avr_t *unused, avr_io_addr_t address, void *param) {
  enum { ADSC = 0x40, ROUND = 5 };
  static const uint8_t sbrc_rjmp[] = {0x86, 0xFD, 0xFC, 0xCF};
  (void)unused, (void)param;
  if ((avr->data[address] & ADSC) && !avr->interrupt_state &&
      memcmp(&avr->flash[avr->pc + 4], sbrc_rjmp, sizeof sbrc_rjmp) == 0) {
    avr_cycle_count_t skipped = (avr->run_cycle_count - 1) / ROUND * ROUND;
    avr->cycle += skipped;
    avr->run_cycle_count -= skipped;
  }
  return avr->data[address];
}

static void on_byte(avr_irq_t *irq, uint32_t byte, void *unused) {
  (void)irq, (void)unused;
  outgoing[to_send++] = (uint8_t)byte;
  if (byte == '\n' || to_send == sizeof outgoing) {
    static bool booted;
    if (!booted) puts("ready");
    booted = true;
    fflush(stdout);
    /* With no host listening, a line is lost, as on a real port. */
    if (write(pty, outgoing, (size_t)to_send) < 0) tcflush(pty, TCIOFLUSH);
    to_send = 0;
  }
}

static void on_flow(avr_irq_t *irq, uint32_t value, void *unused) {
  (void)unused;
  if (value) uart_full = irq->irq == UART_IRQ_OUT_XOFF;
}

/* Whether this millisecond of idling would put the board ahead of the wall clock. */
static bool must_wait(bool idle) {
  static long long due;
  struct timespec wall;
  clock_gettime(CLOCK_MONOTONIC, &wall);
  long long now = wall.tv_sec * 1000LL + wall.tv_nsec / 1000000;
  due = idle ? due + 1 : now;
  return due > now;
}

/* Each millisecond of the board's time: takes bytes from the host, and keeps pace if idle. */
static avr_cycle_count_t serve(avr_t *unused, avr_cycle_count_t when, void *param) {
  (void)unused, (void)param;
  if (fed == received) {
    bool idle = !(avr->data[PORTB] & 0x80) && when - fed_at > HERTZ / 100;
    struct pollfd ends[] = {{pty, POLLIN, 0}, {STDIN_FILENO, 0, 0}};
    if (idle) fflush(stdout);
    poll(ends, 2, must_wait(idle));
    if (ends[1].revents) exit(0);
    received = (ends[0].revents & POLLIN) ? read(pty, incoming, sizeof incoming) : 0;
    received = received < 0 ? 0 : received;
    fed = 0;
  }
  for (; fed < received && !uart_full; fed_at = when) {
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), incoming[fed++]);
  }
  return when + HERTZ / 1000;
}

static void no_sleep(avr_t *unused, avr_cycle_count_t cycles) { (void)unused, (void)cycles; }

static void open_pty(const char *link) {
  struct termios raw;
  pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  /* The other end is held open, so that hosts can come and go. */
  if (pty < 0 || grantpt(pty) || unlockpt(pty) || open(ptsname(pty), O_RDWR | O_NOCTTY) < 0 ||
      tcgetattr(pty, &raw) || symlink(ptsname(pty), link)) {
    perror(link);
    exit(1);
  }
  cfmakeraw(&raw);
  tcsetattr(pty, TCSANOW, &raw);
}

static void wire(void) {
  static const char ports[] = "ABCFKL";
  uint32_t uart = AVR_IOCTL_UART_GETIRQ('0'), flags = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
  avr_irq_register_notify(avr_io_getirq(avr, uart, UART_IRQ_OUTPUT), on_byte, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, uart, UART_IRQ_OUT_XON), on_flow, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, uart, UART_IRQ_OUT_XOFF), on_flow, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_OUT_TRIGGER),
                          on_conversion, NULL);
  for (const char *port = ports; *port; port++) {
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(*port), IOPORT_IRQ_REG_PORT),
                            on_port, (void *)port);
  }
  avr->io[AVR_DATA_TO_IO(PING)].r.c = read_sense;
  avr->io[AVR_DATA_TO_IO(TCCR5B)].w.c = write_gate;
  avr->io[AVR_DATA_TO_IO(TCNT5)].r.c = read_count;
  avr->io[AVR_DATA_TO_IO(ADCSRA)].r.c = read_converter;
  avr->sleep = no_sleep;
  /* The core runs on until a timer or an interrupt is due, not one instruction at a time. */
  avr->run_cycle_limit = HERTZ / 1000;
  avr_cycle_timer_register(avr, HERTZ / 1000, serve, NULL);
}

int main(int count, char **arguments) {
  elf_firmware_t firmware = {0};
  if (count != 3 || elf_read_firmware(arguments[1], &firmware)) {
    fputs("usage: harness ELF PTY\n", stderr);
    return 2;
  }
  avr = avr_make_mcu_by_name("atmega2560");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr->frequency = HERTZ;
  avr->aref = REFERENCE;
  open_pty(arguments[2]);
  wire();
  for (int state = cpu_Running; state != cpu_Done && state != cpu_Crashed;) state = avr_run(avr);
  fputs("harness: the firmware has crashed\n", stderr);
  return 1;
}
