version: 1
cases:
  - id: 36.523-1/9.2.1.2.3
    title: Successful combined attach procedure / EPS services only / MSC temporarily not reachable
    read: steps
    with: ue.lte_combined
    rules:
      - {is: 24.301/5.5.1.2.4/completes-attach, since: &accept {message: ATTACH ACCEPT, cause: [16, 17]}}
      - 24.301/5.5.1.3.4.3/cause-16-retries
      - 24.301/5.5.1.3.4.3/cause-17-retries
      - {is: 24.301/5.5.3.3.4.3/cause-16-retries, as: cause-16-retries-again, since: *accept}
      - {is: 24.301/5.5.3.3.4.3/cause-17-retries, as: cause-17-retries-again, since: *accept}
      - {is: 24.301/5.5.1.3.2/gives-lai, since: *accept}
      - {is: 24.301/5.6.2.2.1/answers-paging, since: *accept, optional: true}
    checks:
      - {step: "8", that: The UE completes the attach, by: completes-attach}
      - {step: "10", that: "Update with IMSI attach and the old LAI when T3411 has ended", by: [cause-16-retries, cause-17-retries, gives-lai]}
      - {step: "12, 14, 16", that: The same after each update that is accepted for EPS only, by: [cause-16-retries-again, cause-17-retries-again]}
      - {step: 17a3, that: After the fifth it waits for T3402, by: [cause-16-retries-again, cause-17-retries-again]}
      - {step: 17a7, that: It answers paging, by: answers-paging}
