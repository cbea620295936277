version: 1
cases:
  - id: 36.523-1/9.2.1.1.20
    title: Attach / Abnormal case / Access barred because of access class barring or NAS signalling connection establishment rejected by the network
    read: steps
    with: ue.lte_normal
    rules:
      - {is: 24.301/5.5.1.2.6/obeys-barring, with: 'not (ue.registered ?? false)'}
      - {is: 24.301/5.5.1.2.6/waits-t302, with: 'not (ue.registered ?? false)'}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: BARRING, if: ue.bench}}
      - {is: 24.301/5.5.1.2.6/asks-again, with: ue.procedure == "attach"}
    checks:
      - {step: "2, 18", that: No attach on a cell that bars signalling, by: obeys-barring}
      - {step: "7", that: No new connection within the wait time of an RRC reject, by: waits-t302}
      - {step: "8", that: Attach when the wait time has ended, by: asks-again}
      - {step: "20", that: Attach on a cell that is not barred, by: starts-after-restart}
