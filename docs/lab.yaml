# For `sheetproof audit DIR --lab lab.yaml`. All but the format is optional.
format: 1
reportNumber: TR-0042
lab:
  name: Example Test Lab
  address: 1 Example Road, Exampletown
  location: Bench 2 # if not at that address
customer:
  name: Example Modules Ltd
  contact: quality@example.com
item:
  description: Second source, date code 2645
  condition: new, on tape
  received: 2026-01-12
  sampling: one part from the start of the reel
environment: 23 °C ± 2 °C, 45 % relative humidity
departures:
  - The part was in a socket, not soldered.
authorisedBy: Head of the laboratory
