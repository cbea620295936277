version: 1
cases:
  - id: 38.523-1/9.1.5.2.1
    title: "Mobility registration update / TAI list handling"
    read: title
    rules:
      - {is: 24.501/5.5.1.3.2/updates-with-guti, with: 'ue.has_guti'}
