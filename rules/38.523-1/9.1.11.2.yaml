version: 1
cases:
  - id: 38.523-1/9.1.11.2
    title: "SNPN / Initial registration / Rejected / Permanently not authorized for this SNPN"
    read: title
