version: 1
cases:
  - id: 36.523-1/9.2.1.2.1d
    title: Combined attach procedure / Success / EPS and CS Fallback not preferred/data centric UE
    read: steps
    with: ue.lte_combined
    rules:
      - {is: 24.301/5.6.2.3.1/answers-cs-paging, since: &accept {message: ATTACH ACCEPT, if: 'ue.bench and not msg.sms_only and (bit("Additional update result", 1, 1) ?? false)'}, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: *accept}
    checks:
      - {step: "22", that: The UE stays on LTE and answers a paging for a call with CS fallback, by: answers-cs-paging}
      - {step: "22, 51", that: It asks for CS fallback with its key set and M-TMSI, by: service-identity}
      - {step: "51", that: It asks at all when the user starts a call, unseen: No trace shows the user's request}
