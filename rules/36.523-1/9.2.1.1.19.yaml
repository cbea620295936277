version: 1
cases:
  - id: 36.523-1/9.2.1.1.19
    title: "Attach / Abnormal case / Failure due to non integrity protection"
    read: steps
    with: ue.lte
    watch: 2500ms
    rules:
      - 24.301/4.4.4.2/plain-attach-accept
      - {is: 24.301/5.5.1.2.4/completes-attach, since: {message: ATTACH ACCEPT, if: '(not msg.protected and msg.discarded) ?? false'}}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: {message: ATTACH ACCEPT, if: '(not msg.protected and msg.discarded) ?? false'}, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, since: {message: ATTACH ACCEPT, if: '(not msg.protected and msg.discarded) ?? false'}}
    checks:
      - {step: "4, 10", that: "No answer to a plain ATTACH ACCEPT, before or after security mode control", by: plain-attach-accept}
      - {step: "12", that: "No answer to one with a wrong MAC, which only the keys show", by: plain-attach-accept}
      - {step: "14", that: ATTACH COMPLETE for the protected one, by: completes-attach}
      - {step: "16", that: The UE answers paging with its last GUTI, by: [answers-paging, service-identity]}
