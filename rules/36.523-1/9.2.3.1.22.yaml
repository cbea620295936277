version: 1
cases:
  - id: 36.523-1/9.2.3.1.22
    title: "Normal tracking area update / Abnormal case / access barred due to access class control or NAS signalling connection establishment rejected by the network"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.1.2.6/obeys-barring, with: ue.registered}
      - {is: 24.301/5.5.1.2.6/waits-t302, with: ue.registered}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: &barred BARRING}
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: *barred}
      - {is: 24.301/5.5.1.2.6/asks-again, with: ue.procedure == "update"}
    checks:
      - {step: "2, 13A", that: No update on a cell that bars signalling, by: obeys-barring}
      - {step: 7, that: No request during the wait time of an RRC reject, by: waits-t302}
      - {step: 8, that: The update after that has the GUTI held, by: updates-with-guti}
      - {step: 8, that: It comes once the wait time has ended, by: asks-again}
      - {step: 14, that: An update once the best cell is one without barring, by: updates-in-new-ta}
