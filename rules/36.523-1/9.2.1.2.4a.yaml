version: 1
cases:
  - id: 36.523-1/9.2.1.2.4a
    title: Successful combined attach procedure / EPS service only / Congestion
    read: steps
    with: ue.lte_combined
    rules:
      - 24.301/5.5.1.3.4.3/cause-22-retries
      - {is: 24.301/5.5.3.3.2/still-wants-sms-only, optional: true}
      - {is: 24.301/5.5.3.3.2/still-wants-cs-services, optional: true}
    checks:
      - {step: "12", that: Update with IMSI attach when T3402 has ended, by: cause-22-retries}
      - {step: "12", that: It has the same additional update type as the attach, by: [still-wants-sms-only, still-wants-cs-services]}
