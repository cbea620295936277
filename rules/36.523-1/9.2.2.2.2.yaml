version: 1
cases:
  - id: 36.523-1/9.2.2.2.2
    title: "NW initiated detach / IMSI detach"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.5.2.3.2/imsi-detach
      - {is: 24.301/5.5.3.2.2/updates-with-guti, since: &detach {message: DETACH REQUEST, from: network, if: msg.type == "imsi-detach"}}
      - {is: 24.301/5.5.3.2.2/update-last-visited-tai, since: *detach}
      - {is: 24.301/5.5.3.2.4/completes-update, since: *detach}
      - {is: 24.301/5.6.2.3.1/answers-cs-paging, since: *detach, optional: true}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *detach, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *detach}
    checks:
      - {step: 3, that: "A combined update with IMSI attach, with the identities held", by: [imsi-detach, updates-with-guti, update-last-visited-tai]}
      - {step: 7, that: TAU COMPLETE, by: completes-update}
      - {step: 9a3, that: "A CS paging is answered, with the new identity", by: [answers-cs-paging, service-identity]}
      - {step: 10, that: "A PS paging is answered, with the key set held", by: [answers-paging, service-identity]}
