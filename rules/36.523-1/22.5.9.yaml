version: 1
cases:
  - id: 36.523-1/22.5.9
    title: "NB-IoT / UE in NB-S1 mode supporting CIoT Optimizations / Paging with not matching identity / Control Plane Service request Rejected (IMSI invalid / Illegal ME / EPS services not allowed / UE identity cannot be derived by the network / UE implicitly detached)"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - {is: 24.301/5.6.2.2.1/answers-paging, optional: true}
      - {is: 24.301/D.1/paging-cause, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, with: msg.name == "CONTROL PLANE SERVICE REQUEST"}
      - 24.301/5.6.1.5/reject-3-no-retry
      - 24.301/5.6.1.5/reject-3-fresh-attach
      - 24.301/5.6.1.5/reject-6-no-retry
      - 24.301/5.6.1.5/reject-6-fresh-attach
      - 24.301/5.6.1.5/reject-7-no-retry
      - 24.301/5.6.1.5/reject-7-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: SERVICE REJECT, cause: [3, 6, 7]}}
      - 24.301/5.6.1.5/reject-9-fresh-attach
      - 24.301/5.6.1.5/reject-10-attaches
    checks:
      - {step: 2, that: No answer to a paging with another S-TMSI, missing: A paging for another identity is not tied to the UE that may answer it}
      - {step: "6b, 30, 54, 78, 97", that: The UE answers a paging with its S-TMSI, by: answers-paging}
      - {step: 6b, that: "The answer is a terminating access, with the S-TMSI and the key set", by: [paging-cause, service-identity]}
      - {step: 10, that: "No attach after #3", by: reject-3-no-retry}
      - {step: 13, that: "After #3 and a power cycle, attach with the IMSI", by: [starts-after-restart, reject-3-fresh-attach]}
      - {step: 34, that: "No attach after #6", by: reject-6-no-retry}
      - {step: 37, that: "After #6 and a power cycle, attach with the IMSI", by: [starts-after-restart, reject-6-fresh-attach]}
      - {step: 58, that: "No attach after #7", by: reject-7-no-retry}
      - {step: 61, that: "After #7 and a power cycle, attach with the IMSI", by: [starts-after-restart, reject-7-fresh-attach]}
      - {step: 79a1, that: "After #9, attach with the IMSI", by: reject-9-fresh-attach}
      - {step: 99a1, that: "After #10, attach under the key set held", by: reject-10-attaches}
