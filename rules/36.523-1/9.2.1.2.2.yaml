version: 1
cases:
  - id: 36.523-1/9.2.1.2.2
    title: Combined attach procedure / Success / EPS services only / IMSI unknown in HSS
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/5.5.2.3.2/accepts-detach, since: &accept {message: ATTACH ACCEPT, cause: 2}}
      - {is: 24.301/5.5.2.3.2/re-attaches, since: *accept}
      - {is: 24.301/5.5.1.3.4.3/cause-2-no-combined-attach, with: msg.name == "ATTACH ACCEPT"}
      - {is: 24.301/5.5.1.2.2/no-tmsi-status, with: msg.cause == 2}
      - {is: 24.301/5.5.1.2.4/completes-attach, since: *accept}
      - {is: 24.301/5.2.2.3.1/starts-after-restart, since: *accept}
      - {is: 24.301/5.5.1.3.4.3/combined-after-restart, with: msg.name == "ATTACH ACCEPT" and msg.cause == 2}
      - {is: 24.301/5.5.1.2.2/attaches-with-guti, since: *accept}
      - {is: 24.301/5.5.1.3.2/gives-lai, since: *accept}
    checks:
      - {step: "14", that: The UE accepts the network's detach, by: accepts-detach}
      - {step: "16", that: "It attaches again for EPS only, with its GUTI and nothing of the CS domain", by: [re-attaches, cause-2-no-combined-attach, no-tmsi-status]}
      - {step: "18, 23", that: It completes the attach, by: completes-attach}
      - step: "21"
        that: "Combined attach after a restart, with the GUTI and without LAI or TMSI"
        by: [starts-after-restart, combined-after-restart, attaches-with-guti, gives-lai]
