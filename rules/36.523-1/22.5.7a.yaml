version: 1
cases:
  - id: 36.523-1/22.5.7a
    title: "NB-IoT / Periodic tracking area update Accepted / Normal tracking area update List of equivalent PLMNs in the TRACKING AREA UPDATE ACCEPT message / Normal tracking area update Rejected (IMSI invalid / Illegal ME / UE identity cannot be derived by the network / UE implicitly detached / PLMN not allowed"
    read: steps
    with: ue.nb_iot
    watch: 30s
    rules:
      - 24.301/5.5.3.2.4/equivalent-plmn
      - {is: 24.301/5.5.3.2.4/forbidden-not-equivalent, optional: true}
      - {is: 24.301/5.5.3.2.4/completes-update, since: &listed {message: TAU ACCEPT, if: 'msg.has_equivalents ?? false'}}
      - {is: 24.301/5.5.3.2.2/updates-in-new-ta, since: *listed}
      - 24.301/5.5.3.2.5/reject-3-no-retry
      - 24.301/5.5.3.2.5/reject-3-fresh-attach
      - 24.301/5.5.3.2.5/reject-6-no-retry
      - 24.301/5.5.3.2.5/reject-6-fresh-attach
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: {message: TAU REJECT, cause: [3, 6, 11]}}
      - 24.301/5.5.3.2.5/reject-9-fresh-attach
      - 24.301/5.5.3.2.5/reject-10-attaches
      - 24.301/5.5.3.2.5/reject-11-stays-away
      - 24.301/5.5.3.2.5/reject-11-fresh-attach
      - {is: 24.301/5.2.2.3.4/uses-selected-network, since: &rejected {message: TAU REJECT, cause: 11}}
      - {is: 24.301/5.5.1.2.2/keeps-key-in-new-plmn, since: *rejected, optional: true}
    checks:
      - {step: 7, that: Update in a PLMN that the accept lists as equivalent, by: equivalent-plmn}
      - {step: 12, that: No update in a forbidden PLMN although it is listed as equivalent, by: forbidden-not-equivalent}
      - {step: 16, that: TAU COMPLETE in that PLMN once the user has selected it, by: completes-update}
      - {step: 21, that: Update in the home PLMN after an accept without a list, by: updates-in-new-ta}
      - {step: "29, 31, 32a2, 32a4", that: "After #3 or #6, no attach in any TA or PLMN", by: [reject-3-no-retry, reject-6-no-retry]}
      - {step: 36, that: Attach with the IMSI after a power cycle, by: [starts-after-restart, reject-3-fresh-attach, reject-6-fresh-attach]}
      - {step: 53, that: "After #9, attach with the IMSI", by: reject-9-fresh-attach}
      - {step: 69, that: "After #10, attach with the GUTI, the key set and the last visited TAI", by: reject-10-attaches}
      - {step: "96, 100, 102", that: "After #11, no attach in that PLMN, also after a power cycle", by: reject-11-stays-away}
      - {step: 105, that: Attach with the IMSI in another PLMN, by: [starts-after-restart, reject-11-fresh-attach]}
      - {step: 122, that: A protected attach in the forbidden PLMN once the user selects it, by: [uses-selected-network, keeps-key-in-new-plmn]}
