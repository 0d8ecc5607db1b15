# Loop 1, as Espec's ChamberConnectLibrary uses it. The model number in register 0 is assumed.
name: watlow-f4
maker: Watlow
also_called: (watlow)?f4[sd]?
identify:
  model: {at: 0, value: "5280"}
  confirmed: false
max_words: 32
unit: {at: 901, codes: {F: 0, C: 1}}
decimals: {at: 606}
loop:
  process: {at: 100, status: 101}
  setpoint: 300
  writable: true
emulator:
  registers:
    - {at: 103, is: output, decimals: 2}
    - {at: 107} # No cooling
    - {at: 200} # No profile is running.
    - {at: 600} # A thermocouple
    - {at: 602, is: lowest-setpoint}
    - {at: 603, is: highest-setpoint}
    - {at: 606, value: 1, max: 1}
    - {at: 608} # The input is a temperature.
    - {at: 901, value: 1, max: 1}
    - {at: 1925} # No cascade
    - {at: 4122, is: working-setpoint}
