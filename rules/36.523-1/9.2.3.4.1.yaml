version: 1
cases:
  - id: 36.523-1/9.2.3.4.1
    title: "TAU/RAU procedure for inter-system cell reselection between A/Gb and S1 modes"
    read: title
