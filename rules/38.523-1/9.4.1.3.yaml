version: 1
cases:
  - id: 38.523-1/9.4.1.3
    title: "NR NTN / TAI(s) not allowed / forbidden TAI(s) in the Registration Accept message"
    read: title
