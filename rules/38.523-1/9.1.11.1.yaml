version: 1
cases:
  - id: 38.523-1/9.1.11.1
    title: "SNPN / Initial registration / Rejected / Temporarily not authorized for this SNPN"
    read: title
