# From two public drivers, one of which cites HA030554 section 5.3 and ran on firmware 5.50.
name: eurotherm-nanodac
maker: Eurotherm
also_called: nanodac
identify:
  # Its owner can rename it, and then has to name it in the plan.
  model: {at: 17503, form: text, characters: 20, value: nanodac, matches: "(?i).*nanodac.*"}
  version: {at: 17524, form: text, characters: 5, value: "5.50", matches: "[ -~]*"}
  confirmed: false
float_mirror: 0x8000
write_function: 16
invalid: [0x8000]
# Loop 1 is taken to be wired to channel 1.
unit: {at: 18709, characters: 5}
decimals: {at: 6145}
loop:
  process: {at: 512, status: 257}
  setpoint: 514
  writable: true
channels:
  - {number: 1, at: 256, status: 257}
  - {number: 2, at: 260, status: 261, unit: {at: 18736, characters: 5}, decimals: {at: 6273}}
  - {number: 3, at: 264, status: 265, unit: {at: 18763, characters: 5}, decimals: {at: 6401}}
  - {number: 4, at: 268, status: 269, unit: {at: 18790, characters: 5}, decimals: {at: 6529}}
emulator:
  unconfigured: [[256, 271]] # The channels' alarms
  registers:
    - {at: 513, is: manual}
    - {at: 515, is: working-setpoint}
    - {at: 516, is: output}
    - {at: 517, max: 0} # Neither the loop nor its integral is held.
    - {at: 518, max: 0}
    - {at: 4258} # Instrument type
    - {at: 5691, is: displayed, value: 20, min: 0.1, max: 9999} # Proportional band
    - {at: 5721, is: highest-setpoint}
    - {at: 5722, is: lowest-setpoint}
    - {at: 5730, is: ramp}
    - {at: 5731, is: ramp-disabled}
    - {at: 5760, is: manual-output}
