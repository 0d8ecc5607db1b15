# Rules that every method shares. A method's own file may not use these names.
format: 1
standard: Thermotwin
version: "2026-12"
rules:
