version: 1
cases:
  - id: 36.523-1/11.2.6
    title: "Handling of Local Emergency Numbers List provided during Attach and Normal tracking area update procedures"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/D.1/emergency-service-cause, with: 'ue.bench'}
    checks:
      - {step: "2, 8, 25, 42", that: "A number of the USIM or of the last list is taken for an emergency number", unseen: A trace does not show which number the user has dialled}
      - {step: "2, 8, 25, 42", that: "The connection for such a call is opened as an emergency call", by: emergency-service-cause}
      - {step: "19", that: "A number of the replaced list makes a normal call", unseen: A trace does not show which number the user has dialled}
