# The loop's registers are from the 3200 Series handbook, HA028651 issue 7, section 15.5. Identity,
# floats and configuration are assumed to be as on the 2400.
name: eurotherm-3200
maker: Eurotherm
also_called: eurotherm32(\d\d|h8)[a-z]?
identify:
  model: {at: 122, form: hex, value: "3216", matches: "32(04|08|16|[468]0)"}
  version: {at: 107, form: hex, value: "0461", matches: "0[0-9A-F]{3}"}
  confirmed: false
max_words: 32
float_mirror: 0x8000
unit: {at: 516, codes: {C: 0, F: 1, K: 2}}
decimals: {at: 525}
invalid: [0x8000]
loop:
  process: {at: 1, status: {at: 258, mask: 1}}
  setpoint: 2
  writable: true
emulator:
  registers:
    - {at: 3, is: manual-output}
    - {at: 4, is: output}
    - {at: 5, is: working-setpoint}
    - {at: 6, is: displayed, value: 20, min: 0.1, max: 9999} # Proportional band
    - {at: 8, is: seconds, value: 360, max: 9999} # Integral time
    - {at: 9, is: seconds, value: 60, max: 9999} # Derivative time
    - {at: 11, is: lowest-setpoint}
    - {at: 12, is: highest-setpoint}
    - {at: 15, max: 0} # Set-point 1 is selected.
    - {at: 24, is: local-setpoint}
    - {at: 30, is: percent, value: 100, min: -100, max: 100} # Output limits
    - {at: 31, is: percent, min: -100, max: 100}
    - {at: 35, is: ramp}
    - {at: 75, is: status-word}
    - {at: 78, is: ramp-disabled}
    - {at: 111, is: highest-setpoint}
    - {at: 112, is: lowest-setpoint}
    - {at: 131, is: unit-address}
    - {at: 199, is: mode}
    - {at: 273, is: manual}
    - {at: 276, is: remote-selected}
    - {at: 26, is: remote-setpoint}
    - {at: 516, is: configuration, max: 2}
    - {at: 525, is: configuration, value: 1, max: 2}
    - {at: 12550, is: integer-resolution}
