setpoints: [120]
ams2750: {class: 2}
