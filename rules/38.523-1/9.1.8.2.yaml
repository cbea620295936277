version: 1
cases:
  - id: 38.523-1/9.1.8.2
    title: "SMS over NAS / Multiple MO and MT SMS over NAS / Connected mode"
    read: steps
    rules:
      - 24.501/5.4.5.2.2/sends-sms
      - 24.501/5.4.5.3.3/acknowledges-sms-report
      - 24.501/5.4.5.3.3/acknowledges-sms
      - 24.501/5.4.5.3.3/reports-on-sms
    checks:
      - {step: "2, 6, 10", that: "Each SMS is a CP-DATA with RP-DATA, under another transaction identifier than the last", by: sends-sms}
      - {step: "5, 9", that: No CP-ACK between the messages of a batch, unseen: Only the user's command says that the messages are one batch}
      - {step: 13, that: CP-ACK for the last report, by: acknowledges-sms-report}
      - {step: "15, 18", that: CP-ACK for each delivered SMS, by: acknowledges-sms}
      - {step: "16, 19", that: RP-ACK for each delivered SMS, by: reports-on-sms}
