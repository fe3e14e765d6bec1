# make                 builds build/rig.hex
# make flash           loads it (PORT=/dev/ttyACM0)
# make check           runs cppcheck, and the parser on random input under sanitizers
# make build/harness   builds the simulator's harness
#
# SERIAL=rig-1 CALIBRATED=2026-03-31 give the rig its identity.

PORT ?= /dev/ttyACM0
BUILD ?= build
IDENTITY = $(if $(SERIAL),serial=$(SERIAL) )$(if $(CALIBRATED),calibrated=$(CALIBRATED) )$(if $(SIMULATED),simulated=yes )

WARNINGS = -std=gnu11 -Wall -Wextra -Werror
PORTABLE = src/session.c src/requests.c src/program.c src/listing.c src/text.c
SOURCES = $(PORTABLE) src/main.c src/board.c src/uart.c src/inputs.c src/run.c src/player.S
HEADERS = $(wildcard src/*.h)

.PHONY: all flash check clean FORCE
all: $(BUILD)/rig.hex

$(BUILD)/rig.hex: $(BUILD)/rig.elf
	avr-objcopy -O ihex -j .text -j .data $< $@

# Always built, since the identity may have changed. The stack needs 512 bytes of the 8 KB.
$(BUILD)/rig.elf: FORCE | $(BUILD)
	avr-gcc -mmcu=atmega2560 -DF_CPU=16000000UL -O2 -flto $(WARNINGS) \
	  -DIDENTITY='"$(IDENTITY)"' -o $@ $(SOURCES)
	avr-size $@ | awk 'NR == 2 { print "RAM:", $$2 + $$3; exit $$2 + $$3 > 7680 }'

flash: $(BUILD)/rig.hex
	avrdude -p atmega2560 -c wiring -P $(PORT) -b 115200 -D -U flash:w:$<:i

check: $(BUILD)/fuzz
	cppcheck --quiet --error-exitcode=1 --enable=warning,style,portability \
	  --platform=avr8 --library=avr '-DEMPTY_INTERRUPT(vector)=' -DIDENTITY='""' -Isrc src
	cppcheck --quiet --error-exitcode=1 --enable=warning,style,portability -Isrc test
	$<

$(BUILD)/fuzz: test/fuzz.c $(PORTABLE) $(HEADERS) | $(BUILD)
	$(CC) $(WARNINGS) -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all \
	  -DIDENTITY='""' -Isrc -o $@ test/fuzz.c $(PORTABLE)

$(BUILD)/harness: test/harness.c | $(BUILD)
	$(CC) $(WARNINGS) -O2 -o $@ $< -lsimavr -lelf

$(BUILD):
	mkdir -p $@

clean:
	rm -rf $(BUILD)
