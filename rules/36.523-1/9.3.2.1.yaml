version: 1
cases:
  - id: 36.523-1/9.3.2.1
    title: "Paging procedure"
    read: steps
    with: ue.lte
    rules:
      - 24.301/5.6.2.2.1/answers-paging
      - {is: 24.301/5.6.2.2.1/answers-as-paged, optional: true}
      - {is: 24.301/5.6.1.2/service-identity, with: ue.paged}
    checks:
      - {step: 0A, that: No answer to a paging of another UE, missing: The pagings of other UEs are not read}
      - {step: 2, that: "A connection for terminating access, with the S-TMSI", by: [answers-as-paged, service-identity]}
      - {step: 2B, that: SERVICE REQUEST with the key set held, by: [answers-paging, service-identity]}
