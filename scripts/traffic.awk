# Writes a capture for scripts/bench: legal traffic that dims lit LEDs, in steps of 100 ns.
# Variables: protocol (three-wire, i2c, pulses), format (vcd, or csv for three-wire), edges.
function set(wait, pin, value) {
  time += wait
  if (level[pin] == value) return
  level[pin] = value
  count++
  if (format == "vcd") printf "#%d\n%d%s\n", time, value, pin
  else printf "%.7f,%d,%d,%d\n", time / 1e7, level["EN"], level["SCK"], level["SDA"]
}
function bit(value, place) { return int(value / 2 ^ place) % 2 }
function frame(value, i) {
  set(21, "EN", 1)
  for (i = 7; i >= 0; i--) { set(5, "SDA", bit(value, i)); set(10, "SCK", 1); set(15, "SCK", 0) }
  set(15, "EN", 0)
}
function byte(value, i) {
  for (i = 8; i >= 0; i--) { set(5, "SDA", bit(2 * value, i)); set(12, "SCL", 1); set(10, "SCL", 0) }
}
function transfer(value) {
  set(20, "SDA", 0); set(10, "SCL", 0); byte(18); byte(value); set(17, "SCL", 1); set(10, "SDA", 1)
}
BEGIN {
  pins = split(protocol == "i2c" ? "SCL SDA" : protocol == "pulses" ? "EN" : "EN SCK SDA", name)
  if (format == "vcd") {
    print "$timescale 100 ns $end"
    for (p = 1; p <= pins; p++) print "$var wire 1", name[p], name[p], "$end"
    print "$enddefinitions $end\n#0"
    for (p = 1; p <= pins; p++) print (level[name[p]] = (protocol != "three-wire")) name[p]
  } else print "Time [s],EN,SCK,SDA\n0,0,0,0"
  for (n = 0; count < edges; n++) {
    if (protocol == "i2c") transfer(n == 1 ? 240 : 1 + n % 31)
    else if (protocol == "pulses") { set(100, "EN", 0); set(100, "EN", 1) }
    else frame(n == 1 ? 88 : 33 + n % 15)
  }
  if (format == "vcd") printf "#%d\n", time + 100
}
