version: 1
rules:
  - id: 24.301/6.5.1.4.2/waits-t3396
    title: "After PDN CONNECTIVITY REJECT #26, do not ask for that APN before T3396 ends"
    clause: TS 24.301 6.5.1.4.2
    per: apn
    when: {message: PDN CONNECTIVITY REJECT, cause: 26}
    then: {not_before: T3396, message: PDN CONNECTIVITY REQUEST}
    limits: Only for a request that names its APN, outside an attach.
