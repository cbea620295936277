version: 1
cases:
  - id: 38.523-1/9.1.5.1.3
    title: "Initial registration / 5GS services / NSSAI handling"
    read: steps
    rules:
      - 24.501/5.5.1.2.2/names-slices
      - 24.501/5.5.1.2.2/requests-provided-slices
      - {is: 24.501/4.6.2.2/no-rejected-slice, since: {message: REGISTRATION ACCEPT, if: '(msg.slice_cause <= 1) ?? false'}}
      - {is: 24.501/5.5.1.3.2/no-update-in-list, with: '(msg.slice_cause == 1) ?? false'}
      - {is: 24.501/5.6.2.2.1/answers-paging, since: {message: REGISTRATION ACCEPT, if: '(msg.slice_cause == 1) ?? false'}}
    checks:
      - {step: "2, 21, 55, 89", that: "The request names slices, all of them allowed or configured", by: [names-slices, requests-provided-slices]}
      - {step: "15, 68", that: A PDU session is set up, unseen: No trace shows that the user asked for the session}
      - {step: "39", that: The update leaves out the slice that is rejected for the PLMN, by: no-rejected-slice}
      - {step: "52, 72, 87, 102", that: The UE holds each rejection for as long as it applies, unseen: It shows only in the answer to an AT command}
      - {step: "74", that: The UE is idle in the other TA of its list, by: [no-update-in-list, answers-paging]}
